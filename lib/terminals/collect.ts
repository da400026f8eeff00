import { isTypedArray } from '../core/brand';
import { passes } from '../core/callbacks';
import { checkFunction, checkPair, wrongType } from '../core/checks';
import { fragment, type Fragment } from '../core/fragment';
import { checkByValue, keyMap, toNativeMap, type KeyOptions } from '../core/keys';
import { SKIP, type Callback, type Need, type Sink, type Skip } from '../core/step';

/**
 * A long result is collected in pages and joined once. Growing one array would copy it again and again,
 * each time into the engine's costly space for large objects.
 */
export const PAGE_LENGTH = 8192;

export const TO_ARRAY_CODE = fragment({
  setup: 'const s$=p$.step;let a$=s$.page;',
  body: `if(a$.push(v)===${PAGE_LENGTH})a$=s$.turnPage();`,
});

/** For a pass that cannot fill a page. Without the check, the loop takes a sixth less time. */
export const ONE_PAGE_CODE = fragment({ setup: 'const a$=p$.step.page;', body: 'a$.push(v);' });

export class ToArray<T> implements Sink<T, T[]> {
  readonly needs: Need = 'room';
  readonly code: Fragment = TO_ARRAY_CODE;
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

/** Collects, and then makes something else of the array. */
export function toArrayThen<T>(name: string, finish: (items: T[]) => T[]): Sink<T, T[]> {
  const all = new ToArray<T>(name);
  return { name, needs: 'room', accept: (value) => all.accept(value), result: () => finish(all.result()) };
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

/** A sink that puts every element, with its callback's result, into `target`. */
function collecting<T, K, R>(
  name: string,
  target: R,
  add: (value: T, result: K) => unknown,
  fn?: Callback<T>,
): Sink<T, R> {
  return {
    name,
    needs: 'room',
    fn,
    accept: (value, result: K) => (add(value, result), SKIP),
    result: () => target,
  };
}

export function toGroups<T, K>(name: string, key: Callback<T>, options?: KeyOptions): Sink<T, Map<K, T[]>> {
  checkFunction(name, key);
  const groups = keyMap<K, T[]>(checkByValue(name, options));
  const add = (value: T, groupKey: K): unknown =>
    groups.get(groupKey)?.push(value) ?? groups.set(groupKey, [value]);
  return { ...collecting(name, groups, add, key), result: () => toNativeMap(groups) };
}

export function countBy<T, K>(key: Callback<T>, options?: KeyOptions): Sink<T, Map<K, number>> {
  checkFunction('countBy', key);
  const counts = keyMap<K, number>(checkByValue('countBy', options));
  const add = (_: T, groupKey: K): unknown => counts.set(groupKey, (counts.get(groupKey) ?? 0) + 1);
  return { ...collecting('countBy', counts, add, key), needs: 'end', result: () => toNativeMap(counts) };
}

export function partition<T>(predicate: Callback<T>): Sink<T, [T[], T[]]> {
  const parts: [T[], T[]] = [[], []];
  return collecting(
    'partition',
    parts,
    (value, answer) => parts[passes(answer) ? 0 : 1].push(value),
    checkFunction('partition', predicate),
  );
}

export function toSet<T>(name: string): Sink<T, Set<T>> {
  return addingTo(name, new Set<T>());
}

export function addingTo<T, S extends { add(value: T): unknown }>(name: string, set: S): Sink<T, S> {
  return collecting(name, set, (value) => set.add(value));
}

type PairSink<A, B, R> = Sink<readonly [A, B, ...unknown[]], R>;

function collectingPairs<A, B, R>(
  name: string,
  target: R,
  add: (first: A, second: B) => unknown,
): PairSink<A, B, R> {
  return collecting(name, target, (pair) => add(checkPair(name, pair)[0], pair[1]));
}

export function unzip<A, B>(): PairSink<A, B, [A[], B[]]> {
  const sides: [A[], B[]] = [[], []];
  return collectingPairs('unzip', sides, (first, second) => (sides[0].push(first), sides[1].push(second)));
}

export function toMap<K, V>(): PairSink<K, V, Map<K, V>> {
  const map = new Map<K, V>();
  return collectingPairs('toMap', map, (key, value) => map.set(key, value));
}

export function toObject<K extends PropertyKey, V, R>(): PairSink<K, V, R> {
  // It gets its prototype only at the end, so that `__proto__` is assigned like any other key.
  const object = Object.create(null) as Record<K, V>;
  const sink = collectingPairs('toObject', object, (key: K, value: V) => (object[key] = value));
  return { ...sink, result: () => Object.setPrototypeOf(object, Object.prototype) as R };
}

export function join(separator: string = ','): Sink<unknown, string> {
  const between = `${separator}`;
  let text = '';
  return {
    name: 'join',
    needs: 'end',
    accept: (value, _, index) => ((text += `${index ? between : ''}${value ?? ''}`), SKIP),
    result: () => text,
  };
}
