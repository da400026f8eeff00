import { END, type End } from '../../core/markers';
import type { Pass } from './pass';
import { ignore, type Call } from './promises';

/** One call of `next`. If it is answered at once, as it is from a buffer, it makes no pending promise. */
class NextCall<T> implements Call<T | End> {
  private promise: Promise<IteratorResult<T>> | undefined = undefined;
  private pending: Call<IteratorResult<T>> | undefined = undefined;

  resolve(value: T | End): void {
    const result: IteratorResult<T> =
      value === END ? { value: undefined, done: true } : { value, done: false };
    if (this.pending) this.pending.resolve(result);
    else this.promise ??= Promise.resolve(result);
  }

  reject(error: unknown): void {
    if (this.pending) this.pending.reject(error);
    else this.promise ??= Promise.reject(error);
  }

  outcome(): Promise<IteratorResult<T>> {
    this.promise ??= new Promise((resolve, reject) => {
      this.pending = { resolve, reject };
    });
    return this.promise;
  }
}

/** A pass, or a borrowed cursor, in JavaScript's own protocol. */
export function toIterator<T>(pass: Pick<Pass<T>, 'ask' | 'close'>): AsyncIterableIterator<T> {
  const iterator: AsyncIterableIterator<T> = {
    next() {
      const call = new NextCall<T>();
      pass.ask(call);
      return call.outcome();
    },
    return: (value?: unknown) => pass.close().then(() => ({ value, done: true })),
    // `yield*` passes on an error that is thrown into its generator, which then outranks one in closing.
    async throw(error?: unknown) {
      await pass.close().catch(ignore);
      throw error;
    },
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}
