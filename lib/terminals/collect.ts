import { isTypedArray } from '../core/brand';
import { checkFunction, wrongType } from '../core/checks';
import { fragment, type Fragment } from '../core/fragment';
import { SKIP, type Callback, type Need, type Sink, type Skip } from '../core/step';

const TO_ARRAY = fragment({ setup: 'const a$=p$.step.items;', body: 'a$.push(v);' });

class ToArray<T> implements Sink<T, T[]> {
  readonly needs: Need = 'room';
  readonly code: Fragment = TO_ARRAY;
  private readonly items: T[] = [];

  constructor(readonly name: string) {}

  accept(value: T): Skip {
    this.items.push(value);
    return SKIP;
  }

  result(): T[] {
    return this.items;
  }
}

export function toArray<T>(name: string): Sink<T, T[]> {
  return new ToArray(name);
}

/** An array or a typed array that elements can be written into. */
export interface Slice<T> {
  readonly length: number;
  [index: number]: T;
}

/** The caller bounds the input to the target's length. */
export function filling<T>(target: Slice<T>): Sink<T, number> {
  if (!Array.isArray(target) && !isTypedArray(target))
    throw wrongType('fillSlice', 'an array or a typed array', target);
  let count = 0;
  return {
    name: 'fillSlice',
    needs: 'nothing',
    accept(value) {
      (target as Slice<T>)[count++] = value;
      return SKIP;
    },
    result: () => count,
  };
}

export function toGroups<T, K>(name: string, key: Callback<T>): Sink<T, Map<K, T[]>> {
  const groups = new Map<K, T[]>();
  return {
    name,
    needs: 'room',
    fn: checkFunction(name, key),
    accept(value, groupKey: K) {
      const items = groups.get(groupKey);
      if (items) items.push(value);
      else groups.set(groupKey, [value]);
      return SKIP;
    },
    result: () => groups,
  };
}
