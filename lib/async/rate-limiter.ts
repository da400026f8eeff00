import { KIND, type Kind } from '../core/brand';
import { checkOptions, wrongArgument, wrongType } from '../core/checks';
import { hidden, STATE } from '../core/hidden';
import { ignore } from './engine/promises';
import { checkSignal, onAbort, type Signal } from './engine/signals';
import { checkRate, RateQueue, type RateOptions } from './stages/tasks/rate';

/** What {@link RateLimiter.acquire} accepts. */
export interface AcquireOptions {
  /** How much of each limit the call uses up, such as a number of tokens: 1 by default. */
  weight?: number;
  /** Gives up the place, and rejects with the signal's reason. */
  signal?: Signal;
}

interface State {
  readonly rates: readonly RateOptions[];
  readonly queue: RateQueue;
}

/**
 * A rate limit that passes and other code share, within one process. Give it as `rate` to `mapTasks`, `settleTasks` or
 * `AsyncSeq.pages`. It serves in the order asked, and has no timer while nobody waits.
 */
export class RateLimiter {
  /** @internal */
  declare readonly [STATE]: () => State;

  /**
   * Each window lets at most `limit` start in any `perMs` milliseconds, and all of them hold at once.
   * @example
   * const rate = new RateLimiter({ limit: 10, perMs: 1000 }, { limit: 5000, perMs: 3_600_000 });
   * await AsyncSeq.of(1, 2).mapTasks((n) => n * 2, { rate }).toArray(); // => [2, 4]
   */
  constructor(...windows: RateOptions[]) {
    if (windows.length === 0)
      throw wrongType('new RateLimiter', 'a window like { limit: 10, perMs: 1000 }', undefined);
    const rates = windows.map((window) => checkRate('new RateLimiter', window));
    this[STATE] = hidden({ rates, queue: new RateQueue(rates) });
  }

  /** The first window's `limit`. */
  get limit(): number {
    return this[STATE]().rates[0].limit;
  }

  /** The first window's `perMs`. */
  get perMs(): number {
    return this[STATE]().rates[0].perMs;
  }

  /**
   * Resolves when a call may start, and counts that call. A `weight` above a limit could never fit, and is a `RangeError`.
   * @example
   * const tokens = new RateLimiter({ limit: 90_000, perMs: 60_000 });
   * await tokens.acquire({ weight: 1200 }); // => undefined
   */
  acquire(options: AcquireOptions = {}): Promise<void> {
    const method = 'RateLimiter.acquire';
    const { rates, queue } = this[STATE]();
    const { weight = 1, signal } = checkOptions(method, options, ['weight', 'signal']);
    const most = Math.min(...rates.map(({ limit }) => limit));
    if (typeof weight !== 'number' || !(weight >= 0 && weight <= most))
      throw wrongArgument('number', `${method} (weight)`, `0 to the limit of ${most}`, weight);
    if (signal !== undefined && checkSignal(`${method} (signal)`, signal).aborted)
      return Promise.reject(signal.reason);
    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        stopListening();
        leave();
        reject(signal!.reason);
      };
      const stopListening = signal ? onAbort(signal, giveUp) : ignore;
      const leave = queue.whenAllowed(weight, () => {
        stopListening();
        resolve();
        // By then the caller has gone on, even if it had yet to await this promise.
        return Promise.resolve().then(ignore);
      });
    });
  }

  /**
   * Starts nothing for so many milliseconds, as after a 429. It never shortens an earlier pause, and a negative time is none.
   * @example
   * const rate = new RateLimiter({ limit: 10, perMs: 1000 });
   * rate.pause(60_000);
   * await rate.acquire({ signal: AbortSignal.timeout(10) }); // throws TimeoutError
   */
  pause(ms: number): void {
    if (!Number.isFinite(ms))
      throw wrongArgument('number', 'RateLimiter.pause', 'a finite number of milliseconds', ms);
    this[STATE]().queue.pause(ms);
  }

  /** @internal */
  get [KIND](): Kind {
    return 'RateLimiter';
  }
}
