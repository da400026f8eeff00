// What the aggregates share: how one is made, and how it asks its callback.
import { checkAnswer } from '../core/answers';
import { START } from '../core/brand';
import { wrongType } from '../core/checks';
import type { Aggregator, Tally } from '../core/figures';

/** A callback of an aggregate. It gets the element alone. */
export type Selector<T, R = unknown> = (element: T) => R;

export function define<T, R>(start: (figure: string) => Tally<T, R>): Aggregator<T, R> {
  return Object.freeze({ [START]: start, [Symbol.toStringTag]: 'Aggregate' });
}

/** For an aggregate that takes no argument. In JavaScript a predicate would be ignored in silence. */
export function refuseCallback(method: string, [argument]: readonly unknown[]): void {
  if (typeof argument === 'function')
    throw wrongType(method, 'no argument', argument, `write Aggregate.where(predicate, ${method}())`);
}

/** Calls back, and refuses a promise, which would be taken for the answer. */
export function ask<T, R>(figure: string, select: Selector<T, R>, element: T): R {
  return checkAnswer(figure, select(element));
}
