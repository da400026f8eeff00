import { refuseEndless, refuseLonger } from '../core/limits';
import { DIRECT, END, ONCE, Stage, type End, type Pull } from '../core/pull';
import { ArrayPull } from '../sources/array';
import { HintCheck } from './hint-check';

/** Reads what is left of its input into an array the first time the back is wanted. */
export class Buffered<T> extends Stage<T, T> {
  protected filled: boolean = false;

  constructor(input: Pull<T>) {
    super(input, DIRECT);
  }

  /** Consumes and closes the input. */
  protected gather(): T[] {
    const { input } = this;
    const items: T[] = [];
    refuseLonger('rev', input);
    for (let value = input.next(); value !== END; value = input.next()) items.push(value);
    input.close();
    return items;
  }

  protected fill(): Pull<T> {
    if (!this.filled) {
      this.input = new ArrayPull(this.gather());
      this.filled = true;
    }
    return this.input;
  }

  next(): T | End {
    return this.input.next();
  }

  override readyBack(): boolean {
    return true;
  }

  override back(): T | End {
    return this.fill().back!();
  }

  override size(): number {
    return this.input.size();
  }

  override drop(count: number, fromBack: boolean): void {
    if (count > 0) this.fill().drop(count, fromBack);
  }
}

/** The same elements, ready for `back` and `drop`. It may be asked for at any point of a pass. */
export function twoEnded<T>(pull: Pull<T>): Pull<T> {
  refuseEndless('rev', pull);
  return pull.readyBack() ? pull : new Buffered(pull);
}

/** As `twoEnded`, for a stage that works out positions from the pull's exact size. */
export function twoEndedBySize<T>(pull: Pull<T>): Pull<T> {
  const size = pull.size();
  return pull.traits & ONCE ? new HintCheck(twoEnded(pull), size) : twoEnded(pull);
}
