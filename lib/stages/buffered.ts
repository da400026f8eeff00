import { abandon } from '../core/closing';
import { END, type End } from '../core/markers';
import { StagePull, type Pull } from '../engine/pull';
import { refuseKnownEndless, refuseLonger } from '../engine/refusals';
import { DIRECT, ONCE } from '../engine/traits';
import { ArrayPull } from '../sources/array';
import { HintCheck } from './hint-check';

/** Reads what is left of a started pull, and closes it. */
export function readRest<T>(method: string, pull: Pull<T>): T[] {
  const items: T[] = [];
  try {
    refuseLonger(method, pull);
    for (let value = pull.next(); value !== END; value = pull.next()) items.push(value);
  } catch (error) {
    abandon(pull, error);
  }
  pull.close();
  return items;
}

/** Reads what is left of its input into an array the first time the back is wanted. */
export class Buffered<T> extends StagePull<T, T> {
  protected filled: boolean = false;

  constructor(input: Pull<T>) {
    super(input, DIRECT);
  }

  /** Consumes and closes the input. */
  protected gather(): T[] {
    return readRest('rev', this.input);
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
  refuseKnownEndless('rev', pull);
  return pull.readyBack() ? pull : new Buffered(pull);
}

/** As `twoEnded`, for a stage that works out positions from the pull's exact size. */
export function twoEndedBySize<T>(pull: Pull<T>): Pull<T> {
  const size = pull.size();
  return pull.traits & ONCE ? new HintCheck(twoEnded(pull), size) : twoEnded(pull);
}
