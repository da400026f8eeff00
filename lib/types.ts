// The result types that take more than a line to say.

/** The elements after `flat(Depth)`, which spreads what extends `Nested`. If the depth is just `number`, every level is possible. */
export type Flat<T, Nested, Depth extends number, Done extends 0[] = []> = Done['length'] extends 12
  ? T
  : `${Depth}` extends `-${string}`
    ? T
    : | (Done['length'] extends Depth ? T : never)
      | (Depth extends Done['length']
          ? never
          : T extends Nested
            ? Flat<ElementOf<T>, Nested, Depth, [...Done, 0]>
            : T);

export type ElementOf<S> = S extends Iterable<infer E> ? E : S extends AsyncIterable<infer E> ? E : never;

/** What `flatMap` and `concat` make of a value: the elements of an iterable object, or the value itself. */
export type Spread<T> = T extends string ? T : T extends Iterable<infer E> ? E : T;

/** The element types of a list of iterables, as a tuple. */
export type Zipped<S extends readonly unknown[], Padding = never> = {
  -readonly [K in keyof S]: ElementOf<S[K]> | Padding;
};

export type Pair<A = unknown> = readonly [A, unknown, ...unknown[]];

/** An object made from pairs. Keys of a literal type may be missing. */
export type ObjectOf<P extends Pair<PropertyKey>> = string extends P[0]
  ? Record<P[0], P[1]>
  : number extends P[0]
    ? Record<P[0], P[1]>
    : Partial<Record<P[0], P[1]>>;

/** As {@link Spread}, where async iterables spread too and promises are awaited. */
export type AsyncSpread<T> = T extends AsyncIterable<infer E> ? Awaited<E> : Awaited<Spread<T>>;

/** What is read when `S` is given as a source: a promise is awaited, unless it is an async iterable too. */
export type Delivered<S> = S extends AsyncIterable<unknown> ? S : Awaited<S>;

/** As {@link Zipped}, with promises awaited. */
export type AsyncZipped<S extends readonly unknown[], Padding = never> = {
  -readonly [K in keyof S]: Awaited<ElementOf<Delivered<S[K]>>> | Padding;
};

// These merge with the DOM's or Node's, and stand in where a project has neither.
declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- Only the name is declared here.
  interface ReadableStream<R> {}
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- The same.
  interface AbortSignal {}
}

/** What is left of a type after `filter(Boolean)`. */
export type Truthy<T> = Exclude<T, false | 0 | 0n | '' | null | undefined>;

/** `K` if it may be an array or a Date, which identity is rarely meant for. No other key fits it. */
export type CompoundKey<K> = 0 extends 1 & K
  ? never
  : [Extract<Awaited<K>, readonly unknown[] | Date>] extends [never]
    ? never
    : K;

/** Any type. As a constraint, it makes `[a, b]` a tuple. */
export type AnyKey = [] | NonNullable<unknown> | null | undefined;

/** `K`, unless it may be an array or a Date. The text is what the compiler then shows. */
export type SimpleKey<K> = [CompoundKey<K>] extends [never]
  ? K
  : K & 'an array or Date key needs { byValue: true }';

/**
 * A primitive key, named for the compiler's errors. It lets through a type parameter, of which {@link SimpleKey} can
 * tell nothing. With `string` in it, the compiler would keep a literal's own type, and a template string would be
 * no `string`.
 */
// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- See above.
export type KeyWithoutByValue = String | Number | BigInt | Boolean | Symbol | null | undefined;

/**
 * A key that gives `R`, which must fit `Allowed`. Unlike a constraint, this infers `R` even where it does not fit. That
 * matters because the first overload that is tried gives the other callbacks their parameter types for good.
 */
export type KeyWithin<T, R, Allowed> = ((value: T, index: number) => R) &
  ((value: T, index: number) => Allowed);

/**
 * `S`, if it is a union. An overloaded method can be called on a union of sequences only through an overload that is
 * the same in each, and so takes its element type from `this`.
 */
export type Union<S, Whole = S> = Whole &
  (S extends unknown ? (IsSame<S, Whole> extends true ? never : S) : never);

/** Unlike a test of assignability, it can say no of types that have a type parameter in them. */
type IsSame<A, B> = (<X>() => X extends A ? 1 : 0) extends <X>() => X extends B ? 1 : 0 ? true : false;

/** A rest parameter for such an overload. With no union it takes nothing, so a bad call's error leaves the overload out. */
export type IfUnion<S, Rest extends unknown[]> = [Union<S>] extends [never] ? [] : Rest;

/** The last parameter of such an overload. With no union it wants too many arguments, to the same end. */
export type OnlyOnUnion<S> = [Union<S>] extends [never] ? [never, never, never] : [];

/** A `Seq` or an `AsyncSeq`. For a union of the two, the overload must be the same in both classes. */
export interface EitherSeq {
  readonly values: () => unknown;
}

/** A callback for the elements of any of the sequences in `S`. */
export type OnEach<S, R = unknown> = (value: ElementOf<S>, index: number) => R;

type Direction = 'asc' | 'desc';

/** What `orderBy` takes. `Key` is what the key function returns, and `K` what the comparator gets. */
export type StrictOrderRule<T, Key, K = Key, R = number> =
  | ((value: T, index: number) => Key)
  | readonly [key: (value: T, index: number) => Key, order: Direction | ((a: K, b: K) => R)]
  | readonly [
      key: (value: T, index: number) => Key,
      direction: Direction,
      compare: (a: NonNullable<K>, b: NonNullable<K>) => R,
    ];

export type StrictAsyncOrderRule<T, K> = StrictOrderRule<T, K, Awaited<K>, number | PromiseLike<number>>;

/** It is written as a method, whose parameters are compared both ways. */
type LooseComparator<K, R> = { compare(a: K, b: K): R }['compare'];

/** Where the key's type is unknown, as in a list of rules, a comparator of any type will do. */
type LooseOrderRule<T, Key, K, R> = unknown extends Key
  ? | readonly [key: (value: T, index: number) => Key, order: LooseComparator<K, R>]
    | readonly [
        key: (value: T, index: number) => Key,
        direction: Direction,
        compare: LooseComparator<NonNullable<K>, R>,
      ]
  : never;

/** A key; or a key with a direction, a comparator for its results, or both. */
export type OrderRule<T, K = unknown> = StrictOrderRule<T, K> | LooseOrderRule<T, K, K, number>;

/** As {@link OrderRule}, where the key and the comparator may be async. */
export type AsyncOrderRule<T, K = unknown> =
  StrictAsyncOrderRule<T, K> | LooseOrderRule<T, K, Awaited<K>, number | PromiseLike<number>>;
