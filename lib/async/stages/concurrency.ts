// The options of the operators that run several calls at a time.
import { checkCallback } from '../../core/answers';
import { checkBoolean, checkCount, checkFunction, checkOptions } from '../../core/checks';
import { checkByValue, type KeyOptions } from '../../core/keys';
import { refuseEndless } from '../../engine/refusals';
import { limitsOf, type Limits } from '../engine/pool';
import type { AsyncPull } from '../engine/pull';
import { finite, stage, type AsyncRecipe } from '../engine/recipe';
import type { Scope } from '../engine/scope';

/** How {@link AsyncSeq.map}, `filter`, `filterMap`, `flatMap`, `inspect` and `forEach` run their callback on elements `T`. */
export interface ConcurrencyOptions<T = unknown> extends KeyOptions {
  /** How many calls may be under way at once: a positive integer or `Infinity`, and 1 by default. */
  concurrency?: number;
  /** Whether results keep the order of the source, as they do by default, or come as they are ready. */
  ordered?: boolean;
  /**
   * Calls for elements with equal keys run one at a time, in the order of the source. It must be synchronous.
   * @example
   * await AsyncSeq.of('a1', 'b1', 'a2').map(async (id) => id[1], { concurrency: 8, key: (id) => id[0] }).toArray(); // => ['1', '1', '2']
   */
  key?(this: void, value: T, index: number): unknown;
  /**
   * How many elements may have been taken from the source and not yet handed on. By default it is four times
   * `concurrency`, and with a `key` at least 1,000.
   */
  readAhead?: number;
}

export const CONCURRENCY_OPTIONS = ['concurrency', 'ordered', 'key', 'byValue', 'readAhead'];

/** Elements that wait for one busy key fill the read-ahead, and other keys must still be reached behind them. */
const READ_AHEAD_WITH_KEY = 1000;

/** Gives nothing if the calls simply run one after another, which needs no pool. */
export function checkConcurrency<T>(
  method: string,
  fn: unknown,
  options?: ConcurrencyOptions<T>,
): Limits<T> | undefined {
  checkFunction(method, fn);
  if (options === undefined) return undefined;
  const {
    concurrency = 1,
    ordered = true,
    key,
    byValue,
    readAhead,
  } = checkOptions(method, options, CONCURRENCY_OPTIONS);
  checkBoolean(`${method} (ordered)`, ordered);
  const limits = limitsOf<T>(checkCount(`${method} (concurrency)`, concurrency, 1, true), ordered);
  checkByValue(method, { byValue });
  const keying =
    key === undefined
      ? undefined
      : { method: `${method} (key)`, key: checkCallback(`${method} (key)`, key), byValue };
  if (readAhead !== undefined)
    return { ...limits, keying, readAhead: checkCount(`${method} (readAhead)`, readAhead, 1, true) };
  if (concurrency === 1) return undefined;
  return keying ? { ...limits, keying, readAhead: Math.max(limits.readAhead, READ_AHEAD_WITH_KEY) } : limits;
}

/** A stage with these limits. With none on how much it takes, it would take all of an endless input at once. */
export function limitedStage<T, U>(
  name: string,
  input: AsyncRecipe<T>,
  limits: Limits<T> | undefined,
  open: (input: AsyncPull<T>, scope: Scope) => AsyncPull<U>,
): AsyncRecipe<U> {
  if (limits?.slots !== Infinity || limits.readAhead < Infinity) return stage(name, input, open);
  const method = `${name} (concurrency: Infinity, with no readAhead)`;
  return stage(name, finite(method, input), (pull, scope) => {
    refuseEndless(method, pull);
    return open(pull, scope);
  });
}
