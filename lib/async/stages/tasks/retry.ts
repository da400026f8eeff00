import { passes } from '../../../core/callbacks';
import { checkCount, checkOptionalFunction, checkOptions } from '../../../core/checks';
import { checkDelay } from '../../engine/time';

/** When and how often a failed task is tried again. */
export interface RetryOptions {
  /** How many attempts to make at most, the first included. */
  attempts: number;
  /** How long to wait after a failed attempt. By default 100 ms, doubling up to 10 s, less up to half at random. */
  delayMs?:
    number | ((error: unknown, attempt: number) => number | undefined | PromiseLike<number | undefined>);
  /** Whether an error is worth another attempt. By default every one is. */
  when?: (error: unknown) => unknown;
}

const FIRST_DELAY_MS = 100;
const LONGEST_DELAY_MS = 10_000;

/** The randomness keeps tasks that failed together from coming back together. */
function backOff(attempt: number): number {
  return Math.min(FIRST_DELAY_MS * 2 ** (attempt - 1), LONGEST_DELAY_MS) * (1 - Math.random() / 2);
}

/** Gives how long to wait before the next attempt, or `undefined` if there is to be none. */
export type RetryPolicy = (error: unknown, attempt: number) => Promise<number | undefined>;

export function retryPolicy(method: string, options: RetryOptions): RetryPolicy {
  const { attempts, delayMs, when } = checkOptions(`${method} (retry)`, options, [
    'attempts',
    'delayMs',
    'when',
  ]);
  const delayName = `${method} (retry.delayMs)`;
  checkCount(`${method} (retry.attempts)`, attempts, 1, true);
  checkOptionalFunction(`${method} (retry.when)`, when);
  if (delayMs !== undefined && typeof delayMs !== 'function') checkDelay(delayName, delayMs);
  return async (error, attempt) => {
    if (attempt >= attempts || (when && !passes(await when(error)))) return undefined;
    const chosen = typeof delayMs === 'function' ? await delayMs(error, attempt) : delayMs;
    return chosen === undefined ? backOff(attempt) : checkDelay(delayName, chosen);
  };
}
