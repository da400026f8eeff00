// `combinations` and `permutations`, which read all of their input and then give arrays of it one at a time.
import { checkCount } from '../core/checks';
import { END, type End } from '../core/markers';
import { isExact, UNKNOWN } from '../core/size';
import { StagePull, type Pull } from '../engine/pull';
import { finite, stage, type Recipe } from '../engine/recipe';
import { DIRECT, isWithinReach, SIZED_LATE, type SizeReport } from '../engine/traits';
import { readRest } from './buffered';

interface Arrangement {
  /** How many there are of `k` out of `n`. */
  count(n: number, k: number): number;
  /** The positions of each, in an array that it goes on to change. */
  positions(n: number, k: number): Iterator<readonly number[]>;
}

/** Applies `factor` to a total of 1, `count` times. A result past the largest number counts as that. */
function productOf(count: number, factor: (total: bigint, i: bigint) => bigint): number {
  let total = 1n;
  for (let i = 0; i < count && total < Number.MAX_VALUE; i++) total = factor(total, BigInt(i));
  return Math.min(Number(total), Number.MAX_VALUE);
}

const COMBINATIONS: Arrangement = {
  count: (n, k) => productOf(Math.min(k, n - k), (total, i) => (total * (BigInt(n) - i)) / (i + 1n)),
  *positions(n, k) {
    const positions = Array.from({ length: k }, (_, i) => i);
    for (;;) {
      yield positions;
      const moving = positions.findLastIndex((position, i) => position < n - k + i);
      if (moving < 0) return;
      positions[moving]++;
      for (let i = moving + 1; i < k; i++) positions[i] = positions[i - 1] + 1;
    }
  },
};

const PERMUTATIONS: Arrangement = {
  count: (n, k) => productOf(k, (total, i) => total * (BigInt(n) - i)),
  *positions(n, k) {
    // The unused positions are a ring in ascending order, in which `n` stands for both ends.
    const after = new Uint32Array(n + 1);
    for (let position = 0; position < n; position++) after[position] = position + 1;
    const positions: number[] = [];
    // For each place that is filled, the position that stood before its own in the ring.
    const befores: number[] = [];
    // The position to try next, in the place after those that are filled, is the one after this.
    let before = n;
    for (;;) {
      const candidate = after[before];
      if (positions.length < k && candidate < n) {
        positions.push(candidate);
        befores.push(before);
        after[before] = after[candidate];
        before = n;
        continue;
      }
      if (positions.length === k) yield positions;
      if (positions.length === 0) return;
      before = positions.pop()!;
      after[befores.pop()!] = before;
    }
  },
};

class Arranged<T> extends StagePull<T, T[]> {
  private items: T[] | undefined = undefined;
  private positions: Iterator<readonly number[]> | undefined = undefined;
  private given: number = 0;
  private report: SizeReport | undefined = undefined;

  /** @param length Undefined for all of the elements. */
  constructor(
    input: Pull<T>,
    private readonly name: string,
    private readonly arrangement: Arrangement,
    private readonly length: number | undefined,
  ) {
    super(input, DIRECT);
    this.traits |= SIZED_LATE;
  }

  next(): T[] | End {
    if (!this.items) {
      this.items = readRest(this.name, this.input);
      const { length = this.items.length } = this;
      if (length <= this.items.length) this.positions = this.arrangement.positions(this.items.length, length);
      this.report?.(this.size());
    }
    const { items } = this;
    const result = this.positions?.next();
    if (!result || result.done) return END;
    this.given++;
    return result.value.map((position) => items[position]);
  }

  override isKnownToEnd(): boolean {
    return isWithinReach(this);
  }

  override watchSize(report: SizeReport): void {
    this.report = report;
  }

  override size(): number {
    const available = this.items ? this.items.length : this.input.size();
    const { length = available } = this;
    if (!isExact(available)) return UNKNOWN;
    if (length > available) return 0;
    const total = this.arrangement.count(available, length);
    // What is left of a rounded count must not pass for an exact one.
    return isExact(total) ? total - this.given : total;
  }
}

export function combinations<T>(input: Recipe<T>, length: number): Recipe<T[]> {
  const name = 'combinations';
  checkCount(name, length);
  return stage(name, finite(name, input), (pull) => new Arranged(pull, name, COMBINATIONS, length));
}

export function permutations<T>(input: Recipe<T>, length: number | undefined): Recipe<T[]> {
  const name = 'permutations';
  if (length !== undefined) checkCount(name, length);
  return stage(name, finite(name, input), (pull) => new Arranged(pull, name, PERMUTATIONS, length));
}
