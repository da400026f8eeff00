import type { Awaitable } from './promises';

/** A call that is waiting for its answer. */
export interface Call<T> {
  resolve(value: T): void;
  reject(error: unknown): void;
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
