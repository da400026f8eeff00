import { hasMethod } from '../../../core/brand';
import { LazySignal } from '../../engine/lazy-signal';
import { ignore } from '../../engine/promises';

/** What a task is told of the attempt that it is making. */
export interface TaskContext {
  /** The element's position in the input. */
  readonly index: number;
  /** Counts from 1. */
  readonly attempt: number;
  /** Aborts when the attempt times out, or when the pass stops before the attempt's result has been handed on. */
  readonly signal: AbortSignal;
}

export class Attempt {
  readonly context: TaskContext;
  /** What the task gave, once it has. */
  result: unknown = undefined;
  private readonly signal: LazySignal = new LazySignal();

  constructor(index: number, attempt: number) {
    const getSignal = (): AbortSignal => this.signal.get();
    // An own property, so that `{ ...context }` has the signal too.
    this.context = {
      index,
      attempt,
      get signal() {
        return getSignal();
      },
    };
  }

  abort(reason: unknown): void {
    this.signal.abort(reason);
  }

  /** Aborts an attempt whose result nobody will get. A child process or a stream then emits an error, which nobody could hear. */
  discard(reason: unknown): void {
    if (this.signal.isMade && hasMethod(this.result, 'on') && hasMethod(this.result, 'emit'))
      (this.result as { on(event: string, listener: () => void): unknown }).on('error', ignore);
    this.abort(reason);
  }
}
