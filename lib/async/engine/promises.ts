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

/** A call that is waiting for its answer. */
export interface Call<T> {
  resolve(value: T): void;
  reject(error: unknown): void;
}

/** Wakes whoever waits for something to happen. It makes a promise only while someone does. */
export class Bell {
  private ringing: Promise<void> | undefined = undefined;
  private wake: () => void = ignore;

  wait(): Promise<void> {
    this.ringing ??= new Promise((resolve) => {
      this.wake = resolve;
    });
    return this.ringing;
  }

  ring(): void {
    if (!this.ringing) return;
    this.ringing = undefined;
    this.wake();
  }
}

/** Goes on at once with a value that is there, and otherwise when it comes. */
export function andThen<R>(value: unknown, next: (value: never) => Awaitable<R>): Awaitable<R> {
  return isThenable(value) ? Promise.resolve(value as PromiseLike<never>).then(next) : next(value as never);
}

/** A call whose answer is taken as it is if it comes at once, and otherwise as a promise. The first answer counts. */
export class Answer<T> implements Call<T> {
  private outcome: Awaitable<T> | undefined = undefined;
  private isAnswered: boolean = false;
  private pending: Call<T> | undefined = undefined;

  resolve(value: T): void {
    if (this.pending) this.pending.resolve(value);
    else if (!this.isAnswered) this.note(value);
  }

  reject(error: unknown): void {
    if (this.pending) this.pending.reject(error);
    else if (!this.isAnswered) this.note(Promise.reject(error));
  }

  private note(outcome: Awaitable<T>): void {
    this.outcome = outcome;
    this.isAnswered = true;
  }

  take(): Awaitable<T> {
    if (this.isAnswered) return this.outcome as Awaitable<T>;
    return new Promise((resolve, reject) => {
      this.pending = { resolve, reject };
    });
  }
}
