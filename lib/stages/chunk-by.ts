import { checkFunction } from '../core/checks';
import { group, type Group } from '../core/group';
import { sameValueZero } from '../core/order';
import { SKIP, type Callback, type Operator, type Step } from '../core/step';

export function chunkBy<T, K>(fn: Callback<T>): Operator<T, Group<K, T>> {
  checkFunction('chunkBy', fn);
  const create = (): Step<T, Group<K, T>> => {
    let current: Group<K, T> | undefined;
    return {
      fn,
      accept(value, key: K) {
        const previous = current;
        if (previous && sameValueZero(previous.key, key)) {
          previous.items.push(value);
          return SKIP;
        }
        current = group(key, [value]);
        return previous ?? SKIP;
      },
      end: () => current ?? SKIP,
    };
  };
  return { name: 'chunkBy', create };
}
