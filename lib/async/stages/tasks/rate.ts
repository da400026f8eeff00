import { checkCount, checkOptions } from '../../../core/checks';
import { Queue } from '../../../core/queue';
import { Clock } from '../../engine/clock';
import { checkPositiveDelay } from '../../engine/time';

/** At most `limit` attempts start in any `perMs` milliseconds. */
export interface RateOptions {
  limit: number;
  perMs: number;
}

export function checkRate(method: string, options: RateOptions): RateOptions {
  const { limit, perMs } = checkOptions(`${method} (rate)`, options, ['limit', 'perMs']);
  return {
    limit: checkCount(`${method} (rate.limit)`, limit, 1),
    perMs: checkPositiveDelay(`${method} (rate.perMs)`, perMs),
  };
}

/** Starts something, or tells that it is no longer wanted. It does not throw. */
type Starter = () => boolean;

/** A sliding window over one pass's starts, which are served in the order they were asked for. */
export class RateLimiter {
  /** The times of the starts that may still be in the window. */
  private readonly starts: Queue<number> = new Queue();
  private readonly waiting: Queue<Starter> = new Queue();
  private readonly clock: Clock = new Clock();
  private clearTimer: (() => void) | undefined = undefined;
  private isServing: boolean = false;

  constructor(private readonly rate: RateOptions) {}

  whenAllowed(start: Starter): void {
    this.waiting.add(start);
    if (!this.clearTimer && !this.isServing) this.serve();
  }

  private serve(): void {
    const { clock, starts, waiting } = this;
    const { limit, perMs } = this.rate;
    this.clearTimer = undefined;
    this.isServing = true;
    while (waiting.size > 0) {
      const time = clock.now();
      while (starts.size > 0 && starts.peek() + perMs <= time) starts.take();
      if (starts.size >= limit) {
        // A timer may fire a little early, so the window is looked at again then.
        this.clearTimer = clock.startTimer(Math.min(perMs, Math.ceil(starts.peek() + perMs - time)), () =>
          this.serve(),
        );
        break;
      }
      // The time is read afterwards, so that it is no earlier than any that the task could have seen.
      if (waiting.take()()) starts.add(clock.now());
    }
    this.isServing = false;
  }

  /** Drops whatever is waiting, and leaves no timer. */
  stop(): void {
    while (this.waiting.size > 0) this.waiting.take();
    this.clearTimer?.();
  }
}
