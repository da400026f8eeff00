// The aggregates that hand elements on to others.
import { checkAnswer, checkCallback } from '../core/answers';
import {
  checkFigures,
  figureOf,
  type Aggregator,
  type Figures,
  type ResultsOf,
  type Selector,
} from '../core/figures';
import { checkByValue, type KeyOptions } from '../core/keys';
import { callOf } from '../engine/step';
import { tallyingBy } from '../stages/aggregate-by';
import type { AnyKey } from '../types';
import { define, fromFigure } from './define';

/** The elements `T` that pass the predicate `P`. */
type Narrowed<T, P> = P extends ((element: T) => element is infer S extends T) ? S : T;

/**
 * Another aggregate, over only the elements that pass, as with SQL's `FILTER`. A type guard narrows them.
 * @example
 * Seq.of(200, 500).aggregate({ errors: Aggregate.where((status) => status >= 500, Aggregate.count()) }); // => { errors: 1 }
 */
export function where<T, R, P = unknown>(
  predicate: ((element: T) => unknown) & P,
  aggregate: Aggregator<NoInfer<Narrowed<T, P>>, R>,
): Aggregator<T, R> {
  checkCallback('Aggregate.where', predicate);
  const figure = figureOf('Aggregate.where', aggregate);
  return fromFigure({ ...figure, filters: [predicate as Selector<unknown>, ...figure.filters] });
}

/**
 * Figures for each key, as an array of `[key, results]` in the order the keys are first seen. It holds a tally
 * for each key. An array or a Date as key is a `TypeError` unless `byValue` is set.
 * @example
 * Seq.of('a', 'b', 'a').aggregate({ letters: Aggregate.by((letter) => letter, { n: Aggregate.count() }) }); // => { letters: [['a', { n: 2 }], ['b', { n: 1 }]] }
 */
export function by<T, K extends AnyKey, F extends Figures<T>>(
  key: (element: T) => K,
  figures: F,
  options?: KeyOptions,
): Aggregator<T, [K, ResultsOf<F>][]> {
  const method = 'Aggregate.by';
  checkCallback(method, key);
  const report = checkFigures(method, figures);
  const byValue = checkByValue(method, options);
  return define((figure) => {
    const keyOf = (element: T): K => {
      const groupKey = checkAnswer(figure, key(element));
      // As a Map does, it gives 0 for -0.
      return (groupKey === 0 ? 0 : groupKey) as K;
    };
    const groups = tallyingBy<T, K, ResultsOf<F>>(figure, keyOf, report, byValue).sink();
    return {
      add: (element) => groups.accept(element, callOf(groups, element, 0) as never, 0),
      result: () => groups.result(),
    };
  });
}
