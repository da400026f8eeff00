// The aggregates that keep elements, and the user's own.
import { checkAnswer, checkCallback } from '../core/answers';
import { isNullish } from '../core/brand';
import { wrongType } from '../core/checks';
import type { Aggregator } from '../core/figures';
import { END, type End } from '../core/markers';
import { isThenable } from '../core/promises';
import { toOption } from '../engine/boundary';
import type { Option } from '../option';
import { define, refuseCallback } from './define';

function folding<T, A, R>(
  start: () => A,
  reducer: (total: A, element: T) => A,
  finish: (total: A) => R,
): Aggregator<T, R> {
  return define(() => {
    let total = start();
    return {
      add(element) {
        total = reducer(total, element);
      },
      result: () => finish(total),
    };
  });
}

/**
 * An aggregate of your own. `start()` makes the first total, anew for each pass and group. A reducer that turns
 * a plain total into a promise is a `TypeError`.
 * @example
 * Seq.of(2, 3).aggregate({ product: Aggregate.fold(() => 1, (total, n) => total * n) }); // => { product: 6 }
 */
export function fold<T, A>(start: () => A, reducer: (total: NoInfer<A>, element: T) => A): Aggregator<T, A> {
  const method = 'Aggregate.fold';
  if (typeof start !== 'function')
    throw wrongType(method, 'a function that makes the first total', start, 'write () => 0');
  checkCallback(method, start);
  checkCallback(method, reducer);
  const reduce = (total: A, element: T): A => {
    const next = reducer(total, element);
    // A total that was a promise already, or nothing yet, may be meant to be one.
    return isNullish(total) || isThenable(total) ? next : checkAnswer(method, next);
  };
  return folding(start, reduce, (total) => total);
}

/**
 * The first element, whatever it is.
 * @example
 * Seq.of('a', 'b').aggregate({ opening: Aggregate.first() }); // => { opening: Some('a') }
 */
export function first<T>(): Aggregator<T, Option<T>>;
export function first<T>(...unwanted: unknown[]): Aggregator<T, Option<T>> {
  refuseCallback('Aggregate.first', unwanted);
  return folding<T, T | End, Option<T>>(
    () => END,
    (kept, element) => (kept === END ? element : kept),
    toOption,
  );
}

/**
 * The last element, whatever it is.
 * @example
 * Seq.of('a', 'b').aggregate({ closing: Aggregate.last() }); // => { closing: Some('b') }
 */
export function last<T>(): Aggregator<T, Option<T>>;
export function last<T>(...unwanted: unknown[]): Aggregator<T, Option<T>> {
  refuseCallback('Aggregate.last', unwanted);
  return folding<T, T | End, Option<T>>(
    () => END,
    (_, element) => element,
    toOption,
  );
}

/**
 * The elements, or what `select` makes of each. Nothing is skipped.
 * @example
 * Seq.of('a', null).aggregate({ all: Aggregate.toArray() }); // => { all: ['a', null] }
 */
export function toArray<T>(): Aggregator<T, T[]>;
export function toArray<T, U>(select: (element: T) => U): Aggregator<T, U[]>;
export function toArray<T>(select: (element: T) => unknown = (element) => element): Aggregator<T, unknown[]> {
  checkCallback('Aggregate.toArray', select);
  return define(() => {
    const items: unknown[] = [];
    return { add: (element) => items.push(select(element)), result: () => items };
  });
}
