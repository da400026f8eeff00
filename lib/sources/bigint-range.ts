import { END, type End } from '../core/markers';
import { Pull } from '../engine/pull';
import { COMPUTED, DIRECT, ENDLESS } from '../engine/traits';

/** A range counted in bigints, so that it stays exact at any length. */
export class BigintRange<T> extends Pull<T> {
  /** @param left Negative if the range is endless. */
  constructor(
    private value: bigint,
    private step: bigint,
    private left: bigint,
    private readonly convert: (value: bigint) => T,
  ) {
    super();
    this.traits = DIRECT | COMPUTED | (left < 0n ? ENDLESS : 0);
  }

  next(): T | End {
    const { value } = this;
    if (!this.left) return END;
    this.left--;
    this.value += this.step;
    return this.convert(value);
  }

  override readyBack(): boolean {
    return true;
  }

  override back(): T | End {
    if (!this.left) return END;
    this.left--;
    return this.convert(this.value + this.left * this.step);
  }

  override size(): number {
    return this.left < 0n ? Infinity : Math.min(Number(this.left), Number.MAX_VALUE);
  }

  private atMost(count: number): bigint {
    return count === Infinity || (this.left >= 0n && this.left < count) ? this.left : BigInt(count);
  }

  override drop(count: number, fromBack: boolean): void {
    const dropped = this.atMost(count);
    this.left -= dropped;
    if (!fromBack) this.value += dropped * this.step;
  }

  override restride(gap: number, step: number, count: number): void {
    const stride = BigInt(step);
    this.drop(gap, false);
    this.step *= stride;
    if (this.left > 0n) this.left = (this.left + stride - 1n) / stride;
    this.left = this.atMost(count);
    if (this.left >= 0n) this.traits &= ~ENDLESS;
  }

  override reverse(): void {
    this.value += (this.left - 1n) * this.step;
    this.step = -this.step;
  }
}

/** How many elements the range has; -1 if it is endless. */
export function countBigints(
  lower: bigint,
  upper: bigint | number,
  step: bigint,
  inclusive: boolean,
): bigint {
  if (typeof upper === 'number') return upper > 0 === step > 0n ? -1n : 0n;
  const span = (step > 0n ? upper - lower : lower - upper) - (inclusive ? 0n : 1n);
  return span < 0n ? 0n : span / (step > 0n ? step : -step) + 1n;
}
