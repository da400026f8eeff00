import { checkFunction } from '../core/checks';
import { SKIP, sharing, type Callback, type Operator } from '../core/step';
import { checkOption, type Option, type Some } from '../option';

export function filterMap<T, U>(fn: Callback<T>): Operator<T, U> {
  return sharing('filterMap', {
    fn: checkFunction('filterMap', fn),
    accept: (_, option: Option<U>) =>
      checkOption('filterMap', option).present ? (option as Some<U>).value : SKIP,
    stateless: true,
  });
}
