import { hasMethod, isObject } from '../../core/brand';
import { badResult, type Opened } from '../../core/iterators';
import { END, type End } from '../../core/markers';
import { Bell } from './bell';
import { READ_WAIT_MS, type Cleanup } from './cleanup';
import { isThenable, type Awaitable } from './promises';
import { AsyncPull } from './pull';

export interface Reader<T> {
  next(): Awaitable<IteratorResult<T>>;
  return?(): unknown;
  /** Whether `next` runs a callback, which `awaitCleanup` waits for. */
  readonly isCallback?: boolean;
}

export const DONE: IteratorResult<never> = { value: undefined, done: true };

/** A throw becomes a rejection. */
async function returnOf(iterator: Reader<unknown>, onAnswer?: (answer: unknown) => void): Promise<void> {
  const answer = iterator.return!();
  onAnswer?.(answer);
  await answer;
}

export class IteratorSource<T> extends AsyncPull<T> {
  /** Settles when the iterator's `return` has. Closing may stop waiting for that. */
  returning: Promise<void> | undefined = undefined;
  /** Set only while the iterator is open: not once it has run out or thrown. */
  private iterator: Reader<T> | undefined = undefined;
  private step: Reader<T>['next'] | undefined = undefined;
  /** The iterator, if it was told to return while a read was in flight, and may not have heard. */
  private interrupted: Reader<T> | undefined = undefined;
  private isReading: boolean = false;
  private readonly afterRead: Bell = new Bell();

  constructor(
    private readonly method: string,
    private readonly open: () => Opened<Reader<T>>,
    traits: number,
  ) {
    super(traits, []);
  }

  override start(cleanup: Cleanup): void {
    super.start(cleanup);
    const { iterator, next } = this.open();
    this.step = next;
    this.iterator = iterator;
  }

  // `next` comes in three pieces, so that the stage above can read with one await instead of two.
  next(): Awaitable<T | End> {
    const result = this.request();
    if (!isThenable(result)) return this.unpack(result);
    return Promise.resolve(result as PromiseLike<IteratorResult<T>>).then(
      (arrived) => this.unpack(arrived),
      (error: unknown) => this.fail(error),
    );
  }

  request(): Awaitable<IteratorResult<T>> {
    this.isReading = true;
    try {
      const result = this.iterator ? this.step!.call(this.iterator) : DONE;
      // It has ended the pass from its own `next`, and nothing was in flight.
      if (this.interrupted && !isThenable(result)) this.interrupted = undefined;
      return result;
    } catch (error) {
      this.fail(error);
    }
  }

  unpack(result: IteratorResult<T>): T | End {
    this.isReading = false;
    this.afterRead.ring();
    try {
      if (!isObject(result)) throw badResult(this.method, result);
      if (result.done) {
        this.iterator = undefined;
        return END;
      }
      if (this.interrupted) this.cleanup!.track(returnOf(this.interrupted));
      return result.value;
    } catch (error) {
      this.fail(error);
    }
  }

  noteFailure(): void {
    this.isReading = false;
    this.iterator = undefined;
    this.afterRead.ring();
  }

  private fail(error: unknown): never {
    this.noteFailure();
    throw error;
  }

  /** Resolves when the read that is in flight has settled, if there is one. */
  readInFlight(): Promise<void> | undefined {
    return this.isReading ? this.afterRead.wait() : undefined;
  }

  protected override callbacks(): Promise<void> | undefined {
    return this.iterator?.isCallback ? this.readInFlight() : undefined;
  }

  protected override async release(): Promise<void> {
    const { iterator } = this;
    const cleanup = this.cleanup!;
    this.iterator = undefined;
    if (!hasMethod(iterator, 'return')) return;
    const closing = returnOf(iterator!, (answer) => {
      // A cursor of postgres.js hears `return` only between reads. One that gives a promise takes on the closing itself.
      if (this.isReading && !isThenable(answer)) this.interrupted = iterator;
    });
    this.returning = closing;
    cleanup.trackClosing(closing);
    if (this.isReading) {
      const progress = Promise.race([this.afterRead.wait(), closing]);
      if (!(await cleanup.within(READ_WAIT_MS, progress))) return;
    }
    await closing;
  }
}
