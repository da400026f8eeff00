// Hashing and comparing keys by value.
import { hasMethod, isObject, isTypedArray, kindOf, tagOf } from './brand';
import { wrongType } from './checks';
import { sameValueZero } from './equality';
import { cyclicKeyError } from './limits';

/** A key that says for itself what it equals. Equal keys must give the same hash. */
interface Hashable {
  hash(): number | bigint;
  equals(other: never): boolean;
}

/** How a {@link HashMap} hashes and compares keys, or, for `getBy`, stand-ins for them. */
export interface Hasher<K, Probe = K> {
  /** Any number, the same for all that are equal. The map spreads it out. */
  hash(probe: Probe): number | bigint;
  equals(probe: Probe, key: K): boolean;
}

const MAX_KEY_DEPTH = 100;

type OptionLike = { present: boolean; value: unknown };
type Fields = Record<PropertyKey, unknown>;

/** Two rounds, as with one a flipped top bit would give a collision whatever the seed. */
function mix(hash: number, word: number): number {
  hash = Math.imul(hash ^ word, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

export function isHashable(key: unknown): key is Hashable {
  return isObject(key) && !Array.isArray(key) && hasMethod(key, 'hash') && hasMethod(key, 'equals');
}

/** The kind of content that an object is compared by, or nothing if only its identity counts. */
export function shapeOf(key: object): string | undefined {
  if (Array.isArray(key)) return 'Array';
  if (isHashable(key)) return 'own';
  if (kindOf(key) === 'Option') return 'Option';
  const prototype: unknown = Object.getPrototypeOf(key);
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return 'fields';
  return isTypedArray(key) || tagOf(key) === 'Date' ? tagOf(key) : undefined;
}

/** The content of a key of any shape but `own` and `fields`. */
function partsOf(key: object, shape: string): ArrayLike<unknown> {
  if (shape === 'Option') return [(key as OptionLike).present, (key as OptionLike).value];
  return shape === 'Date' ? [+key] : (key as unknown[]);
}

const bits = /*#__PURE__*/ new DataView(/*#__PURE__*/ new ArrayBuffer(8));
const identities = /*#__PURE__*/ new WeakMap<WeakKey, number>();
let lastIdentity = 0;

/** Hashes what a user's `hash` returned. */
export function hashOwn(seed: number, hash: unknown): number {
  if (typeof hash !== 'number' && typeof hash !== 'bigint')
    throw wrongType('hash', 'it to return a number or a bigint', hash);
  return hashOf(seed, hash, 0);
}

/** Thrown from deep within a key, and caught where the method is known. */
const TOO_DEEP: unique symbol = Symbol('too deep');

/** A 32-bit hash that goes on from `seed`. */
export function hashKey(method: string, seed: number, key: unknown): number {
  try {
    return hashOf(seed, key, 0);
  } catch (error) {
    throw error === TOO_DEEP ? cyclicKeyError(method, MAX_KEY_DEPTH) : error;
  }
}

function hashOf(seed: number, key: unknown, depth: number): number {
  if (typeof key === 'number' && (key | 0) === key) return mix(seed, key);
  if (typeof key === 'number' && key === key) {
    bits.setFloat64(0, key);
    return mix(mix(seed, bits.getInt32(0)), bits.getInt32(4));
  }
  if (typeof key === 'string') return hashText(seed, key);
  if (Array.isArray(key)) return hashParts(seed, key, depth + 1);
  if (isObject(key)) {
    const shape = shapeOf(key);
    if (shape) return hashContent(seed, key, shape, depth + 1);
  }
  if (isObject(key) || typeof key === 'function' || typeof key === 'symbol') {
    try {
      if (!identities.has(key)) identities.set(key, ++lastIdentity);
      return mix(~seed, identities.get(key)!);
    } catch {
      // A WeakMap refuses registered symbols, and in older engines all. Their text will do.
    }
  }
  return hashText(seed, String(key));
}

function hashText(seed: number, text: string): number {
  // Two code units fill a word.
  for (let i = 1; i < text.length; i += 2)
    seed = mix(seed, text.charCodeAt(i - 1) | (text.charCodeAt(i) << 16));
  if (text.length % 2 === 1) seed = mix(seed, text.charCodeAt(text.length - 1));
  return mix(seed, ~text.length);
}

function checkKeyDepth(depth: number): void {
  if (depth > MAX_KEY_DEPTH) throw TOO_DEEP;
}

function hashParts(seed: number, parts: ArrayLike<unknown>, depth: number): number {
  checkKeyDepth(depth);
  seed = mix(seed, parts.length);
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    seed = typeof part === 'number' && (part | 0) === part ? mix(seed, part) : hashOf(seed, part, depth);
  }
  return seed;
}

function hashContent(seed: number, key: object, shape: string, depth: number): number {
  checkKeyDepth(depth);
  if (shape === 'own') return hashOwn(seed, (key as Hashable).hash());
  if (shape === 'fields') {
    // A sum does not depend on the order of the fields.
    let sum = 0;
    for (const name of Reflect.ownKeys(key))
      sum = (sum + hashOf(hashOf(seed, name, depth), (key as Fields)[name], depth)) | 0;
    return mix(seed, sum);
  }
  return hashParts(seed, partsOf(key, shape), depth);
}

/** `a` has been hashed, so it is not cyclic. */
export function equalKeys(a: unknown, b: unknown): boolean {
  if (sameValueZero(a, b)) return true;
  if (Array.isArray(a)) return Array.isArray(b) && equalParts(a, b);
  if (!isObject(a) || !isObject(b)) return false;
  const shape = shapeOf(a);
  if (!shape || shape !== shapeOf(b)) return false;
  if (shape === 'own') return (a as Hashable).equals(b as never);
  if (shape === 'fields') {
    const names = Reflect.ownKeys(a);
    const matches = (name: PropertyKey): boolean =>
      Object.hasOwn(b, name) && equalKeys((a as Fields)[name], (b as Fields)[name]);
    return names.length === Reflect.ownKeys(b).length && names.every(matches);
  }
  return equalParts(partsOf(a, shape), partsOf(b, shape));
}

function equalParts(left: ArrayLike<unknown>, right: ArrayLike<unknown>): boolean {
  if (left.length !== right.length) return false;
  for (let i = 0; i < left.length; i++)
    if (left[i] !== right[i] && !equalKeys(left[i], right[i])) return false;
  return true;
}
