import { DISPOSE, INSPECT, IS_DOUBTED, IS_ENDLESS, KIND, kindOf, type Kind } from './core/brand';
import { checkFunction } from './core/checks';
import type { Closable } from './core/closing';
import { hidden, STATE } from './core/hidden';
import type { Figures, ResultsOf } from './core/figures';
import type { KeyOptions } from './core/keys';
import type { Comparator } from './core/order';
import type { StageHandlers } from './core/stage';
import { openCursor, type Cursor } from './cursor';
import { toHint } from './engine/boundary';
import { checkRecipe, hasTrait, outline, RECIPE, type Recipe } from './engine/recipe';
import { run } from './engine/run';
import { DOUBTED, ENDLESS } from './engine/traits';
import { groupMaker, type Group } from './group';
import { PassIterator } from './iterator';
import type { Option } from './option';
import { array } from './sources/array';
import { defer } from './sources/defer';
import { entries } from './sources/entries';
import { from, toRecipe, toRecipes, type Source } from './sources/from';
import { iterate } from './sources/iterate';
import { fromPull, type PullFunction, type PullSource } from './sources/pull-source';
import { range } from './sources/range';
import { repeat } from './sources/repeat';
import { unfold } from './sources/unfold';
import { walk, type WalkOptions } from './sources/walk';
import { aggregateBy } from './stages/aggregate-by';
import { combinations, permutations } from './stages/arrangements';
import { cache } from './stages/cache';
import { chain, concat } from './stages/chain';
import { chunkBy } from './stages/chunk-by';
import { chunks } from './stages/chunks';
import { compact } from './stages/compact';
import { composed } from './stages/composed';
import { cycle } from './stages/cycle';
import { dedup } from './stages/dedup';
import { enumerate, keys } from './stages/enumerate';
import { filter, passing } from './stages/filter';
import { filterMap } from './stages/filter-map';
import { flat, flatMap, flatten } from './stages/flatten';
import { foldBy } from './stages/fold-by';
import type { AnyKeyJoinOptions, JoinOptions } from './stages/join-kinds';
import { gatheredBy } from './stages/gathered';
import { groupsOf } from './stages/group-by';
import { inspect } from './stages/inspect';
import { intersperse } from './stages/intersperse';
import { joinWith } from './stages/join';
import { map, mapFor } from './stages/map';
import { mergeAllSorted, mergeSorted } from './stages/merge-sorted';
import { product } from './stages/product';
import { rev } from './stages/rev';
import { scan } from './stages/scan';
import { compared, union } from './stages/set-operations';
import { skipWhile } from './stages/skip-while';
import { skipLast, sliced, takeLast } from './stages/slice';
import { sort } from './stages/sort';
import { byElements, byKey, byRules } from './stages/sort-rules';
import { replacing, toSpliced } from './stages/splice';
import { through } from './stages/stepped';
import { skip, stepBy, take } from './stages/stride';
import { takeUntilInclusive } from './stages/take-until-inclusive';
import { takeWhile } from './stages/take-while';
import { transform } from './stages/transform';
import { unique } from './stages/unique';
import { windows } from './stages/windows';
import { zip } from './stages/zip';
import { zipAll } from './stages/zip-all';
import { aggregate } from './terminals/aggregate';
import { findLast, findLastIndex, reducingRight, runBackward } from './terminals/backward';
import { partition, toSet } from './terminals/collect';
import { equals } from './terminals/equals';
import { extreme, extremeBy } from './terminals/extrema';
import { fillSlice, type Slice } from './terminals/fill-slice';
import { fold, reduce } from './terminals/fold';
import { forEach } from './terminals/for-each';
import { countBy, toGroups } from './terminals/grouping';
import { indexOf, lastIndexOf } from './terminals/index-of';
import { join } from './terminals/join';
import { toEntries, unzip } from './terminals/pairs';
import { at, count, last, nth } from './terminals/position';
import { all, any, find, findIndex, findMap, isEmpty, single } from './terminals/search';
import { average, sum } from './terminals/sum';
import { collect } from './terminals/to-array';
import type {
  AnyKey,
  CompoundKey,
  EitherSeq,
  ElementOf,
  Flat,
  IfUnion,
  KeyWithin,
  KeyWithoutByValue,
  ObjectOf,
  OnEach,
  OnlyOnUnion,
  OrderRule,
  Pair,
  SimpleKey,
  Spread,
  StrictOrderRule,
  Truthy,
  Union,
  Zipped,
} from './types';

/** @internal */
export const makeGroup = /*#__PURE__*/ groupMaker((items) => Seq.from(items));

/**
 * A lazy sequence: an immutable recipe that does nothing until a terminal, `for…of` or `iter()` starts
 * a pass over it. It can run again if its source can. Callbacks get `(value, index)`, where the index
 * is the position in that stage's input.
 * @example
 * const squares = Seq.range(1, 5).map((n) => n * n);
 * [squares.sum(), squares.max()]; // => [30, Some(16)]
 */
export class Seq<T> implements Iterable<T> {
  /** @internal */
  declare readonly [RECIPE]: Recipe<T>;

  /** @hidden */
  protected constructor(recipe: object) {
    this[RECIPE] = checkRecipe(recipe);
  }

  // Sources

  /**
   * Wraps an iterable, a bare `{ next }` iterator, an array-like, a cursor or a pull function. Arrays are
   * not copied. Iterators and pull functions are one-shot. A cursor goes on from its position and is left open.
   * @example
   * Seq.from(new Set([1, 2])).toArray(); // => [1, 2]
   */
  static from<T>(this: void, source: Iterable<T>): Seq<T>;
  static from<T>(this: void, source: Source<T>): Seq<T>;
  static from<T>(source: Source<T>): Seq<T> {
    return new Seq(from(source));
  }

  /**
   * Wraps a function that returns Options, or an object with such a `next` and optionally `nextBack`,
   * `sizeHint` and `close`. One-shot. Going forward, a wrong hint never adds or loses elements.
   * @example
   * const stack = [1, 2, 3];
   * Seq.fromPull(() => Option.from(stack.pop())).toArray(); // => [3, 2, 1]
   */
  static fromPull<T>(this: void, source: PullFunction<T> | PullSource<T>): Seq<T> {
    return new Seq(fromPull(source));
  }

  /**
   * Calls `factory` at the start of each pass, which makes a generator function reusable.
   * @example
   * const twice = Seq.defer(function* () {
   *   yield 'a';
   * });
   * [...twice, ...twice]; // => ['a', 'a']
   */
  static defer<T>(this: void, factory: () => Iterable<T> | Iterator<T>): Seq<T> {
    return new Seq(defer(factory));
  }

  /**
   * A sequence of its arguments.
   * @example
   * Seq.of(1, 2).toArray(); // => [1, 2]
   */
  static of<T>(this: void, ...items: T[]): Seq<T> {
    return new Seq(array(items));
  }

  /**
   * A sequence with no elements.
   * @example
   * Seq.empty().first(); // => None
   */
  static empty<T = never>(this: void): Seq<T> {
    return new Seq(array([]));
  }

  /**
   * The `[key, value]` pairs of an object's own enumerable string keys. Each pass lists the keys when it
   * starts and reads a value when it gets there. For a Map, use {@link Seq.from}.
   * @example
   * Seq.entries({ a: 1, b: 2 }).last(); // => Some(['b', 2])
   */
  static entries<V>(this: void, object: Readonly<Record<string, V>> | ArrayLike<V>): Seq<[string, V]>;
  static entries<O extends object>(this: void, object: O): Seq<[string, O[Exclude<keyof O, symbol>]]>;
  static entries(object: object): Seq<[string, unknown]> {
    return new Seq(entries(object));
  }

  /**
   * The same value `count` times, or for ever.
   * @example
   * Seq.repeat('x', 3).toArray(); // => ['x', 'x', 'x']
   */
  static repeat<T>(this: void, value: T, count: number = Infinity): Seq<T> {
    return new Seq(repeat(value, count));
  }

  /**
   * The seed, `next(seed)`, `next` of that, and so on for ever. `next` runs only when its result is wanted.
   * @example
   * Seq.iterate(1, (n) => n * 2).nth(10); // => Some(1024)
   */
  static iterate<T>(this: void, seed: T, next: (value: T, index: number) => T): Seq<T> {
    return new Seq(iterate(seed, next));
  }

  /**
   * Grows a sequence from a state. `step` returns an element and the next state, or None to end.
   * @example
   * const digits = Seq.unfold(407, (n) => (n > 0 ? Option.some([n % 10, Math.floor(n / 10)]) : Option.none()));
   * digits.toArray(); // => [7, 0, 4]
   */
  static unfold<T, S>(
    this: void,
    state: S,
    step: (state: S, index: number) => Option<readonly [T, NoInfer<S>]>,
  ): Seq<T> {
    return new Seq(unfold(state, step));
  }

  /**
   * Counts from `lower` up to but not including `upper`, which may be infinite. Element i is
   * `lower + i * step`, and one within rounding error of `upper` counts as `upper`. `range(5, 0)` is
   * empty: count down with a negative step. NaN, a zero step or a bound past the safe integers is a `RangeError`.
   * @example
   * Seq.range(10, 0, -4).toArray(); // => [10, 6, 2]
   */
  static range(this: void, lower: number, upper: number, step?: number): RangeSeq<number>;
  static range<U extends bigint | number>(
    this: void,
    lower: bigint,
    upper: U,
    step?: bigint,
  ): RangeSeq<bigint, U extends bigint ? bigint : number>;
  static range(
    lower: number | bigint,
    upper: number | bigint,
    step?: number | bigint,
  ): RangeSeq<number | bigint> {
    return new Range(range(lower, upper, step, false), lower, upper);
  }

  /**
   * Like {@link Seq.range}, but includes `upper` if a step lands on it.
   * @example
   * Seq.rangeInclusive(1n, 3n).toArray(); // => [1n, 2n, 3n]
   */
  static rangeInclusive(this: void, lower: number, upper: number, step?: number): RangeSeq<number>;
  static rangeInclusive<U extends bigint | number>(
    this: void,
    lower: bigint,
    upper: U,
    step?: bigint,
  ): RangeSeq<bigint, U extends bigint ? bigint : number>;
  static rangeInclusive(
    lower: number | bigint,
    upper: number | bigint,
    step?: number | bigint,
  ): RangeSeq<number | bigint> {
    return new Range(range(lower, upper, step, true), lower, upper);
  }

  /**
   * The iterables one after another, as {@link Seq.chain} joins them.
   * @example
   * Seq.concat([1], new Set([2])).toArray(); // => [1, 2]
   */
  static concat<S extends readonly Iterable<unknown>[]>(
    this: void,
    ...iterables: S
  ): Seq<ElementOf<S[number]>> {
    return new Seq(chain('Seq.concat', toRecipes('Seq.concat', iterables)));
  }

  /**
   * Tuples of one element from each iterable, until the shortest ends. With no iterables it is empty.
   * @example
   * Seq.zip([1, 2, 3], 'ab').toArray(); // => [[1, 'a'], [2, 'b']]
   */
  static zip<S extends readonly Iterable<unknown>[]>(this: void, ...iterables: S): Seq<Zipped<S>> {
    return new Seq(zip('Seq.zip', toRecipes('Seq.zip', iterables)));
  }

  /**
   * Merges k sorted iterables into one sorted sequence, in O(log k) an element. Ties go to the earlier iterable.
   * @example
   * Seq.mergeSorted([[1, 4], [2, 5], [3]]).toArray(); // => [1, 2, 3, 4, 5]
   */
  static mergeSorted<T>(this: void, iterables: Iterable<Iterable<T>>, compare?: Comparator<T>): Seq<T> {
    return new Seq(mergeAllSorted(iterables, compare));
  }

  /**
   * Tells whether a value is a Seq, from this or another copy of the library.
   * @example
   * Seq.isSeq([1]); // => false
   */
  static isSeq(this: void, value: unknown): value is Seq<unknown> {
    return kindOf(value) === 'Seq';
  }

  /**
   * The nodes of a tree or a graph: depth first, level by level with `{ order: 'breadth' }`, or children first with
   * `'post'`. `children` is called only when a child is wanted, and may give `null` or `undefined` for none. It
   * does not use the call stack, so the tree may be of any depth. With a `key` it gives each node once, so that
   * cycles end, and holds the keys. With `maxDepth` it gives the nodes that are at most so many steps from the
   * root.
   * @example
   * Seq.walk(1, (n) => (n < 3 ? [2 * n, 2 * n + 1] : [])).toArray(); // => [1, 2, 4, 5, 3]
   */
  static walk<T>(
    this: void,
    root: T,
    children: (node: T, index: number) => Iterable<T> | null | undefined,
    options?: WalkOptions<NoInfer<T>>,
  ): Seq<T> {
    return new Seq(walk(root, children, options));
  }

  /**
   * Every tuple of one element from each iterable, the last varying fastest. The first streams and may be
   * endless; the others are read at the first pull. With no iterables there is one tuple, the empty one.
   * @example
   * Seq.product([1, 2], 'ab').toArray(); // => [[1, 'a'], [1, 'b'], [2, 'a'], [2, 'b']]
   */
  static product<S extends readonly Iterable<unknown>[]>(this: void, ...iterables: S): Seq<Zipped<S>> {
    return new Seq(product(iterables));
  }

  // Lazy methods

  /**
   * Transforms each element.
   * @example
   * Seq.of(1, 2).map((n) => n * 10).toArray(); // => [10, 20]
   */
  map<U>(fn: (value: T, index: number) => U): Seq<U> {
    return new Seq(map(this[RECIPE], fn));
  }

  /**
   * Keeps the elements that pass. A type guard, or `Boolean`, narrows them. An answer of None does not pass, here
   * or in any other predicate.
   * @example
   * Seq.range(0, 5).filter((n) => n % 2 === 0).toArray(); // => [0, 2, 4]
   */
  filter(predicate: BooleanConstructor): Seq<Truthy<T>>;
  filter<S extends T>(predicate: (value: T, index: number) => value is S): Seq<S>;
  filter<S extends Seq<unknown>>(
    this: Union<S>,
    predicate: OnEach<S>,
    ..._: OnlyOnUnion<S>
  ): Seq<ElementOf<S>>;
  filter(predicate: (value: T, index: number) => unknown): Seq<T>;
  filter(predicate: (value: T, index: number) => unknown): Seq<T> {
    return new Seq(filter('filter', this[RECIPE], predicate));
  }

  /**
   * Transforms and filters at once: keeps the value of each Some that `fn` returns.
   * @example
   * Seq.of([1, 2], [], [3]).filterMap((row) => Seq.from(row).first()).toArray(); // => [1, 3]
   */
  filterMap<U>(fn: (value: T, index: number) => Option<U>): Seq<U> {
    return new Seq(through(this[RECIPE], filterMap(fn)));
  }

  /**
   * Calls `fn` on each element as it goes by.
   * @example
   * const seen: number[] = [];
   * Seq.range(0, 9).inspect((n) => seen.push(n)).find((n) => n > 1);
   * seen; // => [0, 1, 2]
   */
  inspect(fn: (value: T, index: number) => void): Seq<T> {
    return new Seq(through(this[RECIPE], inspect(fn)));
  }

  /**
   * The first `count` elements, or all if there are fewer. It never pulls the one after them.
   * @example
   * Seq.range(0, Infinity).take(2).toArray(); // => [0, 1]
   */
  take(count: number): Seq<T> {
    return new Seq(take(this[RECIPE], count));
  }

  /**
   * The elements before the first that fails the predicate. That element is read and dropped. A type guard narrows the
   * others.
   * @example
   * Seq.of(1, 2, 9, 3).takeWhile((n) => n < 5).toArray(); // => [1, 2]
   */
  takeWhile<S extends T>(predicate: (value: T, index: number) => value is S): Seq<S>;
  takeWhile<S extends Seq<unknown>>(
    this: Union<S>,
    predicate: OnEach<S>,
    ..._: OnlyOnUnion<S>
  ): Seq<ElementOf<S>>;
  takeWhile(predicate: (value: T, index: number) => unknown): Seq<T>;
  takeWhile(predicate: (value: T, index: number) => unknown): Seq<T> {
    return new Seq(through(this[RECIPE], takeWhile(predicate)));
  }

  /**
   * The elements up to and including the first that passes, or all if none does. It pulls no more after that one.
   * @example
   * Seq.of('a', 'end', 'b').takeUntilInclusive((word) => word === 'end').toArray(); // => ['a', 'end']
   */
  takeUntilInclusive(predicate: (value: T, index: number) => unknown): Seq<T> {
    return new Seq(through(this[RECIPE], takeUntilInclusive(predicate)));
  }

  /**
   * Everything after the first `count` elements. O(1) on arrays and ranges; earlier callbacks still
   * run on what is skipped.
   * @example
   * Seq.range(0, 5).skip(3).toArray(); // => [3, 4]
   */
  skip(count: number): Seq<T> {
    return new Seq(skip('skip', this[RECIPE], count));
  }

  /**
   * Everything from the first element that fails. The predicate is not called after that.
   * @example
   * Seq.of(1, 9, 2).skipWhile((n) => n < 5).toArray(); // => [9, 2]
   */
  skipWhile(predicate: (value: T, index: number) => unknown): Seq<T> {
    return new Seq(through(this[RECIPE], skipWhile('skipWhile', predicate)));
  }

  /**
   * The first element and every `step`th after it. `step` is at least 1.
   * @example
   * Seq.range(0, 7).stepBy(3).toArray(); // => [0, 3, 6]
   */
  stepBy(step: number): Seq<T> {
    return new Seq(stepBy(this[RECIPE], step));
  }

  /**
   * Pairs each element with its index, as `[index, value]`.
   * @example
   * Seq.from('ab').enumerate().toArray(); // => [[0, 'a'], [1, 'b']]
   */
  enumerate(): Seq<[number, T]> {
    return new Seq(through(this[RECIPE], enumerate('enumerate')));
  }

  /**
   * The elements last to first. Lazy where the source and the stages allow it, and otherwise it buffers;
   * the guide has the table. An endless sequence is a `RangeError`.
   * @example
   * Seq.range(0, 1e15).rev().first(); // => Some(999999999999999)
   */
  rev(): Seq<T> {
    return new Seq(rev('rev', this[RECIPE]));
  }

  /**
   * This sequence, then each iterable, opened only when it is reached. Chains nest to any depth.
   * @example
   * Seq.of(0).chain([1, 2], [3]).toArray(); // => [0, 1, 2, 3]
   */
  chain<S extends readonly Iterable<unknown>[]>(...iterables: S): Seq<T | ElementOf<S[number]>> {
    return new Seq(chain('chain', toRecipes('chain', [this, ...iterables])));
  }

  /**
   * Tuples of one element from this sequence and one from each iterable, until the shortest ends. They are pulled
   * left to right, so each input to the left of the one that ends has one more element read and dropped.
   * @example
   * Seq.of('a', 'b').zip(Seq.range(1, Infinity)).toArray(); // => [['a', 1], ['b', 2]]
   */
  zip<S extends readonly Iterable<unknown>[]>(...iterables: S): Seq<[T, ...Zipped<S>]> {
    return new Seq(zip('zip', toRecipes('zip', [this, ...iterables])));
  }

  /**
   * Spreads each element, one level deep. Strings spread into code points; an element that is not
   * iterable is a `TypeError`.
   * @example
   * Seq.of('Hi', '!').flatten().toArray(); // => ['H', 'i', '!']
   */
  flatten<S extends Iterable<unknown>>(this: Seq<S>): Seq<ElementOf<S>>;
  flatten<S extends Seq<Iterable<unknown>>>(
    this: Union<S>,
    ..._: OnlyOnUnion<S>
  ): Seq<ElementOf<ElementOf<S>>>;
  flatten<S extends Iterable<unknown>>(this: Seq<S>): Seq<ElementOf<S>> {
    return new Seq(flatten(this[RECIPE]));
  }

  /**
   * Transforms each element, and spreads the result if it is an iterable object. A string or any other
   * value is kept whole.
   * @example
   * Seq.of('a b', 'c').flatMap((line) => line.split(' ')).toArray(); // => ['a', 'b', 'c']
   */
  flatMap<U>(fn: (value: T, index: number) => U): Seq<Spread<U>> {
    return new Seq(flatMap(this[RECIPE], fn));
  }

  /**
   * Runs a {@link Stage}, which is a `flatMap` that can keep state, finish, stop and clean up. The stage function is
   * called when each pass starts. Its `next` and `end` return an array or another iterable object to emit, or nothing.
   * `isDone` ends the reading, and `close` is called once, however the pass ends. The result has no known size, and is
   * buffered when it is read from the back.
   * @example
   * const runningTotal = () => {
   *   let total = 0;
   *   return { next: (n: number) => [(total += n)] };
   * };
   * Seq.of(1, 2, 3).transform(runningTotal).toArray(); // => [1, 3, 6]
   */
  transform<U>(stage: () => StageHandlers<T, U>): Seq<U> {
    return new Seq(transform(this[RECIPE], stage));
  }

  /**
   * Merges two sorted sequences into one. On a tie this side comes first.
   * @example
   * Seq.of(0, 2, 4).mergeSorted([1, 3]).toArray(); // => [0, 1, 2, 3, 4]
   */
  mergeSorted<U = T>(other: Iterable<U>, compare?: Comparator<T | U>): Seq<T | U> {
    return new Seq(
      mergeSorted<T | U>('mergeSorted', [this[RECIPE], toRecipe('mergeSorted', other)], compare),
    );
  }

  /**
   * Fresh arrays of `size` neighbours; the last may be short. `size` is at least 1.
   * @example
   * Seq.range(0, 5).chunks(2).toArray(); // => [[0, 1], [2, 3], [4]]
   */
  chunks(size: number): Seq<T[]> {
    return new Seq(chunks(this[RECIPE], size));
  }

  /**
   * Groups of neighbours with equal keys. It streams, and holds one group at a time. For input in
   * any order, see {@link Seq.groupBy}.
   * @example
   * Seq.from('aaba').chunkBy((c) => c).map((run) => run.items.length).toArray(); // => [2, 1, 1]
   */
  chunkBy<K>(key: (value: T, index: number) => SimpleKey<K>, options?: KeyOptions): Seq<Group<K, T>>;
  /** @deprecated A new array or Date equals no other key. Pass `{ byValue: true }`, or `{ byValue: false }` to keep identity. */
  chunkBy<K>(
    key: (value: T, index: number) => CompoundKey<K>,
    options?: { byValue?: undefined },
  ): Seq<Group<K, T>>;
  chunkBy<K, S extends Seq<unknown> = Seq<unknown>>(
    this: Union<S>,
    key: OnEach<S, K>,
    options?: KeyOptions,
  ): S extends Seq<infer E> ? Seq<Group<K, E>> : never;
  chunkBy<K>(key: (value: T, index: number) => K, options?: KeyOptions): Seq<Group<K, T>>;
  chunkBy<K>(key: (value: T, index: number) => K, options?: KeyOptions): Seq<Group<K, T>> {
    return new Seq(through(this[RECIPE], chunkBy(key, options, makeGroup)));
  }

  /**
   * One group for each key, in the order the keys are first seen. It reads all of the input at the
   * first pull. Keys compare as in a Map, so for an array, an object or a Date pass `{ byValue: true }`; a group's key
   * is then the first of its equal keys. For sorted or endless input, see {@link Seq.chunkBy}.
   * @example
   * Seq.of(1, 2, 3).groupBy((n) => [n % 2, 'a'], { byValue: true }).count(); // => 2
   * Seq.of(1, 2, 3).groupBy((n) => n % 2).map((group) => group.items).toArray(); // => [[1, 3], [2]]
   */
  groupBy<K>(key: (value: T, index: number) => SimpleKey<K>, options?: KeyOptions): Seq<Group<K, T>>;
  /** @deprecated A new array or Date equals no other key. Pass `{ byValue: true }`, or `{ byValue: false }` to keep identity. */
  groupBy<K>(
    key: (value: T, index: number) => CompoundKey<K>,
    options?: { byValue?: undefined },
  ): Seq<Group<K, T>>;
  groupBy<K, S extends Seq<unknown> = Seq<unknown>>(
    this: Union<S>,
    key: OnEach<S, K>,
    options?: KeyOptions,
  ): S extends Seq<infer E> ? Seq<Group<K, E>> : never;
  groupBy<K>(key: (value: T, index: number) => K, options?: KeyOptions): Seq<Group<K, T>>;
  groupBy<K>(key: (value: T, index: number) => K, options?: KeyOptions): Seq<Group<K, T>> {
    return new Seq(gatheredBy(this[RECIPE], groupsOf(key, options, makeGroup)));
  }

  /**
   * Returns this same Seq, as every pass already stays ended once it has ended.
   * @example
   * const seq = Seq.of(1);
   * seq.fuse() === seq; // => true
   */
  fuse(): this {
    return this;
  }

  /**
   * The running results of a fold. `initial` itself is not emitted.
   * @example
   * Seq.of(1, 2, 3).scan(0, (total, n) => total + n).toArray(); // => [1, 3, 6]
   */
  scan<A>(initial: A, reducer: (accumulator: A, value: T, index: number) => A): Seq<A> {
    return new Seq(through(this[RECIPE], scan(initial, reducer)));
  }

  /**
   * Drops `null` and `undefined`, and keeps other falsy values.
   * @example
   * Seq.of(0, null, 1, undefined).compact().toArray(); // => [0, 1]
   */
  compact(): Seq<NonNullable<T>> {
    return new Seq(through(this[RECIPE], compact()));
  }

  /**
   * The first element with each key, or of each value. It holds the keys seen, in a Set. `byValue` is as
   * in {@link Seq.groupBy}. For neighbours only, see {@link Seq.dedup}.
   * @example
   * Seq.of(1, 2, 1, 3).unique().toArray(); // => [1, 2, 3]
   */
  unique(options: KeyOptions & { call?: never }): Seq<T>;
  unique(key: ((value: T, index: number) => unknown) | undefined, options: { byValue: boolean }): Seq<T>;
  /** @deprecated A new array or Date equals no other key. Pass `{ byValue: true }`, or `{ byValue: false }` to keep identity. */
  unique<K>(key: (value: T, index: number) => CompoundKey<K>, options?: { byValue?: undefined }): Seq<T>;
  unique<S extends Seq<unknown>>(
    this: Union<S>,
    key?: OnEach<S>,
    options?: KeyOptions,
  ): S extends Seq<infer E> ? Seq<E> : never;
  unique(key?: (value: T, index: number) => unknown, options?: KeyOptions): Seq<T>;
  unique(key?: ((value: T, index: number) => unknown) | KeyOptions, options?: KeyOptions): Seq<T> {
    return new Seq(through(this[RECIPE], unique('unique', key, options)));
  }

  /**
   * The first of each run of neighbours with the same key, or value. It holds one key.
   * @example
   * Seq.of(1, 1, 2, 1).dedup().toArray(); // => [1, 2, 1]
   */
  dedup(options: KeyOptions & { call?: never }): Seq<T>;
  dedup(key: ((value: T, index: number) => unknown) | undefined, options: { byValue: boolean }): Seq<T>;
  /** @deprecated A new array or Date equals no other key. Pass `{ byValue: true }`, or `{ byValue: false }` to keep identity. */
  dedup<K>(key: (value: T, index: number) => CompoundKey<K>, options?: { byValue?: undefined }): Seq<T>;
  dedup<S extends Seq<unknown>>(
    this: Union<S>,
    key?: OnEach<S>,
    options?: KeyOptions,
  ): S extends Seq<infer E> ? Seq<E> : never;
  dedup(key?: (value: T, index: number) => unknown, options?: KeyOptions): Seq<T>;
  dedup(key?: ((value: T, index: number) => unknown) | KeyOptions, options?: KeyOptions): Seq<T> {
    return new Seq(through(this[RECIPE], dedup(key, options)));
  }

  /**
   * Puts `separator` between neighbours.
   * @example
   * Seq.of('a', 'b').intersperse('|').toArray(); // => ['a', '|', 'b']
   */
  intersperse<U = T>(separator: U): Seq<T | U> {
    return new Seq(composed(this[RECIPE], intersperse(separator)));
  }

  /**
   * Every run of `size` neighbours, as a fresh array; none if there are fewer. `size` is at least 1.
   * @example
   * Seq.of(1, 2, 3).windows(2).toArray(); // => [[1, 2], [2, 3]]
   */
  windows(size: 2): Seq<[T, T]>;
  windows(size: 3): Seq<[T, T, T]>;
  windows(size: number): Seq<T[]>;
  windows(size: number): Seq<T[]> {
    return new Seq(through(this[RECIPE], windows(size)));
  }

  /**
   * Repeats the sequence for ever, unless it is empty. A source that can run again is read again for each lap, and
   * its callbacks run again. For a one-shot source, the first lap is remembered.
   * @example
   * Seq.of(1, 2).cycle().take(5).toArray(); // => [1, 2, 1, 2, 1]
   */
  cycle(): Seq<T> {
    return new Seq(cycle(this[RECIPE]));
  }

  /**
   * The last `count` elements, or all if there are fewer. It holds at most that many.
   * @example
   * Seq.range(0, 5).takeLast(2).toArray(); // => [3, 4]
   */
  takeLast(count: number): Seq<T> {
    return new Seq(composed(this[RECIPE], takeLast(count)));
  }

  /**
   * Everything but the last `count` elements. If the size is unknown, it reads `count` elements ahead and holds them.
   * @example
   * Seq.range(0, 5).skipLast(2).toArray(); // => [0, 1, 2]
   */
  skipLast(count: number): Seq<T> {
    return new Seq(composed(this[RECIPE], skipLast(count)));
  }

  /**
   * Sorts stably by a key, computed once for each element, as {@link Seq.sort} does by the elements.
   * @example
   * Seq.of('plum', 'fig', 'pear').sortBy((word) => word.length).toArray(); // => ['fig', 'plum', 'pear']
   */
  sortBy<K>(key: (value: T, index: number) => K, compare?: Comparator<K>): Seq<T> {
    return new Seq(sort(this[RECIPE], byKey(key, compare)));
  }

  /**
   * Sorts stably by several rules. A rule is a key, `[key, 'asc' | 'desc']`, `[key, compare]` or
   * `[key, 'asc' | 'desc', compare]`; with none it keeps the order. Each key is computed once for each element. In
   * either direction NaN, `null` and `undefined` come last. Before `take(k)`, it holds
   * as few elements as {@link Seq.sort} does.
   * @example
   * Seq.of('fig', 'pear', 'plum').orderBy([(word) => word.length, 'desc'], (word) => word).toArray(); // => ['pear', 'plum', 'fig']
   */
  orderBy<S extends Seq<unknown>>(
    this: S,
    ...rules: IfUnion<S, OrderRule<ElementOf<S>>[]>
  ): Seq<ElementOf<S>>;
  orderBy<S extends EitherSeq>(
    this: S,
    ...rules: IfUnion<S, OrderRule<ElementOf<S>>[]>
  ): ReturnType<S['values']>;
  orderBy<A, B = A, C = A, D = A, E = A, F = A>(
    first?: StrictOrderRule<T, A>,
    second?: StrictOrderRule<T, B>,
    third?: StrictOrderRule<T, C>,
    fourth?: StrictOrderRule<T, D>,
    fifth?: StrictOrderRule<T, E>,
    sixth?: StrictOrderRule<T, F>,
    ...more: OrderRule<T>[]
  ): Seq<T>;
  orderBy(...rules: unknown[]): Seq<T> {
    return new Seq(sort(this[RECIPE], byRules(rules)));
  }

  /**
   * Folds the elements under each key, and gives `[key, total]` pairs in the order the keys are first seen.
   * `start(key)` makes a group's first total. It holds the totals and no elements. An array or a Date as key
   * is a `TypeError` unless `byValue` is set.
   * @example
   * Seq.of(1, 2, 3).foldBy((n) => n % 2, () => 0, (total, n) => total + n).toArray(); // => [[1, 4], [0, 2]]
   */
  foldBy<K extends AnyKey, A>(
    key: (value: T, index: number) => K,
    start: (key: K) => A,
    reducer: (accumulator: A, value: T, index: number) => A,
    options: { byValue: boolean },
  ): Seq<[K, A]>;
  foldBy<K extends AnyKey, A, S extends Seq<unknown>>(
    this: Union<S>,
    key: OnEach<S, K>,
    start: (key: K) => A,
    reducer: (accumulator: A, value: ElementOf<S>, index: number) => A,
    options?: KeyOptions,
    ..._: OnlyOnUnion<S>
  ): Seq<[K, A]>;
  foldBy<K extends AnyKey, A>(
    key: KeyWithin<T, K, KeyWithoutByValue>,
    start: (key: K) => A,
    reducer: (accumulator: A, value: T, index: number) => A,
    options?: KeyOptions,
  ): Seq<[K, A]>;
  foldBy<K, A>(
    key: (value: T, index: number) => SimpleKey<K>,
    start: (key: K) => A,
    reducer: (accumulator: A, value: T, index: number) => A,
    options?: KeyOptions,
  ): Seq<[K, A]>;
  foldBy<K, A>(
    key: (value: T, index: number) => unknown,
    start: (key: K) => A,
    reducer: (accumulator: A, value: T, index: number) => A,
    options?: KeyOptions,
  ): Seq<[K, A]> {
    return new Seq(gatheredBy(this[RECIPE], foldBy(key, start, reducer, options)));
  }

  /**
   * The results of {@link Seq.aggregate} for each key, as `[key, results]` pairs in the order the keys are first
   * seen. It holds only what the aggregates hold, and no rows. An array or a Date as key is a `TypeError` unless
   * `byValue` is set.
   * @example
   * Seq.of(1, 2, 3).aggregateBy((n) => n % 2, { rows: Aggregate.count(), total: Aggregate.sum((n) => n) }).toArray(); // => [[1, { rows: 2, total: 4 }], [0, { rows: 1, total: 2 }]]
   */
  aggregateBy<K extends AnyKey, F extends Figures<T>>(
    key: (value: T, index: number) => K,
    figures: F,
    options: { byValue: boolean },
  ): Seq<[K, ResultsOf<F>]>;
  aggregateBy<K extends AnyKey, S extends Seq<unknown>, F extends Figures<ElementOf<S>>>(
    this: Union<S>,
    key: OnEach<S, K>,
    figures: F,
    options?: KeyOptions,
    ..._: OnlyOnUnion<S>
  ): Seq<[K, ResultsOf<F>]>;
  aggregateBy<K extends KeyWithoutByValue, F extends Figures<T>>(
    key: (value: T, index: number) => K,
    figures: F,
    options?: KeyOptions,
  ): Seq<[K, ResultsOf<F>]>;
  aggregateBy<K, F extends Figures<T>>(
    key: (value: T, index: number) => SimpleKey<K>,
    figures: F,
    options?: KeyOptions,
  ): Seq<[K, ResultsOf<F>]>;
  aggregateBy<K, F extends Figures<T>>(
    key: (value: T, index: number) => unknown,
    figures: F,
    options?: KeyOptions,
  ): Seq<[K, ResultsOf<F>]> {
    return new Seq(gatheredBy(this[RECIPE], aggregateBy(key, figures, options)));
  }

  /**
   * A pair for each element of `other` whose key equals an element's, in this sequence's order and then the
   * other's. It reads all of `other` at the first pull, and streams this side. A `null` or `undefined` key
   * matches nothing. An array, a Date or an Option as key is a `TypeError` unless `byValue` is set. If both sides
   * ascend by key, `sorted` lets both stream; a key out of order is then a `RangeError`. Add `checkAll` if a side is a
   * generator or a stream that ends, or only 1,000 of its keys are checked after the last row.
   * @example
   * Seq.of(1, 2).innerJoin(['ab', 'cd'], (n) => n, (word) => word.length).toArray(); // => [[2, 'ab'], [2, 'cd']]
   */
  innerJoin<U, K>(
    other: Iterable<U>,
    key: (value: T, index: number) => K | null | undefined,
    otherKey: (value: U, index: number) => K | null | undefined,
    options: AnyKeyJoinOptions<K>,
  ): Seq<[T, U]>;
  innerJoin<U, K, S extends Seq<unknown>>(
    this: Union<S>,
    other: Iterable<U>,
    key: OnEach<S, K>,
    otherKey: (value: U, index: number) => K | null | undefined,
    options?: JoinOptions<NonNullable<K>>,
    ..._: OnlyOnUnion<S>
  ): Seq<[ElementOf<S>, U]>;
  innerJoin<U, K extends KeyWithoutByValue>(
    other: Iterable<U>,
    key: (value: T, index: number) => K,
    otherKey: (value: U, index: number) => K | null | undefined,
    options?: JoinOptions<NonNullable<K>>,
  ): Seq<[T, U]>;
  innerJoin<U, K>(
    other: Iterable<U>,
    key: (value: T, index: number) => SimpleKey<K> | null | undefined,
    otherKey: (value: U, index: number) => SimpleKey<K> | null | undefined,
    options?: JoinOptions<NonNullable<K>>,
  ): Seq<[T, U]>;
  innerJoin<U>(
    other: Iterable<U>,
    key: (value: T, index: number) => unknown,
    otherKey: (value: U, index: number) => unknown,
    options?: JoinOptions<never>,
  ): Seq<[T, U]> {
    return new Seq(joinWith('innerJoin', this[RECIPE], other, key, otherKey, options));
  }

  /**
   * Like {@link Seq.innerJoin}, but an element with no match comes out too, with None.
   * @example
   * Seq.of(1, 2).leftJoin(['ab', 'cd'], (n) => n, (word) => word.length).toArray(); // => [[1, None], [2, Some('ab')], [2, Some('cd')]]
   */
  leftJoin<U, K>(
    other: Iterable<U>,
    key: (value: T, index: number) => K | null | undefined,
    otherKey: (value: U, index: number) => K | null | undefined,
    options: AnyKeyJoinOptions<K>,
  ): Seq<[T, Option<U>]>;
  leftJoin<U, K, S extends Seq<unknown>>(
    this: Union<S>,
    other: Iterable<U>,
    key: OnEach<S, K>,
    otherKey: (value: U, index: number) => K | null | undefined,
    options?: JoinOptions<NonNullable<K>>,
    ..._: OnlyOnUnion<S>
  ): Seq<[ElementOf<S>, Option<U>]>;
  leftJoin<U, K extends KeyWithoutByValue>(
    other: Iterable<U>,
    key: (value: T, index: number) => K,
    otherKey: (value: U, index: number) => K | null | undefined,
    options?: JoinOptions<NonNullable<K>>,
  ): Seq<[T, Option<U>]>;
  leftJoin<U, K>(
    other: Iterable<U>,
    key: (value: T, index: number) => SimpleKey<K> | null | undefined,
    otherKey: (value: U, index: number) => SimpleKey<K> | null | undefined,
    options?: JoinOptions<NonNullable<K>>,
  ): Seq<[T, Option<U>]>;
  leftJoin<U>(
    other: Iterable<U>,
    key: (value: T, index: number) => unknown,
    otherKey: (value: U, index: number) => unknown,
    options?: JoinOptions<never>,
  ): Seq<[T, Option<U>]> {
    return new Seq(joinWith('leftJoin', this[RECIPE], other, key, otherKey, options));
  }

  /**
   * Like {@link Seq.innerJoin}, but each element comes out once, with an array of its own that holds its
   * matches.
   * @example
   * Seq.of(1, 2).groupJoin(['ab', 'cd'], (n) => n, (word) => word.length).toArray(); // => [[1, []], [2, ['ab', 'cd']]]
   */
  groupJoin<U, K>(
    other: Iterable<U>,
    key: (value: T, index: number) => K | null | undefined,
    otherKey: (value: U, index: number) => K | null | undefined,
    options: AnyKeyJoinOptions<K>,
  ): Seq<[T, U[]]>;
  groupJoin<U, K, S extends Seq<unknown>>(
    this: Union<S>,
    other: Iterable<U>,
    key: OnEach<S, K>,
    otherKey: (value: U, index: number) => K | null | undefined,
    options?: JoinOptions<NonNullable<K>>,
    ..._: OnlyOnUnion<S>
  ): Seq<[ElementOf<S>, U[]]>;
  groupJoin<U, K extends KeyWithoutByValue>(
    other: Iterable<U>,
    key: (value: T, index: number) => K,
    otherKey: (value: U, index: number) => K | null | undefined,
    options?: JoinOptions<NonNullable<K>>,
  ): Seq<[T, U[]]>;
  groupJoin<U, K>(
    other: Iterable<U>,
    key: (value: T, index: number) => SimpleKey<K> | null | undefined,
    otherKey: (value: U, index: number) => SimpleKey<K> | null | undefined,
    options?: JoinOptions<NonNullable<K>>,
  ): Seq<[T, U[]]>;
  groupJoin<U>(
    other: Iterable<U>,
    key: (value: T, index: number) => unknown,
    otherKey: (value: U, index: number) => unknown,
    options?: JoinOptions<never>,
  ): Seq<[T, U[]]> {
    return new Seq(joinWith('groupJoin', this[RECIPE], other, key, otherKey, options));
  }

  /**
   * The rows of {@link Seq.leftJoin}, with this side's elements in Some, and then the other side's elements that
   * match nothing, in their order. With `sorted`, all rows come in the order of their keys.
   * @example
   * Seq.of(1, 2).fullJoin([2, 3], (n) => n, (n) => n).toArray(); // => [[Some(1), None], [Some(2), Some(2)], [None, Some(3)]]
   */
  fullJoin<U, K>(
    other: Iterable<U>,
    key: (value: T, index: number) => K | null | undefined,
    otherKey: (value: U, index: number) => K | null | undefined,
    options: AnyKeyJoinOptions<K>,
  ): Seq<[Option<T>, Option<U>]>;
  fullJoin<U, K, S extends Seq<unknown>>(
    this: Union<S>,
    other: Iterable<U>,
    key: OnEach<S, K>,
    otherKey: (value: U, index: number) => K | null | undefined,
    options?: JoinOptions<NonNullable<K>>,
    ..._: OnlyOnUnion<S>
  ): Seq<[Option<ElementOf<S>>, Option<U>]>;
  fullJoin<U, K extends KeyWithoutByValue>(
    other: Iterable<U>,
    key: (value: T, index: number) => K,
    otherKey: (value: U, index: number) => K | null | undefined,
    options?: JoinOptions<NonNullable<K>>,
  ): Seq<[Option<T>, Option<U>]>;
  fullJoin<U, K>(
    other: Iterable<U>,
    key: (value: T, index: number) => SimpleKey<K> | null | undefined,
    otherKey: (value: U, index: number) => SimpleKey<K> | null | undefined,
    options?: JoinOptions<NonNullable<K>>,
  ): Seq<[Option<T>, Option<U>]>;
  fullJoin<U>(
    other: Iterable<U>,
    key: (value: T, index: number) => unknown,
    otherKey: (value: U, index: number) => unknown,
    options?: JoinOptions<never>,
  ): Seq<[Option<T>, Option<U>]> {
    return new Seq(joinWith('fullJoin', this[RECIPE], other, key, otherKey, options));
  }

  /**
   * Every way to choose `size` elements, as fresh arrays in order of position, made one at a time. It reads
   * all of the input at the first pull. Equal elements count as different.
   * @example
   * Seq.of(1, 2, 3).combinations(2).toArray(); // => [[1, 2], [1, 3], [2, 3]]
   */
  combinations(size: number): Seq<T[]> {
    return new Seq(combinations(this[RECIPE], size));
  }

  /**
   * Every way to put `size` elements in order, or all of them. Otherwise as {@link Seq.combinations}.
   * @example
   * Seq.of(1, 2).permutations().toArray(); // => [[1, 2], [2, 1]]
   */
  permutations(size?: number): Seq<T[]> {
    return new Seq(permutations(this[RECIPE], size));
  }

  /**
   * Like {@link Seq.zip}, but goes on until the longest ends, padding with `undefined`.
   * @example
   * Seq.of(1, 2).zipLongest('a').toArray(); // => [[1, 'a'], [2, undefined]]
   */
  zipLongest<S extends readonly Iterable<unknown>[]>(
    ...iterables: S
  ): Seq<[T | undefined, ...Zipped<S, undefined>]> {
    return new Seq(zipAll('zipLongest', toRecipes('zipLongest', [this, ...iterables])));
  }

  /**
   * Like {@link Seq.zip}, but throws a `TypeError` when one input ends before another.
   * @example
   * Seq.of(1, 2).zipStrict('a').toArray(); // throws TypeError
   */
  zipStrict<S extends readonly Iterable<unknown>[]>(...iterables: S): Seq<[T, ...Zipped<S>]> {
    return new Seq(zipAll('zipStrict', toRecipes('zipStrict', [this, ...iterables])));
  }

  /**
   * The distinct elements of this sequence and then of `other`. It streams, and holds what it has emitted.
   * @example
   * Seq.of(1, 2, 1).union([2, 3]).toArray(); // => [1, 2, 3]
   */
  union<U = T>(other: Iterable<U>, options?: KeyOptions): Seq<T | U> {
    return new Seq(union<T | U>(this[RECIPE], other, options));
  }

  /**
   * The distinct elements that are also in `other`, in this sequence's order. It reads all of `other` at
   * the first element.
   * @example
   * Seq.of(3, 1, 3, 2).intersection([2, 3]).toArray(); // => [3, 2]
   */
  intersection(other: Iterable<unknown>, options?: KeyOptions): Seq<T> {
    return new Seq(compared('intersection', this[RECIPE], other, options));
  }

  /**
   * The distinct elements that are not in `other`. It reads all of `other` at the first element.
   * @example
   * Seq.of(3, 1, 1, 2).difference([2]).toArray(); // => [3, 1]
   */
  difference(other: Iterable<unknown>, options?: KeyOptions): Seq<T> {
    return new Seq(compared('difference', this[RECIPE], other, options));
  }

  /**
   * Remembers elements as they are first read, so that later and concurrent passes share one pass
   * underneath. That pass stays open until it ends or `close()` is called. If it fails, or is closed early,
   * a later pass gives what was remembered and then throws.
   * @example
   * const cached = Seq.from([1, 2].values()).cache();
   * [cached.first(), cached.sum()]; // => [Some(1), 3]
   */
  cache(): CachedSeq<T> {
    return new Cached(...cache(this[RECIPE]));
  }

  /**
   * Returns `fn(this)`, which lets your own operators and collections join a chain. For a step with state, prefer
   * {@link Seq.transform}: a generator's result can be read only once, and needs a second version for AsyncSeq.
   * @example
   * const evens = (seq: Seq<number>) => seq.filter((n) => n % 2 === 0);
   * Seq.range(0, 5).pipe(evens).sum(); // => 6
   */
  pipe<R>(fn: (seq: Seq<T>) => R): R {
    return checkFunction('pipe', fn)(this);
  }

  // Terminals

  /**
   * The first element that passes. A type guard narrows it.
   * @example
   * Seq.range(1, 10).find((n) => n * n >= 50); // => Some(8)
   */
  find<S extends T>(predicate: (value: T, index: number) => value is S): Option<S>;
  find<S extends Seq<unknown>>(
    this: Union<S>,
    predicate: OnEach<S>,
    ..._: OnlyOnUnion<S>
  ): Option<ElementOf<S>>;
  find(predicate: (value: T, index: number) => unknown): Option<T>;
  find(predicate: (value: T, index: number) => unknown): Option<T> {
    return run(this[RECIPE], find('find', predicate));
  }

  /**
   * The index of the first element that passes.
   * @example
   * Seq.of(5, 50).findIndex((n) => n > 9); // => Some(1)
   */
  findIndex(predicate: (value: T, index: number) => unknown): Option<number> {
    return run(this[RECIPE], findIndex('findIndex', predicate));
  }

  /**
   * The first element, or the first that passes.
   * @example
   * Seq.of(undefined).first(); // => Some(undefined)
   */
  first<S extends T>(predicate: (value: T, index: number) => value is S): Option<S>;
  first<S extends Seq<unknown>>(
    this: Union<S>,
    predicate?: OnEach<S>,
    ..._: OnlyOnUnion<S>
  ): S extends Seq<infer E> ? Option<E> : never;
  first(predicate?: (value: T, index: number) => unknown): Option<T>;
  first(predicate?: (value: T, index: number) => unknown): Option<T> {
    return nth(passing('first', this[RECIPE], predicate), 0);
  }

  /**
   * The last element, or the last that passes. It takes O(1) on arrays and ranges. If an earlier stage has a
   * callback, it reads every element, so that no call is skipped. To skip those calls, use `rev().first()`.
   * @example
   * Seq.range(0, 5).last(); // => Some(4)
   */
  last<S extends T>(predicate: (value: T, index: number) => value is S): Option<S>;
  last<S extends Seq<unknown>>(
    this: Union<S>,
    predicate?: OnEach<S>,
    ..._: OnlyOnUnion<S>
  ): S extends Seq<infer E> ? Option<E> : never;
  last(predicate?: (value: T, index: number) => unknown): Option<T>;
  last(predicate?: (value: T, index: number) => unknown): Option<T> {
    return last(passing('last', this[RECIPE], predicate));
  }

  /**
   * The element at a non-negative index. It takes O(1) on arrays and ranges if no earlier
   * stage has a callback.
   * @example
   * Seq.range(10, 100).nth(2); // => Some(12)
   */
  nth(index: number): Option<T> {
    return nth(this[RECIPE], index);
  }

  /**
   * The least element, by `compare` or in natural order; the first of equals.
   * @example
   * Seq.of(1, -5, NaN).min(); // => Some(-5)
   */
  min(compare?: Comparator<T>): Option<T> {
    return run(this[RECIPE], extreme('min', compare));
  }

  /**
   * The greatest element, by `compare` or in natural order; the first of equals. In natural order NaN,
   * `null` and `undefined` are greater than anything else.
   * @example
   * Seq.of('fig', 'plum', 'pear').max((a, b) => a.length - b.length); // => Some('plum')
   */
  max(compare?: Comparator<T>): Option<T> {
    return run(this[RECIPE], extreme('max', compare));
  }

  /**
   * Combines the elements left to right, starting from `initial`, which is also the result for no elements.
   * @example
   * Seq.of('a', 'b').fold('>', (text, c) => text + c); // => '>ab'
   */
  fold<A>(initial: A, reducer: (accumulator: A, value: T, index: number) => A): A {
    return run(this[RECIPE], fold(initial, reducer));
  }

  /**
   * Combines the elements left to right, as on arrays. Without `initial` it starts from the first
   * element, and no elements is a `TypeError`.
   * @example
   * Seq.of(2, 3, 4).reduce((product, n) => product * n); // => 24
   */
  reduce(reducer: (accumulator: T, value: T, index: number) => T): T;
  reduce(reducer: (accumulator: T, value: T, index: number) => T, initial: T): T;
  reduce<S extends Seq<unknown>>(
    this: Union<S>,
    reducer: (accumulator: ElementOf<S>, value: ElementOf<S>, index: number) => ElementOf<S>,
    ..._: OnlyOnUnion<S>
  ): ElementOf<S>;
  reduce<S extends Seq<unknown>, A>(
    this: Union<S>,
    reducer: (accumulator: A, value: ElementOf<S>, index: number) => A,
    initial: A,
    ..._: OnlyOnUnion<S>
  ): A;
  reduce<A>(reducer: (accumulator: A, value: T, index: number) => A, initial: A): A;
  reduce<A>(reducer: (accumulator: A, value: T, index: number) => A, ...initial: A[]): A {
    return run(this[RECIPE], reduce('reduce', reducer, initial));
  }

  /**
   * Adds numbers, or bigints, left to right; anything else, or a mix, is a `TypeError`. No elements
   * give `start`, so pass `0n` to always get a bigint.
   * @example
   * Seq.range(0, 5).sum(); // => 10
   */
  sum(this: Seq<number>, start?: number): number;
  sum(this: Seq<bigint>, start: bigint): bigint;
  sum(this: Seq<bigint>): bigint | 0;
  sum(start: number | bigint = 0): number | bigint {
    return run(this[RECIPE], sum(start));
  }

  /**
   * How many elements there are, or how many pass. O(1) on arrays and ranges with no callback in the way.
   * @example
   * Seq.from('a😀').count(); // => 2
   */
  count(predicate?: (value: T, index: number) => unknown): number {
    return count(passing('count', this[RECIPE], predicate));
  }

  /**
   * Whether every element passes; true for none. It stops at the first that fails. A type guard
   * narrows the sequence.
   * @example
   * Seq.of(2, 4).all((n) => n % 2 === 0); // => true
   */
  all<S extends T>(predicate: (value: T, index: number) => value is S): this is Seq<S>;
  all<S extends Seq<unknown>>(this: Union<S>, predicate: OnEach<S>, ..._: OnlyOnUnion<S>): boolean;
  all(predicate: (value: T, index: number) => unknown): boolean;
  all(predicate: (value: T, index: number) => unknown): boolean {
    return run(this[RECIPE], all('all', predicate));
  }

  /**
   * Whether some element passes; false for none. It stops at the first that does.
   * @example
   * Seq.range(0, Infinity).any((n) => n > 2); // => true
   */
  any(predicate: (value: T, index: number) => unknown): boolean {
    return run(this[RECIPE], any('any', predicate));
  }

  /**
   * Calls `fn` on each element. On an endless sequence it runs until `fn` throws.
   * @example
   * const lines: string[] = [];
   * Seq.of('a', 'b').forEach((c, i) => lines.push(`${i}:${c}`));
   * lines; // => ['0:a', '1:b']
   */
  forEach(fn: (value: T, index: number) => void): void {
    return run(this[RECIPE], forEach(fn));
  }

  /**
   * Collects the elements into a new array.
   * @example
   * Seq.from('ab').toArray(); // => ['a', 'b']
   */
  toArray(): T[] {
    return collect('toArray', this[RECIPE]);
  }

  /**
   * Whether both have the same elements in the same order: by SameValueZero, unless `same` is given.
   * It stops at the first difference.
   * @example
   * Seq.range(0, 3).equals([0, 1, 2]); // => true
   */
  equals<U = T>(other: Iterable<U>, same?: (a: T, b: U) => unknown): boolean {
    return equals(this[RECIPE], other, same);
  }

  /**
   * Writes elements into an array or typed array from its start, pulls no more than fit, and returns
   * how many it wrote.
   * @example
   * const bytes = new Uint8Array(3);
   * [Seq.of(7, 8).fillSlice(bytes), [...bytes]]; // => [2, [7, 8, 0]]
   */
  fillSlice<U>(this: Seq<NoInfer<U>>, target: Slice<U>): number {
    return fillSlice(this[RECIPE], target);
  }

  /**
   * The first Some that `fn` returns.
   * @example
   * Seq.of([], [4], [5]).findMap((row) => Seq.from(row).first()); // => Some(4)
   */
  findMap<U>(fn: (value: T, index: number) => Option<U>): Option<U> {
    return run(this[RECIPE], findMap(fn));
  }

  /**
   * The element with the least key, by `compare` or in natural order; the first of equals.
   * @example
   * Seq.of('plum', 'fig').minBy((word) => word.length); // => Some('fig')
   */
  minBy<K>(key: (value: T, index: number) => K, compare?: Comparator<K>): Option<T> {
    return run(this[RECIPE], extremeBy('minBy', key, compare));
  }

  /**
   * The element with the greatest key, by `compare` or in natural order; the first of equals.
   * @example
   * Seq.of('plum', 'pear').maxBy((word) => word.length); // => Some('plum')
   */
  maxBy<K>(key: (value: T, index: number) => K, compare?: Comparator<K>): Option<T> {
    return run(this[RECIPE], extremeBy('maxBy', key, compare));
  }

  /**
   * The sum divided by the count, as a number; None for no elements.
   * @example
   * Seq.of(1, 2).average(); // => Some(1.5)
   */
  average(this: Seq<number> | Seq<bigint>): Option<number> {
    return run(this[RECIPE], average());
  }

  /**
   * The sum of `fn`'s results, as `map(fn).sum()`.
   * @example
   * Seq.of('fig', 'plum').sumBy((word) => word.length); // => 7
   */
  sumBy(fn: (value: T, index: number) => number): number;
  sumBy<S extends Seq<unknown>, N extends number | bigint>(
    this: Union<S>,
    fn: OnEach<S, N>,
    ..._: OnlyOnUnion<S>
  ): N extends bigint ? bigint | 0 : number;
  sumBy(fn: (value: T, index: number) => bigint): bigint | 0;
  sumBy(fn: (value: T, index: number) => number | bigint): number | bigint {
    return run(mapFor('sumBy', this[RECIPE], fn), sum(0, 'sumBy'));
  }

  /**
   * The average of `fn`'s results, as `map(fn).average()`; None for no elements.
   * @example
   * Seq.of('fig', 'plum').averageBy((word) => word.length); // => Some(3.5)
   */
  averageBy(fn: (value: T, index: number) => number | bigint): Option<number> {
    return run(mapFor('averageBy', this[RECIPE], fn), average('averageBy'));
  }

  /**
   * Works out several figures in one pass. It takes an object of {@link Aggregate}s, and gives an object of their
   * results under the same names.
   * @example
   * Seq.of(4, 1, 7).aggregate({ rows: Aggregate.count(), most: Aggregate.max((n) => n) }); // => { rows: 3, most: Some(7) }
   */
  aggregate<S extends Seq<unknown>, F extends Figures<ElementOf<S>>>(
    this: Union<S>,
    figures: F,
    ..._: OnlyOnUnion<S>
  ): ResultsOf<F>;
  aggregate<F extends Figures<T>>(figures: F): ResultsOf<F>;
  aggregate<F extends Figures<T>>(figures: F): ResultsOf<F> {
    return run(this[RECIPE], aggregate<T, ResultsOf<F>>(figures));
  }

  /**
   * The only element, or the only one that passes; None unless there is exactly one. It pulls at most two.
   * @example
   * Seq.of(1, 2).single(); // => None
   */
  single<S extends T>(predicate: (value: T, index: number) => value is S): Option<S>;
  single<S extends Seq<unknown>>(
    this: Union<S>,
    predicate?: OnEach<S>,
    ..._: OnlyOnUnion<S>
  ): S extends Seq<infer E> ? Option<E> : never;
  single(predicate?: (value: T, index: number) => unknown): Option<T>;
  single(predicate?: (value: T, index: number) => unknown): Option<T> {
    return run(passing('single', this[RECIPE], predicate), single());
  }

  /**
   * Whether there are no elements. It takes a pass and pulls one, so it uses up a one-shot source.
   * @example
   * Seq.range(5, 0).isEmpty(); // => true
   */
  isEmpty(): boolean {
    return run(this[RECIPE], isEmpty());
  }

  /**
   * The elements that pass and those that fail, in one pass. A type guard narrows both.
   * @example
   * Seq.range(0, 4).partition((n) => n > 2); // => [[3], [0, 1, 2]]
   */
  partition<S extends T>(predicate: (value: T, index: number) => value is S): [S[], Exclude<T, S>[]];
  partition<S extends Seq<unknown>>(
    this: Union<S>,
    predicate: OnEach<S>,
    ..._: OnlyOnUnion<S>
  ): [ElementOf<S>[], ElementOf<S>[]];
  partition(predicate: (value: T, index: number) => unknown): [T[], T[]];
  partition(predicate: (value: T, index: number) => unknown): [T[], T[]] {
    return run(this[RECIPE], partition(predicate));
  }

  /**
   * Splits pairs into an array of their first halves and one of their second.
   * @example
   * Seq.from('ab').enumerate().unzip(); // => [[0, 1], ['a', 'b']]
   */
  unzip<P extends Pair>(this: Seq<P> | 'pairs: write [key, value] as const'): [P[0][], P[1][]];
  unzip<S extends Seq<Pair>>(this: Union<S>, ..._: OnlyOnUnion<S>): [ElementOf<S>[0][], ElementOf<S>[1][]];
  unzip<P extends Pair>(this: Seq<P>): [P[0][], P[1][]] {
    return run(this[RECIPE], unzip());
  }

  /**
   * How many elements have each key, in the order the keys are first seen.
   * @example
   * Seq.from('aba').countBy((c) => c); // => new Map([['a', 2], ['b', 1]])
   */
  countBy<K>(key: (value: T, index: number) => SimpleKey<K>, options?: KeyOptions): Map<K, number>;
  /** @deprecated A new array or Date equals no other key. Pass `{ byValue: true }`, or `{ byValue: false }` to keep identity. */
  countBy<K>(
    key: (value: T, index: number) => CompoundKey<K>,
    options?: { byValue?: undefined },
  ): Map<K, number>;
  countBy<K, S extends Seq<unknown> = Seq<unknown>>(
    this: Union<S>,
    key: OnEach<S, K>,
    options?: KeyOptions,
  ): Map<K, number>;
  countBy<K>(key: (value: T, index: number) => K, options?: KeyOptions): Map<K, number>;
  countBy<K>(key: (value: T, index: number) => K, options?: KeyOptions): Map<K, number> {
    return run(this[RECIPE], countBy(key, options));
  }

  /**
   * The elements under each key, in the order the keys are first seen. To go on chaining, see {@link Seq.groupBy}.
   * @example
   * Seq.of(1, 2, 3).toGroups((n) => n % 2); // => new Map([[1, [1, 3]], [0, [2]]])
   */
  toGroups<K>(key: (value: T, index: number) => SimpleKey<K>, options?: KeyOptions): Map<K, T[]>;
  /** @deprecated A new array or Date equals no other key. Pass `{ byValue: true }`, or `{ byValue: false }` to keep identity. */
  toGroups<K>(
    key: (value: T, index: number) => CompoundKey<K>,
    options?: { byValue?: undefined },
  ): Map<K, T[]>;
  toGroups<K, S extends Seq<unknown> = Seq<unknown>>(
    this: Union<S>,
    key: OnEach<S, K>,
    options?: KeyOptions,
  ): S extends Seq<infer E> ? Map<K, E[]> : never;
  toGroups<K>(key: (value: T, index: number) => K, options?: KeyOptions): Map<K, T[]>;
  toGroups<K>(key: (value: T, index: number) => K, options?: KeyOptions): Map<K, T[]> {
    return run(this[RECIPE], toGroups(key, options));
  }

  /**
   * Collects the elements into a new Set.
   * @example
   * Seq.of(1, 1, 2).toSet(); // => new Set([1, 2])
   */
  toSet(): Set<T> {
    return run(this[RECIPE], toSet('toSet'));
  }

  /**
   * Collects into a new Map: the elements, or their `value`, under their `key`; or without a key, elements
   * that are `[key, value]` pairs. The last value for a key wins.
   * @example
   * Seq.of('fig').map((word) => [word, word.length] as const).toMap(); // => new Map([['fig', 3]])
   * Seq.of('fig').toMap((word) => word[0], (word) => word.length); // => new Map([['f', 3]])
   */
  toMap<K>(key: (value: T, index: number) => K): Map<K, T>;
  toMap<K, V>(key: (value: T, index: number) => K, value: (value: T, index: number) => V): Map<K, V>;
  toMap<S extends Seq<unknown>, K, V = ElementOf<S>>(
    this: Union<S>,
    key: OnEach<S, K>,
    value?: OnEach<S, V>,
    ..._: OnlyOnUnion<S>
  ): Map<K, V>;
  toMap<S extends Seq<Pair>>(this: Union<S>, ..._: OnlyOnUnion<S>): Map<ElementOf<S>[0], ElementOf<S>[1]>;
  toMap<P extends Pair>(this: Seq<P> | 'pairs: write [key, value] as const'): Map<P[0], P[1]>;
  toMap(key?: (value: T, index: number) => unknown, value?: (value: T, index: number) => unknown): unknown {
    return run(this[RECIPE], toEntries('toMap', key, value));
  }

  /**
   * Collects into a plain object, as {@link Seq.toMap} does into a Map.
   * The last value for a key wins, and `__proto__` is
   * a key like any other.
   * @example
   * Seq.from('ab').zip([1, 2]).toObject(); // => { a: 1, b: 2 }
   * Seq.of('fig').toObject((word) => word[0], (word) => word.length); // => { f: 3 }
   */
  toObject<K extends PropertyKey>(key: (value: T, index: number) => K): ObjectOf<[K, T]>;
  toObject<K extends PropertyKey, V>(
    key: (value: T, index: number) => K,
    value: (value: T, index: number) => V,
  ): ObjectOf<[K, V]>;
  toObject<S extends Seq<unknown>, K extends PropertyKey, V = ElementOf<S>>(
    this: Union<S>,
    key: OnEach<S, K>,
    value?: OnEach<S, V>,
    ..._: OnlyOnUnion<S>
  ): ObjectOf<[K, V]>;
  toObject<S extends Seq<Pair<PropertyKey>>>(this: Union<S>, ..._: OnlyOnUnion<S>): ObjectOf<ElementOf<S>>;
  toObject<P extends Pair<PropertyKey>>(this: Seq<P> | 'pairs: write [key, value] as const'): ObjectOf<P>;
  toObject(
    key?: (value: T, index: number) => unknown,
    value?: (value: T, index: number) => unknown,
  ): unknown {
    return run(this[RECIPE], toEntries('toObject', key, value));
  }

  // Under the names that arrays and iterator helpers use

  /**
   * This sequence, then each item: an iterable object is spread, and a string or any other value is kept
   * whole. It nests to any depth.
   * @example
   * Seq.of('a').concat(['b'], 'cd').toArray(); // => ['a', 'b', 'cd']
   */
  concat<S extends readonly unknown[]>(...items: S): Seq<T | Spread<S[number]>> {
    return new Seq(concat([this, ...items]));
  }

  /**
   * Spreads arrays and Seqs, and nothing else, `depth` levels deep.
   * @example
   * Seq.of<unknown>(1, [2, [3]], 'ab').flat().toArray(); // => [1, 2, [3], 'ab']
   */
  flat<U, D extends number = 1>(this: Seq<U>, depth?: D): Seq<Flat<U, readonly unknown[] | Seq<unknown>, D>>;
  flat<S extends Seq<unknown>, D extends number = 1>(
    this: Union<S>,
    depth?: D,
    ..._: OnlyOnUnion<S>
  ): Seq<Flat<ElementOf<S>, readonly unknown[] | Seq<unknown>, D>>;
  flat<U, D extends number = 1>(this: Seq<U>, depth?: D): Seq<Flat<U, readonly unknown[] | Seq<unknown>, D>> {
    return new Seq(flat(this[RECIPE], depth));
  }

  /**
   * The elements from `start` up to but not including `end`. A negative position counts from the back; if the size
   * is unknown, a position of -n makes it hold n elements.
   * @example
   * Seq.range(0, 5).slice(1, -1).toArray(); // => [1, 2, 3]
   */
  slice(start?: number, end?: number): Seq<T> {
    return new Seq(sliced(this[RECIPE], start, end));
  }

  /**
   * The element at an index, which counts from the back if it is negative.
   * @example
   * Seq.of('a', 'b', 'c').at(-1); // => Some('c')
   */
  at(index: number): Option<T> {
    return at(this[RECIPE], index);
  }

  /**
   * The same as {@link Seq.enumerate}.
   * @example
   * Seq.of('a').entries().toArray(); // => [[0, 'a']]
   */
  entries(): Seq<[number, T]> {
    return new Seq(through(this[RECIPE], enumerate('entries')));
  }

  /**
   * The indexes of the elements.
   * @example
   * Seq.of('a', 'b').keys().toArray(); // => [0, 1]
   */
  keys(): Seq<number> {
    return new Seq(through(this[RECIPE], keys()));
  }

  /**
   * Returns this same Seq.
   * @example
   * Seq.of('a').values().toArray(); // => ['a']
   */
  values(): Seq<T> {
    return this;
  }

  /**
   * The same as {@link Seq.any}.
   * @example
   * Seq.of(1, 2).some((n) => n > 1); // => true
   */
  some(predicate: (value: T, index: number) => unknown): boolean {
    return run(this[RECIPE], any('some', predicate));
  }

  /**
   * The same as {@link Seq.all}.
   * @example
   * Seq.of(1, 2).every((n) => n > 1); // => false
   */
  every<S extends T>(predicate: (value: T, index: number) => value is S): this is Seq<S>;
  every<S extends Seq<unknown>>(this: Union<S>, predicate: OnEach<S>, ..._: OnlyOnUnion<S>): boolean;
  every(predicate: (value: T, index: number) => unknown): boolean;
  every(predicate: (value: T, index: number) => unknown): boolean {
    return run(this[RECIPE], all('every', predicate));
  }

  /**
   * Whether the value is there, at or after `fromIndex`. It finds NaN.
   * @example
   * Seq.of(1, NaN).includes(NaN); // => true
   */
  includes(value: T, fromIndex?: number): boolean {
    return indexOf('includes', this[RECIPE], value, fromIndex).isSome();
  }

  /**
   * The first index of the value, at or after `fromIndex`. As on arrays it uses `===`, so it never finds NaN.
   * @example
   * Seq.of('a', 'b', 'a').indexOf('a', 1); // => Some(2)
   */
  indexOf(value: T, fromIndex?: number): Option<number> {
    return indexOf('indexOf', this[RECIPE], value, fromIndex);
  }

  /**
   * The last index of the value, at or before `fromIndex`. As on arrays it uses `===`.
   * @example
   * Seq.of('a', 'b', 'a').lastIndexOf('a'); // => Some(2)
   */
  lastIndexOf(value: T, fromIndex?: number): Option<number>;
  lastIndexOf(value: T, ...fromIndex: (number | undefined)[]): Option<number> {
    return lastIndexOf(this[RECIPE], value, fromIndex);
  }

  /**
   * The last element that passes, searching from the back at the cost of {@link Seq.rev}. A type guard narrows it.
   * @example
   * Seq.range(0, 1e15).findLast((n) => n % 10 === 0); // => Some(999999999999990)
   */
  findLast<S extends T>(predicate: (value: T, index: number) => value is S): Option<S>;
  findLast<S extends Seq<unknown>>(
    this: Union<S>,
    predicate: OnEach<S>,
    ..._: OnlyOnUnion<S>
  ): Option<ElementOf<S>>;
  findLast(predicate: (value: T, index: number) => unknown): Option<T>;
  findLast(predicate: (value: T, index: number) => unknown): Option<T> {
    return findLast(this[RECIPE], predicate);
  }

  /**
   * The index of the last element that passes, searching from the back. It buffers if the size is unknown.
   * @example
   * Seq.of(5, 50, 7).findLastIndex((n) => n > 9); // => Some(1)
   */
  findLastIndex(predicate: (value: T, index: number) => unknown): Option<number> {
    return findLastIndex(this[RECIPE], predicate);
  }

  /**
   * Like {@link Seq.reduce}, but right to left. It buffers if the size is unknown.
   * @example
   * Seq.of('a', 'b', 'c').reduceRight((text, c) => text + c); // => 'cba'
   */
  reduceRight(reducer: (accumulator: T, value: T, index: number) => T): T;
  reduceRight(reducer: (accumulator: T, value: T, index: number) => T, initial: T): T;
  reduceRight<S extends Seq<unknown>>(
    this: Union<S>,
    reducer: (accumulator: ElementOf<S>, value: ElementOf<S>, index: number) => ElementOf<S>,
    ..._: OnlyOnUnion<S>
  ): ElementOf<S>;
  reduceRight<S extends Seq<unknown>, A>(
    this: Union<S>,
    reducer: (accumulator: A, value: ElementOf<S>, index: number) => A,
    initial: A,
    ..._: OnlyOnUnion<S>
  ): A;
  reduceRight<A>(reducer: (accumulator: A, value: T, index: number) => A, initial: A): A;
  reduceRight<A>(reducer: (accumulator: A, value: T, index: number) => A, ...initial: A[]): A {
    return runBackward(this[RECIPE], reducingRight(reducer, initial));
  }

  /**
   * The elements as text, with `separator` or a comma between them. `null` and `undefined` add no text.
   * @example
   * Seq.of(1, null, 3).join('-'); // => '1--3'
   */
  join(separator?: string): string {
    return run(this[RECIPE], join(separator));
  }

  /**
   * The same as {@link Seq.rev}. The source is not changed.
   * @example
   * Seq.of(1, 2).reverse().toArray(); // => [2, 1]
   */
  reverse(): Seq<T> {
    return new Seq(rev('reverse', this[RECIPE]));
  }

  /**
   * The same as {@link Seq.rev}.
   * @example
   * Seq.of(1, 2).toReversed().toArray(); // => [2, 1]
   */
  toReversed(): Seq<T> {
    return new Seq(rev('toReversed', this[RECIPE]));
  }

  /**
   * Sorts stably, by `compare` or in natural order, so numbers sort by value. `undefined` goes last, and
   * the source is not changed. Followed by `take(k)`, `slice(0, k)` or `first()`, it holds only k elements, or
   * up to 8 × k if k is above 64.
   * @example
   * Seq.of(10, 9, 1).sort().toArray(); // => [1, 9, 10]
   */
  sort(compare?: Comparator<T>): Seq<T> {
    return new Seq(sort(this[RECIPE], byElements('sort', compare)));
  }

  /**
   * The same as {@link Seq.sort}.
   * @example
   * Seq.of(1, 3, 2).toSorted((a, b) => b - a).toArray(); // => [3, 2, 1]
   */
  toSorted(compare?: Comparator<T>): Seq<T> {
    return new Seq(sort(this[RECIPE], byElements('toSorted', compare)));
  }

  /**
   * Replaces the element at an index, which counts from the back if it is negative. An index out of range
   * is a `RangeError`: when the pass starts if the size is known, and otherwise when the input ends.
   * @example
   * Seq.of(1, 2, 3).with(-1, 9).toArray(); // => [1, 2, 9]
   */
  with<U = T>(index: number, value: U): Seq<T | U> {
    return new Seq(composed(this[RECIPE], replacing(index, value)));
  }

  /**
   * Leaves out `skipCount` elements at `start`, or all the rest if it is not given, and puts `items` there.
   * @example
   * Seq.of(1, 2, 3).toSpliced(1, 1, 8, 9).toArray(); // => [1, 8, 9, 3]
   */
  toSpliced(start: number, skipCount?: number): Seq<T>;
  toSpliced<S extends Seq<unknown>, U>(
    this: Union<S>,
    start: number,
    skipCount: number,
    ...items: U[]
  ): Seq<ElementOf<S> | U>;
  toSpliced<U = T>(start: number, skipCount: number, ...items: U[]): Seq<T | U>;
  toSpliced(...args: unknown[]): Seq<unknown> {
    return new Seq(composed(this[RECIPE], toSpliced(args)));
  }

  /**
   * The same as {@link Seq.skip}.
   * @example
   * Seq.of(1, 2).drop(1).toArray(); // => [2]
   */
  drop(count: number): Seq<T> {
    return new Seq(skip('drop', this[RECIPE], count));
  }

  /**
   * The same as {@link Seq.skipWhile}.
   * @example
   * Seq.of(1, 9, 2).dropWhile((n) => n < 5).toArray(); // => [9, 2]
   */
  dropWhile(predicate: (value: T, index: number) => unknown): Seq<T> {
    return new Seq(through(this[RECIPE], skipWhile('dropWhile', predicate)));
  }

  // Passes by hand

  /**
   * Exactly how many elements a pass would give, or None if that is unknown or endless. It starts no
   * pass and runs no callback.
   * @example
   * Seq.range(0, Infinity).take(3).sizeHint(); // => Some(3)
   */
  sizeHint(): Option<number> {
    return toHint(this[RECIPE].plan().size());
  }

  /**
   * Starts a pass that you step by hand, from either end. Close it if you stop before it runs out.
   * @example
   * const cursor = Seq.range(0, 5).iter();
   * [Seq.from(cursor).take(2).toArray(), [...cursor]]; // => [[0, 1], [2, 3, 4]]
   */
  iter(): Cursor<T> {
    return openCursor(this[RECIPE].plan());
  }

  /**
   * The same as {@link Seq.iter}.
   * @example
   * Seq.of(1, 2).peekable().peek(); // => Some(1)
   */
  peekable(): Cursor<T> {
    return this.iter();
  }

  /**
   * Starts a pass for `for…of` or a spread. Leaving the loop early closes it.
   * @example
   * [...Seq.range(0, 3)]; // => [0, 1, 2]
   */
  [Symbol.iterator](): IterableIterator<T> {
    return new PassIterator(this[RECIPE].plan());
  }

  /**
   * Makes JSON hold the elements as an array. That takes a pass.
   * @example
   * JSON.stringify({ ids: Seq.range(0, 2) }); // => '{"ids":[0,1]}'
   */
  toJSON(): T[] {
    return collect('toJSON', this[RECIPE]);
  }

  /**
   * Names the source and the stages, as `console.log` does, without starting a pass.
   * @example
   * String(Seq.range(0, 9).map(Math.sqrt)); // => 'Seq(range → map)'
   */
  toString(): string {
    return `Seq(${outline(this[RECIPE])})`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  /** @internal */
  get [KIND](): Kind {
    return 'Seq';
  }

  /** @internal */
  get [IS_ENDLESS](): boolean {
    return hasTrait(this[RECIPE], ENDLESS);
  }

  /** @internal */
  get [IS_DOUBTED](): boolean {
    return hasTrait(this[RECIPE], DOUBTED);
  }
}

/** The Seq that {@link Seq.range} and {@link Seq.rangeInclusive} return, with its bounds as given. */
export type RangeSeq<T, Upper = T> = Seq<T> & {
  /** The bound that it counts from. */
  readonly lower: T;
  /** The bound that it counts towards. */
  readonly upper: Upper;
};

class Range<T> extends Seq<T> {
  private readonly [STATE]: readonly [lower: T, upper: T];

  constructor(recipe: Recipe<T>, lower: T, upper: T) {
    super(recipe);
    this[STATE] = [lower, upper];
  }

  get lower(): T {
    return this[STATE][0];
  }

  get upper(): T {
    return this[STATE][1];
  }
}

/** The Seq that {@link Seq.cache} returns. */
export type CachedSeq<T> = Seq<T> & {
  /**
   * Closes the pass underneath, if it is still open. What was remembered can still be read.
   * @example
   * const cached = Seq.range(0, 5).cache();
   * cached.first();
   * cached.close();
   * cached.first(); // => Some(0)
   */
  close(): void;
  /**
   * The same as `close`, for `using`.
   * @example
   * using cached = Seq.range(0, 5).cache();
   * cached.first(); // => Some(0)
   */
  [Symbol.dispose](): void;
};

class Cached<T> extends Seq<T> {
  private readonly [STATE]: () => Closable;

  constructor(recipe: Recipe<T>, memory: Closable) {
    super(recipe);
    this[STATE] = hidden(memory);
  }

  close(): void {
    this[STATE]().close();
  }

  [DISPOSE](): void {
    this.close();
  }
}
