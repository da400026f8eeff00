import { END, type End } from '../core/pull';
import { ignore, isThenable, type Call } from './promises';
import type { AsyncPull } from './pull';
import { Scope, Watcher } from './scope';

/**
 * The top of a running pass. It makes calls of `next` wait their turn, closes when the pass ends or fails,
 * and settles a waiting call at once on an abort or a close, whatever is stuck beneath.
 */
export class Pass<T> {
  private pull: AsyncPull<T> | undefined = undefined;
  private readonly watcher: Watcher = new Watcher((reason) => this.abort(reason));
  /** A failure that no call of `next` has reported yet. */
  private failure: [error: unknown] | undefined = undefined;
  private closing: Promise<void> | undefined = undefined;
  /** The calls of `next` that have not settled, oldest first. Only the oldest is being served. */
  private readonly waiting: Call<T | End>[] = [];

  constructor(plan: (scope: Scope) => AsyncPull<T>) {
    try {
      this.pull = plan(new Scope(this.watcher));
      this.pull.start();
    } catch (error) {
      this.failure = [error];
      this.shut().catch(ignore);
    }
  }

  next(): Promise<T | End> {
    return new Promise((resolve, reject) => this.ask({ resolve, reject }));
  }

  ask(call: Call<T | End>): void {
    if (this.waiting.push(call) === 1) this.serve();
  }

  private serve(): void {
    const call = this.waiting[0];
    const answer = (settle: (outcome: never) => void, outcome: unknown): void => {
      if (this.waiting[0] !== call) return;
      this.waiting.shift();
      settle(outcome as never);
      // Later, so that a long queue does not become a deep stack.
      const following = this.waiting[0];
      if (following) void Promise.resolve().then(() => this.waiting[0] === following && this.serve());
    };
    const fail = (error: unknown): void =>
      void this.shut()
        .catch(ignore)
        .then(() => answer(call.reject, error));
    const deliver = (value: T | End): void => {
      if (value !== END || this.closing) answer(call.resolve, value);
      else this.shut().then(() => answer(call.resolve, END), fail);
    };

    const { failure } = this;
    this.failure = undefined;
    try {
      if (failure) throw failure[0];
      const value = this.closing ? END : this.pull!.next();
      if (isThenable(value)) (value as PromiseLike<T | End>).then(deliver, fail);
      else deliver(value);
    } catch (error) {
      fail(error);
    }
  }

  private shut(): Promise<void> {
    const close = async (): Promise<void> => this.pull?.close();
    return (this.closing ??= Promise.race([close(), this.watcher.aborted]).finally(() =>
      this.watcher.stop(),
    ));
  }

  private abort(reason: unknown): void {
    const call = this.waiting.shift();
    if (call) call.reject(reason);
    else if (!this.closing) this.failure = [reason];
    this.close().catch(ignore);
  }

  /** Calls of `next` that are still waiting get `END`. A failure to close is reported only once. */
  close(): Promise<void> {
    for (const call of this.waiting.splice(0)) call.resolve(END);
    return this.closing?.catch(ignore) ?? this.shut();
  }
}

/** A pass, or a borrowed cursor, in JavaScript's own protocol. */
export function toIterator<T>(pass: Pick<Pass<T>, 'ask' | 'close'>): AsyncIterableIterator<T> {
  const iterator: AsyncIterableIterator<T> = {
    next: () =>
      new Promise((settle, reject) => {
        const resolve = (value: T | End): void =>
          settle(value === END ? { value: undefined, done: true } : { value, done: false });
        pass.ask({ resolve, reject });
      }),
    return: (value?: unknown) => pass.close().then(() => ({ value, done: true })),
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}
