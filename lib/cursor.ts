import { DISPOSE, INSPECT, IS_DOUBTED, IS_ENDLESS, KIND, type Kind } from './core/brand';
import { abandon } from './core/closing';
import { hidden, STATE } from './core/hidden';
import { reentryError } from './core/limits';
import { toHint, toOption } from './engine/boundary';
import type { Pull } from './engine/pull';
import { refuseKnownEndless } from './engine/refusals';
import { started } from './engine/run';
import { DOUBTED, ENDLESS } from './engine/traits';
import { PassIterator } from './iterator';
import type { Option } from './option';
import { borrowedCursor } from './sources/foreign';
import { Peeking } from './stages/peeking';

/**
 * One pass that you step by hand, from {@link Seq.iter}. Its two ends meet in the middle, so each
 * element comes out once. It closes itself when it runs out or a callback throws.
 */
export interface Cursor<T> extends Iterable<T> {
  /**
   * Takes the next element. After None it keeps giving None.
   * @example
   * Seq.of('a', 'b').iter().next(); // => Some('a')
   */
  next(): Option<T>;
  /**
   * Takes the last element not yet taken. Where the sequence cannot be read lazily from the back, the
   * first call buffers what is left. An endless cursor throws a `RangeError` and stays usable.
   * @example
   * Seq.of('a', 'b').iter().nextBack(); // => Some('b')
   */
  nextBack(): Option<T>;
  /**
   * Gives what `next` will give. The element is pulled, once, and held.
   * @example
   * const cursor = Seq.of(1, 2).iter();
   * [cursor.peek(), cursor.next()]; // => [Some(1), Some(1)]
   */
  peek(): Option<T>;
  /**
   * Gives what `nextBack` will give. The element is pulled, once, and held.
   * @example
   * const cursor = Seq.of(1, 2).iter();
   * [cursor.peekBack(), cursor.nextBack()]; // => [Some(2), Some(2)]
   */
  peekBack(): Option<T>;
  /**
   * Gives exactly how many elements are left, or None if that is not known.
   * @example
   * const cursor = Seq.range(0, 5).iter();
   * cursor.next();
   * cursor.sizeHint(); // => Some(4)
   */
  sizeHint(): Option<number>;
  /**
   * Ends the pass and closes its sources. Calling it again does nothing.
   * @example
   * const cursor = Seq.range(0, 5).iter();
   * cursor.close();
   * cursor.next(); // => None
   */
  close(): void;
  /**
   * The same as `close`, for `using`.
   * @example
   * using cursor = Seq.range(0, 5).iter();
   * cursor.next(); // => Some(0)
   */
  [Symbol.dispose](): void;
  /**
   * Goes on from the cursor's position. Leaving the loop early leaves the cursor open.
   * @example
   * const cursor = Seq.range(0, 4).iter();
   * for (const n of cursor) if (n === 1) break;
   * [...cursor]; // => [2, 3]
   */
  [Symbol.iterator](): IterableIterator<T>;
}

class CursorState<T> {
  private isReading: boolean = false;

  constructor(readonly pull: Peeking<T>) {}

  read(method: string, fromBack: boolean, consume: boolean): Option<T> {
    const { pull } = this;
    if (this.isReading) throw reentryError(method);
    if (fromBack) refuseKnownEndless(method, pull);
    this.isReading = true;
    try {
      return toOption(consume ? pull.take(fromBack) : pull.peek(fromBack));
    } catch (error) {
      abandon(pull, error);
    } finally {
      this.isReading = false;
    }
  }
}

const CursorClass = class Cursor<T> {
  declare readonly [STATE]: () => CursorState<T>;

  constructor(pull: Pull<T>) {
    this[STATE] = hidden(new CursorState(started(new Peeking(pull))));
  }

  next(): Option<T> {
    return this[STATE]().read('next', false, true);
  }

  nextBack(): Option<T> {
    return this[STATE]().read('nextBack', true, true);
  }

  peek(): Option<T> {
    return this[STATE]().read('peek', false, false);
  }

  peekBack(): Option<T> {
    return this[STATE]().read('peekBack', true, false);
  }

  sizeHint(): Option<number> {
    return toHint(this[STATE]().pull.size());
  }

  close(): void {
    this[STATE]().pull.close();
  }

  [DISPOSE](): void {
    this.close();
  }

  [Symbol.iterator](): IterableIterator<T> {
    return new PassIterator(borrowedCursor<T>(this).plan());
  }

  [INSPECT](): string {
    return 'Cursor {}';
  }

  get [KIND](): Kind {
    return 'Cursor';
  }

  get [IS_DOUBTED](): boolean {
    return (this[STATE]().pull.traits & DOUBTED) !== 0;
  }

  get [IS_ENDLESS](): boolean {
    return (this[STATE]().pull.traits & ENDLESS) !== 0;
  }
};

export function openCursor<T>(pull: Pull<T>): Cursor<T> {
  return new CursorClass(pull);
}
