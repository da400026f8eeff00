// The least and the greatest.
import { checkAnswer, checkCallback } from '../core/answers';
import { isNullish } from '../core/brand';
import { checkCount } from '../core/checks';
import type { Aggregator, Selector, Tally } from '../core/figures';
import { orderOf, type Comparator } from '../core/order';
import { Option } from '../option';
import { LeadersSink } from '../stages/sort-leaders';
import { beats } from '../terminals/extrema';
import { define, overValues } from './define';

/** Checks both callbacks, and gives the ascending order. */
function checkRanking<K>(method: string, select: unknown, compare: Comparator<K> | undefined): Comparator<K> {
  checkCallback(method, select);
  return orderOf(method, compare && checkCallback(method, compare));
}

class Extreme<K> implements Tally<NonNullable<K>, Option<NonNullable<K>>> {
  private best: NonNullable<K> | undefined = undefined;

  /** @param sign 1 if the greatest wins, and -1 if the least does. */
  constructor(
    private readonly figure: string,
    private readonly order: Comparator<NonNullable<K>>,
    private readonly sign: number,
  ) {}

  add(value: NonNullable<K>): void {
    const { order, best } = this;
    checkAnswer(this.figure, value);
    if (best === undefined || beats(this.sign, order(value, best))) this.best = value;
  }

  result(): Option<NonNullable<K>> {
    return Option.from(this.best);
  }
}

/**
 * The least of the values, in natural order or by `compare`. `null` and `undefined` are skipped.
 * @example
 * Seq.of(3, null, 2).aggregate({ least: Aggregate.min((n) => n) }); // => { least: Some(2) }
 */
export function min<T, K>(
  select: (element: T) => K,
  compare?: Comparator<NonNullable<K>>,
): Aggregator<T, Option<NonNullable<K>>> {
  const order = checkRanking('Aggregate.min', select, compare);
  return overValues(select, (figure) => new Extreme<K>(figure, order, -1));
}

/**
 * The greatest of the values, in natural order or by `compare`. `null` and `undefined` are skipped, and
 * in natural order `NaN` is the greatest.
 * @example
 * Seq.of(3, null, 2).aggregate({ most: Aggregate.max((n) => n) }); // => { most: Some(3) }
 */
export function max<T, K>(
  select: (element: T) => K,
  compare?: Comparator<NonNullable<K>>,
): Aggregator<T, Option<NonNullable<K>>> {
  const order = checkRanking('Aggregate.max', select, compare);
  return overValues(select, (figure) => new Extreme<K>(figure, order, 1));
}

class Leading<T> implements Tally<T, T[]> {
  private index: number = 0;

  constructor(
    private readonly figure: string,
    private readonly select: Selector<T>,
    private readonly leaders: LeadersSink<T>,
  ) {}

  add(element: T): void {
    const { select } = this;
    const value = checkAnswer(this.figure, select(element));
    if (!isNullish(value)) this.leaders.accept(element, value, this.index++);
  }

  result(): T[] {
    return this.leaders.result();
  }
}

function leading<T, K>(
  method: string,
  count: number,
  select: Selector<T>,
  order: Comparator<K>,
): Aggregator<T, T[]> {
  if (checkCount(method, count, 0, true) === 0) return define(() => ({ add() {}, result: () => [] }));
  return define(
    (figure) =>
      new Leading(figure, select, new LeadersSink<T>(undefined, order as Comparator<unknown>, count)),
  );
}

/**
 * The `count` elements with the greatest values, best first, and of equals the earlier. It holds that many. An
 * element whose value is `null` or `undefined` is skipped.
 * @example
 * Seq.of('a', 'bbb', 'cc').aggregate({ longest: Aggregate.top(2, (word) => word.length) }); // => { longest: ['bbb', 'cc'] }
 */
export function top<T, K>(
  count: number,
  select: (element: T) => K,
  compare?: Comparator<NonNullable<K>>,
): Aggregator<T, T[]> {
  const order = checkRanking('Aggregate.top', select, compare);
  return leading('Aggregate.top', count, select, (a: NonNullable<K>, b) => order(b, a));
}

/**
 * Like {@link Aggregate.top}, with the least values first.
 * @example
 * Seq.of('a', 'bbb', 'cc').aggregate({ shortest: Aggregate.bottom(2, (word) => word.length) }); // => { shortest: ['a', 'cc'] }
 */
export function bottom<T, K>(
  count: number,
  select: (element: T) => K,
  compare?: Comparator<NonNullable<K>>,
): Aggregator<T, T[]> {
  return leading('Aggregate.bottom', count, select, checkRanking('Aggregate.bottom', select, compare));
}
