// Telling a promise, and listening to one. Seq needs these too, for the promises that it refuses.
import { tagOf } from './brand';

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

/** Keeps a promise that is read later, or has been refused, from crashing the process if it rejects. */
export function handled<T>(value: T): T {
  observe(value, ignore, ignore);
  return value;
}
