// A generator as a stage. The input that it reads stays a part of the same pass.
import { hasMethod } from '../../core/brand';
import { wrongType } from '../../core/checks';
import { END, type End } from '../../core/markers';
import type { StageContext } from '../../core/stage';
import { UNBOUNDED } from '../../engine/traits';
import type { Cleanup } from '../engine/cleanup';
import { Flatten } from '../engine/flatten';
import { DONE } from '../engine/iterator-source';
import { LazySignal } from '../engine/lazy-signal';
import { handled, ignore, isThenable, type Call } from '../engine/promises';
import { AsyncPull } from '../engine/pull';
import { stage, type AsyncRecipe } from '../engine/recipe';
import type { Signal } from '../engine/signals';
import { innerOf } from '../sources/from';
import { producing } from '../sources/live/charge';

const METHOD = 'compose';

export type Composer<T> = (input: AsyncIterableIterator<T>, context: StageContext) => unknown;

/** Gives one element, which is the source that the function returns, and lends that function its own input. */
class Lending<T> extends AsyncPull<unknown> {
  private hasCalled: boolean = false;
  private readonly signal: LazySignal = new LazySignal();
  /** The reads of the input that have not settled, oldest first. Only the oldest is being served. */
  private readonly reads: Call<IteratorResult<T> | Promise<IteratorResult<T>>>[] = [];
  /** The outcome of every read, once the input has ended, failed or been closed. */
  private ending: Promise<IteratorResult<T>> | undefined = undefined;
  private inputClosing: Promise<void> | undefined = undefined;
  /** What the input has left running, if the pass awaits its cleanup. */
  private readonly inputWork = new Set<Promise<void>>();

  constructor(
    private readonly input: AsyncPull<T>,
    private readonly compose: Composer<T>,
  ) {
    super(input.traits & ~UNBOUNDED, [input]);
  }

  override start(cleanup: Cleanup): void {
    this.cleanup = cleanup;
    this.input.start(cleanup.isAwaited ? cleanup.forPart(this.inputWork) : cleanup);
  }

  next(): unknown {
    if (this.hasCalled || this.closed) return END;
    this.hasCalled = true;
    const iterator: AsyncIterableIterator<T> = {
      next: () => this.read(),
      return: () => this.giveBack(),
      [Symbol.asyncIterator]: () => iterator,
    };
    const { compose } = this;
    return this.call(() => compose(iterator, this.signal.toContext()));
  }

  private read(): Promise<IteratorResult<T>> {
    if (this.ending) return this.ending;
    return new Promise((resolve, reject) => {
      if (this.reads.push({ resolve, reject }) === 1) this.serve();
    });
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
    if (value === END) return this.endReads(this.closeInput().then(() => DONE));
    this.reads.shift()!.resolve({ value, done: false });
    if (this.reads.length > 0) this.serve();
  };

  private readonly hearFailure = (error: unknown): void => {
    if (this.ending) return;
    const fail = (): Promise<never> => Promise.reject(error);
    this.endReads(this.closeInput(error).then(fail, fail));
  };

  /** The generator has left its loop. */
  private async giveBack(): Promise<IteratorResult<T>> {
    if (this.ending) await this.closeInput().catch(ignore);
    else {
      this.endReads(Promise.resolve(DONE));
      await this.closeInput();
    }
    return DONE;
  }

  private endReads(ending: Promise<IteratorResult<T>>): void {
    this.ending ??= handled(ending);
    for (const read of this.reads.splice(0)) read.resolve(this.ending);
  }

  /**
   * Settles as a pass over the input would. So with `awaitCleanup`, no write of the input lands after the generator's rollback.
   * @param reason What the signals of the input's tasks abort with.
   */
  private closeInput(reason: unknown = this.cleanup!.stopReason): Promise<void> {
    const cleanup = this.cleanup!;
    this.inputClosing ??= handled(
      cleanup.finishPart(
        cleanup.closePart(reason, () => this.input.close()),
        this.inputWork,
      ),
    );
    return this.inputClosing;
  }

  protected override release(): void {
    const { cleanup } = this;
    if (!cleanup) return;
    const { stopReason } = cleanup;
    const closing = this.closeInput().catch(ignore);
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
    const advice = hasMethod(fn, 'pipe') ? 'write (input) => pipeline(input, stream, () => {})' : undefined;
    throw wrongType(METHOD, 'a function such as async function* (input) {}', fn, advice);
  }
  return stage(METHOD, input, (pull, scope) => {
    const hold = producing((source) => source, scope);
    const lending = new Lending(pull, (...args) => hold(fn(...args), 0));
    return new Flatten<U>(lending, (source) => innerOf(METHOD, source, scope));
  });
}
