// The stages that pair each element with something about those before it, as SQL's window functions do.
import { checkAnswer, checkCallback } from '../core/answers';
import { checkBoolean, checkCount, checkOptions } from '../core/checks';
import { checkByValue, checkStrictKey, keyEquality, type KeyOptions } from '../core/keys';
import { Ring } from '../core/ring';
import { NONE, some, type Option } from '../option';
import type { Stage } from './stage';

/** What {@link Stage.ranked} accepts. */
export interface RankOptions extends KeyOptions {
  /** Leaves no gap after a tie, as SQL's `dense_rank` does. */
  dense?: boolean;
}

/**
 * Pairs each element with an Option of the one before it, as SQL's `lag` does.
 * @example
 * Seq.of('a', 'b').transform(Stage.withPrevious()).toArray(); // => [['a', None], ['b', Some('a')]]
 */
export function withPrevious<T>(): Stage<T, [T, Option<T>]> {
  return () => {
    let previous: Option<T> = NONE;
    return {
      next(value) {
        const pair: [T, Option<T>] = [value, previous];
        previous = some(value);
        return [pair];
      },
    };
  };
}

/**
 * Pairs each element with the latest elements up to and including it, at most `size` of them. Unlike
 * {@link Seq.windows}, it gives a pair for the first elements too. Each pair costs a copy of its array.
 * @example
 * Seq.of(1, 2, 3).transform(Stage.trailing(2)).toArray(); // => [[1, [1]], [2, [1, 2]], [3, [2, 3]]]
 */
export function trailing<T>(size: number): Stage<T, [T, T[]]> {
  checkCount('Stage.trailing', size, 1, true);
  return () => {
    const latest = new Ring<T>(size);
    return {
      next(value) {
        latest.add(value);
        const pair: [T, T[]] = [value, latest.toArray()];
        return [pair];
      },
    };
  };
}

/**
 * Pairs each element with its rank, from 1, as SQL's `rank` does. The input must already be in order: neighbours with
 * equal keys share a rank. An array, a Date or an Option as key is a `TypeError` unless `byValue` is set.
 * @example
 * Seq.of(9, 9, 7).transform(Stage.ranked((score) => score)).toArray(); // => [[9, 1], [9, 1], [7, 3]]
 */
export function ranked<T>(key: (value: T) => unknown, options: RankOptions = {}): Stage<T, [T, number]> {
  const method = 'Stage.ranked';
  checkCallback(method, key);
  const { dense = false, ...keyOptions } = checkOptions(method, options, ['dense', 'byValue']);
  checkBoolean(`${method} (dense)`, dense);
  const byValue = checkByValue(method, keyOptions);
  const isEqual = keyEquality(method, byValue);
  return () => {
    let previous: unknown;
    let rank = 0;
    return {
      next(value, index) {
        const current = checkAnswer(method, key(value));
        checkStrictKey(method, current, byValue);
        if (!isEqual(current, previous) || index === 0) rank = dense ? rank + 1 : index + 1;
        previous = current;
        const pair: [T, number] = [value, rank];
        return [pair];
      },
    };
  };
}
