// A generator as a stage. The input that it reads stays a part of the same pass.
import { hasMethod, isIterable } from '../../core/brand';
import { wrongType } from '../../core/checks';
import { END, type End } from '../../core/markers';
import type { StageContext } from '../../core/stage';
import { UNBOUNDED } from '../../engine/traits';
import type { Cleanup } from '../engine/cleanup';
import { Flatten } from '../engine/flatten';
import { DONE } from '../engine/iterator-source';
import { LazySignal } from '../engine/lazy-signal';
import { Part } from '../engine/part';
import { andThen, handled, ignore, isThenable } from '../engine/promises';
import { AsyncPull } from '../engine/pull';
import { stage, type AsyncRecipe } from '../engine/recipe';
import type { Signal } from '../engine/signals';
import { innerOf } from '../sources/from';
import { producing } from '../sources/live/charge';
import { isAsyncIterable } from '../sources/unawaited';

const METHOD = 'compose';
const STREAM_ADVICE = 'write (input) => pipeline(input, stream, () => {})';

export type Composer<T> = (input: AsyncIterableIterator<T>, context: StageContext) => unknown;

interface Read<T> {
  readonly promise: Promise<IteratorResult<T>>;
  readonly resolve: (result: IteratorResult<T> | Promise<IteratorResult<T>>) => void;
}

/** Gives one element, which is the source that the function returns, and lends that function its own input. */
class Lending<T> extends AsyncPull<unknown> {
  private hasCalled: boolean = false;
  private readonly signal: LazySignal = new LazySignal();
  /** The reads of the input that have not settled, oldest first. Only the oldest is being served. */
  private readonly reads: Read<T>[] = [];
  /** The outcome of every read, once the input has ended, failed or been closed. */
  private ending: Promise<IteratorResult<T>> | undefined = undefined;
  private part: Part | undefined = undefined;
  /** Whether the function has taken hold of the input. */
  private isTaken: boolean = false;

  constructor(
    private readonly input: AsyncPull<T>,
    private readonly compose: Composer<T>,
  ) {
    super(input.traits & ~UNBOUNDED, [input]);
  }

  override start(cleanup: Cleanup): void {
    this.cleanup = cleanup;
    this.part = new Part(this.input, cleanup);
  }

  next(): unknown {
    if (this.hasCalled || this.closed) return END;
    this.hasCalled = true;
    const iterator: AsyncIterableIterator<T> = {
      next: () => this.read(),
      return: () => this.giveBack(),
      [Symbol.asyncIterator]: () => {
        this.isTaken = true;
        return iterator;
      },
    };
    const { compose } = this;
    return andThen(
      this.call(() => compose(iterator, this.signal.toContext())),
      (source) => this.checked(source),
    );
  }

  private checked(source: unknown): unknown {
    if (!isAsyncIterable(source) && !isIterable(source)) {
      const advice = hasMethod(source, 'next')
        ? 'give a stage to transform()'
        : 'write async function* (input) {}';
      throw wrongType(METHOD, 'the function to return a source', source, advice);
    }
    // Nothing would ever be written to it, and the pass would wait for ever.
    if (!this.isTaken && hasMethod(source, '_transform'))
      throw wrongType(METHOD, 'a stream that is fed by the input', source, STREAM_ADVICE);
    return source;
  }

  private read(): Promise<IteratorResult<T>> {
    this.isTaken = true;
    if (this.ending) return this.ending;
    let resolve!: Read<T>['resolve'];
    const promise = new Promise<IteratorResult<T>>((given) => {
      resolve = given;
    });
    if (this.reads.push({ promise, resolve }) === 1) this.serve();
    return promise;
  }

  private serve(): void {
    try {
      const value = this.input.nextAtAnyDepth();
      if (isThenable(value)) Promise.resolve(value as PromiseLike<T | End>).then(this.hear, this.hearFailure);
      else this.hear(value);
    } catch (error) {
      this.hearFailure(error);
    }
  }

  private readonly hear = (value: T | End): void => {
    if (this.ending) return;
    if (value === END) return this.endReads(this.part!.close().then(() => DONE));
    this.reads.shift()!.resolve({ value, done: false });
    if (this.reads.length > 0) this.serve();
  };

  private readonly hearFailure = (error: unknown): void => {
    if (this.ending) return;
    const fail = (): Promise<never> => Promise.reject(error);
    this.endReads(this.part!.close(error).then(fail, fail));
  };

  /** The generator has left its loop. */
  private async giveBack(): Promise<IteratorResult<T>> {
    if (this.ending) await this.part!.close().catch(ignore);
    else {
      this.endReads(Promise.resolve(DONE));
      await this.part!.close();
    }
    return DONE;
  }

  private endReads(ending: Promise<IteratorResult<T>>): void {
    this.ending ??= handled(ending);
    for (const { promise, resolve } of this.reads.splice(0)) {
      // A generator that reads ahead may never await this.
      handled(promise);
      resolve(this.ending);
    }
  }

  protected override release(): void {
    const { cleanup } = this;
    if (!cleanup || !this.part) return;
    const { stopReason } = cleanup;
    const closing = this.part.close().catch(ignore);
    if (!this.ending) {
      // The generator must not take the stop for the end of its input.
      const stop = (): Promise<never> => Promise.reject((this.signal.get() as Signal).reason);
      this.endReads(cleanup.isAwaited ? closing.then(stop) : Promise.resolve().then(stop));
    }
    this.signal.abort(stopReason);
  }

  override isKnownToEnd(): boolean {
    return false;
  }
}

export function compose<T, U>(input: AsyncRecipe<T>, fn: Composer<T>): AsyncRecipe<U> {
  if (typeof fn !== 'function') {
    const advice = hasMethod(fn, 'pipe') ? STREAM_ADVICE : undefined;
    throw wrongType(METHOD, 'a function such as async function* (input) {}', fn, advice);
  }
  return stage(METHOD, input, (pull, scope) => {
    const hold = producing((source) => source, scope);
    const lending = new Lending(pull, (...args) => hold(fn(...args), 0));
    return new Flatten<U>(lending, (source) => innerOf(METHOD, source, scope));
  });
}
