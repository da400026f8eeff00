// Counting and adding up.
import { checkAnswer, checkCallback } from '../core/answers';
import type { Aggregator, Selector, Tally } from '../core/figures';
import { checkByValue, checkStrictKey, keySet, type KeyOptions } from '../core/keys';
import type { Option } from '../option';
import { meanOf, SumSink } from '../terminals/sum';
import { define, overValues, refuseCallback } from './define';

class Counting implements Tally<unknown, number> {
  private count: number = 0;

  add(): void {
    this.count++;
  }

  result(): number {
    return this.count;
  }
}

/**
 * How many elements there are.
 * @example
 * Seq.of('a', null).aggregate({ rows: Aggregate.count() }); // => { rows: 2 }
 */
export function count<T>(): Aggregator<T, number>;
export function count<T>(...unwanted: unknown[]): Aggregator<T, number> {
  refuseCallback('Aggregate.count', unwanted);
  return define<T, number>(() => new Counting());
}

class Adding<R> extends SumSink<R> implements Tally<unknown, R> {
  add(value: unknown): void {
    this.accept(value);
  }
}

/**
 * The sum of the values, or 0 if there are none. They must be all numbers or all bigints; `null` and
 * `undefined` are skipped.
 * @example
 * Seq.of(1, null, 2).aggregate({ total: Aggregate.sum((n) => n) }); // => { total: 3 }
 */
export function sum<T>(select: (element: T) => number | null | undefined): Aggregator<T, number>;
export function sum<T>(select: (element: T) => bigint | null | undefined): Aggregator<T, bigint | 0>;
export function sum<T>(select: Selector<T>): Aggregator<T, number | bigint> {
  checkCallback('Aggregate.sum', select);
  return overValues(select, (figure) => new Adding(figure, 0, (total) => total));
}

/**
 * The mean of the values, or None if there are none. `null` and `undefined` are skipped, and not counted.
 * @example
 * Seq.of(1, null, 2).aggregate({ mean: Aggregate.average((n) => n) }); // => { mean: Some(1.5) }
 */
export function average<T>(
  select: (element: T) => number | bigint | null | undefined,
): Aggregator<T, Option<number>> {
  checkCallback('Aggregate.average', select);
  return overValues(select, (figure) => new Adding(figure, 0, meanOf));
}

/**
 * How many different values there are, apart from `null` and `undefined`. It holds those values. An array or a
 * Date is a `TypeError` unless `byValue` is set.
 * @example
 * Seq.of('a', 'b', 'a', null).aggregate({ users: Aggregate.countDistinct((id) => id) }); // => { users: 2 }
 */
export function countDistinct<T>(
  select: (element: T) => unknown,
  options?: KeyOptions,
): Aggregator<T, number> {
  checkCallback('Aggregate.countDistinct', select);
  const byValue = checkByValue('Aggregate.countDistinct', options);
  return overValues(select, (figure) => {
    const seen = keySet(figure, byValue);
    let distinct = 0;
    return {
      add(value) {
        if (seen.has(value)) return;
        checkStrictKey(figure, checkAnswer(figure, value), byValue);
        seen.add(value);
        distinct++;
      },
      result: () => distinct,
    };
  });
}
