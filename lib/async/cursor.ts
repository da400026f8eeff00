import { KIND, type Kind } from '../core/brand';
import { END, type End } from '../core/markers';
import { toOption } from '../engine/boundary';
import type { Option } from '../option';
import { toIterator } from './engine/iterator';
import { Pass } from './engine/pass';
import type { AsyncRecipe } from './engine/recipe';

/** Falls back to the key that transpilers use where the runtime has no `Symbol.asyncDispose`. */
export const ASYNC_DISPOSE: typeof Symbol.asyncDispose =
  Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');

/** One async pass that you step by hand, from {@link AsyncSeq.iter}. It closes itself when it runs out or fails. */
export interface AsyncCursor<T> extends AsyncIterable<T> {
  /**
   * Takes the next element. Calls that overlap are served in order.
   * @example
   * await AsyncSeq.of('a').iter().next(); // => Some('a')
   */
  next(): Promise<Option<T>>;
  /**
   * Gives what `next` will give. The element is pulled, once, and held.
   * @example
   * const cursor = AsyncSeq.of(1, 2).iter();
   * [await cursor.peek(), await cursor.next()]; // => [Some(1), Some(1)]
   */
  peek(): Promise<Option<T>>;
  /**
   * Ends the pass and closes its sources. A call of `next` that is still waiting gives None.
   * @example
   * const cursor = AsyncSeq.of(1).iter();
   * await cursor.close();
   * await cursor.next(); // => None
   */
  close(): Promise<void>;
  /**
   * The same as `close`, for `await using`.
   * @example
   * await using cursor = AsyncSeq.of(1).iter();
   * await cursor.next(); // => Some(1)
   */
  [Symbol.asyncDispose](): Promise<void>;
  /**
   * Goes on from the cursor's position. Leaving the loop early leaves the cursor open.
   * @example
   * const cursor = AsyncSeq.of(1, 2, 3).iter();
   * for await (const n of cursor) if (n === 1) break;
   * await AsyncSeq.from(cursor).toArray(); // => [2, 3]
   */
  [Symbol.asyncIterator](): AsyncIterableIterator<T>;
}

export function openCursor<T>(recipe: AsyncRecipe<T>): AsyncCursor<T> {
  const pass = new Pass(recipe.plan);
  /** A read that has been asked for, and that nobody has taken. */
  let held: Promise<T | End> | undefined;
  const take = (): Promise<T | End> => {
    pass.refuseReentry('next');
    const reading = held ?? pass.next();
    held = undefined;
    return reading;
  };
  const close = (): Promise<void> => {
    held = undefined;
    return pass.close();
  };

  /** A borrower that stops while its read is in flight gives that read back, so that the element is not lost. */
  const borrow = (): AsyncIterableIterator<T> => {
    let inFlight: Promise<T | End> | undefined;
    let stopped = false;
    return toIterator({
      ask(call) {
        if (stopped) return call.resolve(END);
        inFlight = take();
        inFlight.then(
          (value) => {
            inFlight = undefined;
            call.resolve(stopped ? END : value);
          },
          (error: unknown) => call.reject(error),
        );
      },
      async close() {
        if (!stopped) held ??= inFlight;
        stopped = true;
      },
    });
  };

  const cursor: AsyncCursor<T> & { [KIND]: Kind } = {
    next: () => take().then(toOption),
    peek() {
      pass.refuseReentry('peek');
      held ??= pass.next();
      return held.then(toOption);
    },
    close,
    [ASYNC_DISPOSE]: close,
    [Symbol.asyncIterator]: borrow,
    [KIND]: 'AsyncCursor',
  };
  return cursor;
}
