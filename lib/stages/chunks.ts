import { checkCount } from '../core/checks';
import { END, type End } from '../core/markers';
import { isExact, strided } from '../core/size';
import { pullFrom, StagePull, type Pull } from '../engine/pull';
import { stage, type Recipe } from '../engine/recipe';
import { sizeFromBack } from '../engine/traits';
import { ArrayPull } from '../sources/array';
import { twoEndedBySize } from './buffered';

class Chunks<T> extends StagePull<T, T[]> {
  /** The length of the last chunk not yet given, once the back is ready. */
  private lastLength: number = 0;

  constructor(
    input: Pull<T>,
    private readonly length: number,
  ) {
    super(input, 0);
  }

  private read(length: number, fromBack: boolean): T[] | End {
    const chunk: T[] = [];
    while (chunk.length < length) {
      const value = pullFrom(this.input, fromBack);
      if (value === END) break;
      chunk.push(value);
    }
    if (chunk.length === 0) return END;
    return fromBack ? chunk.reverse() : chunk;
  }

  next(): T[] | End {
    const { input, length } = this;
    return input instanceof ArrayPull && input.left > 0 ? input.read(length) : this.read(length, false);
  }

  override readyBack(): boolean {
    const size = sizeFromBack(this.input);
    if (!isExact(size)) return false;
    this.lastLength = size % this.length || this.length;
    this.input = twoEndedBySize(this.input);
    return true;
  }

  override back(): T[] | End {
    const length = this.lastLength;
    this.lastLength = this.length;
    return this.read(length, true);
  }

  override size(): number {
    return strided(this.input.size(), 0, this.length);
  }

  override drop(count: number, fromBack: boolean): void {
    if (count <= 0) return;
    this.input.drop((count - 1) * this.length + (fromBack ? this.lastLength : this.length), fromBack);
    if (fromBack) this.lastLength = this.length;
  }
}

export function chunks<T>(input: Recipe<T>, length: number): Recipe<T[]> {
  checkCount('chunks', length, 1);
  return stage('chunks', input, (pull) => new Chunks(pull, length));
}
