import { handled, isThenable } from '../../core/promises';

export { handled, ignore, isThenable, observe } from '../../core/promises';

export type Awaitable<T> = T | PromiseLike<T>;

/** As in `Promise.all`, an element that rejects before its turn must not count as unhandled. */
export function markHandled<E extends Iterable<unknown>>(elements: E): E {
  if (!Array.isArray(elements)) for (const element of elements) handled(element);
  // By index, which is several times as fast where arrays of many kinds come by.
  else for (let i = 0; i < elements.length; i++) if (isThenable(elements[i])) handled(elements[i]);
  return elements;
}

/** Goes on at once with a value that is there, and otherwise when it comes. */
export function andThen<R>(value: unknown, next: (value: never) => Awaitable<R>): Awaitable<R> {
  return isThenable(value) ? Promise.resolve(value as PromiseLike<never>).then(next) : next(value as never);
}
