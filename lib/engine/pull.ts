import { END, type End } from '../core/markers';
import { UNKNOWN } from '../core/size';
import { isWithinReach, watchEach, type SizeReport } from './traits';

/**
 * One source or stage in one pass.
 *
 * Constructing it has no effect outside, so a pull that is never started can answer for `size` and
 * `traits`. Whoever calls `start` must call `close`, and do so before going on once it sees `END`.
 */
export abstract class Pull<T> {
  declare traits: number;

  /** Opens the sources beneath. */
  start(): void {}

  /** The next element. After `END` it keeps giving `END`. */
  abstract next(): T | End;

  /** Prepares `back` and `drop`, or tells that they would need a buffer. See `twoEnded`. */
  readyBack(): boolean {
    return false;
  }

  /** The last element not yet given. Every pull whose `readyBack` can succeed has it. */
  back?(): T | End;

  /** How many elements are left: `UNKNOWN`, `Infinity` or a count. */
  size(): number {
    return UNKNOWN;
  }

  /** As in a `Plan`. */
  isKnownToEnd(): boolean {
    return isWithinReach(this);
  }

  /** Discards up to `count` elements, and may skip their callbacks. Needs `DIRECT` or `readyBack`. */
  drop(count: number, fromBack: boolean): void {
    for (let dropped = 0; dropped < count; dropped++) {
      if (pullFrom(this, fromBack) === END) return;
    }
  }

  /** Closes what is still open beneath. It may be called again, and without `start`. */
  close(): void {}

  /** Promises, before the start, that only the first `count` elements will be read. */
  needOnly?(count: number): void;

  /** As in a `Plan`. */
  watchSize?(report: SizeReport): void;

  /** Becomes its own `Stride` before the start, where that is plain arithmetic. */
  restride?(gap: number, step: number, count: number): void;

  /** Becomes its own reverse before the start, where that is plain arithmetic. */
  reverse?(): void;
}

export function pullFrom<T>(pull: Pull<T>, fromBack: boolean): T | End {
  return fromBack ? pull.back!() : pull.next();
}

/** A pull that reads one other. */
export abstract class StagePull<T, U> extends Pull<U> {
  declare input: Pull<T>;

  /** @param lost The input's traits that this stage does not keep. */
  constructor(input: Pull<T>, lost: number) {
    super();
    this.traits = input.traits & ~lost;
    this.input = input;
  }

  override start(): void {
    this.input.start();
  }

  override close(): void {
    this.input.close();
  }

  override isKnownToEnd(): boolean {
    return this.input.isKnownToEnd() || isWithinReach(this);
  }

  override watchSize(report: SizeReport): void {
    watchEach([this.input], report);
  }
}
