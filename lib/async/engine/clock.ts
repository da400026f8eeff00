import { now, startTimer } from './time';

/** A timer may fire this much before its time. */
const EARLINESS_MS = 2;

/** More than the real time between calls that a test with mock timers takes to be simultaneous. */
const JITTER_MS = 20;

/**
 * A clock that keeps up with its own timers. Mock timers may leave `performance.now` alone, and whoever waited for
 * that to move would then wait for ever. It never goes back, as mock time does from one test to the next.
 */
export class Clock {
  private lead: number = 0;
  private latest: number = -Infinity;

  now(): number {
    const time = now();
    if (time < this.latest) this.lead += this.latest - time;
    this.latest = time;
    return time + this.lead;
  }

  /** As `startTimer`. */
  startTimer(ms: number, callback: () => void): () => void {
    const due = this.now() + ms;
    return startTimer(ms, () => {
      const shortfall = due - this.now();
      if (shortfall > Math.max(EARLINESS_MS, ms / 2)) this.lead += shortfall + JITTER_MS;
      callback();
    });
  }
}
