import { checkOptions } from '../../../core/checks';
import type { AsyncPull } from '../../engine/pull';
import type { AsyncRecipe } from '../../engine/recipe';
import { checkPositiveDelay } from '../../engine/time';
import { checkConcurrency, CONCURRENCY_OPTIONS, limitedStage, type ConcurrencyOptions } from '../concurrency';
import { mapped } from '../concurrent';
import { checkGate } from './gate';
import type { RateOptions } from './rate';
import { retryPolicy, type RetryOptions } from './retry';
import { TaskRunner, type Policy, type Task } from './runner';

/** How {@link AsyncSeq.mapTasks} and `settleTasks` run their task. */
export interface TaskOptions<T = unknown> extends ConcurrencyOptions<T> {
  /** Fails an attempt with a `TimeoutError` after this many milliseconds, and aborts its signal. */
  timeoutMs?: number;
  /** Tries a failed task again. It keeps its slot while it waits. */
  retry?: RetryOptions;
  /** Limits how fast attempts start, retries included: in one pass, or as a {@link RateLimiter} in all that share it. */
  rate?: RateOptions;
}

/** What {@link AsyncSeq.settleTasks} gives for each element. */
export type Settled<T, U> =
  { status: 'fulfilled'; value: U; input: T } | { status: 'rejected'; reason: unknown; input: T };

export function checkTasks<T>(
  method: Policy<T>['method'],
  task: Task<T>,
  options: TaskOptions<T> = {},
): Policy<T> {
  const { timeoutMs, retry, rate, ...concurrency } = checkOptions(method, options, [
    ...CONCURRENCY_OPTIONS,
    'timeoutMs',
    'retry',
    'rate',
  ]);
  return {
    method,
    task,
    limits: checkConcurrency(method, task, concurrency),
    timeoutMs: timeoutMs === undefined ? undefined : checkPositiveDelay(`${method} (timeoutMs)`, timeoutMs),
    retry: retry === undefined ? undefined : retryPolicy(method, retry),
    makeGate: rate === undefined ? undefined : checkGate(method, rate),
  };
}

export function running<T, U>(input: AsyncPull<T>, policy: Policy<T>): AsyncPull<U> {
  const runner = new TaskRunner(policy);
  const call = (value: T, index: number): unknown => runner.run(value, index);
  const mapping = mapped<T, U>(input, call, policy.limits, (index) => runner.handOn(index));
  mapping.own(runner);
  return mapping;
}

export function tasks<T, U>(
  method: Policy<T>['method'],
  input: AsyncRecipe<T>,
  task: Task<T>,
  options?: TaskOptions<T>,
): AsyncRecipe<U> {
  const policy = checkTasks(method, task, options);
  return limitedStage(method, input, policy.limits, (pull) => running<T, U>(pull, policy));
}
