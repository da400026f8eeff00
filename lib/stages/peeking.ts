import { END, type End } from '../core/markers';
import { pullFrom, StagePull, type Pull } from '../engine/pull';
import { DIRECT } from '../engine/traits';
import { twoEnded } from './buffered';

const FRONT = 0;
const BACK = 1;

/** Can look at either end without consuming it, and closes its input as soon as that runs out. */
export class Peeking<T> extends StagePull<T, T> {
  /** The element looked at from the front and the one from the back, or `END` where none is held. */
  private readonly held: [T | End, T | End] = [END, END];
  private ended: boolean = false;
  private isTwoEnded: boolean = false;

  constructor(input: Pull<T>) {
    super(input, DIRECT);
  }

  peek(fromBack: boolean): T | End {
    const { held } = this;
    const near = fromBack ? BACK : FRONT;
    if (held[near] === END && !this.ended) {
      if (fromBack && !this.isTwoEnded) {
        this.input = twoEnded(this.input);
        this.isTwoEnded = true;
      }
      const value = pullFrom(this.input, fromBack);
      // A callback may have closed the pass meanwhile.
      if (!this.ended) held[near] = value;
      if (value === END) this.finish();
    }
    return held[near] === END ? held[1 - near] : held[near];
  }

  take(fromBack: boolean): T | End {
    const value = this.peek(fromBack);
    const near = fromBack ? BACK : FRONT;
    this.held[this.held[near] === END ? 1 - near : near] = END;
    return value;
  }

  next(): T | End {
    return this.take(false);
  }

  override size(): number {
    return (this.ended ? 0 : this.input.size()) + this.held.filter((value) => value !== END).length;
  }

  override isKnownToEnd(): boolean {
    return this.ended || this.input.isKnownToEnd();
  }

  private finish(): void {
    this.ended = true;
    this.traits = 0;
    this.input.close();
  }

  override close(): void {
    this.held.fill(END);
    this.finish();
  }
}
