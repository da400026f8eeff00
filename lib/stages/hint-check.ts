import { END, type End } from '../core/markers';
import { StagePull, type Pull } from '../engine/pull';

/** Counts the elements of a pull whose size is only a hint, once positions have been worked out from that. */
export class HintCheck<T> extends StagePull<T, T> {
  constructor(
    input: Pull<T>,
    private left: number,
  ) {
    super(input, 0);
  }

  private counted(value: T | End): T | End {
    if ((value === END) !== (this.left === 0)) {
      const amount = value === END ? 'fewer' : 'more';
      throw new TypeError(`sizeHint: expected the exact size, but the source had ${amount} elements`);
    }
    if (value !== END) this.left--;
    return value;
  }

  next(): T | End {
    return this.counted(this.input.next());
  }

  override readyBack(): boolean {
    return true;
  }

  override back(): T | End {
    return this.counted(this.input.back!());
  }

  override size(): number {
    return this.left;
  }

  override drop(count: number, fromBack: boolean): void {
    this.left = Math.max(0, this.left - count);
    this.input.drop(count, fromBack);
  }
}
