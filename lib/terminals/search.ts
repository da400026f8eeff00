import { passes } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { END, type End } from '../core/pull';
import { SKIP, type Callback, type Need, type Sink, type Skip } from '../core/step';
import { checkOption, NONE, some, type Option } from '../option';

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
    if (passes(answer) !== this.wanted) return SKIP;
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

export function findIndex<T>(name: string, predicate: Callback<T>): Sink<T, Option<number>> {
  return new Search<T, Option<number>>(name, predicate, true, NONE, (_, index) => some(index));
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

export function isEmpty(): Sink<unknown, boolean> {
  return all('isEmpty', () => false);
}

export function findMap<T, U>(fn: Callback<T>): Sink<T, Option<U>> {
  let found: Option<U> = NONE;
  return {
    name: 'findMap',
    needs: 'nothing',
    fn: checkFunction('findMap', fn),
    accept: (_, option: Option<U>) => ((found = checkOption('findMap', option)).present ? END : SKIP),
    result: () => found,
  };
}

export function single<T>(): Sink<T, Option<T>> {
  let only: Option<T> = NONE;
  return {
    name: 'single',
    needs: 'nothing',
    accept(value, _, index) {
      only = index === 0 ? some(value) : NONE;
      return index === 0 ? SKIP : END;
    },
    result: () => only,
  };
}
