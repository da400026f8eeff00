// The two ways to keep numbers for a quantile. Neither is given NaN.

export interface Sample {
  add(value: number): void;
  /** Gives a function from a position in ascending order to the number there. */
  ranked(): (rank: number) => number;
}

export class ExactSample implements Sample {
  private readonly values: number[] = [];

  add(value: number): void {
    this.values.push(value);
  }

  ranked(): (rank: number) => number {
    const sorted = new Float64Array(this.values).sort();
    return (rank) => sorted[rank];
  }
}

const DOUBLE_BITS = 53;

/** Above this, rounding would overflow unless the number is scaled down first. */
const HUGE = 2 ** 512;

/** Counts numbers that are rounded to a few significant bits, so that each power of two has only so many. */
export class RoundedSample implements Sample {
  private readonly counts: Map<number, number> = new Map();
  private readonly splitter: number;
  private least: number = Infinity;
  private greatest: number = -Infinity;

  constructor(relativeError: number) {
    // Rounding to n bits is off by at most 2 ** -n of the number.
    const bits = Math.min(Math.max(Math.ceil(-Math.log2(relativeError)), 2), DOUBLE_BITS);
    this.splitter = 2 ** (DOUBLE_BITS - bits) + 1;
  }

  /** By Veltkamp's splitting, in which the addition's own rounding drops the low bits. */
  private round(value: number): number {
    if (!Number.isFinite(value)) return value;
    if (Math.abs(value) > HUGE)
      return Math.sign(value) * Math.min(this.round(Math.abs(value) / HUGE) * HUGE, Number.MAX_VALUE);
    const scaled = value * this.splitter;
    return scaled - (scaled - value);
  }

  add(value: number): void {
    const rounded = this.round(value);
    this.least = Math.min(this.least, value);
    this.greatest = Math.max(this.greatest, value);
    this.counts.set(rounded, (this.counts.get(rounded) ?? 0) + 1);
  }

  ranked(): (rank: number) => number {
    const sorted = Float64Array.from(this.counts.keys()).sort();
    return (rank) => {
      let position = 0;
      for (let passed = 0; passed <= rank; position++) passed += this.counts.get(sorted[position])!;
      // Rounding may have taken a number outside the range of the values.
      return Math.min(Math.max(sorted[position - 1], this.least), this.greatest);
    };
  }
}
