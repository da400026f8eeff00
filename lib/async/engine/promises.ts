import { tagOf } from '../../core/brand';

export type Awaitable<T> = T | PromiseLike<T>;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    ((typeof value === 'object' && value !== null) || typeof value === 'function') &&
    typeof (value as PromiseLike<unknown>).then === 'function'
  );
}

export function ignore(): void {}

/**
 * Listens to a promise that is already running. Gives nothing for any other value: a query builder is a
 * thenable too, but calling its `then` would run the query.
 */
export function observe<R>(
  value: unknown,
  onFulfilled: (result: unknown) => R,
  onRejected: (error: unknown) => R,
): Promise<R> | undefined {
  if (!isThenable(value) || tagOf(value) !== 'Promise') return undefined;
  try {
    return Promise.prototype.then.call(value, onFulfilled, onRejected) as Promise<R>;
  } catch {
    // It only looks like a promise.
    return undefined;
  }
}

/** As in `Promise.all`, an element that rejects before its turn must not count as unhandled. */
export function handled<T>(element: T): T {
  observe(element, ignore, ignore);
  return element;
}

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
