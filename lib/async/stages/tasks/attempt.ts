import { hasMethod } from '../../../core/brand';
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

interface Controller {
  readonly signal: AbortSignal;
  abort(reason: unknown): void;
}

// Both Node and browsers have it, but the language's own types do not.
declare const AbortController: new () => Controller;

/** Making a signal takes longer than a short task, so it is made only for a task that reads it. */
export class Attempt {
  readonly context: TaskContext;
  /** What the task gave, once it has. */
  result: unknown = undefined;
  private controller: Controller | undefined = undefined;
  private aborted: [reason: unknown] | undefined = undefined;

  constructor(index: number, attempt: number) {
    const getSignal = (): AbortSignal => this.signal();
    // An own property, so that `{ ...context }` has the signal too.
    this.context = {
      index,
      attempt,
      get signal() {
        return getSignal();
      },
    };
  }

  private signal(): AbortSignal {
    if (!this.controller) {
      this.controller = new AbortController();
      if (this.aborted) this.controller.abort(this.aborted[0]);
    }
    return this.controller.signal;
  }

  abort(reason: unknown): void {
    this.aborted ??= [reason];
    this.controller?.abort(reason);
  }

  /** Aborts one whose result nobody will get. A child process or a stream then emits an error, which nobody could hear. */
  discard(reason: unknown): void {
    if (this.controller && hasMethod(this.result, 'on') && hasMethod(this.result, 'emit'))
      (this.result as { on(event: string, listener: () => void): unknown }).on('error', ignore);
    this.abort(reason);
  }
}
