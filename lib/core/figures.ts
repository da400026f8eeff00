// What `aggregate` and `aggregateBy` know of aggregates. The aggregates themselves are in `lib/aggregate`.
import { checkAnswer } from './answers';
import { hasMethod, isIterable, isNullish, isObject, START } from './brand';
import { passes } from './callbacks';
import { wrongType } from './checks';

/** An aggregate at work on one pass or group. `result` is called once, at the end. */
export interface Tally<T, R> {
  readonly add: (element: T) => void;
  readonly result: () => R;
}

/** How to work out a result `R` from elements `T`. It is immutable, so any number of passes and groups may share it. */
export interface Aggregator<T, R> {
  /** Not for your use. `figure` names it in errors. */
  readonly [START]: (figure: string) => Tally<T, R>;
}

/** Aggregates by name. */
export type Figures<T> = Record<string, Aggregator<T, unknown>>;

/** The results of some aggregates, under the same names. */
export type ResultsOf<F> = {
  -readonly [Name in keyof F]: F[Name] extends Aggregator<never, infer R> ? R : never;
} & {};

/** A callback of an aggregate. It gets the element alone. */
export type Selector<T, R = unknown> = (element: T) => R;

/** An aggregate in its parts, so that a generated function can call each from a place of its own. */
export interface Figure {
  /** An element must pass each of these, in turn. */
  readonly filters: readonly Selector<unknown>[];
  /** Gives the value for the tally, which is skipped if it is nullish. Without one, the tally gets the element. */
  readonly select: Selector<unknown> | undefined;
  /** @param label Names the figure in errors. */
  readonly start: (label: string) => Tally<unknown, unknown>;
}

/** Where an aggregate keeps its figure. Not registered, so that a copy of the library never reads another's. */
export const FIGURE: unique symbol = Symbol('figure');

export function figureOf(method: string, aggregate: unknown): Figure {
  if (!hasMethod(aggregate, START))
    throw wrongType(method, 'an aggregate such as Aggregate.count()', aggregate);
  const { [FIGURE]: figure, [START]: start } = aggregate as Aggregator<unknown, unknown> & {
    [FIGURE]?: Figure;
  };
  return figure ?? { filters: [], select: undefined, start };
}

/** Takes an element through a figure's callbacks to its tally. */
export function addTo(
  tally: Tally<unknown, unknown>,
  { filters, select }: Figure,
  label: string,
  element: unknown,
): void {
  for (let i = 0; i < filters.length; i++) {
    const predicate = filters[i];
    if (!passes(checkAnswer(label, predicate(element)))) return;
  }
  const value = select ? select(element) : element;
  if (!select || !isNullish(value)) tally.add(value);
}

/** Aggregates by name, checked. */
export interface Report {
  readonly names: readonly string[];
  readonly labels: readonly string[];
  readonly figures: readonly Figure[];
}

/** A whole report at work on one pass or group. */
export class ReportTally<R> implements Tally<unknown, R> {
  readonly tallies: readonly Tally<unknown, unknown>[];

  constructor(private readonly report: Report) {
    this.tallies = report.figures.map(({ start }, i) => start(report.labels[i]));
  }

  add(element: unknown): void {
    const { tallies } = this;
    const { figures, labels } = this.report;
    for (let i = 0; i < tallies.length; i++) addTo(tallies[i], figures[i], labels[i], element);
  }

  result(): R {
    return Object.fromEntries(this.report.names.map((name, i) => [name, this.tallies[i].result()])) as R;
  }
}

export function checkFigures(method: string, figures: Figures<never>): Report {
  if (!isObject(figures) || isIterable(figures) || Object.hasOwn(figures, START))
    throw wrongType(method, 'aggregates by name', figures, 'write { total: Aggregate.count() }');
  const entries = Object.entries(figures);
  // In an object literal, `__proto__: aggregate` sets the prototype and makes no property.
  if (START in figures) entries.unshift(['__proto__', Object.getPrototypeOf(figures)]);
  const names = entries.map(([name]) => name);
  const labels = names.map((name) => `${method} (${name})`);
  return { names, labels, figures: entries.map(([, aggregate], i) => figureOf(labels[i], aggregate)) };
}

export function callbacksOf({ figures }: Report): unknown[] {
  const callbacks: unknown[] = [];
  for (const { filters, select } of figures) callbacks.push(...filters, select);
  return callbacks;
}
