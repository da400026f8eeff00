// How far the values lie from their mean.
import { checkCallback } from '../core/answers';
import { checkBoolean, checkOptions, wrongType } from '../core/checks';
import type { Aggregator, Selector, Tally } from '../core/figures';
import { NONE, some, type Option } from '../option';
import { overValues } from './define';

/** What {@link Aggregate.variance} and `standardDeviation` accept. */
export interface VarianceOptions {
  /** Whether the values are the whole population, as for SQL's `var_pop`. By default they are a sample of it. */
  population?: boolean;
}

/** By Welford's method, over each value's distance from the first. That keeps the digits in which close values differ. */
class Spread implements Tally<unknown, Option<number>> {
  private count: number = 0;
  private origin: number | bigint = 0;
  private mean: number = 0;
  /** The sum of the squared distances from the mean. */
  private squares: number = 0;

  constructor(
    private readonly figure: string,
    private readonly isPopulation: boolean,
    private readonly finish: (variance: number) => number,
  ) {}

  add(value: unknown): void {
    if (typeof value !== 'number' && typeof value !== 'bigint')
      throw wrongType(this.figure, 'only numbers or bigints', value);
    if (this.count++ === 0) this.origin = value;
    const { origin } = this;
    const offset =
      typeof value === 'bigint' && typeof origin === 'bigint'
        ? Number(value - origin)
        : Number(value) - Number(origin);
    const distance = offset - this.mean;
    this.mean += distance / this.count;
    this.squares += distance * (offset - this.mean);
  }

  result(): Option<number> {
    const divisor = this.isPopulation ? this.count : this.count - 1;
    return divisor > 0 ? some(this.finish(this.squares / divisor)) : NONE;
  }
}

function spread<T>(
  method: string,
  select: Selector<T>,
  finish: (variance: number) => number,
  options: VarianceOptions = {},
): Aggregator<T, Option<number>> {
  checkCallback(method, select);
  const { population = false } = checkOptions(method, options, ['population']);
  checkBoolean(`${method} (population)`, population);
  return overValues(select, (figure) => new Spread(figure, population, finish));
}

/**
 * The variance of the values as SQL's `var_samp` gives it, or None for fewer than two. With `population`, it is as
 * `var_pop`, and None only for no values. `null` and `undefined` are skipped. It stays accurate when the values are
 * large and close together.
 * @example
 * Seq.of(1, null, 3).aggregate({ spread: Aggregate.variance((n) => n) }); // => { spread: Some(2) }
 */
export function variance<T>(
  select: (element: T) => number | bigint | null | undefined,
  options?: VarianceOptions,
): Aggregator<T, Option<number>> {
  return spread('Aggregate.variance', select, (result) => result, options);
}

/**
 * The square root of {@link Aggregate.variance}, as SQL's `stddev_samp`, or with `population` as `stddev_pop`.
 * @example
 * Seq.of(1, 5).aggregate({ spread: Aggregate.standardDeviation((n) => n, { population: true }) }); // => { spread: Some(2) }
 */
export function standardDeviation<T>(
  select: (element: T) => number | bigint | null | undefined,
  options?: VarianceOptions,
): Aggregator<T, Option<number>> {
  return spread('Aggregate.standardDeviation', select, Math.sqrt, options);
}
