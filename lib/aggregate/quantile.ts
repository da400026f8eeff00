import { checkCallback } from '../core/answers';
import { checkOptions, wrongArgument, wrongType } from '../core/checks';
import type { Aggregator, Selector, Tally } from '../core/figures';
import { NONE, some, type Option } from '../option';
import { overValues } from './define';
import { ExactSample, RoundedSample, type Sample } from './samples';

/** What {@link Aggregate.quantile} accepts. */
export interface QuantileOptions {
  /** Lets each value be rounded by at most this fraction of itself, such as 0.01, so that not all need be held. */
  relativeError?: number;
}

const METHOD = 'Aggregate.quantile';

function interpolate(low: number, high: number, share: number): number {
  if (low === high) return low;
  const gap = high - low;
  return Number.isFinite(gap) ? low + gap * share : low * (1 - share) + high * share;
}

class Quantiles implements Tally<unknown, unknown> {
  private count: number = 0;
  private hasNaN: boolean = false;

  constructor(
    private readonly figure: string,
    private readonly wanted: number | readonly number[],
    private readonly sample: Sample,
  ) {}

  add(value: unknown): void {
    if (typeof value !== 'number') throw wrongType(this.figure, 'only numbers', value);
    this.count++;
    if (Number.isNaN(value)) this.hasNaN = true;
    else this.sample.add(value);
  }

  result(): unknown {
    const { count, wanted } = this;
    const numberAt = this.sample.ranked();
    const quantileAt = (q: number): Option<number> => {
      if (count === 0) return NONE;
      if (this.hasNaN) return some(NaN);
      const rank = q * (count - 1);
      return some(interpolate(numberAt(Math.floor(rank)), numberAt(Math.ceil(rank)), rank % 1));
    };
    return typeof wanted === 'number' ? quantileAt(wanted) : wanted.map(quantileAt);
  }
}

function checkQuantile(q: unknown): number {
  if (typeof q === 'number' && q >= 0 && q <= 1) return q;
  throw wrongArgument('number', METHOD, 'a quantile from 0 to 1', q);
}

function checkError(options: QuantileOptions = {}): number | undefined {
  const { relativeError: error } = checkOptions(METHOD, options, ['relativeError']);
  if (error === undefined || (typeof error === 'number' && error > 0 && error < 1)) return error;
  throw wrongArgument('number', `${METHOD} (relativeError)`, 'a fraction between 0 and 1', error);
}

/**
 * The value below which the share `q` of the values lie, interpolated as by SQL's `percentile_cont`, or None if there
 * are none. An array of `q` gives a tuple of those. `null` and `undefined` are skipped, and a `NaN` makes it `NaN`.
 * It holds every number; with `relativeError`, only a count for each rounded one.
 * @example
 * Seq.of(1, 2, 3, 10).aggregate({ median: Aggregate.quantile((n) => n, 0.5) }); // => { median: Some(2.5) }
 */
export function quantile<T>(
  select: (element: T) => number | null | undefined,
  q: number,
  options?: QuantileOptions,
): Aggregator<T, Option<number>>;
export function quantile<T, const Q extends readonly number[]>(
  select: (element: T) => number | null | undefined,
  q: Q,
  options?: QuantileOptions,
): Aggregator<T, { -readonly [Position in keyof Q]: Option<number> }>;
export function quantile<T>(
  select: Selector<T>,
  q: number | readonly number[],
  options?: QuantileOptions,
): Aggregator<T, unknown> {
  checkCallback(METHOD, select);
  const wanted = Array.isArray(q) ? Array.from(q, checkQuantile) : checkQuantile(q);
  const error = checkError(options);
  return overValues(
    select,
    (figure) => new Quantiles(figure, wanted, error ? new RoundedSample(error) : new ExactSample()),
  );
}
