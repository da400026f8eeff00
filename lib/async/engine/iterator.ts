import { END, type End } from '../../core/markers';
import { Answer, type Call } from './answer';
import type { Pass } from './pass';
import { ignore, type Awaitable } from './promises';

/** One call of `next`, in the form of JavaScript's own protocol. */
class NextCall<T> extends Answer<unknown> implements Call<T | End> {
  override resolve(value: T | End): void {
    super.resolve(value === END ? { value: undefined, done: true } : { value, done: false });
  }
}

/** A pass, or a borrowed cursor, in JavaScript's own protocol. */
export function toIterator<T>(pass: Pick<Pass<T>, 'ask' | 'close'>): AsyncIterableIterator<T> {
  const iterator: AsyncIterableIterator<T> = {
    next() {
      const call = new NextCall<T>();
      pass.ask(call);
      return Promise.resolve(call.take() as Awaitable<IteratorResult<T>>);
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
