// What the aggregates share: how one is made.
import { START } from '../core/brand';
import { wrongType } from '../core/checks';
import { addTo, FIGURE, type Aggregator, type Figure, type Selector, type Tally } from '../core/figures';

export function fromFigure<T, R>(figure: Figure): Aggregator<T, R> {
  // Another copy of the library uses only this.
  const start = (label: string): Tally<T, R> => {
    const tally = figure.start(label);
    return { add: (element) => addTo(tally, figure, label, element), result: () => tally.result() as R };
  };
  return Object.freeze({ [START]: start, [FIGURE]: figure, [Symbol.toStringTag]: 'Aggregate' });
}

/** An aggregate whose tally gets each element. */
export function define<T, R>(start: (label: string) => Tally<T, R>): Aggregator<T, R> {
  return fromFigure({ filters: [], select: undefined, start: start as Figure['start'] });
}

/** An aggregate whose tally gets what `select` gives for each element, unless that is nullish. */
export function overValues<T, V, R>(
  select: Selector<T>,
  start: (label: string) => Tally<V, R>,
): Aggregator<T, R> {
  return fromFigure({ filters: [], select: select as Selector<unknown>, start: start as Figure['start'] });
}

/** For an aggregate that takes no argument. In JavaScript a predicate would be ignored in silence. */
export function refuseCallback(method: string, [argument]: readonly unknown[]): void {
  if (typeof argument === 'function')
    throw wrongType(method, 'no argument', argument, `write Aggregate.where(predicate, ${method}())`);
}
