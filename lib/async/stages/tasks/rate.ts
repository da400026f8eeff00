// Sliding windows over starts, and the queue of those who wait for room in them.
import { checkCount, checkOptions, wrongArgument } from '../../../core/checks';
import { Queue } from '../../../core/queue';
import { Clock } from '../../engine/clock';
import { MAX_DELAY_MS } from '../../engine/time';

/** At most `limit` attempts start in any `perMs` milliseconds. */
export interface RateOptions {
  limit: number;
  perMs: number;
}

/** @param option The name of the option that holds it, if one does. */
export function checkRate(method: string, options: RateOptions, option?: string): RateOptions {
  const path = option ? `${option}.` : '';
  const { limit, perMs } = checkOptions(option ? `${method} (${option})` : method, options, [
    'limit',
    'perMs',
  ]);
  checkCount(`${method} (${path}limit)`, limit, 1);
  if (!Number.isFinite(perMs) || perMs <= 0)
    throw wrongArgument('number', `${method} (${path}perMs)`, 'a finite time above 0', perMs);
  return { limit, perMs };
}

/** Starts that are this share of a window apart, or less, may be counted as one. */
const GRAIN = 1 / 1000;

/** Fractions that add up to a limit may come to a hair above it. */
const ROUNDING = 1e-9;

interface Start {
  readonly firstTime: number;
  time: number;
  weight: number;
}

class Window {
  private readonly starts: Queue<Start> = new Queue();
  private latest: Start | undefined = undefined;
  private used: number = 0;

  constructor(private readonly rate: RateOptions) {}

  /** Zero if the weight fits now, and otherwise how long it is until there is more room. */
  delayFor(weight: number, time: number): number {
    const { starts } = this;
    const { limit, perMs } = this.rate;
    while (starts.size > 0 && starts.peek().time + perMs <= time) this.used -= starts.take().weight;
    if (starts.size === 0) {
      // Fractions may have left a rounding error.
      this.used = 0;
      this.latest = undefined;
    }
    return this.used + weight <= limit + ROUNDING
      ? 0
      : Math.min(perMs, Math.ceil(starts.peek().time + perMs - time));
  }

  add(weight: number, time: number): void {
    const { latest } = this;
    this.used += weight;
    // Light starts that come close together share an entry, which counts from the last of them. That bounds the entries.
    if (latest && latest.weight + weight <= 1 && time - latest.firstTime < this.rate.perMs * GRAIN)
      Object.assign(latest, { time, weight: latest.weight + weight });
    else {
      this.latest = { firstTime: time, time, weight };
      this.starts.add(this.latest);
    }
  }
}

/** Starts something, and does not throw. It gives a promise if the start is only about to happen. */
type Starter = () => Promise<unknown> | void;

interface Waiter {
  readonly weight: number;
  readonly start: Starter;
}

/** Serves in the order asked. It has a timer only while someone waits. */
export class RateQueue {
  private readonly windows: readonly Window[];
  private readonly waiting = new Set<Waiter>();
  /** One iterator serves for good, as each new one would first step over all who have left. */
  private readonly turns: Iterator<Waiter> = this.waiting.values();
  private readonly clock: Clock = new Clock();
  private pausedUntil: number = -Infinity;
  /** The waiter whose turn it is, once `turns` has given it. */
  private first: Waiter | undefined = undefined;
  private clearTimer: (() => void) | undefined = undefined;
  private isServing: boolean = false;

  constructor(rates: readonly RateOptions[]) {
    this.windows = rates.map((rate) => new Window(rate));
  }

  /** Gives a function that gives up the place. The weight must be within every limit. */
  whenAllowed(weight: number, start: Starter): () => void {
    const waiter = { weight, start };
    this.waiting.add(waiter);
    if (!this.clearTimer && !this.isServing) this.serve();
    return () => this.leave(waiter);
  }

  pause(ms: number): void {
    this.pausedUntil = Math.max(this.pausedUntil, this.clock.now() + ms);
  }

  private leave(waiter: Waiter): void {
    this.waiting.delete(waiter);
    const wasFirst = waiter === this.first;
    if (wasFirst) this.first = undefined;
    if (this.waiting.size === 0) this.stopTimer();
    // The next waiter may have a smaller weight, and fit now. It is not started from here, as it may be about to leave too.
    else if (wasFirst) this.serveAfter(0);
  }

  private serve(): void {
    this.stopTimer();
    this.isServing = true;
    while (this.waiting.size > 0) {
      this.first ??= this.turns.next().value as Waiter;
      const waiter = this.first;
      const delay = this.delayFor(waiter.weight);
      if (delay > 0) {
        // A timer may fire a little early, so the windows are looked at again then.
        this.serveAfter(Math.min(delay, MAX_DELAY_MS));
        break;
      }
      this.waiting.delete(waiter);
      this.first = undefined;
      const starting = waiter.start();
      if (starting) {
        void starting.then(() => {
          this.count(waiter);
          this.serve();
        });
        return;
      }
      this.count(waiter);
    }
    this.isServing = false;
  }

  private delayFor(weight: number): number {
    const time = this.clock.now();
    let delay = Math.ceil(this.pausedUntil - time);
    for (const window of this.windows) delay = Math.max(delay, window.delayFor(weight, time));
    return delay;
  }

  /** The time is read after the start, so that it is no earlier than any time that the task itself could have read. */
  private count({ weight }: Waiter): void {
    const time = this.clock.now();
    if (weight > 0) for (const window of this.windows) window.add(weight, time);
  }

  private serveAfter(ms: number): void {
    this.stopTimer();
    this.clearTimer = this.clock.startTimer(ms, () => this.serve());
  }

  private stopTimer(): void {
    this.clearTimer?.();
    this.clearTimer = undefined;
  }
}
