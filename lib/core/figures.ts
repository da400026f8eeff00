// What `aggregate` and `aggregateBy` know of aggregates. The aggregates themselves are in `lib/aggregate`.
import { hasMethod, isIterable, isObject, START } from './brand';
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

export function checkAggregate<A>(method: string, aggregate: A): A {
  if (hasMethod(aggregate, START)) return aggregate;
  throw wrongType(method, 'an aggregate such as Aggregate.count()', aggregate);
}

class FiguresTally<T, R> implements Tally<T, R> {
  constructor(
    private readonly names: readonly string[],
    private readonly tallies: readonly Tally<T, unknown>[],
  ) {}

  add(element: T): void {
    const { tallies } = this;
    for (let i = 0; i < tallies.length; i++) tallies[i].add(element);
  }

  result(): R {
    return Object.fromEntries(this.names.map((name, i) => [name, this.tallies[i].result()])) as R;
  }
}

/** Checks the figures, and gives a function that starts a tally of them all. */
export function checkFigures<T, R>(method: string, figures: Figures<never>): () => Tally<T, R> {
  if (!isObject(figures) || isIterable(figures) || Object.hasOwn(figures, START))
    throw wrongType(method, 'aggregates by name', figures, 'write { total: Aggregate.count() }');
  const entries = Object.entries(figures);
  // In an object literal, `__proto__: aggregate` sets the prototype and makes no property.
  if (START in figures) entries.unshift(['__proto__', Object.getPrototypeOf(figures)]);
  const names = entries.map(([name]) => name);
  const starters = entries.map(([name, aggregate]) => {
    const figure = `${method} (${name})`;
    const start = checkAggregate(figure, aggregate)[START];
    return () => start(figure) as Tally<T, unknown>;
  });
  return () =>
    new FiguresTally(
      names,
      starters.map((start) => start()),
    );
}
