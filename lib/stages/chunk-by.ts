import type { Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { group, type Group } from '../core/group';
import { checkByValue, keyEquality, type KeyOptions } from '../core/keys';
import { SKIP } from '../core/markers';
import { PULLED } from '../engine/loop';
import type { Operator, Step } from '../engine/step';

export function chunkBy<T, K>(fn: Callback<T>, options?: KeyOptions): Operator<T, Group<K, T>> {
  checkFunction('chunkBy', fn);
  const isSame = keyEquality(checkByValue('chunkBy', options));
  const create = (): Step<T, Group<K, T>> => {
    let current: Group<K, T> | undefined;
    return {
      fn,
      accept(value, key: K) {
        const previous = current;
        if (isSame(key, previous ? previous.key : SKIP) && previous) {
          previous.items.push(value);
          return SKIP;
        }
        current = group(key, [value]);
        return previous ?? SKIP;
      },
      end: () => current ?? SKIP,
    };
  };
  return { name: 'chunkBy', fn, loop: PULLED, create };
}
