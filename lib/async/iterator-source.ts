import { hasMethod, isObject } from '../core/brand';
import { END, type End } from '../core/pull';
import { badResult, checkIterator } from '../sources/iterator';
import { ignore, timer, type Awaitable } from './promises';
import { AsyncPull } from './pull';
import type { Scope } from './scope';

/**
 * How long closing waits for a read that is still in flight. A generator runs its `finally` only after that
 * read, which for a silent source is never.
 */
const GRACE_MS = 100;

export interface Reader<T> {
  next(): Awaitable<IteratorResult<T>>;
  return?(): unknown;
}

const DONE: IteratorResult<never> = { value: undefined, done: true };

export class IteratorSource<T> extends AsyncPull<T> {
  /** Set only while the iterator is open: not once it has run out or thrown. */
  private iterator: Reader<T> | undefined = undefined;
  private isReading: boolean = false;
  /** Set while closing waits for the read in flight. */
  private onRead: (() => void) | undefined = undefined;

  constructor(
    private readonly open: () => Reader<T>,
    traits: number,
    private readonly scope: Scope,
  ) {
    super(traits, []);
  }

  override start(): void {
    this.iterator = checkIterator('AsyncSeq.from', this.open());
  }

  // `next` comes in three pieces, so that the stage above can read with one await instead of two.
  async next(): Promise<T | End> {
    try {
      return this.unpack(await this.request());
    } catch (error) {
      this.fail(error);
    }
  }

  request(): Awaitable<IteratorResult<T>> {
    this.isReading = true;
    return this.iterator ? this.iterator.next() : DONE;
  }

  unpack(result: IteratorResult<T>): T | End {
    this.isReading = false;
    this.onRead?.();
    if (!isObject(result)) throw badResult('AsyncSeq.from', result);
    if (!result.done) return result.value;
    this.iterator = undefined;
    return END;
  }

  fail(error: unknown): never {
    this.iterator = undefined;
    this.onRead?.();
    throw error;
  }

  protected override async release(): Promise<void> {
    const { iterator } = this;
    this.iterator = undefined;
    if (!hasMethod(iterator, 'return')) return;
    const closing = Promise.resolve(iterator!.return!());
    if (this.isReading) {
      const [elapsed, clear] = timer(GRACE_MS);
      const read = new Promise<void>((resolve) => (this.onRead = resolve));
      const moved = Promise.race([read, closing]).catch(ignore);
      const isMoving = await Promise.race([moved.then(() => true), elapsed, this.scope.watcher!.aborted]);
      clear();
      if (!isMoving) return;
    }
    await closing;
  }
}
