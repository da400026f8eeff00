import { checkFunction } from '../core/checks';
import { sharing, type Callback, type Operator } from '../core/step';

export function inspect<T>(fn: Callback<T>): Operator<T, T> {
  return sharing('inspect', {
    fn: checkFunction('inspect', fn),
    accept: (value) => value,
    stateless: true,
    sized: true,
  });
}
