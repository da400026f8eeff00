// How operators compare keys: by identity, or with `byValue` as a HashMap does.
import { isObject, kindOf, tagOf } from './brand';
import { checkBoolean, checkOptionalFunction, checkOptions, wrongType } from './checks';
import { sameValueZero } from './equality';
import { equalKeys, hashKey } from './hashing';
import { ValueMap } from './value-map';

/** How a method compares keys. */
export interface KeyOptions {
  /** Whether arrays, plain objects, Dates and Options compare by content, as in `HashMap`, and not by identity. */
  byValue?: boolean;
}

export interface KeyMap<K, V> extends Iterable<[K, V]> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
  delete(key: K): boolean;
}

export interface KeySet<K> {
  has(key: K): boolean;
  add(key: K): unknown;
  delete(key: K): boolean;
}

/** Checks the options. Gives `undefined` if they leave `byValue` unset. */
export function checkByValue(method: string, options: KeyOptions | undefined): boolean | undefined {
  if (options === undefined) return undefined;
  const { byValue } = checkOptions(method, options, ['byValue']);
  return byValue === undefined ? undefined : checkBoolean(`${method} (byValue)`, byValue);
}

/** For a method whose options may stand in place of its key. */
export function checkKeyAndOptions<F>(
  method: string,
  key: F | KeyOptions | undefined,
  options: KeyOptions | undefined,
): [key: F | undefined, byValue: boolean | undefined] {
  if (options === undefined && isObject(key) && !Array.isArray(key))
    return [undefined, checkByValue(method, key)];
  return [checkOptionalFunction(method, key as F | undefined), checkByValue(method, options)];
}

export function keyMap<K, V>(method: string, byValue: boolean | undefined): KeyMap<K, V> {
  return byValue ? new ValueMap(method) : new Map();
}

export function keySet<K>(method: string, byValue: boolean | undefined): KeySet<K> {
  return byValue ? new ValueMap(method) : new Set();
}

export function toNativeMap<K, V>(map: KeyMap<K, V>): Map<K, V> {
  return map instanceof Map ? map : new Map(map);
}

/** Compares a new key with the one before it. */
export function keyEquality(
  method: string,
  byValue: boolean | undefined,
): (key: unknown, previous: unknown) => boolean {
  if (!byValue) return sameValueZero;
  return (key, previous) => {
    // Hashing is what refuses a cyclic key.
    if (isObject(key)) hashKey(method, 0, key);
    return equalKeys(key, previous);
  };
}

function identityKeyError(method: string, key: unknown): TypeError {
  const advice = 'pass { byValue: true }, or { byValue: false } to compare by identity';
  return wrongType(method, 'a key that can equal another', key, advice);
}

/** For methods that refuse to compare an array or a Date by identity, unless they are told to. */
export function checkKey(method: string, key: unknown, byValue: boolean | undefined): void {
  if (byValue === undefined && isObject(key) && (Array.isArray(key) || tagOf(key) === 'Date'))
    throw identityKeyError(method, key);
}

/** As `checkKey`, and refuses an Option too: by identity None would equal None, and no Some another. */
export function checkStrictKey(method: string, key: unknown, byValue: boolean | undefined): void {
  if (typeof key !== 'object') return;
  if (byValue === undefined && kindOf(key) === 'Option') throw identityKeyError(method, key);
  checkKey(method, key, byValue);
}
