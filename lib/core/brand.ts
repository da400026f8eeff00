// Copies of the library recognise each other's objects by the registered symbols here, and then use
// only public methods. Other releases read these keys and values too, so they must never change.

/** A getter that gives the object's {@link Kind}. */
export const KIND: unique symbol = Symbol.for('seqwise.kind');

/** A getter, on sequences and cursors, that tells whether they are known never to end. */
export const IS_ENDLESS: unique symbol = Symbol.for('seqwise.endless');

/** A getter, on sequences and cursors, that tells whether their `sizeHint` must not be relied on. */
export const IS_DOUBTED: unique symbol = Symbol.for('seqwise.doubted');

/** An aggregate's own function, which starts a tally. */
export const START: unique symbol = Symbol.for('seqwise.aggregate');

export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** Falls back to the key that transpilers use where the runtime has no `Symbol.dispose`. */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

export type Kind = 'Seq' | 'Cursor' | 'Option' | 'Collection' | 'AsyncSeq' | 'AsyncCursor' | 'RateLimiter';

export interface Branded {
  readonly [KIND]?: Kind;
  readonly [IS_ENDLESS]?: boolean;
  readonly [IS_DOUBTED]?: boolean;
  readonly [Symbol.toStringTag]?: string;
}

export function kindOf(value: unknown): Kind | undefined {
  return (value as Branded | undefined)?.[KIND];
}

/** The name of a built-in type. Unlike `instanceof`, it holds for objects from another realm. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function hasMethod(value: unknown, name: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | undefined)?.[name] === 'function';
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isNullish(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return hasMethod(value, Symbol.iterator);
}

/** Whether `flatMap` and `concat` spread the value. Like arrays, they keep a string whole. */
export function isSpreadable(value: unknown): value is Iterable<unknown> {
  return typeof value !== 'string' && isIterable(value);
}

export function isTypedArray(value: unknown): value is ArrayLike<number | bigint> {
  return ArrayBuffer.isView(value) && 'length' in value;
}
