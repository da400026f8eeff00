import { INSPECT, IS_ENDLESS, KIND, type Kind } from '../core/brand';
import { checkFunction } from '../core/checks';
import { hidden, STATE } from '../core/hidden';
import type { Figures, ResultsOf } from '../core/figures';
import type { KeyOptions } from '../core/keys';
import type { AsyncStage, StageContext } from '../core/stage';
import { outline } from '../engine/recipe';
import type { Group } from '../group';
import type { Option } from '../option';
import { makeGroup, type Seq } from '../seq';
import { aggregateBy } from '../stages/aggregate-by';
import { chunkBy } from '../stages/chunk-by';
import { compact } from '../stages/compact';
import { dedup } from '../stages/dedup';
import { enumerate, keys } from '../stages/enumerate';
import { filterMap } from '../stages/filter-map';
import { foldBy } from '../stages/fold-by';
import type { AnyKeyJoinOptions, JoinOptions } from '../stages/join-kinds';
import { groupsOf } from '../stages/group-by';
import { inspect } from '../stages/inspect';
import { intersperse } from '../stages/intersperse';
import { scan } from '../stages/scan';
import { skipWhile } from '../stages/skip-while';
import { skipLast, slice, takeLast } from '../stages/slice';
import { byElements, byKey, byRules } from '../stages/sort-rules';
import { replacing, toSpliced } from '../stages/splice';
import { takeUntilInclusive } from '../stages/take-until-inclusive';
import { takeWhile } from '../stages/take-while';
import { unique } from '../stages/unique';
import { windows } from '../stages/windows';
import { aggregate } from '../terminals/aggregate';
import { findingLast, reducingRight } from '../terminals/backward';
import { partition, toSet } from '../terminals/collect';
import { extreme, extremeBy } from '../terminals/extrema';
import type { Slice } from '../terminals/fill-slice';
import { fold, reduce } from '../terminals/fold';
import { countBy, toGroups } from '../terminals/grouping';
import { placesFrom, placesUpTo } from '../terminals/index-of';
import { join } from '../terminals/join';
import { toEntries, unzip } from '../terminals/pairs';
import { counting, keepingLast } from '../terminals/position';
import { all, any, find, findIndex, findMap, first, isEmpty, single } from '../terminals/search';
import { average, sum } from '../terminals/sum';
import { toArray } from '../terminals/to-array';
import type {
  AnyKey,
  AsyncOrderRule,
  AsyncSpread,
  AsyncZipped,
  CompoundKey,
  Delivered,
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
  StrictAsyncOrderRule,
  Truthy,
  Union,
} from '../types';
import { ASYNC_DISPOSE, openCursor, type AsyncCursor } from './cursor';
import { toIterator } from './engine/iterator';
import { Pass } from './engine/pass';
import { handled, markHandled, type Awaitable } from './engine/promises';
import { ASYNC_RECIPE, checkRecipe, isEndless, type AsyncRecipe } from './engine/recipe';
import { run } from './engine/run';
import type { Signal } from './engine/signals';
import { from, toAsyncRecipes, type AnyIterable, type AsyncSource, type Partner } from './sources/from';
import { lines, type Chunk, type LinesOptions } from './sources/lines/lines';
import { paginate, type Page } from './sources/paginate';
import { iterate, unfold } from './sources/produced';
import { walk, type AsyncWalkOptions } from './sources/walk';
import { cache, type AsyncMemory } from './stages/cache';
import { chunks, type ChunkOptions } from './stages/chunks';
import { filter, flatMap, map, mapFor, merge, passing, throughPool } from './stages/concurrent';
import { compose } from './stages/compose';
import type { ConcurrencyOptions } from './stages/concurrency';
import { cycle } from './stages/cycle';
import { gathering, reversing } from './stages/gathered';
import { composed, through } from './stages/kit';
import { compared, joinWith, union } from './stages/lookups';
import { mergeAllSorted, mergeSorted } from './stages/merge-sorted';
import { chain, concat, flat, flatten } from './stages/nesting';
import { awaitCleanup, withSignal, type CleanupOptions } from './stages/settling';
import { zip, zipAll } from './stages/side-by-side';
import { sort } from './stages/sort';
import { skip, stepBy, take } from './stages/stride';
import { withIdleTimeout } from './stages/idle-timeout';
import { pages, type PagesOptions } from './stages/tasks/pages';
import { deferWithRetry, type DeferOptions } from './stages/tasks/reconnect';
import type { TaskContext } from './stages/tasks/attempt';
import { tasks, type Settled, type TaskOptions } from './stages/tasks/tasks';
import { transform } from './stages/transform';
import { at, equals, fillSlice, forEach, nth, runAfter, runBackward } from './terminals/terminals';
import { toStream } from './terminals/to-stream';

/**
 * A lazy sequence whose elements arrive over time. It has the methods and the rules of {@link Seq}, but
 * callbacks may be async, terminals return promises, and closing is awaited. A bad argument still throws at
 * the call.
 * @example
 * await AsyncSeq.of(1, 2, 3).map(async (n) => n * n, { concurrency: 2 }).sum(); // => 14
 */
export class AsyncSeq<T> implements AsyncIterable<T> {
  /** @internal */
  declare readonly [ASYNC_RECIPE]: AsyncRecipe<T>;

  /** @hidden */
  protected constructor(recipe: object) {
    this[ASYNC_RECIPE] = checkRecipe(recipe);
  }

  // Sources

  /**
   * Wraps an async iterable, a web stream, any sync source, a promise of one of those, or a function that
   * returns an Option or a promise of one. Elements that are promises are awaited. Streams, iterators and
   * pull functions are one-shot. From this call on, the chain keeps the data and the error of a stream, a
   * `readline` or a directory handle for the pass, and closes it when the pass ends.
   * @example
   * await AsyncSeq.from([1, Promise.resolve(2)]).toArray(); // => [1, 2]
   */
  static from<T>(this: void, source: AnyIterable<T>): AsyncSeq<Awaited<T>>;
  static from<T>(this: void, source: AsyncSource<T>): AsyncSeq<Awaited<T>>;
  static from(source: unknown): AsyncSeq<unknown> {
    return new AsyncSeq(from(source));
  }

  /**
   * Calls `factory`, which may be async, at each pass's first read. That makes a generator function
   * reusable. A generator that reads another AsyncSeq belongs in {@link AsyncSeq.compose}: here it would start a second
   * pass, which an abort or an `awaitCleanup` of the first does not reach.
   *
   * With `retry`, it reconnects: when the factory or its source fails, the source is closed, and after the delay
   * the factory is called again. An element resets the count of attempts. No element is skipped, so the factory
   * says where to resume.
   * @example
   * const pages = AsyncSeq.defer(async function* () {
   *   yield 'page';
   * });
   * [await pages.count(), await pages.count()]; // => [1, 1]
   */
  static defer<T>(
    this: void,
    factory: () => Awaitable<AnyIterable<T>>,
    // A number is the index from `factories.map(AsyncSeq.defer)`, and is ignored.
    options?: DeferOptions | number,
  ): AsyncSeq<Awaited<T>> {
    return new AsyncSeq(deferWithRetry(factory, options));
  }

  /**
   * The lines of a source of bytes or strings, such as a file stream, a request or a `fetch` body. LF, CRLF and CR
   * end a line, or only `separator` if that is given, and the last needs no ending. A byte-order mark selects UTF-8
   * or UTF-16; otherwise `encoding` does. Invalid bytes are a `TypeError` and a line past `maxLength` a
   * `RangeError`, each after the lines before it. A request or a socket stays open for an answer.
   * @example
   * await AsyncSeq.lines(['one\r', '\ntw', 'o']).toArray(); // => ['one', 'two']
   */
  static lines(
    this: void,
    source: Chunk | Partner<Chunk> | ReadableStream<Uint8Array> | ReadableStream<string>,
    options?: LinesOptions,
  ): AsyncSeq<string> {
    return new AsyncSeq(lines(source, options));
  }

  /**
   * A sequence of its arguments, awaited in turn.
   * @example
   * await AsyncSeq.of(1, 2).sum(); // => 3
   */
  static of<T>(this: void, ...items: T[]): AsyncSeq<Awaited<T>> {
    return new AsyncSeq(from(items));
  }

  /**
   * A sequence with no elements.
   * @example
   * await AsyncSeq.empty().first(); // => None
   */
  static empty<T = never>(this: void): AsyncSeq<T> {
    return new AsyncSeq(from([]));
  }

  /**
   * The elements of all the sources, as they come. Each source is read one element ahead, and the first
   * failure closes the others.
   * @example
   * await AsyncSeq.merge([1, 3], AsyncSeq.of(2)).sort().toArray(); // => [1, 2, 3]
   */
  static merge<S extends readonly Partner<unknown>[]>(
    this: void,
    ...sources: S
  ): AsyncSeq<AsyncZipped<S>[number]> {
    return new AsyncSeq(merge(toAsyncRecipes('AsyncSeq.merge', sources)));
  }

  /**
   * Merges k sorted sources into one sorted sequence, in O(log k) an element. Ties go to the earlier source. It holds
   * one element of each, and closes each as it runs out.
   * @example
   * await AsyncSeq.mergeSorted([AsyncSeq.of(1, 4), [2, 5], [3]]).toArray(); // => [1, 2, 3, 4, 5]
   */
  static mergeSorted<T>(
    this: void,
    sources: AnyIterable<Partner<T>>,
    compare?: (a: Awaited<T>, b: Awaited<T>) => Awaitable<number>,
  ): AsyncSeq<Awaited<T>> {
    return new AsyncSeq(mergeAllSorted(sources, compare));
  }

  /**
   * The nodes of a tree or a graph. `children` may be async, or give an async iterable. With `{ order: 'breadth' }`,
   * `concurrency` asks for the children of several nodes at once, and the order stays the same. Otherwise as {@link Seq.walk}.
   * @example
   * await AsyncSeq.walk(1, (n) => (n < 3 ? [2 * n, 2 * n + 1] : [])).toArray(); // => [1, 2, 4, 5, 3]
   */
  static walk<T>(
    this: void,
    root: T,
    children: (node: T, index: number) => Awaitable<AnyIterable<T> | null | undefined>,
    options?: AsyncWalkOptions<NoInfer<T>>,
  ): AsyncSeq<T> {
    return new AsyncSeq(walk(root, children, options));
  }

  /**
   * Each page of a paged API as it was returned, fetched when it is needed. `fetchPage` gets the cursor and a task's
   * context, and `next(page)` gives the following cursor, until that is `null`, `undefined`, `false` or `''`. Each page
   * is timed out, retried and rate-limited as in {@link AsyncSeq.mapTasks}. The cursor is a string unless `start` or
   * the type of `fetchPage` says otherwise.
   * @example
   * const list = async (token?: string) => (token ? { rows: [3] } : { rows: [1, 2], token: 'b' });
   * await AsyncSeq.pages(list, { next: (page) => page.token }).flatMap((page) => page.rows).toArray(); // => [1, 2, 3]
   */
  static pages<P, C extends NonNullable<unknown>>(
    this: void,
    fetchPage: (cursor: C, context: TaskContext) => P,
    options: PagesOptions<Awaited<P>, C> & { start: C },
  ): AsyncSeq<Awaited<P>>;
  static pages<P>(
    this: void,
    fetchPage: (cursor: string | undefined, context: TaskContext) => P,
    options: PagesOptions<Awaited<P>>,
  ): AsyncSeq<Awaited<P>>;
  static pages<P, C = string>(
    this: void,
    fetchPage: (cursor: C | undefined, context: TaskContext) => P,
    options: PagesOptions<Awaited<P>, C>,
  ): AsyncSeq<Awaited<P>>;
  static pages<P, C>(
    this: void,
    fetchPage: (cursor: C | undefined, context: TaskContext) => P,
    options: PagesOptions<Awaited<P>, C>,
  ): AsyncSeq<Awaited<P>> {
    return new AsyncSeq(pages(fetchPage, options));
  }

  /**
   * The items of a paged API. `fetchPage` gets `undefined` first and then each page's `next`, until that is `null`,
   * `undefined`, `false` or `''`: a page may be empty, and `0` is a cursor. A page is fetched when an item of it is
   * needed. A `next` that equals one of the last thousand cursors is a `RangeError`.
   * @example
   * const fetchPage = async (page: number = 0) => ({ items: [page, page], next: page < 1 ? page + 1 : null });
   * await AsyncSeq.paginate(fetchPage).toArray(); // => [0, 0, 1, 1]
   */
  static paginate<T, C>(
    this: void,
    fetchPage: (cursor: C | undefined) => Awaitable<Page<T, C | false>>,
  ): AsyncSeq<Awaited<T>> {
    return new AsyncSeq(paginate(fetchPage));
  }

  /**
   * The seed, `next(seed)`, `next` of that, and so on for ever, each awaited. Otherwise as {@link Seq.iterate}.
   * @example
   * await AsyncSeq.iterate(1, async (n) => n * 2).nth(10); // => Some(1024)
   */
  static iterate<T>(
    this: void,
    seed: Awaitable<T>,
    next: (value: T, index: number) => Awaitable<T>,
  ): AsyncSeq<T> {
    return new AsyncSeq(iterate(seed, next));
  }

  /**
   * Grows a sequence from a state. `step` may be async, and returns an element and the next state, or None to end.
   * @example
   * await AsyncSeq.unfold(2, async (n) => (n > 0 ? Option.some([n, n - 1]) : Option.none())).toArray(); // => [2, 1]
   */
  static unfold<T, S>(
    this: void,
    state: S,
    step: (state: S, index: number) => Awaitable<Option<readonly [T, NoInfer<S>]>>,
  ): AsyncSeq<Awaited<T>> {
    return new AsyncSeq(unfold(state, step));
  }

  // Lazy methods

  /**
   * Transforms each element. With `concurrency`, that many calls run at once, and a new one starts as soon as one
   * ends. It reads at most `readAhead` elements ahead of the consumer. The index is the position in the source.
   * With a `key`, the calls for equal keys run one at a time, in the order of the source.
   * @example
   * await AsyncSeq.of(1, 2).map(async (n) => n * 10, { concurrency: 8 }).toArray(); // => [10, 20]
   */
  map<U>(fn: (value: T, index: number) => U, options?: ConcurrencyOptions<T>): AsyncSeq<Awaited<U>> {
    return new AsyncSeq(map(this[ASYNC_RECIPE], fn, options));
  }

  /**
   * {@link AsyncSeq.map} for work that can fail or be cancelled, with a timeout for each attempt, retries and a
   * rate limit. The last attempt's error fails the pass as it is. On a failure or an early exit, the attempts whose
   * results have not been handed on have their signals aborted, and are waited for, each for no longer than its timeout.
   * @example
   * const flaky = async (id: number, { attempt }: { attempt: number }) => (attempt < 3 ? Promise.reject('busy') : id);
   * await AsyncSeq.of(7).mapTasks(flaky, { timeoutMs: 1000, retry: { attempts: 3, delayMs: 1 } }).toArray(); // => [7]
   */
  mapTasks<U>(task: (value: T, context: TaskContext) => U, options?: TaskOptions<T>): AsyncSeq<Awaited<U>> {
    return new AsyncSeq(tasks('mapTasks', this[ASYNC_RECIPE], task, options));
  }

  /**
   * Like {@link AsyncSeq.mapTasks}, but goes on after a task has finally failed. It gives what
   * `Promise.allSettled` does, with the element as `input`.
   * @example
   * await AsyncSeq.of(7).settleTasks(() => Promise.reject('gone')).toArray(); // => [{ status: 'rejected', reason: 'gone', input: 7 }]
   */
  settleTasks<U>(
    task: (value: T, context: TaskContext) => U,
    options?: TaskOptions<T>,
  ): AsyncSeq<Settled<T, Awaited<U>>> {
    return new AsyncSeq(tasks('settleTasks', this[ASYNC_RECIPE], task, options));
  }

  /**
   * Keeps the elements that pass. The options are those of {@link AsyncSeq.map}.
   * @example
   * await AsyncSeq.of(1, 2).filter(async (n) => n > 1).toArray(); // => [2]
   */
  filter(predicate: BooleanConstructor, options?: ConcurrencyOptions<T>): AsyncSeq<Truthy<T>>;
  // A union of sequences keeps only the overloads whose parameters do not depend on T.
  filter(predicate: BooleanConstructor, options?: ConcurrencyOptions): AsyncSeq<Truthy<T>>;
  filter<S extends T>(
    predicate: (value: T, index: number) => value is S,
    options?: ConcurrencyOptions<T>,
  ): AsyncSeq<S>;
  filter<S extends AsyncSeq<unknown>>(
    this: Union<S>,
    predicate: OnEach<S>,
    options?: ConcurrencyOptions<ElementOf<S>>,
    ..._: OnlyOnUnion<S>
  ): AsyncSeq<ElementOf<S>>;
  filter(predicate: (value: T, index: number) => unknown, options?: ConcurrencyOptions<T>): AsyncSeq<T>;
  filter(predicate: (value: T, index: number) => unknown, options?: ConcurrencyOptions<T>): AsyncSeq<T> {
    return new AsyncSeq(filter(this[ASYNC_RECIPE], predicate, options));
  }

  /**
   * Transforms each element, and spreads the result if it is an iterable or async iterable object. With
   * `concurrency`, that many inner sequences are open at once, each read one element ahead.
   * @example
   * await AsyncSeq.of(1, 2).flatMap(async (n) => [n, -n]).toArray(); // => [1, -1, 2, -2]
   */
  flatMap<U>(
    fn: (value: T, index: number) => U,
    options?: ConcurrencyOptions<T>,
  ): AsyncSeq<AsyncSpread<Delivered<U>>> {
    return new AsyncSeq(flatMap(this[ASYNC_RECIPE], fn, options));
  }

  /**
   * Runs a {@link Stage}, as {@link Seq.transform} does. Here the stage function gets `{ signal }`, which aborts
   * when the pass stops. `next`, `end` and `close` may be async, and the first two may return async iterables.
   * Handlers never overlap, and the pass waits for `close` as it does for a source to close.
   * @example
   * const twice = () => ({ next: async (n: number) => [n, n] });
   * await AsyncSeq.of(1, 2).transform(twice).toArray(); // => [1, 1, 2, 2]
   */
  transform<U>(stage: AsyncStage<T, U>): AsyncSeq<Awaited<U>> {
    return new AsyncSeq(transform(this[ASYNC_RECIPE], stage));
  }

  /**
   * Runs an async generator function as a stage, as Node's `readable.compose` does. It is called at each pass's first
   * read, and may return any source. Its `input` stays a part of the same pass, so signals, `awaitCleanup` and closing
   * work across it. A failure of the input is thrown in the generator. When the pass stops, a read of `input` rejects.
   * @example
   * const numbered = AsyncSeq.of('a', 'b').compose(async function* (input) {
   *   let count = 0;
   *   for await (const line of input) yield `${++count} ${line}`;
   * });
   * await numbered.toArray(); // => ['1 a', '2 b']
   */
  compose<U>(
    fn: (input: AsyncIterableIterator<T>, context: StageContext) => Awaitable<AnyIterable<U>>,
  ): AsyncSeq<Awaited<U>> {
    return new AsyncSeq(compose(this[ASYNC_RECIPE], fn));
  }

  /**
   * Makes an abort reject the whole pass with the signal's reason, at once, whatever is stuck and wherever
   * in the chain this stands. Sources are told to close, but are waited for only with {@link AsyncSeq.awaitCleanup}.
   * @example
   * await AsyncSeq.of(1).withSignal(AbortSignal.abort()).toArray(); // throws AbortError
   */
  withSignal(signal: Signal): AsyncSeq<T> {
    return new AsyncSeq(withSignal(this[ASYNC_RECIPE], signal));
  }

  /**
   * Fails with a `TimeoutError` if its input takes `ms` milliseconds to give an element that was asked for. Time
   * spent further down the chain does not count. The input is closed, and waited for only with
   * {@link AsyncSeq.awaitCleanup}.
   * @example
   * await AsyncSeq.of(new Promise(() => {})).withIdleTimeout(10).toArray(); // throws TimeoutError
   */
  withIdleTimeout(ms: number): AsyncSeq<T> {
    return new AsyncSeq(withIdleTimeout(this[ASYNC_RECIPE], ms));
  }

  /**
   * Makes the pass settle only after every callback that it started has settled and every source has closed,
   * however it ends and wherever in the chain this stands. The first error wins; if there was none, an error in
   * closing is reported. Past `timeoutMs` it rejects with a `TimeoutError`, whose `cause` is the first error.
   * @example
   * const saved: number[] = [];
   * const save = async (n: number) => {
   *   if (n === 1) throw new Error('refused');
   *   await new Promise((resolve) => setTimeout(resolve, 10));
   *   saved.push(n);
   * };
   * await AsyncSeq.of(2, 1).awaitCleanup().forEach(save, { concurrency: 2 }); // throws Error
   * saved; // => [2]
   */
  awaitCleanup(options?: CleanupOptions): AsyncSeq<T> {
    return new AsyncSeq(awaitCleanup(this[ASYNC_RECIPE], options));
  }

  /**
   * Fresh arrays of `size` neighbours; the last may be short. With `maxWaitMs`, a short chunk also goes out
   * once its first element has waited that long, and with `flushOnError` a short chunk goes out
   * before an error of the input. No chunk is empty.
   * @example
   * await AsyncSeq.of(1, 2, 3).chunks(2, { maxWaitMs: 50 }).toArray(); // => [[1, 2], [3]]
   */
  chunks(size: number, options?: ChunkOptions): AsyncSeq<T[]> {
    return new AsyncSeq(chunks(this[ASYNC_RECIPE], size, options));
  }

  /**
   * Transforms and filters at once: keeps the value of each Some that `fn` returns. The options are those of
   * {@link AsyncSeq.map}.
   * @example
   * await AsyncSeq.of([1, 2], [], [3]).filterMap((row) => Seq.from(row).first()).toArray(); // => [1, 3]
   */
  filterMap<U>(
    fn: (value: T, index: number) => Awaitable<Option<U>>,
    options?: ConcurrencyOptions<T>,
  ): AsyncSeq<Awaited<U>> {
    return new AsyncSeq(throughPool(this[ASYNC_RECIPE], filterMap(fn), options));
  }

  /**
   * Calls `fn` on each element as it goes by, and waits for it. The options are those of {@link AsyncSeq.map}.
   * @example
   * const seen: number[] = [];
   * await AsyncSeq.of(1, 2).inspect((n) => seen.push(n)).first();
   * seen; // => [1]
   */
  inspect(fn: (value: T, index: number) => unknown, options?: ConcurrencyOptions<T>): AsyncSeq<T> {
    return new AsyncSeq(throughPool(this[ASYNC_RECIPE], inspect(fn), options));
  }

  /**
   * The first `count` elements, or all if there are fewer. Otherwise as {@link Seq.take}.
   * @example
   * await AsyncSeq.from(Seq.range(0, Infinity)).take(2).toArray(); // => [0, 1]
   */
  take(count: number): AsyncSeq<T> {
    return new AsyncSeq(composed(this[ASYNC_RECIPE], take(count)));
  }

  /**
   * The elements before the first that fails. Otherwise as {@link Seq.takeWhile}.
   * @example
   * await AsyncSeq.of(1, 2, 9, 3).takeWhile((n) => n < 5).toArray(); // => [1, 2]
   */
  takeWhile<S extends T>(predicate: (value: T, index: number) => value is S): AsyncSeq<S>;
  takeWhile<S extends AsyncSeq<unknown>>(
    this: Union<S>,
    predicate: OnEach<S>,
    ..._: OnlyOnUnion<S>
  ): AsyncSeq<ElementOf<S>>;
  takeWhile(predicate: (value: T, index: number) => unknown): AsyncSeq<T>;
  takeWhile(predicate: (value: T, index: number) => unknown): AsyncSeq<T> {
    return new AsyncSeq(through(this[ASYNC_RECIPE], takeWhile(predicate)));
  }

  /**
   * The elements up to and including the first that passes. It asks for no more after that one, so it ends on a
   * source that has gone quiet.
   * @example
   * await AsyncSeq.of('a', 'end', 'b').takeUntilInclusive((word) => word === 'end').toArray(); // => ['a', 'end']
   */
  takeUntilInclusive(predicate: (value: T, index: number) => unknown): AsyncSeq<T> {
    return new AsyncSeq(through(this[ASYNC_RECIPE], takeUntilInclusive(predicate)));
  }

  /**
   * Everything after the first `count` elements.
   * @example
   * await AsyncSeq.from(Seq.range(0, 5)).skip(3).toArray(); // => [3, 4]
   */
  skip(count: number): AsyncSeq<T> {
    return new AsyncSeq(composed(this[ASYNC_RECIPE], skip('skip', count)));
  }

  /**
   * Everything from the first element that fails. Otherwise as {@link Seq.skipWhile}.
   * @example
   * await AsyncSeq.of(1, 9, 2).skipWhile((n) => n < 5).toArray(); // => [9, 2]
   */
  skipWhile(predicate: (value: T, index: number) => unknown): AsyncSeq<T> {
    return new AsyncSeq(through(this[ASYNC_RECIPE], skipWhile('skipWhile', predicate)));
  }

  /**
   * The first element and every `step`th after it. Otherwise as {@link Seq.stepBy}.
   * @example
   * await AsyncSeq.from(Seq.range(0, 7)).stepBy(3).toArray(); // => [0, 3, 6]
   */
  stepBy(step: number): AsyncSeq<T> {
    return new AsyncSeq(composed(this[ASYNC_RECIPE], stepBy(step)));
  }

  /**
   * Pairs each element with its index, as `[index, value]`.
   * @example
   * await AsyncSeq.from('ab').enumerate().toArray(); // => [[0, 'a'], [1, 'b']]
   */
  enumerate(): AsyncSeq<[number, T]> {
    return new AsyncSeq(through(this[ASYNC_RECIPE], enumerate('enumerate')));
  }

  /**
   * The elements last to first. It buffers them all.
   * @example
   * await AsyncSeq.of(1, 2).rev().toArray(); // => [2, 1]
   */
  rev(): AsyncSeq<T> {
    return new AsyncSeq(composed(this[ASYNC_RECIPE], reversing('rev')));
  }

  /**
   * This sequence, then each iterable, opened only when it is reached. Otherwise as {@link Seq.chain}.
   * @example
   * await AsyncSeq.of(0).chain([1, 2], [3]).toArray(); // => [0, 1, 2, 3]
   */
  chain<S extends readonly Partner<unknown>[]>(...iterables: S): AsyncSeq<T | AsyncZipped<S>[number]> {
    return new AsyncSeq(chain('chain', [this, ...iterables]));
  }

  /**
   * Tuples of one element from this sequence and one from each iterable, until the shortest ends. Otherwise
   * as {@link Seq.zip}.
   * @example
   * await AsyncSeq.of('a', 'b').zip(Seq.range(1, Infinity)).toArray(); // => [['a', 1], ['b', 2]]
   */
  zip<S extends readonly Partner<unknown>[]>(...iterables: S): AsyncSeq<[T, ...AsyncZipped<S>]> {
    return new AsyncSeq(zip([this, ...iterables]));
  }

  /**
   * Spreads each element, one level deep. Otherwise as {@link Seq.flatten}.
   * @example
   * await AsyncSeq.of('Hi', '!').flatten().toArray(); // => ['H', 'i', '!']
   */
  flatten<S extends AnyIterable<unknown>>(this: AsyncSeq<S>): AsyncSeq<Awaited<ElementOf<S>>>;
  flatten<S extends AsyncSeq<AnyIterable<unknown>>>(
    this: Union<S>,
    ..._: OnlyOnUnion<S>
  ): AsyncSeq<Awaited<ElementOf<ElementOf<S>>>>;
  flatten<S extends AnyIterable<unknown>>(this: AsyncSeq<S>): AsyncSeq<Awaited<ElementOf<S>>> {
    return new AsyncSeq(flatten(this[ASYNC_RECIPE]));
  }

  /**
   * Merges two sorted sequences into one. Otherwise as {@link Seq.mergeSorted}.
   * @example
   * await AsyncSeq.of(0, 2, 4).mergeSorted([1, 3]).toArray(); // => [0, 1, 2, 3, 4]
   */
  mergeSorted<U = T>(
    other: Partner<U>,
    compare?: (a: T | Awaited<U>, b: T | Awaited<U>) => Awaitable<number>,
  ): AsyncSeq<T | Awaited<U>> {
    return new AsyncSeq(mergeSorted('mergeSorted', [this, other], compare));
  }

  /**
   * Groups of neighbours with equal keys. Otherwise as {@link Seq.chunkBy}.
   * @example
   * await AsyncSeq.from('aaba').chunkBy((c) => c).map((run) => run.items.length).toArray(); // => [2, 1, 1]
   */
  chunkBy<K>(
    key: (value: T, index: number) => SimpleKey<K>,
    options?: KeyOptions,
  ): AsyncSeq<Group<Awaited<K>, T>>;
  /** @deprecated A new array or Date equals no other key. Pass `{ byValue: true }`, or `{ byValue: false }` to keep identity. */
  chunkBy<K>(
    key: (value: T, index: number) => CompoundKey<K>,
    options?: { byValue?: undefined },
  ): AsyncSeq<Group<Awaited<K>, T>>;
  chunkBy<K, S extends AsyncSeq<unknown> = AsyncSeq<unknown>>(
    this: Union<S>,
    key: OnEach<S, Awaitable<K>>,
    options?: KeyOptions,
  ): S extends AsyncSeq<infer E> ? AsyncSeq<Group<K, E>> : never;
  chunkBy<K>(key: (value: T, index: number) => Awaitable<K>, options?: KeyOptions): AsyncSeq<Group<K, T>>;
  chunkBy<K>(key: (value: T, index: number) => Awaitable<K>, options?: KeyOptions): AsyncSeq<Group<K, T>> {
    return new AsyncSeq(through(this[ASYNC_RECIPE], chunkBy(key, options, makeGroup)));
  }

  /**
   * One group for each key, in the order the keys are first seen. Otherwise as {@link Seq.groupBy}.
   * @example
   * await AsyncSeq.of(1, 2, 3).groupBy((n) => n % 2).map((group) => group.items).toArray(); // => [[1, 3], [2]]
   */
  groupBy<K>(
    key: (value: T, index: number) => SimpleKey<K>,
    options?: KeyOptions,
  ): AsyncSeq<Group<Awaited<K>, T>>;
  /** @deprecated A new array or Date equals no other key. Pass `{ byValue: true }`, or `{ byValue: false }` to keep identity. */
  groupBy<K>(
    key: (value: T, index: number) => CompoundKey<K>,
    options?: { byValue?: undefined },
  ): AsyncSeq<Group<Awaited<K>, T>>;
  groupBy<K, S extends AsyncSeq<unknown> = AsyncSeq<unknown>>(
    this: Union<S>,
    key: OnEach<S, Awaitable<K>>,
    options?: KeyOptions,
  ): S extends AsyncSeq<infer E> ? AsyncSeq<Group<K, E>> : never;
  groupBy<K>(key: (value: T, index: number) => Awaitable<K>, options?: KeyOptions): AsyncSeq<Group<K, T>>;
  groupBy<K>(key: (value: T, index: number) => Awaitable<K>, options?: KeyOptions): AsyncSeq<Group<K, T>> {
    return new AsyncSeq(composed(this[ASYNC_RECIPE], gathering(groupsOf(key, options, makeGroup))));
  }

  /**
   * Returns this same AsyncSeq, as every pass already stays ended once it has ended.
   * @example
   * const seq = AsyncSeq.of(1);
   * seq.fuse() === seq; // => true
   */
  fuse(): this {
    return this;
  }

  /**
   * The running results of a fold. Otherwise as {@link Seq.scan}.
   * @example
   * await AsyncSeq.of(1, 2, 3).scan(0, (total, n) => total + n).toArray(); // => [1, 3, 6]
   */
  scan<A>(initial: A, reducer: (accumulator: A, value: T, index: number) => Awaitable<A>): AsyncSeq<A> {
    return new AsyncSeq(through(this[ASYNC_RECIPE], scan(initial, reducer)));
  }

  /**
   * Drops `null` and `undefined`, and keeps other falsy values.
   * @example
   * await AsyncSeq.of(0, null, 1, undefined).compact().toArray(); // => [0, 1]
   */
  compact(): AsyncSeq<NonNullable<T>> {
    return new AsyncSeq(through(this[ASYNC_RECIPE], compact()));
  }

  /**
   * The first element with each key, or of each value. Otherwise as {@link Seq.unique}.
   * @example
   * await AsyncSeq.of(1, 2, 1, 3).unique().toArray(); // => [1, 2, 3]
   */
  unique(options: KeyOptions & { call?: never }): AsyncSeq<T>;
  unique(key: ((value: T, index: number) => unknown) | undefined, options: { byValue: boolean }): AsyncSeq<T>;
  /** @deprecated A new array or Date equals no other key. Pass `{ byValue: true }`, or `{ byValue: false }` to keep identity. */
  unique<K>(key: (value: T, index: number) => CompoundKey<K>, options?: { byValue?: undefined }): AsyncSeq<T>;
  unique<S extends AsyncSeq<unknown>>(
    this: Union<S>,
    key?: OnEach<S>,
    options?: KeyOptions,
  ): S extends AsyncSeq<infer E> ? AsyncSeq<E> : never;
  unique(key?: (value: T, index: number) => unknown, options?: KeyOptions): AsyncSeq<T>;
  unique(key?: ((value: T, index: number) => unknown) | KeyOptions, options?: KeyOptions): AsyncSeq<T> {
    return new AsyncSeq(through(this[ASYNC_RECIPE], unique('unique', key, options)));
  }

  /**
   * The first of each run of neighbours with the same key, or value. Otherwise as {@link Seq.dedup}.
   * @example
   * await AsyncSeq.of(1, 1, 2, 1).dedup().toArray(); // => [1, 2, 1]
   */
  dedup(options: KeyOptions & { call?: never }): AsyncSeq<T>;
  dedup(key: ((value: T, index: number) => unknown) | undefined, options: { byValue: boolean }): AsyncSeq<T>;
  /** @deprecated A new array or Date equals no other key. Pass `{ byValue: true }`, or `{ byValue: false }` to keep identity. */
  dedup<K>(key: (value: T, index: number) => CompoundKey<K>, options?: { byValue?: undefined }): AsyncSeq<T>;
  dedup<S extends AsyncSeq<unknown>>(
    this: Union<S>,
    key?: OnEach<S>,
    options?: KeyOptions,
  ): S extends AsyncSeq<infer E> ? AsyncSeq<E> : never;
  dedup(key?: (value: T, index: number) => unknown, options?: KeyOptions): AsyncSeq<T>;
  dedup(key?: ((value: T, index: number) => unknown) | KeyOptions, options?: KeyOptions): AsyncSeq<T> {
    return new AsyncSeq(through(this[ASYNC_RECIPE], dedup(key, options)));
  }

  /**
   * Puts `separator` between neighbours.
   * @example
   * await AsyncSeq.of('a', 'b').intersperse('|').toArray(); // => ['a', '|', 'b']
   */
  intersperse<U = T>(separator: U): AsyncSeq<T | Awaited<U>> {
    return new AsyncSeq(composed(this[ASYNC_RECIPE], intersperse(handled(separator))));
  }

  /**
   * Every run of `size` neighbours, as a fresh array; none if there are fewer. Otherwise as
   * {@link Seq.windows}.
   * @example
   * await AsyncSeq.of(1, 2, 3).windows(2).toArray(); // => [[1, 2], [2, 3]]
   */
  windows(size: 2): AsyncSeq<[T, T]>;
  windows(size: 3): AsyncSeq<[T, T, T]>;
  windows(size: number): AsyncSeq<T[]>;
  windows(size: number): AsyncSeq<T[]> {
    return new AsyncSeq(through(this[ASYNC_RECIPE], windows(size)));
  }

  /**
   * Repeats the sequence for ever, unless it is empty. Otherwise as {@link Seq.cycle}.
   * @example
   * await AsyncSeq.of(1, 2).cycle().take(5).toArray(); // => [1, 2, 1, 2, 1]
   */
  cycle(): AsyncSeq<T> {
    return new AsyncSeq(cycle(this[ASYNC_RECIPE]));
  }

  /**
   * The last `count` elements, or all if there are fewer. Otherwise as {@link Seq.takeLast}.
   * @example
   * await AsyncSeq.from(Seq.range(0, 5)).takeLast(2).toArray(); // => [3, 4]
   */
  takeLast(count: number): AsyncSeq<T> {
    return new AsyncSeq(composed(this[ASYNC_RECIPE], takeLast(count)));
  }

  /**
   * Everything but the last `count` elements. Otherwise as {@link Seq.skipLast}.
   * @example
   * await AsyncSeq.from(Seq.range(0, 5)).skipLast(2).toArray(); // => [0, 1, 2]
   */
  skipLast(count: number): AsyncSeq<T> {
    return new AsyncSeq(composed(this[ASYNC_RECIPE], skipLast(count)));
  }

  /**
   * Sorts stably by a key, computed once for each element, as {@link AsyncSeq.sort} does by the elements.
   * @example
   * await AsyncSeq.of('plum', 'fig', 'pear').sortBy((word) => word.length).toArray(); // => ['fig', 'plum', 'pear']
   */
  sortBy<K>(
    key: (value: T, index: number) => Awaitable<K>,
    compare?: (a: K, b: K) => Awaitable<number>,
  ): AsyncSeq<T> {
    return new AsyncSeq(sort(this[ASYNC_RECIPE], byKey(key, compare)));
  }

  /**
   * Sorts stably by several rules. A rule is a key, or an array of a key and a direction, a comparator or both. Otherwise as
   * {@link Seq.orderBy}.
   * @example
   * await AsyncSeq.of('fig', 'pear', 'plum').orderBy([(word) => word.length, 'desc'], (word) => word).toArray(); // => ['pear', 'plum', 'fig']
   */
  orderBy<S extends AsyncSeq<unknown>>(
    this: S,
    ...rules: IfUnion<S, AsyncOrderRule<ElementOf<S>>[]>
  ): AsyncSeq<ElementOf<S>>;
  orderBy<S extends EitherSeq>(
    this: S,
    ...rules: IfUnion<S, OrderRule<ElementOf<S>>[]>
  ): ReturnType<S['values']>;
  orderBy<A, B = A, C = A, D = A, E = A, F = A>(
    first?: StrictAsyncOrderRule<T, A>,
    second?: StrictAsyncOrderRule<T, B>,
    third?: StrictAsyncOrderRule<T, C>,
    fourth?: StrictAsyncOrderRule<T, D>,
    fifth?: StrictAsyncOrderRule<T, E>,
    sixth?: StrictAsyncOrderRule<T, F>,
    ...more: AsyncOrderRule<T>[]
  ): AsyncSeq<T>;
  orderBy(...rules: unknown[]): AsyncSeq<T> {
    return new AsyncSeq(sort(this[ASYNC_RECIPE], byRules(rules)));
  }

  /**
   * Folds the elements under each key, and gives `[key, total]` pairs in the order the keys are first seen.
   * Otherwise as {@link Seq.foldBy}.
   * @example
   * await AsyncSeq.of(1, 2, 3).foldBy((n) => n % 2, () => 0, (total, n) => total + n).toArray(); // => [[1, 4], [0, 2]]
   */
  foldBy<K extends AnyKey, A>(
    key: (value: T, index: number) => Awaitable<K>,
    start: (key: K) => Awaitable<A>,
    reducer: (accumulator: A, value: T, index: number) => Awaitable<A>,
    options: { byValue: boolean },
  ): AsyncSeq<[K, A]>;
  foldBy<K extends AnyKey, A, S extends AsyncSeq<unknown>>(
    this: Union<S>,
    key: OnEach<S, Awaitable<K>>,
    start: (key: K) => Awaitable<A>,
    reducer: (accumulator: A, value: ElementOf<S>, index: number) => Awaitable<A>,
    options?: KeyOptions,
    ..._: OnlyOnUnion<S>
  ): AsyncSeq<[K, A]>;
  foldBy<K extends AnyKey, A>(
    key: KeyWithin<T, Awaitable<K>, Awaitable<KeyWithoutByValue>>,
    start: (key: K) => Awaitable<A>,
    reducer: (accumulator: A, value: T, index: number) => Awaitable<A>,
    options?: KeyOptions,
  ): AsyncSeq<[K, A]>;
  foldBy<K, A>(
    key: (value: T, index: number) => SimpleKey<K>,
    start: (key: Awaited<K>) => Awaitable<A>,
    reducer: (accumulator: A, value: T, index: number) => Awaitable<A>,
    options?: KeyOptions,
  ): AsyncSeq<[Awaited<K>, A]>;
  foldBy<K, A>(
    key: (value: T, index: number) => unknown,
    start: (key: K) => Awaitable<A>,
    reducer: (accumulator: A, value: T, index: number) => Awaitable<A>,
    options?: KeyOptions,
  ): AsyncSeq<[K, A]> {
    return new AsyncSeq(composed(this[ASYNC_RECIPE], gathering(foldBy(key, start, reducer, options))));
  }

  /**
   * The results of {@link AsyncSeq.aggregate} for each key, as `[key, results]` pairs. The key may be async, and
   * the aggregates' callbacks may not. Otherwise as {@link Seq.aggregateBy}.
   * @example
   * await AsyncSeq.of(1, 2, 3).aggregateBy((n) => n % 2, { rows: Aggregate.count(), total: Aggregate.sum((n) => n) }).toArray(); // => [[1, { rows: 2, total: 4 }], [0, { rows: 1, total: 2 }]]
   */
  aggregateBy<K extends AnyKey, F extends Figures<T>>(
    key: (value: T, index: number) => Awaitable<K>,
    figures: F,
    options: { byValue: boolean },
  ): AsyncSeq<[K, ResultsOf<F>]>;
  aggregateBy<K extends AnyKey, S extends AsyncSeq<unknown>, F extends Figures<ElementOf<S>>>(
    this: Union<S>,
    key: OnEach<S, Awaitable<K>>,
    figures: F,
    options?: KeyOptions,
    ..._: OnlyOnUnion<S>
  ): AsyncSeq<[K, ResultsOf<F>]>;
  aggregateBy<K extends KeyWithoutByValue, F extends Figures<T>>(
    key: (value: T, index: number) => Awaitable<K>,
    figures: F,
    options?: KeyOptions,
  ): AsyncSeq<[K, ResultsOf<F>]>;
  aggregateBy<K, F extends Figures<T>>(
    key: (value: T, index: number) => SimpleKey<K>,
    figures: F,
    options?: KeyOptions,
  ): AsyncSeq<[Awaited<K>, ResultsOf<F>]>;
  aggregateBy<K, F extends Figures<T>>(
    key: (value: T, index: number) => unknown,
    figures: F,
    options?: KeyOptions,
  ): AsyncSeq<[K, ResultsOf<F>]> {
    return new AsyncSeq(composed(this[ASYNC_RECIPE], gathering(aggregateBy(key, figures, options))));
  }

  /**
   * A pair for each element of `other` whose key equals an element's, in this sequence's order and then the
   * other's. Otherwise as {@link Seq.innerJoin}.
   * @example
   * await AsyncSeq.of(1, 2).innerJoin(['ab', 'cd'], (n) => n, (word) => word.length).toArray(); // => [[2, 'ab'], [2, 'cd']]
   */
  innerJoin<U, K>(
    other: Partner<U>,
    key: (value: T, index: number) => Awaitable<K | null | undefined>,
    otherKey: (value: Awaited<U>, index: number) => Awaitable<K | null | undefined>,
    options: AnyKeyJoinOptions<K, Awaitable<number>>,
  ): AsyncSeq<[T, Awaited<U>]>;
  innerJoin<U, K, S extends AsyncSeq<unknown>>(
    this: Union<S>,
    other: Partner<U>,
    key: OnEach<S, Awaitable<K>>,
    otherKey: (value: Awaited<U>, index: number) => Awaitable<K | null | undefined>,
    options?: JoinOptions<NonNullable<K>, Awaitable<number>>,
    ..._: OnlyOnUnion<S>
  ): AsyncSeq<[ElementOf<S>, Awaited<U>]>;
  innerJoin<U, K extends KeyWithoutByValue>(
    other: Partner<U>,
    key: (value: T, index: number) => Awaitable<K>,
    otherKey: (value: Awaited<U>, index: number) => Awaitable<K | null | undefined>,
    options?: JoinOptions<NonNullable<K>, Awaitable<number>>,
  ): AsyncSeq<[T, Awaited<U>]>;
  innerJoin<U, K>(
    other: Partner<U>,
    key: (value: T, index: number) => SimpleKey<K>,
    otherKey: (value: Awaited<U>, index: number) => Awaitable<NoInfer<Awaited<K>> | null | undefined>,
    options?: JoinOptions<NonNullable<K>, Awaitable<number>>,
  ): AsyncSeq<[T, Awaited<U>]>;
  innerJoin<U>(
    other: Partner<U>,
    key: (value: T, index: number) => unknown,
    otherKey: (value: Awaited<U>, index: number) => unknown,
    options?: JoinOptions<never, Awaitable<number>>,
  ): AsyncSeq<[T, Awaited<U>]> {
    return new AsyncSeq(joinWith('innerJoin', [this, other], key, otherKey, options));
  }

  /**
   * Like {@link AsyncSeq.innerJoin}, but an element with no match comes out too, with None.
   * @example
   * await AsyncSeq.of(1, 2).leftJoin(['ab', 'cd'], (n) => n, (word) => word.length).toArray(); // => [[1, None], [2, Some('ab')], [2, Some('cd')]]
   */
  leftJoin<U, K>(
    other: Partner<U>,
    key: (value: T, index: number) => Awaitable<K | null | undefined>,
    otherKey: (value: Awaited<U>, index: number) => Awaitable<K | null | undefined>,
    options: AnyKeyJoinOptions<K, Awaitable<number>>,
  ): AsyncSeq<[T, Option<Awaited<U>>]>;
  leftJoin<U, K, S extends AsyncSeq<unknown>>(
    this: Union<S>,
    other: Partner<U>,
    key: OnEach<S, Awaitable<K>>,
    otherKey: (value: Awaited<U>, index: number) => Awaitable<K | null | undefined>,
    options?: JoinOptions<NonNullable<K>, Awaitable<number>>,
    ..._: OnlyOnUnion<S>
  ): AsyncSeq<[ElementOf<S>, Option<Awaited<U>>]>;
  leftJoin<U, K extends KeyWithoutByValue>(
    other: Partner<U>,
    key: (value: T, index: number) => Awaitable<K>,
    otherKey: (value: Awaited<U>, index: number) => Awaitable<K | null | undefined>,
    options?: JoinOptions<NonNullable<K>, Awaitable<number>>,
  ): AsyncSeq<[T, Option<Awaited<U>>]>;
  leftJoin<U, K>(
    other: Partner<U>,
    key: (value: T, index: number) => SimpleKey<K>,
    otherKey: (value: Awaited<U>, index: number) => Awaitable<NoInfer<Awaited<K>> | null | undefined>,
    options?: JoinOptions<NonNullable<K>, Awaitable<number>>,
  ): AsyncSeq<[T, Option<Awaited<U>>]>;
  leftJoin<U>(
    other: Partner<U>,
    key: (value: T, index: number) => unknown,
    otherKey: (value: Awaited<U>, index: number) => unknown,
    options?: JoinOptions<never, Awaitable<number>>,
  ): AsyncSeq<[T, Option<Awaited<U>>]> {
    return new AsyncSeq(joinWith('leftJoin', [this, other], key, otherKey, options));
  }

  /**
   * Like {@link AsyncSeq.innerJoin}, but each element comes out once, with an array of its own that holds its
   * matches.
   * @example
   * await AsyncSeq.of(1, 2).groupJoin(['ab', 'cd'], (n) => n, (word) => word.length).toArray(); // => [[1, []], [2, ['ab', 'cd']]]
   */
  groupJoin<U, K>(
    other: Partner<U>,
    key: (value: T, index: number) => Awaitable<K | null | undefined>,
    otherKey: (value: Awaited<U>, index: number) => Awaitable<K | null | undefined>,
    options: AnyKeyJoinOptions<K, Awaitable<number>>,
  ): AsyncSeq<[T, Awaited<U>[]]>;
  groupJoin<U, K, S extends AsyncSeq<unknown>>(
    this: Union<S>,
    other: Partner<U>,
    key: OnEach<S, Awaitable<K>>,
    otherKey: (value: Awaited<U>, index: number) => Awaitable<K | null | undefined>,
    options?: JoinOptions<NonNullable<K>, Awaitable<number>>,
    ..._: OnlyOnUnion<S>
  ): AsyncSeq<[ElementOf<S>, Awaited<U>[]]>;
  groupJoin<U, K extends KeyWithoutByValue>(
    other: Partner<U>,
    key: (value: T, index: number) => Awaitable<K>,
    otherKey: (value: Awaited<U>, index: number) => Awaitable<K | null | undefined>,
    options?: JoinOptions<NonNullable<K>, Awaitable<number>>,
  ): AsyncSeq<[T, Awaited<U>[]]>;
  groupJoin<U, K>(
    other: Partner<U>,
    key: (value: T, index: number) => SimpleKey<K>,
    otherKey: (value: Awaited<U>, index: number) => Awaitable<NoInfer<Awaited<K>> | null | undefined>,
    options?: JoinOptions<NonNullable<K>, Awaitable<number>>,
  ): AsyncSeq<[T, Awaited<U>[]]>;
  groupJoin<U>(
    other: Partner<U>,
    key: (value: T, index: number) => unknown,
    otherKey: (value: Awaited<U>, index: number) => unknown,
    options?: JoinOptions<never, Awaitable<number>>,
  ): AsyncSeq<[T, Awaited<U>[]]> {
    return new AsyncSeq(joinWith('groupJoin', [this, other], key, otherKey, options));
  }

  /**
   * The rows of {@link AsyncSeq.leftJoin}, with this side's elements in Some, and then the other side's elements that
   * match nothing, in their order. With `sorted`, all rows come in the order of their keys.
   * @example
   * await AsyncSeq.of(1, 2).fullJoin([2, 3], (n) => n, (n) => n).toArray(); // => [[Some(1), None], [Some(2), Some(2)], [None, Some(3)]]
   */
  fullJoin<U, K>(
    other: Partner<U>,
    key: (value: T, index: number) => Awaitable<K | null | undefined>,
    otherKey: (value: Awaited<U>, index: number) => Awaitable<K | null | undefined>,
    options: AnyKeyJoinOptions<K, Awaitable<number>>,
  ): AsyncSeq<[Option<T>, Option<Awaited<U>>]>;
  fullJoin<U, K, S extends AsyncSeq<unknown>>(
    this: Union<S>,
    other: Partner<U>,
    key: OnEach<S, Awaitable<K>>,
    otherKey: (value: Awaited<U>, index: number) => Awaitable<K | null | undefined>,
    options?: JoinOptions<NonNullable<K>, Awaitable<number>>,
    ..._: OnlyOnUnion<S>
  ): AsyncSeq<[Option<ElementOf<S>>, Option<Awaited<U>>]>;
  fullJoin<U, K extends KeyWithoutByValue>(
    other: Partner<U>,
    key: (value: T, index: number) => Awaitable<K>,
    otherKey: (value: Awaited<U>, index: number) => Awaitable<K | null | undefined>,
    options?: JoinOptions<NonNullable<K>, Awaitable<number>>,
  ): AsyncSeq<[Option<T>, Option<Awaited<U>>]>;
  fullJoin<U, K>(
    other: Partner<U>,
    key: (value: T, index: number) => SimpleKey<K>,
    otherKey: (value: Awaited<U>, index: number) => Awaitable<NoInfer<Awaited<K>> | null | undefined>,
    options?: JoinOptions<NonNullable<K>, Awaitable<number>>,
  ): AsyncSeq<[Option<T>, Option<Awaited<U>>]>;
  fullJoin<U>(
    other: Partner<U>,
    key: (value: T, index: number) => unknown,
    otherKey: (value: Awaited<U>, index: number) => unknown,
    options?: JoinOptions<never, Awaitable<number>>,
  ): AsyncSeq<[Option<T>, Option<Awaited<U>>]> {
    return new AsyncSeq(joinWith('fullJoin', [this, other], key, otherKey, options));
  }

  /**
   * Like {@link AsyncSeq.zip}, but goes on until the longest ends, padding with `undefined`.
   * @example
   * await AsyncSeq.of(1, 2).zipLongest('a').toArray(); // => [[1, 'a'], [2, undefined]]
   */
  zipLongest<S extends readonly Partner<unknown>[]>(
    ...iterables: S
  ): AsyncSeq<[T | undefined, ...AsyncZipped<S, undefined>]> {
    return new AsyncSeq(zipAll('zipLongest', [this, ...iterables]));
  }

  /**
   * Like {@link AsyncSeq.zip}, but throws a `TypeError` when one input ends before another.
   * @example
   * await AsyncSeq.of(1, 2).zipStrict('a').toArray(); // throws TypeError
   */
  zipStrict<S extends readonly Partner<unknown>[]>(...iterables: S): AsyncSeq<[T, ...AsyncZipped<S>]> {
    return new AsyncSeq(zipAll('zipStrict', [this, ...iterables]));
  }

  /**
   * The distinct elements of this sequence and then of `other`. Otherwise as {@link Seq.union}.
   * @example
   * await AsyncSeq.of(1, 2, 1).union([2, 3]).toArray(); // => [1, 2, 3]
   */
  union<U = T>(other: Partner<U>, options?: KeyOptions): AsyncSeq<T | Awaited<U>> {
    return new AsyncSeq(union([this, other], options));
  }

  /**
   * The distinct elements that are also in `other`, in this sequence's order. Otherwise as
   * {@link Seq.intersection}.
   * @example
   * await AsyncSeq.of(3, 1, 3, 2).intersection([2, 3]).toArray(); // => [3, 2]
   */
  intersection(other: Partner<unknown>, options?: KeyOptions): AsyncSeq<T> {
    return new AsyncSeq(compared('intersection', [this, other], options));
  }

  /**
   * The distinct elements that are not in `other`. Otherwise as {@link Seq.difference}.
   * @example
   * await AsyncSeq.of(3, 1, 1, 2).difference([2]).toArray(); // => [3, 1]
   */
  difference(other: Partner<unknown>, options?: KeyOptions): AsyncSeq<T> {
    return new AsyncSeq(compared('difference', [this, other], options));
  }

  /**
   * Remembers elements as they are first read, so that later and concurrent passes share one pass
   * underneath. Otherwise as {@link Seq.cache}.
   * @example
   * const cached = AsyncSeq.from([1, 2].values()).cache();
   * await Promise.all([cached.first(), cached.sum()]); // => [Some(1), 3]
   */
  cache(): CachedAsyncSeq<T> {
    return new Cached(...cache(this[ASYNC_RECIPE]));
  }

  /**
   * Returns `fn(this)`, which lets your own operators and collections join a chain. Give a generator that reads the
   * sequence to {@link AsyncSeq.compose} instead. Here it would start a second pass, which an abort or an
   * `awaitCleanup` of the first does not reach.
   * @example
   * await AsyncSeq.of(1, 2).pipe((seq) => seq.skip(1)).sum(); // => 2
   */
  pipe<R>(fn: (seq: AsyncSeq<T>) => R): R {
    return checkFunction('pipe', fn)(this);
  }

  // Terminals

  /**
   * Calls `fn` on each element and waits for it, `concurrency` at a time. It rejects at the first failure,
   * and waits for the other calls only with {@link AsyncSeq.awaitCleanup}. As there are no results, `ordered` makes no difference.
   * @example
   * const saved: number[] = [];
   * await AsyncSeq.of(1, 2).forEach(async (n) => saved.push(n), { concurrency: 2 });
   * saved; // => [1, 2]
   */
  forEach(fn: (value: T, index: number) => unknown, options?: ConcurrencyOptions<T>): Promise<void> {
    return forEach(this[ASYNC_RECIPE], fn, options);
  }

  /**
   * The first element that passes. Otherwise as {@link Seq.find}.
   * @example
   * await AsyncSeq.from(Seq.range(1, 10)).find((n) => n * n >= 50); // => Some(8)
   */
  find<S extends T>(predicate: (value: T, index: number) => value is S): Promise<Option<S>>;
  find<S extends AsyncSeq<unknown>>(
    this: Union<S>,
    predicate: OnEach<S>,
    ..._: OnlyOnUnion<S>
  ): Promise<Option<ElementOf<S>>>;
  find(predicate: (value: T, index: number) => unknown): Promise<Option<T>>;
  find(predicate: (value: T, index: number) => unknown): Promise<Option<T>> {
    return run(this[ASYNC_RECIPE], find('find', predicate));
  }

  /**
   * The index of the first element that passes.
   * @example
   * await AsyncSeq.of(5, 50).findIndex((n) => n > 9); // => Some(1)
   */
  findIndex(predicate: (value: T, index: number) => unknown): Promise<Option<number>> {
    return run(this[ASYNC_RECIPE], findIndex('findIndex', predicate));
  }

  /**
   * The first element, or the first that passes.
   * @example
   * await AsyncSeq.of(undefined).first(); // => Some(undefined)
   */
  first<S extends T>(predicate: (value: T, index: number) => value is S): Promise<Option<S>>;
  first<S extends AsyncSeq<unknown>>(
    this: Union<S>,
    predicate?: OnEach<S>,
    ..._: OnlyOnUnion<S>
  ): S extends AsyncSeq<infer E> ? Promise<Option<E>> : never;
  first(predicate?: (value: T, index: number) => unknown): Promise<Option<T>>;
  first(predicate?: (value: T, index: number) => unknown): Promise<Option<T>> {
    return nth(passing('first', this[ASYNC_RECIPE], predicate), 0);
  }

  /**
   * The last element, or the last that passes.
   * @example
   * await AsyncSeq.from(Seq.range(0, 5)).last(); // => Some(4)
   */
  last<S extends T>(predicate: (value: T, index: number) => value is S): Promise<Option<S>>;
  last<S extends AsyncSeq<unknown>>(
    this: Union<S>,
    predicate?: OnEach<S>,
    ..._: OnlyOnUnion<S>
  ): S extends AsyncSeq<infer E> ? Promise<Option<E>> : never;
  last(predicate?: (value: T, index: number) => unknown): Promise<Option<T>>;
  last(predicate?: (value: T, index: number) => unknown): Promise<Option<T>> {
    return run(passing('last', this[ASYNC_RECIPE], predicate), keepingLast<T>('last'));
  }

  /**
   * The element at a non-negative index.
   * @example
   * await AsyncSeq.from(Seq.range(10, 100)).nth(2); // => Some(12)
   */
  nth(index: number): Promise<Option<T>> {
    return nth(this[ASYNC_RECIPE], index);
  }

  /**
   * The least element, by `compare` or in natural order; the first of equals.
   * @example
   * await AsyncSeq.of(1, -5, NaN).min(); // => Some(-5)
   */
  min(compare?: (a: T, b: T) => Awaitable<number>): Promise<Option<T>> {
    return run(this[ASYNC_RECIPE], extreme('min', compare));
  }

  /**
   * The greatest element, by `compare` or in natural order; the first of equals. Otherwise as
   * {@link Seq.max}.
   * @example
   * await AsyncSeq.of('fig', 'plum', 'pear').max((a, b) => a.length - b.length); // => Some('plum')
   */
  max(compare?: (a: T, b: T) => Awaitable<number>): Promise<Option<T>> {
    return run(this[ASYNC_RECIPE], extreme('max', compare));
  }

  /**
   * Combines the elements left to right, starting from `initial`, which is also the result for no elements.
   * @example
   * await AsyncSeq.of('a', 'b').fold('>', (text, c) => text + c); // => '>ab'
   */
  fold<A>(initial: A, reducer: (accumulator: A, value: T, index: number) => Awaitable<A>): Promise<A> {
    return run(this[ASYNC_RECIPE], fold(initial, reducer));
  }

  /**
   * Combines the elements left to right, as on arrays. Otherwise as {@link Seq.reduce}.
   * @example
   * await AsyncSeq.of(2, 3, 4).reduce((product, n) => product * n); // => 24
   */
  reduce(reducer: (accumulator: T, value: T, index: number) => Awaitable<T>): Promise<T>;
  reduce(reducer: (accumulator: T, value: T, index: number) => Awaitable<T>, initial: T): Promise<T>;
  reduce<S extends AsyncSeq<unknown>>(
    this: Union<S>,
    reducer: (accumulator: ElementOf<S>, value: ElementOf<S>, index: number) => Awaitable<ElementOf<S>>,
    ..._: OnlyOnUnion<S>
  ): Promise<ElementOf<S>>;
  reduce<S extends AsyncSeq<unknown>, A>(
    this: Union<S>,
    reducer: (accumulator: A, value: ElementOf<S>, index: number) => Awaitable<A>,
    initial: A,
    ..._: OnlyOnUnion<S>
  ): Promise<A>;
  reduce<A>(reducer: (accumulator: A, value: T, index: number) => Awaitable<A>, initial: A): Promise<A>;
  reduce<A>(reducer: (accumulator: A, value: T, index: number) => Awaitable<A>, ...initial: A[]): Promise<A> {
    return run(this[ASYNC_RECIPE], reduce('reduce', reducer, initial));
  }

  /**
   * Adds numbers, or bigints, left to right; anything else, or a mix, is a `TypeError`. Otherwise as
   * {@link Seq.sum}.
   * @example
   * await AsyncSeq.from(Seq.range(0, 5)).sum(); // => 10
   */
  sum(this: AsyncSeq<number>, start?: number): Promise<number>;
  sum(this: AsyncSeq<bigint>, start: bigint): Promise<bigint>;
  sum(this: AsyncSeq<bigint>): Promise<bigint | 0>;
  sum(start: number | bigint = 0): Promise<number | bigint> {
    return run(this[ASYNC_RECIPE], sum(start));
  }

  /**
   * How many elements there are, or how many pass.
   * @example
   * await AsyncSeq.from('a😀').count(); // => 2
   */
  count(predicate?: (value: T, index: number) => unknown): Promise<number> {
    return run(passing('count', this[ASYNC_RECIPE], predicate), counting());
  }

  /**
   * Whether every element passes; true for none. It stops at the first that fails.
   * @example
   * await AsyncSeq.of(2, 4).all((n) => n % 2 === 0); // => true
   */
  all(predicate: (value: T, index: number) => unknown): Promise<boolean> {
    return run(this[ASYNC_RECIPE], all('all', predicate));
  }

  /**
   * Whether some element passes; false for none. Otherwise as {@link Seq.any}.
   * @example
   * await AsyncSeq.from(Seq.range(0, Infinity)).any((n) => n > 2); // => true
   */
  any(predicate: (value: T, index: number) => unknown): Promise<boolean> {
    return run(this[ASYNC_RECIPE], any('any', predicate));
  }

  /**
   * Collects the elements into a new array.
   * @example
   * await AsyncSeq.from('ab').toArray(); // => ['a', 'b']
   */
  toArray(): Promise<T[]> {
    return run(this[ASYNC_RECIPE], toArray<T>('toArray'));
  }

  /**
   * Whether both have the same elements in the same order: by SameValueZero, unless `same` is given.
   * Otherwise as {@link Seq.equals}.
   * @example
   * await AsyncSeq.from(Seq.range(0, 3)).equals([0, 1, 2]); // => true
   */
  equals<U = T>(other: Partner<U>, same?: (a: T, b: Awaited<U>) => unknown): Promise<boolean> {
    return equals(this[ASYNC_RECIPE], other, same);
  }

  /**
   * Writes elements into an array or typed array from its start, pulls no more than fit, and returns how
   * many it wrote.
   * @example
   * await AsyncSeq.of(7, 8).fillSlice(new Uint8Array(3)); // => 2
   */
  fillSlice<U>(this: AsyncSeq<NoInfer<U>>, target: Slice<U>): Promise<number> {
    return fillSlice(this[ASYNC_RECIPE], target);
  }

  /**
   * The first Some that `fn` returns.
   * @example
   * await AsyncSeq.of([], [4], [5]).findMap((row) => Seq.from(row).first()); // => Some(4)
   */
  findMap<U>(fn: (value: T, index: number) => Awaitable<Option<U>>): Promise<Option<U>> {
    return run(this[ASYNC_RECIPE], findMap<T, U>(fn));
  }

  /**
   * The element with the least key, by `compare` or in natural order; the first of equals.
   * @example
   * await AsyncSeq.of('plum', 'fig').minBy((word) => word.length); // => Some('fig')
   */
  minBy<K>(
    key: (value: T, index: number) => Awaitable<K>,
    compare?: (a: K, b: K) => Awaitable<number>,
  ): Promise<Option<T>> {
    return run(this[ASYNC_RECIPE], extremeBy('minBy', key, compare));
  }

  /**
   * The element with the greatest key, by `compare` or in natural order; the first of equals.
   * @example
   * await AsyncSeq.of('plum', 'pear').maxBy((word) => word.length); // => Some('plum')
   */
  maxBy<K>(
    key: (value: T, index: number) => Awaitable<K>,
    compare?: (a: K, b: K) => Awaitable<number>,
  ): Promise<Option<T>> {
    return run(this[ASYNC_RECIPE], extremeBy('maxBy', key, compare));
  }

  /**
   * The sum divided by the count, as a number; None for no elements.
   * @example
   * await AsyncSeq.of(1, 2).average(); // => Some(1.5)
   */
  average(this: AsyncSeq<number> | AsyncSeq<bigint>): Promise<Option<number>> {
    return run<unknown, unknown, Option<number>>(this[ASYNC_RECIPE], average());
  }

  /**
   * The sum of `fn`'s results, as `map(fn).sum()`.
   * @example
   * await AsyncSeq.of('fig', 'plum').sumBy((word) => word.length); // => 7
   */
  sumBy(fn: (value: T, index: number) => Awaitable<number>): Promise<number>;
  sumBy<S extends AsyncSeq<unknown>, N extends number | bigint>(
    this: Union<S>,
    fn: OnEach<S, Awaitable<N>>,
    ..._: OnlyOnUnion<S>
  ): Promise<N extends bigint ? bigint | 0 : number>;
  sumBy(fn: (value: T, index: number) => Awaitable<bigint>): Promise<bigint | 0>;
  sumBy(fn: (value: T, index: number) => Awaitable<number | bigint>): Promise<number | bigint> {
    return run(mapFor('sumBy', this[ASYNC_RECIPE], fn), sum(0, 'sumBy'));
  }

  /**
   * The average of `fn`'s results, as `map(fn).average()`; None for no elements.
   * @example
   * await AsyncSeq.of('fig', 'plum').averageBy((word) => word.length); // => Some(3.5)
   */
  averageBy(fn: (value: T, index: number) => Awaitable<number | bigint>): Promise<Option<number>> {
    return run(mapFor('averageBy', this[ASYNC_RECIPE], fn), average('averageBy'));
  }

  /**
   * Works out several figures in one pass. It takes an object of {@link Aggregate}s, and gives an object of their
   * results under the same names. Their callbacks must answer at once.
   * @example
   * await AsyncSeq.of(4, 1, 7).aggregate({ rows: Aggregate.count(), most: Aggregate.max((n) => n) }); // => { rows: 3, most: Some(7) }
   */
  aggregate<S extends AsyncSeq<unknown>, F extends Figures<ElementOf<S>>>(
    this: Union<S>,
    figures: F,
    ..._: OnlyOnUnion<S>
  ): Promise<ResultsOf<F>>;
  aggregate<F extends Figures<T>>(figures: F): Promise<ResultsOf<F>>;
  aggregate<F extends Figures<T>>(figures: F): Promise<ResultsOf<F>> {
    return run(this[ASYNC_RECIPE], aggregate<T, ResultsOf<F>>(figures));
  }

  /**
   * The only element, or the only one that passes; None unless there is exactly one. Otherwise as {@link Seq.single}.
   * @example
   * await AsyncSeq.of(1, 2).single(); // => None
   */
  single<S extends T>(predicate: (value: T, index: number) => value is S): Promise<Option<S>>;
  single<S extends AsyncSeq<unknown>>(
    this: Union<S>,
    predicate?: OnEach<S>,
    ..._: OnlyOnUnion<S>
  ): S extends AsyncSeq<infer E> ? Promise<Option<E>> : never;
  single(predicate?: (value: T, index: number) => unknown): Promise<Option<T>>;
  single(predicate?: (value: T, index: number) => unknown): Promise<Option<T>> {
    return run(passing('single', this[ASYNC_RECIPE], predicate), single<T>());
  }

  /**
   * Whether there are no elements. Otherwise as {@link Seq.isEmpty}.
   * @example
   * await AsyncSeq.from(Seq.range(5, 0)).isEmpty(); // => true
   */
  isEmpty(): Promise<boolean> {
    return run(this[ASYNC_RECIPE], isEmpty());
  }

  /**
   * The elements that pass and those that fail, in one pass. Otherwise as {@link Seq.partition}.
   * @example
   * await AsyncSeq.from(Seq.range(0, 4)).partition((n) => n > 2); // => [[3], [0, 1, 2]]
   */
  partition<S extends T>(predicate: (value: T, index: number) => value is S): Promise<[S[], Exclude<T, S>[]]>;
  partition<S extends AsyncSeq<unknown>>(
    this: Union<S>,
    predicate: OnEach<S>,
    ..._: OnlyOnUnion<S>
  ): Promise<[ElementOf<S>[], ElementOf<S>[]]>;
  partition(predicate: (value: T, index: number) => unknown): Promise<[T[], T[]]>;
  partition(predicate: (value: T, index: number) => unknown): Promise<[T[], T[]]> {
    return run(this[ASYNC_RECIPE], partition(predicate));
  }

  /**
   * Splits pairs into an array of their first halves and one of their second.
   * @example
   * await AsyncSeq.from('ab').enumerate().unzip(); // => [[0, 1], ['a', 'b']]
   */
  unzip<P extends Pair>(this: AsyncSeq<P> | 'pairs: write [key, value] as const'): Promise<[P[0][], P[1][]]>;
  unzip<S extends AsyncSeq<Pair>>(
    this: Union<S>,
    ..._: OnlyOnUnion<S>
  ): Promise<[ElementOf<S>[0][], ElementOf<S>[1][]]>;
  unzip<P extends Pair>(this: AsyncSeq<P>): Promise<[P[0][], P[1][]]> {
    return run(this[ASYNC_RECIPE], unzip<P[0], P[1]>());
  }

  /**
   * How many elements have each key, in the order the keys are first seen.
   * @example
   * await AsyncSeq.from('aba').countBy((c) => c); // => new Map([['a', 2], ['b', 1]])
   */
  countBy<K>(
    key: (value: T, index: number) => SimpleKey<K>,
    options?: KeyOptions,
  ): Promise<Map<Awaited<K>, number>>;
  /** @deprecated A new array or Date equals no other key. Pass `{ byValue: true }`, or `{ byValue: false }` to keep identity. */
  countBy<K>(
    key: (value: T, index: number) => CompoundKey<K>,
    options?: { byValue?: undefined },
  ): Promise<Map<Awaited<K>, number>>;
  countBy<K, S extends AsyncSeq<unknown> = AsyncSeq<unknown>>(
    this: Union<S>,
    key: OnEach<S, Awaitable<K>>,
    options?: KeyOptions,
  ): Promise<Map<K, number>>;
  countBy<K>(key: (value: T, index: number) => Awaitable<K>, options?: KeyOptions): Promise<Map<K, number>>;
  countBy<K>(key: (value: T, index: number) => Awaitable<K>, options?: KeyOptions): Promise<Map<K, number>> {
    return run(this[ASYNC_RECIPE], countBy<T, K>(key, options));
  }

  /**
   * The elements under each key, in the order the keys are first seen. Otherwise as {@link Seq.toGroups}.
   * @example
   * await AsyncSeq.of(1, 2, 3).toGroups((n) => n % 2); // => new Map([[1, [1, 3]], [0, [2]]])
   */
  toGroups<K>(
    key: (value: T, index: number) => SimpleKey<K>,
    options?: KeyOptions,
  ): Promise<Map<Awaited<K>, T[]>>;
  /** @deprecated A new array or Date equals no other key. Pass `{ byValue: true }`, or `{ byValue: false }` to keep identity. */
  toGroups<K>(
    key: (value: T, index: number) => CompoundKey<K>,
    options?: { byValue?: undefined },
  ): Promise<Map<Awaited<K>, T[]>>;
  toGroups<K, S extends AsyncSeq<unknown> = AsyncSeq<unknown>>(
    this: Union<S>,
    key: OnEach<S, Awaitable<K>>,
    options?: KeyOptions,
  ): S extends AsyncSeq<infer E> ? Promise<Map<K, E[]>> : never;
  toGroups<K>(key: (value: T, index: number) => Awaitable<K>, options?: KeyOptions): Promise<Map<K, T[]>>;
  toGroups<K>(key: (value: T, index: number) => Awaitable<K>, options?: KeyOptions): Promise<Map<K, T[]>> {
    return run(this[ASYNC_RECIPE], toGroups<T, K>(key, options));
  }

  /**
   * Collects the elements into a new Set.
   * @example
   * await AsyncSeq.of(1, 1, 2).toSet(); // => new Set([1, 2])
   */
  toSet(): Promise<Set<T>> {
    return run(this[ASYNC_RECIPE], toSet<T>('toSet'));
  }

  /**
   * Collects into a new Map: the elements, or their `value`, under their `key`; or without a key, elements
   * that are `[key, value]` pairs. Otherwise as {@link Seq.toMap}.
   * @example
   * await AsyncSeq.of('fig').map((word) => [word, word.length] as const).toMap(); // => new Map([['fig', 3]])
   * await AsyncSeq.of('fig').toMap((word) => word[0], (word) => word.length); // => new Map([['f', 3]])
   */
  toMap<K>(key: (value: T, index: number) => Awaitable<K>): Promise<Map<K, T>>;
  toMap<K, V>(
    key: (value: T, index: number) => Awaitable<K>,
    value: (value: T, index: number) => Awaitable<V>,
  ): Promise<Map<K, V>>;
  toMap<S extends AsyncSeq<unknown>, K, V = ElementOf<S>>(
    this: Union<S>,
    key: OnEach<S, Awaitable<K>>,
    value?: OnEach<S, Awaitable<V>>,
    ..._: OnlyOnUnion<S>
  ): Promise<Map<K, V>>;
  toMap<S extends AsyncSeq<Pair>>(
    this: Union<S>,
    ..._: OnlyOnUnion<S>
  ): Promise<Map<ElementOf<S>[0], ElementOf<S>[1]>>;
  toMap<P extends Pair>(this: AsyncSeq<P> | 'pairs: write [key, value] as const'): Promise<Map<P[0], P[1]>>;
  toMap(
    key?: (value: T, index: number) => unknown,
    value?: (value: T, index: number) => unknown,
  ): Promise<unknown> {
    return run(this[ASYNC_RECIPE], toEntries('toMap', key, value));
  }

  /**
   * Collects into a plain object, as {@link AsyncSeq.toMap} does into a Map.
   * Otherwise as {@link Seq.toObject}.
   * @example
   * await AsyncSeq.from('ab').zip([1, 2]).toObject(); // => { a: 1, b: 2 }
   * await AsyncSeq.of('fig').toObject((word) => word[0], (word) => word.length); // => { f: 3 }
   */
  toObject<K extends PropertyKey>(key: (value: T, index: number) => Awaitable<K>): Promise<ObjectOf<[K, T]>>;
  toObject<K extends PropertyKey, V>(
    key: (value: T, index: number) => Awaitable<K>,
    value: (value: T, index: number) => Awaitable<V>,
  ): Promise<ObjectOf<[K, V]>>;
  toObject<S extends AsyncSeq<unknown>, K extends PropertyKey, V = ElementOf<S>>(
    this: Union<S>,
    key: OnEach<S, Awaitable<K>>,
    value?: OnEach<S, Awaitable<V>>,
    ..._: OnlyOnUnion<S>
  ): Promise<ObjectOf<[K, V]>>;
  toObject<S extends AsyncSeq<Pair<PropertyKey>>>(
    this: Union<S>,
    ..._: OnlyOnUnion<S>
  ): Promise<ObjectOf<ElementOf<S>>>;
  toObject<P extends Pair<PropertyKey>>(
    this: AsyncSeq<P> | 'pairs: write [key, value] as const',
  ): Promise<ObjectOf<P>>;
  toObject(
    key?: (value: T, index: number) => unknown,
    value?: (value: T, index: number) => unknown,
  ): Promise<unknown> {
    return run(this[ASYNC_RECIPE], toEntries('toObject', key, value));
  }

  // Under the names that arrays and iterator helpers use

  /**
   * This sequence, then each item: an iterable object is spread, and a string or any other value is kept
   * whole. Otherwise as {@link Seq.concat}.
   * @example
   * await AsyncSeq.of('a').concat(['b'], 'cd').toArray(); // => ['a', 'b', 'cd']
   */
  concat<S extends readonly unknown[]>(...items: S): AsyncSeq<T | AsyncSpread<S[number]>> {
    return new AsyncSeq(concat([this, ...items]));
  }

  /**
   * Spreads arrays, Seqs and AsyncSeqs, and nothing else, `depth` levels deep.
   * @example
   * await AsyncSeq.of<unknown>(1, [2, [3]], 'ab').flat().toArray(); // => [1, 2, [3], 'ab']
   */
  flat<U, D extends number = 1>(
    this: AsyncSeq<U>,
    depth?: D,
  ): AsyncSeq<Awaited<Flat<U, readonly unknown[] | Seq<unknown> | AsyncSeq<unknown>, D>>>;
  flat<S extends AsyncSeq<unknown>, D extends number = 1>(
    this: Union<S>,
    depth?: D,
    ..._: OnlyOnUnion<S>
  ): AsyncSeq<Awaited<Flat<ElementOf<S>, readonly unknown[] | Seq<unknown> | AsyncSeq<unknown>, D>>>;
  flat<U, D extends number = 1>(
    this: AsyncSeq<U>,
    depth?: D,
  ): AsyncSeq<Awaited<Flat<U, readonly unknown[] | Seq<unknown> | AsyncSeq<unknown>, D>>> {
    return new AsyncSeq(flat(this[ASYNC_RECIPE], depth));
  }

  /**
   * The elements from `start` up to but not including `end`. Otherwise as {@link Seq.slice}.
   * @example
   * await AsyncSeq.from(Seq.range(0, 5)).slice(1, -1).toArray(); // => [1, 2, 3]
   */
  slice(start?: number, end?: number): AsyncSeq<T> {
    return new AsyncSeq(composed(this[ASYNC_RECIPE], slice(start, end)));
  }

  /**
   * The element at an index, which counts from the back if it is negative.
   * @example
   * await AsyncSeq.of('a', 'b', 'c').at(-1); // => Some('c')
   */
  at(index: number): Promise<Option<T>> {
    return at(this[ASYNC_RECIPE], index);
  }

  /**
   * The same as {@link AsyncSeq.enumerate}.
   * @example
   * await AsyncSeq.of('a').entries().toArray(); // => [[0, 'a']]
   */
  entries(): AsyncSeq<[number, T]> {
    return new AsyncSeq(through(this[ASYNC_RECIPE], enumerate('entries')));
  }

  /**
   * The indexes of the elements.
   * @example
   * await AsyncSeq.of('a', 'b').keys().toArray(); // => [0, 1]
   */
  keys(): AsyncSeq<number> {
    return new AsyncSeq(through(this[ASYNC_RECIPE], keys()));
  }

  /**
   * Returns this same AsyncSeq.
   * @example
   * await AsyncSeq.of('a').values().toArray(); // => ['a']
   */
  values(): AsyncSeq<T> {
    return this;
  }

  /**
   * The same as {@link AsyncSeq.any}.
   * @example
   * await AsyncSeq.of(1, 2).some((n) => n > 1); // => true
   */
  some(predicate: (value: T, index: number) => unknown): Promise<boolean> {
    return run(this[ASYNC_RECIPE], any('some', predicate));
  }

  /**
   * The same as {@link AsyncSeq.all}.
   * @example
   * await AsyncSeq.of(1, 2).every((n) => n > 1); // => false
   */
  every(predicate: (value: T, index: number) => unknown): Promise<boolean> {
    return run(this[ASYNC_RECIPE], all('every', predicate));
  }

  /**
   * Whether the value is there, at or after `fromIndex`. Otherwise as {@link Seq.includes}.
   * @example
   * await AsyncSeq.of(1, NaN).includes(NaN); // => true
   */
  includes(value: T, fromIndex?: number): Promise<boolean> {
    return runAfter(
      this[ASYNC_RECIPE],
      placesFrom('includes', value, fromIndex),
      any('includes', () => true),
    );
  }

  /**
   * The first index of the value, at or after `fromIndex`. Otherwise as {@link Seq.indexOf}.
   * @example
   * await AsyncSeq.of('a', 'b', 'a').indexOf('a', 1); // => Some(2)
   */
  indexOf(value: T, fromIndex?: number): Promise<Option<number>> {
    return runAfter(this[ASYNC_RECIPE], placesFrom('indexOf', value, fromIndex), first<number>());
  }

  /**
   * The last index of the value, at or before `fromIndex`. Otherwise as {@link Seq.lastIndexOf}.
   * @example
   * await AsyncSeq.of('a', 'b', 'a').lastIndexOf('a'); // => Some(2)
   */
  lastIndexOf(value: T, fromIndex?: number): Promise<Option<number>>;
  lastIndexOf(value: T, ...fromIndex: (number | undefined)[]): Promise<Option<number>> {
    return runAfter(this[ASYNC_RECIPE], placesUpTo(value, fromIndex), keepingLast<number>('lastIndexOf'));
  }

  /**
   * The last element that passes. It buffers, and searches from the back.
   * @example
   * await AsyncSeq.of(1, 2, 3).findLast((n) => n < 3); // => Some(2)
   */
  findLast<S extends T>(predicate: (value: T, index: number) => value is S): Promise<Option<S>>;
  findLast<S extends AsyncSeq<unknown>>(
    this: Union<S>,
    predicate: OnEach<S>,
    ..._: OnlyOnUnion<S>
  ): Promise<Option<ElementOf<S>>>;
  findLast(predicate: (value: T, index: number) => unknown): Promise<Option<T>>;
  findLast(predicate: (value: T, index: number) => unknown): Promise<Option<T>> {
    return runBackward(this[ASYNC_RECIPE], findingLast('findLast', predicate)).then((found) =>
      found.map((pair) => pair[1]),
    );
  }

  /**
   * The index of the last element that passes. It buffers, and searches from the back.
   * @example
   * await AsyncSeq.of(5, 50, 7).findLastIndex((n) => n > 9); // => Some(1)
   */
  findLastIndex(predicate: (value: T, index: number) => unknown): Promise<Option<number>> {
    return runBackward(this[ASYNC_RECIPE], findingLast('findLastIndex', predicate)).then((found) =>
      found.map((pair) => pair[0]),
    );
  }

  /**
   * Like {@link AsyncSeq.reduce}, but right to left. It buffers.
   * @example
   * await AsyncSeq.of('a', 'b', 'c').reduceRight((text, c) => text + c); // => 'cba'
   */
  reduceRight(reducer: (accumulator: T, value: T, index: number) => Awaitable<T>): Promise<T>;
  reduceRight(reducer: (accumulator: T, value: T, index: number) => Awaitable<T>, initial: T): Promise<T>;
  reduceRight<S extends AsyncSeq<unknown>>(
    this: Union<S>,
    reducer: (accumulator: ElementOf<S>, value: ElementOf<S>, index: number) => Awaitable<ElementOf<S>>,
    ..._: OnlyOnUnion<S>
  ): Promise<ElementOf<S>>;
  reduceRight<S extends AsyncSeq<unknown>, A>(
    this: Union<S>,
    reducer: (accumulator: A, value: ElementOf<S>, index: number) => Awaitable<A>,
    initial: A,
    ..._: OnlyOnUnion<S>
  ): Promise<A>;
  reduceRight<A>(reducer: (accumulator: A, value: T, index: number) => Awaitable<A>, initial: A): Promise<A>;
  reduceRight<A>(
    reducer: (accumulator: A, value: T, index: number) => Awaitable<A>,
    ...initial: A[]
  ): Promise<A> {
    return runBackward(this[ASYNC_RECIPE], reducingRight<T, A>(reducer, initial));
  }

  /**
   * The elements as text, with `separator` or a comma between them. Otherwise as {@link Seq.join}.
   * @example
   * await AsyncSeq.of(1, null, 3).join('-'); // => '1--3'
   */
  join(separator?: string): Promise<string> {
    return run(this[ASYNC_RECIPE], join(separator));
  }

  /**
   * The same as {@link AsyncSeq.rev}. Otherwise as {@link Seq.reverse}.
   * @example
   * await AsyncSeq.of(1, 2).reverse().toArray(); // => [2, 1]
   */
  reverse(): AsyncSeq<T> {
    return new AsyncSeq(composed(this[ASYNC_RECIPE], reversing('reverse')));
  }

  /**
   * The same as {@link AsyncSeq.rev}.
   * @example
   * await AsyncSeq.of(1, 2).toReversed().toArray(); // => [2, 1]
   */
  toReversed(): AsyncSeq<T> {
    return new AsyncSeq(composed(this[ASYNC_RECIPE], reversing('toReversed')));
  }

  /**
   * Sorts stably, by `compare` or in natural order, so numbers sort by value. Otherwise as
   * {@link Seq.sort}.
   * @example
   * await AsyncSeq.of(10, 9, 1).sort().toArray(); // => [1, 9, 10]
   */
  sort(compare?: (a: T, b: T) => Awaitable<number>): AsyncSeq<T> {
    return new AsyncSeq(sort(this[ASYNC_RECIPE], byElements('sort', compare)));
  }

  /**
   * The same as {@link AsyncSeq.sort}.
   * @example
   * await AsyncSeq.of(1, 3, 2).toSorted((a, b) => b - a).toArray(); // => [3, 2, 1]
   */
  toSorted(compare?: (a: T, b: T) => Awaitable<number>): AsyncSeq<T> {
    return new AsyncSeq(sort(this[ASYNC_RECIPE], byElements('toSorted', compare)));
  }

  /**
   * Replaces the element at an index, which counts from the back if it is negative. Otherwise as
   * {@link Seq.with}.
   * @example
   * await AsyncSeq.of(1, 2, 3).with(-1, 9).toArray(); // => [1, 2, 9]
   */
  with<U = T>(index: number, value: U): AsyncSeq<T | Awaited<U>> {
    return new AsyncSeq(composed(this[ASYNC_RECIPE], replacing(index, handled(value))));
  }

  /**
   * Leaves out `skipCount` elements at `start`, or all the rest if it is not given, and puts `items` there.
   * @example
   * await AsyncSeq.of(1, 2, 3).toSpliced(1, 1, 8, 9).toArray(); // => [1, 8, 9, 3]
   */
  toSpliced(start: number, skipCount?: number): AsyncSeq<T>;
  toSpliced<S extends AsyncSeq<unknown>, U>(
    this: Union<S>,
    start: number,
    skipCount: number,
    ...items: U[]
  ): AsyncSeq<ElementOf<S> | Awaited<U>>;
  toSpliced<U = T>(start: number, skipCount: number, ...items: U[]): AsyncSeq<T | Awaited<U>>;
  toSpliced(...args: unknown[]): AsyncSeq<unknown> {
    return new AsyncSeq(composed(this[ASYNC_RECIPE], toSpliced(markHandled(args))));
  }

  /**
   * The same as {@link AsyncSeq.skip}.
   * @example
   * await AsyncSeq.of(1, 2).drop(1).toArray(); // => [2]
   */
  drop(count: number): AsyncSeq<T> {
    return new AsyncSeq(composed(this[ASYNC_RECIPE], skip('drop', count)));
  }

  /**
   * The same as {@link AsyncSeq.skipWhile}.
   * @example
   * await AsyncSeq.of(1, 9, 2).dropWhile((n) => n < 5).toArray(); // => [9, 2]
   */
  dropWhile(predicate: (value: T, index: number) => unknown): AsyncSeq<T> {
    return new AsyncSeq(through(this[ASYNC_RECIPE], skipWhile('dropWhile', predicate)));
  }

  // Passes by hand

  /**
   * Starts a pass that you step by hand, forward only. Close it if you stop before it runs out.
   * @example
   * const cursor = AsyncSeq.of('head', 'a', 'b').iter();
   * [await cursor.next(), await AsyncSeq.from(cursor).toArray()]; // => [Some('head'), ['a', 'b']]
   */
  iter(): AsyncCursor<T> {
    return openCursor(this[ASYNC_RECIPE]);
  }

  /**
   * The same as {@link AsyncSeq.iter}.
   * @example
   * await AsyncSeq.of(1, 2).peekable().peek(); // => Some(1)
   */
  peekable(): AsyncCursor<T> {
    return this.iter();
  }

  /**
   * Starts a pass for `for await` or `Readable.from`. Leaving the loop early closes it.
   * @example
   * let total = 0;
   * for await (const n of AsyncSeq.of(1, 2)) total += n;
   * total; // => 3
   */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return toIterator(new Pass(this[ASYNC_RECIPE].plan));
  }

  /**
   * Starts a pass as a web stream, which pulls only when it is read. Cancelling it closes the pass.
   * @example
   * (await AsyncSeq.of('a').toStream().getReader().read()).value; // => 'a'
   */
  toStream(): ReadableStream<T> {
    return toStream(this[Symbol.asyncIterator]());
  }

  /**
   * Names the source and the stages, as `console.log` does, without starting a pass.
   * @example
   * String(AsyncSeq.of(1).map(String)); // => 'AsyncSeq(array → map)'
   */
  toString(): string {
    return `AsyncSeq(${outline(this[ASYNC_RECIPE])})`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  /** @internal */
  get [KIND](): Kind {
    return 'AsyncSeq';
  }

  /** @internal */
  get [IS_ENDLESS](): boolean {
    return isEndless(this[ASYNC_RECIPE]);
  }
}

/** The AsyncSeq that {@link AsyncSeq.cache} returns. */
export type CachedAsyncSeq<T> = AsyncSeq<T> & {
  /**
   * Closes the pass underneath, if it is still open. What was remembered can still be read.
   * @example
   * const cached = AsyncSeq.of(1, 2).cache();
   * await cached.first();
   * await cached.close();
   * await cached.first(); // => Some(1)
   */
  close(): Promise<void>;
  /**
   * The same as `close`, for `await using`.
   * @example
   * await using cached = AsyncSeq.of(1, 2).cache();
   * await cached.first(); // => Some(1)
   */
  [Symbol.asyncDispose](): Promise<void>;
};

class Cached<T> extends AsyncSeq<T> {
  private readonly [STATE]: () => AsyncMemory<T>;

  constructor(recipe: AsyncRecipe<T>, memory: AsyncMemory<T>) {
    super(recipe);
    this[STATE] = hidden(memory);
  }

  close(): Promise<void> {
    return this[STATE]().close();
  }

  [ASYNC_DISPOSE](): Promise<void> {
    return this.close();
  }
}
