import { checkOptionalFunction } from '../core/checks';
import { sameValueZero } from '../core/order';
import { SKIP, type Callback, type Operator } from '../core/step';

export function dedup<T>(fn?: Callback<T>): Operator<T, T> {
  checkOptionalFunction('dedup', fn);
  return {
    name: 'dedup',
    create() {
      let previous: unknown = SKIP;
      return {
        fn,
        accept: (value, key: unknown) => (sameValueZero(key, previous) ? SKIP : ((previous = key), value)),
      };
    },
  };
}
