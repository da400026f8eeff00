export type Awaitable<T> = T | PromiseLike<T>;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    ((typeof value === 'object' && value !== null) || typeof value === 'function') &&
    typeof (value as PromiseLike<unknown>).then === 'function'
  );
}

export function ignore(): void {}

// Both Node and browsers have these, but the language's own types do not.
declare function setTimeout(callback: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** A promise that resolves after `ms`, and a function that clears its timer. */
export function timer(ms: number): [Promise<void>, () => void] {
  let id: unknown;
  return [new Promise((resolve) => (id = setTimeout(resolve, ms))), () => clearTimeout(id)];
}

/** As in `Promise.all`, an element that rejects before its turn must not count as unhandled. */
export function markHandled(elements: readonly unknown[]): void {
  for (const element of elements) if (element instanceof Promise) element.catch(ignore);
}

/** A call that is waiting for its answer. */
export interface Call<T> {
  readonly resolve: (value: T) => void;
  readonly reject: (error: unknown) => void;
}
