import { isNullish } from '../../../core/brand';
import { passes } from '../../../core/callbacks';
import { checkCount, checkOptionalFunction, checkOptions, wrongType, wrongValue } from '../../../core/checks';
import type { Cleanup } from '../../engine/cleanup';
import { checkDelay, MAX_DELAY_MS } from '../../engine/time';

/** Milliseconds. A negative number is no wait, and `NaN`, `null` and `undefined` are the default. */
type Delay = number | null | undefined;

/** When and how often a failed task is tried again. */
export interface RetryOptions {
  /** How many attempts to make at most, the first included. */
  attempts: number;
  /** How long to wait after a failed attempt. By default it is 100 ms, doubling up to 10 s, and shortened by up to half at random. */
  delayMs?: number | ((error: unknown, attempt: number) => Delay | PromiseLike<Delay>);
  /** Whether an error is worth another attempt. By default every one is. */
  when?: (error: unknown) => unknown;
}

const FIRST_DELAY_MS = 100;
const LONGEST_DELAY_MS = 10_000;

/** The randomness keeps tasks that failed together from coming back together. */
function backOff(attempt: number): number {
  return Math.min(FIRST_DELAY_MS * 2 ** (attempt - 1), LONGEST_DELAY_MS) * (1 - Math.random() / 2);
}

/** What follows a failed attempt: a wait for the next one, or the task's final error. */
export type Verdict = { readonly delayMs: number } | { readonly error: unknown };

/** @param isStopped Whether the task is no longer wanted, so that no further callback may start. */
export type RetryPolicy = (
  error: unknown,
  attempt: number,
  cleanup: Cleanup,
  isStopped: () => boolean,
) => Promise<Verdict>;

/** The delay often comes from a server's header. So a bad number fails at most its own task, and only a wrong type is thrown. */
function verdictOf(method: string, delay: Delay, error: unknown, attempt: number): Verdict {
  if (isNullish(delay) || Number.isNaN(delay)) return { delayMs: backOff(attempt) };
  if (typeof delay !== 'number') throw Object.assign(wrongType(method, 'a number', delay), { cause: error });
  if (delay <= MAX_DELAY_MS) return { delayMs: Math.max(0, delay) };
  return { error: Object.assign(wrongValue(method, `at most ${MAX_DELAY_MS}`, delay), { cause: error }) };
}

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
  return async (error, attempt, cleanup, isStopped) => {
    if (attempt >= attempts || (when && !passes(await cleanup.calling(() => when(error)))) || isStopped())
      return { error };
    const delay =
      typeof delayMs === 'function' ? await cleanup.calling(() => delayMs(error, attempt)) : delayMs;
    return verdictOf(delayName, delay, error, attempt);
  };
}
