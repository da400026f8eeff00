import { abandon } from './core/closing';
import { reentryError } from './core/limits';
import { END } from './core/markers';
import type { Pull } from './engine/pull';
import { started } from './engine/run';

/** One pass in JavaScript's own protocol, for `for…of` and spreading. */
export class PassIterator<T> implements IterableIterator<T> {
  private pull: Pull<T> | undefined;
  private isReading: boolean = false;

  constructor(pull: Pull<T>) {
    this.pull = started(pull);
  }

  next(): IteratorResult<T, undefined> {
    const { pull } = this;
    let value: unknown = END;
    if (this.isReading) throw reentryError('next');
    this.isReading = true;
    try {
      if (pull) value = pull.next();
    } catch (error) {
      this.pull = undefined;
      abandon(pull!, error);
    } finally {
      this.isReading = false;
    }
    const done = value === END;
    if (done) this.return();
    // A single literal, which the engine can leave out when it inlines this method.
    return { value: done ? undefined : value, done } as IteratorResult<T, undefined>;
  }

  return(value?: unknown): IteratorResult<T, undefined> {
    const { pull } = this;
    if (this.isReading) throw reentryError('return');
    this.pull = undefined;
    pull?.close();
    return { value: value as undefined, done: true };
  }

  /** `yield*` passes on an error that is thrown into its generator. */
  throw(error?: unknown): never {
    if (this.isReading) throw reentryError('throw');
    abandon({ close: () => this.return() }, error);
  }

  [Symbol.iterator](): this {
    return this;
  }
}
