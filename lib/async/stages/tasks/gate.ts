// What an attempt waits at before it starts: a limit for its own pass, or one that is shared.
import { kindOf } from '../../../core/brand';
import { wrongType } from '../../../core/checks';
import { ignore } from '../../engine/promises';
import { checkRate, RateQueue, type RateOptions } from './rate';

/** Calls `start`, which does not throw, when it is allowed. Gives a function that gives up the place. */
export type Gate = (start: () => void) => () => void;

/** A `RateLimiter`, which may be from another copy of the library. */
interface Shared {
  acquire(options: { signal: AbortSignal }): Promise<void>;
}

declare const AbortController: new () => { readonly signal: AbortSignal; abort(): void };

/** It goes on from a promise, so that a task starts in its own pass's async context and not in another's. */
function sharedGate(limiter: Shared): Gate {
  return (start) => {
    const controller = new AbortController();
    limiter.acquire({ signal: controller.signal }).then(start, ignore);
    return () => controller.abort();
  };
}

/** Checks the option `rate`, and gives a function that makes the gate of a pass. */
export function checkGate(method: string, rate: RateOptions): () => Gate {
  if (kindOf(rate) === 'RateLimiter') return () => sharedGate(rate as unknown as Shared);
  if (Array.isArray(rate))
    throw wrongType(`${method} (rate)`, 'one window', rate, 'for several, use a RateLimiter');
  const checked = checkRate(method, rate, 'rate');
  return () => {
    const queue = new RateQueue([checked]);
    return (start) => queue.whenAllowed(1, start);
  };
}
