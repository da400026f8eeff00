import { checkOptions } from '../../../core/checks';
import { stage, type AsyncRecipe } from '../../engine/recipe';
import { checkPositiveDelay } from '../../engine/time';
import { checkConcurrency, mapped, type ConcurrencyOptions } from '../concurrent';
import { checkRate, type RateOptions } from './rate';
import { retryPolicy, type RetryOptions } from './retry';
import { TaskRunner, type Policy, type Task } from './runner';

/** How {@link AsyncSeq.mapTasks} and `settleTasks` run their task. */
export interface TaskOptions extends ConcurrencyOptions {
  /** Fails an attempt with a `TimeoutError` after this many milliseconds, and aborts its signal. */
  timeoutMs?: number;
  /** Tries a failed task again. It keeps its slot while it waits. */
  retry?: RetryOptions;
  /** Limits how fast attempts start in one pass, retries included. */
  rate?: RateOptions;
}

/** What {@link AsyncSeq.settleTasks} gives for each element. */
export type Settled<T, U> =
  { status: 'fulfilled'; value: U; input: T } | { status: 'rejected'; reason: unknown; input: T };

export function tasks<T, U>(
  method: Policy<T>['method'],
  input: AsyncRecipe<T>,
  task: Task<T>,
  options: TaskOptions = {},
): AsyncRecipe<U> {
  const { timeoutMs, retry, rate, ...concurrency } = checkOptions(method, options, [
    'concurrency',
    'ordered',
    'timeoutMs',
    'retry',
    'rate',
  ]);
  const [slots, ordered] = checkConcurrency(method, task, concurrency);
  const policy: Policy<T> = {
    method,
    task,
    ordered,
    timeoutMs: timeoutMs === undefined ? undefined : checkPositiveDelay(`${method} (timeoutMs)`, timeoutMs),
    retry: retry === undefined ? undefined : retryPolicy(method, retry),
    rate: rate === undefined ? undefined : checkRate(method, rate),
  };
  return stage(method, input, (pull) => {
    const runner = new TaskRunner(policy);
    const call = (value: T, index: number): unknown => runner.run(value, index);
    const mapping = mapped<T, U>(pull, call, slots, ordered, (index) => runner.handOn(index));
    mapping.own(runner);
    return mapping;
  });
}
