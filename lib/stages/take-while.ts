import { passes } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { END } from '../core/pull';
import { sharing, type Callback, type Operator } from '../core/step';

export function takeWhile<T>(predicate: Callback<T>): Operator<T, T> {
  return sharing('takeWhile', {
    fn: checkFunction('takeWhile', predicate),
    accept: (value, answer: unknown) => (passes(answer) ? value : END),
    stops: true,
  });
}
