import { checkOptionalFunction } from '../core/checks';
import { SKIP, type Callback, type Operator } from '../core/step';

export function unique<T>(fn?: Callback<T>): Operator<T, T> {
  checkOptionalFunction('unique', fn);
  return {
    name: 'unique',
    create() {
      const seen = new Set<unknown>();
      return { fn, accept: (value, key: unknown) => (seen.has(key) ? SKIP : (seen.add(key), value)) };
    },
  };
}
