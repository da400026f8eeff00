import { toHint } from './core/boundary';
import { INSPECT, IS_ENDLESS, KIND, kindOf, type Kind } from './core/brand';
import type { Group } from './core/group';
import type { Comparator } from './core/order';
import { checkRecipe, isEndless, outline, RECIPE, type Recipe } from './core/recipe';
import { openCursor, type Cursor } from './cursor';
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
import { chain } from './stages/chain';
import { chunkBy } from './stages/chunk-by';
import { chunks } from './stages/chunks';
import { enumerate } from './stages/enumerate';
import { filter } from './stages/filter';
import { filterMap } from './stages/filter-map';
import { flatMap, flatten, type Spread } from './stages/flatten';
import { groupBy } from './stages/group-by';
import { inspect } from './stages/inspect';
import { map } from './stages/map';
import { mergeAllSorted, mergeSorted } from './stages/merge-sorted';
import { rev } from './stages/rev';
import { skipWhile } from './stages/skip-while';
import { through } from './stages/stepped';
import { skip, stepBy, take } from './stages/stride';
import { takeWhile } from './stages/take-while';
import { zip, type Zipped } from './stages/zip';
import { toArray, type Slice } from './terminals/collect';
import { equals } from './terminals/equals';
import { extreme } from './terminals/extrema';
import { fold, forEach, reduce, sum } from './terminals/fold';
import { count, fillSlice, last, nth } from './terminals/position';
import { run } from './terminals/run';
import { all, any, find, findIndex } from './terminals/search';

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
  static concat<S extends readonly Iterable<unknown>[]>(this: void, ...iterables: S): Seq<Zipped<S>[number]> {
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
   * Keeps the elements that pass. A type guard narrows them.
   * @example
   * Seq.range(0, 5).filter((n) => n % 2 === 0).toArray(); // => [0, 2, 4]
   */
  filter<S extends T>(predicate: (value: T, index: number) => value is S): Seq<S>;
  filter(predicate: (value: T, index: number) => unknown): Seq<T>;
  filter(predicate: (value: T, index: number) => unknown): Seq<T> {
    return new Seq(filter(this[RECIPE], predicate));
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
  inspect(fn: (value: T, index: number) => unknown): Seq<T> {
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
   * The elements before the first that fails. That one is pulled and dropped. A type guard narrows them.
   * @example
   * Seq.of(1, 2, 9, 3).takeWhile((n) => n < 5).toArray(); // => [1, 2]
   */
  takeWhile<S extends T>(predicate: (value: T, index: number) => value is S): Seq<S>;
  takeWhile(predicate: (value: T, index: number) => unknown): Seq<T>;
  takeWhile(predicate: (value: T, index: number) => unknown): Seq<T> {
    return new Seq(through(this[RECIPE], takeWhile(predicate)));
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
    return new Seq(through(this[RECIPE], enumerate()));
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
  chain<S extends readonly Iterable<unknown>[]>(...iterables: S): Seq<T | Zipped<S>[number]> {
    return new Seq(chain('chain', toRecipes('chain', [this, ...iterables])));
  }

  /**
   * Tuples of one element from this sequence and one from each iterable, until the shortest ends.
   * They are pulled left to right, so those before the one that ends lose an element.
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
  flatten<S extends Iterable<unknown>>(this: Seq<S>): Seq<Zipped<[S]>[0]> {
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
  chunkBy<K>(key: (value: T, index: number) => K): Seq<Group<K, T>> {
    return new Seq(through(this[RECIPE], chunkBy(key)));
  }

  /**
   * One group for each key, in the order the keys are first seen. It reads all of the input at the
   * first pull. For sorted or endless input, see {@link Seq.chunkBy}.
   * @example
   * Seq.of(1, 2, 3).groupBy((n) => n % 2).map((group) => group.items).toArray(); // => [[1, 3], [2]]
   */
  groupBy<K>(key: (value: T, index: number) => K): Seq<Group<K, T>> {
    return new Seq(groupBy(this[RECIPE], key));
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

  // Terminals

  /**
   * The first element that passes. A type guard narrows it.
   * @example
   * Seq.range(1, 10).find((n) => n * n >= 50); // => Some(8)
   */
  find<S extends T>(predicate: (value: T, index: number) => value is S): Option<S>;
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
    return run(this[RECIPE], findIndex(predicate));
  }

  /**
   * The first element.
   * @example
   * Seq.of(undefined).first(); // => Some(undefined)
   */
  first(): Option<T> {
    return nth(this[RECIPE], 0);
  }

  /**
   * The last element. O(1) on arrays and ranges; with a callback in the way it walks forward, so that
   * none is skipped. `rev().first()` skips them.
   * @example
   * Seq.range(0, 5).last(); // => Some(4)
   */
  last(): Option<T> {
    return last(this[RECIPE]);
  }

  /**
   * The element at a non-negative index. O(1) on arrays and ranges with no callback in the way.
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
   * How many elements there are. O(1) on arrays and ranges with no callback in the way.
   * @example
   * Seq.from('a😀').count(); // => 2
   */
  count(): number {
    return count(this[RECIPE]);
  }

  /**
   * Whether every element passes; true for none. It stops at the first that fails. A type guard
   * narrows the sequence.
   * @example
   * Seq.of(2, 4).all((n) => n % 2 === 0); // => true
   */
  all<S extends T>(predicate: (value: T, index: number) => value is S): this is Seq<S>;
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
  forEach(fn: (value: T, index: number) => unknown): void {
    return run(this[RECIPE], forEach(fn));
  }

  /**
   * Collects the elements into a new array.
   * @example
   * Seq.from('ab').toArray(); // => ['a', 'b']
   */
  toArray(): T[] {
    return run(this[RECIPE], toArray('toArray'));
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
    return run(this[RECIPE], toArray('toJSON'));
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
    return isEndless(this[RECIPE]);
  }
}

/** The Seq that {@link Seq.range} and {@link Seq.rangeInclusive} return, with its bounds as given. */
export type RangeSeq<T, Upper = T> = Seq<T> & { readonly lower: T; readonly upper: Upper };

class Range<T> extends Seq<T> {
  readonly #lower: T;
  readonly #upper: T;

  constructor(recipe: Recipe<T>, lower: T, upper: T) {
    super(recipe);
    this.#lower = lower;
    this.#upper = upper;
  }

  get lower(): T {
    return this.#lower;
  }

  get upper(): T {
    return this.#upper;
  }
}
