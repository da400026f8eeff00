import { reentryError } from '../../core/limits';
import { END, type End } from '../../core/markers';
import { Answer, type Call } from './answer';
import { Cleanup } from './cleanup';
import { ignore, isThenable, type Awaitable } from './promises';
import type { AsyncPull } from './pull';
import { Scope } from './scope';
import { Watcher } from './signals';

/**
 * The top of a running pass. It makes calls of `next` wait their turn, closes when the pass ends or fails,
 * and settles a waiting call on an abort or a close, whatever is stuck beneath.
 */
export class Pass<T> {
  readonly watcher: Watcher = new Watcher((reason) => this.abort(reason));
  readonly cleanup: Cleanup = new Cleanup((error) => this.abort(error));
  private pull: AsyncPull<T> | undefined = undefined;
  /** Whether there is a failure that no call has reported yet. */
  private owesFailure: boolean = false;
  private closing: Promise<void> | undefined = undefined;
  /** The calls of `next` that have not settled, oldest first. Only the oldest is being served. */
  private readonly waiting: Call<T | End>[] = [];

  /** @param isLastUse Whether nothing can run the plan again. */
  constructor(plan: (scope: Scope) => AsyncPull<T>, isLastUse: boolean = false) {
    const scope = new Scope(isLastUse);
    try {
      this.pull = scope.open(this, plan);
      this.pull.start(this.cleanup);
    } catch (error) {
      if (scope.isAborted()) this.abort(error);
      else this.failBetweenCalls(error);
    }
  }

  /** A callback that waited for the next element would wait for itself. Other calls may overlap. */
  refuseReentry(method: string): void {
    if (this.cleanup.isInCallback && this.waiting.length > 0) throw reentryError(method);
  }

  next(): Promise<T | End> {
    return new Promise((resolve, reject) => this.ask({ resolve, reject }));
  }

  /** As `next`, with no promise if the element is ready. */
  nextAtOnce(): Awaitable<T | End> {
    const answer = new Answer<T | End>();
    this.ask(answer);
    return answer.take();
  }

  ask(call: Call<T | End>): void {
    this.refuseReentry('next');
    if (this.waiting.push(call) === 1) this.serve();
  }

  private serve(): void {
    const call = this.waiting[0];
    if (this.owesFailure) {
      this.owesFailure = false;
      return this.fail(call, this.cleanup.error);
    }
    let value: Awaitable<T | End>;
    try {
      value = this.closing ? END : this.pull!.nextAtAnyDepth();
    } catch (error) {
      return this.fail(call, error);
    }
    if (isThenable(value)) this.deliverLater(call, value as PromiseLike<T | End>);
    // A pass that was ready to its end still heeds an abort that follows at once.
    else if (value === END && !this.closing) this.deliverLater(call, Promise.resolve(END));
    else this.deliver(call, value);
  }

  private deliverLater(call: Call<T | End>, reading: PromiseLike<T | End>): void {
    const fail = (error: unknown): void => this.fail(call, error);
    try {
      reading.then((value) => this.deliver(call, value), fail);
    } catch (error) {
      fail(error);
    }
  }

  private deliver(call: Call<T | End>, value: T | End): void {
    if (value === END && !this.closing)
      this.deliverLater(
        call,
        this.shut().then(() => END),
      );
    else if (this.dequeue(call)) call.resolve(value);
  }

  private fail(call: Call<T | End>, error: unknown): void {
    // After a close, nobody waits for the read that was in flight, so its error is dropped.
    if (this.waiting[0] !== call) return;
    this.cleanup.noteFailure(error);
    const reject = (): void => {
      if (this.dequeue(call)) call.reject(this.cleanup.error);
    };
    this.shut().then(reject, reject);
  }

  /** Tells whether the call was still waiting, and lets the next one have its turn. */
  private dequeue(call: Call<T | End>): boolean {
    const { waiting } = this;
    if (waiting[0] !== call) return false;
    if (waiting.length === 1) waiting.pop();
    else {
      waiting.shift();
      this.serveLater(waiting[0]);
    }
    return true;
  }

  /** Serves the call from a microtask, so that a long queue of calls does not become a deep stack. */
  private serveLater(call: Call<T | End>): void {
    void Promise.resolve().then(() => this.waiting[0] === call && this.serve());
  }

  private shut(): Promise<void> {
    this.closing ??= this.cleanup.finish(this.pull?.close()).finally(() => this.watcher.stop());
    return this.closing;
  }

  private failBetweenCalls(error: unknown): void {
    this.owesFailure = true;
    this.cleanup.noteFailure(error);
    this.shut().catch(ignore);
  }

  private abort(reason: unknown): void {
    const { cleanup } = this;
    const call = this.waiting.shift();
    if (!cleanup.isAwaited) cleanup.giveUp();
    if (!call) {
      if (!this.closing) this.failBetweenCalls(reason);
      return;
    }
    cleanup.noteFailure(reason);
    const reject = (): void => call.reject(cleanup.error);
    if (!cleanup.isAwaited) call.reject(reason);
    this.close().then(reject, reject);
  }

  /** Calls of `next` that are still waiting get `END`. A failure to close is reported only once. */
  close(): Promise<void> {
    for (const call of this.waiting.splice(0)) call.resolve(END);
    return this.closing?.catch(ignore) ?? this.shut();
  }

  /** Resolves when the callbacks that are running now have settled, and what is closing has closed. */
  async quiet(): Promise<void> {
    await this.pull?.allCallbacks();
    await this.cleanup.drained();
  }
}
