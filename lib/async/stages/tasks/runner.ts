// Takes each element of one pass through its attempts, and stops them all when the pass stops.
import { END, type End } from '../../../core/markers';
import { Bell } from '../../engine/bell';
import { Nap } from '../../engine/nap';
import type { Limits } from '../../engine/pool';
import { ignore, isThenable } from '../../engine/promises';
import { AsyncPull } from '../../engine/pull';
import { Attempt, type TaskContext } from './attempt';
import type { Gate } from './gate';
import type { RetryPolicy } from './retry';
import { withTimeout } from './timeout';

export type Task<T> = (value: T, context: TaskContext) => unknown;

/** The arguments of `mapTasks`, `settleTasks` or `pages`, checked. */
export interface Policy<T> {
  readonly method: 'mapTasks' | 'settleTasks' | 'AsyncSeq.pages';
  readonly task: Task<T>;
  readonly limits: Limits<T> | undefined;
  readonly timeoutMs: number | undefined;
  readonly retry: RetryPolicy | undefined;
  readonly makeGate: (() => Gate) | undefined;
}

/** One element, from its first attempt to its outcome. */
class Job {
  /** The attempt that is running or has succeeded, if one is or has. */
  attempt: Attempt | undefined = undefined;
  /** Ends the wait for a retry or for the rate limit. */
  interrupt: () => void = ignore;
  stopped: [reason: unknown] | undefined = undefined;

  constructor(readonly index: number) {}

  stop(reason: unknown): void {
    if (this.stopped) return;
    this.stopped = [reason];
    this.attempt?.abort(reason);
    this.interrupt();
  }

  throwIfStopped(): void {
    if (this.stopped) throw this.stopped[0];
  }

  sleep(ms: number): Promise<void> {
    const nap = new Nap(ms);
    this.interrupt = nap.wake;
    return nap.over;
  }
}

/** It is a pull with no elements, so that it starts and closes with the pull that calls `run`. */
export class TaskRunner<T> extends AsyncPull<never> {
  private readonly jobs = new Set<Job>();
  /** By index, the attempts whose results have yet to be handed on. */
  private readonly unclaimed = new Map<number, Attempt>();
  private readonly afterJobs: Bell = new Bell();
  private readonly gate: Gate | undefined;
  /** The failure that will end the pass, unless an earlier element's does. */
  private failure: [error: unknown, index: number] | undefined = undefined;

  constructor(private readonly policy: Policy<T>) {
    super(0, []);
    this.gate = policy.makeGate?.();
  }

  next(): End {
    return END;
  }

  override isKnownToEnd(): boolean {
    return true;
  }

  run(value: T, index: number): unknown {
    if (this.failure && this.isDoomed(index, this.failure[1])) throw this.failure[0];
    const job = new Job(index);
    this.jobs.add(job);
    let first: unknown;
    try {
      first = this.attemptWhenAllowed(job, value, 1);
    } catch (error) {
      first = Promise.reject(error);
    }
    if (isThenable(first)) return this.runLater(job, value, first);
    this.retire(job);
    return this.succeed(job, value, first);
  }

  private async runLater(job: Job, value: T, first: PromiseLike<unknown>): Promise<unknown> {
    const { method, retry } = this.policy;
    try {
      for (let count = 1; ; count++) {
        let error: unknown;
        try {
          return this.succeed(
            job,
            value,
            await (count === 1 ? first : this.attemptWhenAllowed(job, value, count)),
          );
        } catch (thrown) {
          error = thrown;
        }
        job.attempt = undefined;
        job.throwIfStopped();
        const verdict = retry
          ? await retry(error, count, this.cleanup!, () => job.stopped !== undefined)
          : { error };
        if ('error' in verdict) {
          if (method === 'settleTasks') return { status: 'rejected', reason: verdict.error, input: value };
          throw verdict.error;
        }
        if (!job.stopped) await job.sleep(verdict.delayMs);
        job.throwIfStopped();
      }
    } catch (error) {
      if (!job.stopped) this.fail(job, error);
      throw error;
    } finally {
      this.retire(job);
    }
  }

  private retire(job: Job): void {
    this.jobs.delete(job);
    if (this.jobs.size === 0) this.afterJobs.ring();
  }

  private succeed({ attempt, index, stopped }: Job, input: T, result: unknown): unknown {
    attempt!.result = result;
    if (stopped) attempt!.discard(stopped[0]);
    else this.unclaimed.set(index, attempt!);
    return this.policy.method === 'settleTasks' ? { status: 'fulfilled', value: result, input } : result;
  }

  /** From now on the result is its receiver's, which may go on using what the signal would cancel. */
  handOn(index: number): void {
    this.unclaimed.delete(index);
  }

  private attemptWhenAllowed(job: Job, value: T, count: number): unknown {
    const { gate } = this;
    if (!gate) return this.attempt(job, value, count);
    return new Promise((resolve, reject) => {
      let hasStarted = false;
      const leave = gate(() => {
        if (job.stopped) return;
        hasStarted = true;
        try {
          resolve(this.attempt(job, value, count));
        } catch (error) {
          reject(error);
        }
      });
      job.interrupt = () => {
        if (hasStarted) return;
        leave();
        reject();
      };
    });
  }

  private attempt(job: Job, value: T, count: number): unknown {
    const { method, task, timeoutMs } = this.policy;
    const attempt = new Attempt(job.index, count);
    job.attempt = attempt;
    const result = this.cleanup!.calling(() => task(value, attempt.context));
    if (timeoutMs === undefined || !isThenable(result)) return result;
    return withTimeout(method, Promise.resolve(result), timeoutMs, this.cleanup!, (error) =>
      attempt.abort(error),
    );
  }

  /** In order, the elements before the failed one still come out, so their jobs go on. */
  private isDoomed(index: number, failedIndex: number): boolean {
    return index > failedIndex || this.policy.limits?.ordered === false;
  }

  private fail({ index }: Job, error: unknown): void {
    this.failure = [error, index];
    for (const job of this.jobs) if (this.isDoomed(job.index, index)) job.stop(error);
  }

  protected override release(): Promise<void> | undefined {
    for (const job of this.jobs) job.stop(this.cleanup!.stopReason);
    for (const attempt of this.unclaimed.values()) attempt.discard(this.cleanup!.stopReason);
    return this.jobs.size > 0 ? this.afterJobs.wait() : undefined;
  }
}
