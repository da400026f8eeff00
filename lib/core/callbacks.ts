// What a callback may be, and what its answer means.
import { kindOf, type Branded } from './brand';
import { checkFunction } from './checks';
import { takesOneArgument } from './parameters';

export type Callback<T, R = unknown> = (value: T, index: number) => R;
export type Reducer<T, A, R = A> = (accumulator: A, value: T, index: number) => R;

function isNone(value: unknown): boolean {
  return typeof value === 'object' && kindOf(value) === 'Option' && !(value as { present: boolean }).present;
}

/** Whether a predicate's answer is yes. It is as in a condition, except that None is no. */
export function passes(answer: unknown): boolean {
  return answer === true || (answer !== false && Boolean(answer) && !isNone(answer));
}

export function isAsyncFunction(fn: unknown): boolean {
  return typeof fn === 'function' && (fn as Branded)[Symbol.toStringTag] === 'AsyncFunction';
}

/** Refuses an `async` predicate, key or comparator, whose promise would be taken for its answer. */
export function notAsync<F>(method: string, fn: F): F {
  if (isAsyncFunction(fn)) {
    throw new TypeError(
      `${method}: expected a function that answers at once, got an async one; use AsyncSeq, which awaits it`,
    );
  }
  return fn;
}

/** Refuses a function of one parameter, which is a key by mistake. */
export function checkComparator<F>(method: string, compare: F, advice: string = 'compare two values'): F {
  if (takesOneArgument(checkFunction(method, compare) as () => unknown)) {
    throw new TypeError(
      `${method}: expected a comparator of two parameters, got a function of one; ${advice}`,
    );
  }
  return compare;
}

/** Goes on with a callback's result. An async pass gives one that awaits the result first. */
export type Sequencer = (result: unknown, next: (result: never) => unknown) => unknown;

export const atOnce: Sequencer = (result, next) => next(result as never);
