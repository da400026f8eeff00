import { checkFunction } from '../core/checks';
import { END, type End } from '../core/pull';
import { SKIP, type Callback, type Need, type Sink, type Skip } from '../core/step';
import { NONE, some, type Option } from '../option';

/** Stops at the first element for which the callback's answer is `wanted`, and reports on it. */
class Search<T, R> implements Sink<T, R> {
  readonly needs: Need = 'nothing';

  constructor(
    readonly name: string,
    readonly fn: Callback<T>,
    private readonly wanted: boolean,
    private outcome: R,
    private readonly report: (value: T, index: number) => R,
  ) {
    checkFunction(name, fn);
  }

  accept(value: T, answer: unknown, index: number): Skip | End {
    if (!answer === this.wanted) return SKIP;
    this.outcome = this.report(value, index);
    return END;
  }

  result(): R {
    return this.outcome;
  }
}

export function find<T>(name: string, predicate: Callback<T>): Sink<T, Option<T>> {
  return new Search<T, Option<T>>(name, predicate, true, NONE, some);
}

export function findIndex<T>(predicate: Callback<T>): Sink<T, Option<number>> {
  return new Search<T, Option<number>>('findIndex', predicate, true, NONE, (_, index) => some(index));
}

export function any<T>(name: string, predicate: Callback<T>): Sink<T, boolean> {
  return new Search<T, boolean>(name, predicate, true, false, () => true);
}

export function all<T>(name: string, predicate: Callback<T>): Sink<T, boolean> {
  return new Search<T, boolean>(name, predicate, false, true, () => false);
}

export function first<T>(): Sink<T, Option<T>> {
  return find('first', () => true);
}
