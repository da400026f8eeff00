// For the callbacks of aggregates and ready-made stages, which must answer at once, in AsyncSeq too.
import { isAsyncFunction } from './callbacks';
import { checkFunction } from './checks';
import { handled, isThenable } from './promises';

function waitingError(method: string, got: string): TypeError {
  return new TypeError(
    `${method}: expected a function that answers at once, got ${got}; await the value in a map() before`,
  );
}

export function checkCallback<F>(method: string, fn: F): F {
  if (isAsyncFunction(checkFunction(method, fn))) throw waitingError(method, 'an async one');
  return fn;
}

/** Refuses a promise, which would be taken for the answer. */
export function checkAnswer<R>(method: string, answer: R): R {
  if (typeof answer !== 'object' || !isThenable(answer)) return answer;
  handled(answer);
  throw waitingError(method, 'one that gave a promise');
}
