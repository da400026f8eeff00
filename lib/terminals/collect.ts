import { isTypedArray } from '../core/brand';
import { checkFunction, wrongType } from '../core/checks';
import { fragment, type Fragment } from '../core/fragment';
import { SKIP, type Callback, type Need, type Sink, type Skip } from '../core/step';

/**
 * A long result is collected in pages and joined once. Growing one array would copy it again and again,
 * each time into the engine's costly space for large objects.
 */
const PAGE_LENGTH = 8192;

const TO_ARRAY = fragment({
  setup: 'const s$=p$.step;let a$=s$.page;',
  body: `if(a$.push(v)===${PAGE_LENGTH})a$=s$.turnPage();`,
});

export class ToArray<T> implements Sink<T, T[]> {
  readonly needs: Need = 'room';
  readonly code: Fragment = TO_ARRAY;
  private page: T[] = [];
  private full: T[][] | undefined = undefined;

  constructor(readonly name: string) {}

  accept(value: T): Skip {
    if (this.page.push(value) === PAGE_LENGTH) this.turnPage();
    return SKIP;
  }

  turnPage(): T[] {
    (this.full ??= []).push(this.page);
    return (this.page = []);
  }

  result(): T[] {
    return this.full ? ([] as T[]).concat(...this.full, this.page) : this.page;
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
