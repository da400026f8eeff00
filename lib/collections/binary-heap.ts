import { INSPECT } from '../core/brand';
import { notAsync, passes } from '../core/callbacks';
import { checkFunction, wrongType } from '../core/checks';
import { STATE } from '../core/hidden';
import { inspected, type Inspect } from '../core/inspect';
import { orderOf, type Comparator } from '../core/order';
import { heapify, siftDown, siftUp } from '../core/sift';
import { NONE, some, type Option } from '../option';
import { Seq } from '../seq';
import { changed, Collection, SNAPSHOT } from './collection';
import { checkRoom, freeAll, readAll } from './storage';

/** Fills a spare slot. It keeps nothing alive, and leaves an array of numbers one. */
const SPARE = 0 as never;

interface HeapState<T> {
  /** The heap, then the spare slots. */
  items: T[];
  size: number;
  readonly compare: Comparator<T>;
}

function stateOf<T>(heap: BinaryHeap<T>): HeapState<T> {
  return heap[STATE]() as HeapState<T>;
}

function checkOrder<T>(method: string, compare: Comparator<T> | undefined): Comparator<T> {
  return orderOf(method, notAsync(method, compare));
}

/** Makes the array the heap's storage, and all of it the heap's elements. */
function adopt<T>(method: string, heap: BinaryHeap<T>, items: T[]): BinaryHeap<T> {
  if (!Array.isArray(items) || !Object.isExtensible(items)) {
    throw wrongType(method, 'an array that it can change', items, 'use BinaryHeap.from()');
  }
  const state = stateOf(heap);
  state.items = items;
  state.size = items.length;
  changed(heap);
  return heap;
}

/**
 * A priority queue that gives its greatest element first, by a comparator or in natural order. Equal
 * elements come out in no fixed order. If the comparator throws, the heap stays as it was.
 * @example
 * const leastFirst = new BinaryHeap<number>((a, b) => b - a);
 * leastFirst.extend([3, 1, 2]);
 * leastFirst.pop(); // => Some(1)
 */
export class BinaryHeap<T> extends Collection implements Iterable<T> {
  /**
   * An empty heap.
   * @example
   * new BinaryHeap<number>().pop(); // => None
   */
  constructor(compare?: Comparator<T>) {
    super({ items: [], size: 0, compare: checkOrder('BinaryHeap', compare) });
  }

  /**
   * The same as the constructor.
   * @example
   * BinaryHeap.new().capacity; // => 0
   */
  static new<T>(this: void, compare?: Comparator<T>): BinaryHeap<T> {
    return new BinaryHeap(compare);
  }

  /**
   * An empty heap with room for `capacity` elements.
   * @example
   * BinaryHeap.withCapacity(100).capacity; // => 100
   */
  static withCapacity<T>(this: void, capacity: number, compare?: Comparator<T>): BinaryHeap<T> {
    const heap = new BinaryHeap(compare);
    heap.reserve(checkRoom('BinaryHeap.withCapacity', capacity));
    return heap;
  }

  /**
   * A heap of a copy of the elements, built in O(n).
   * @example
   * BinaryHeap.from(Seq.range(0, 5)).peek(); // => Some(4)
   */
  static from<T>(this: void, items: Iterable<T>, compare?: Comparator<T>): BinaryHeap<T> {
    const order = checkOrder('BinaryHeap.from', compare);
    return BinaryHeap.fromArray(readAll('BinaryHeap.from', items), order);
  }

  /**
   * Makes a heap of the array in place, in O(n). The array is the heap's storage from then on.
   * @example
   * BinaryHeap.fromArray([1, 3, 2]).toArray(); // => [3, 1, 2]
   */
  static fromArray<T>(this: void, items: T[], compare?: Comparator<T>): BinaryHeap<T> {
    const heap = adopt('BinaryHeap.fromArray', new BinaryHeap(compare), items);
    heapify(items, stateOf(heap).compare);
    return heap;
  }

  /**
   * Takes over an array that is in heap order already, as `toArray` gives it. That is not checked.
   * @example
   * BinaryHeap.fromHeapArray([3, 1, 2]).pop(); // => Some(3)
   */
  static fromHeapArray<T>(this: void, items: T[], compare?: Comparator<T>): BinaryHeap<T> {
    return adopt('BinaryHeap.fromHeapArray', new BinaryHeap(compare), items);
  }

  /** How many elements it holds. */
  get size(): number {
    return stateOf(this).size;
  }

  /** How many elements it has storage for. */
  get capacity(): number {
    return stateOf(this).items.length;
  }

  /**
   * Whether it holds nothing.
   * @example
   * new BinaryHeap().isEmpty(); // => true
   */
  isEmpty(): boolean {
    return stateOf(this).size === 0;
  }

  /**
   * Adds an element, in O(log n).
   * @example
   * const heap = BinaryHeap.from([1]);
   * heap.push(7);
   * heap.peek(); // => Some(7)
   */
  push(item: T): void {
    const state = stateOf(this);
    siftUp(state.items, state.size, item, state.compare);
    state.size++;
    changed(this);
  }

  /**
   * Adds each element. If the comparator throws, those before that one have been added.
   * @example
   * const heap = BinaryHeap.from([1]);
   * heap.extend([2, 3]);
   * heap.size; // => 3
   */
  extend(items: Iterable<T>): void {
    for (const item of readAll('extend', items)) this.push(item);
  }

  /**
   * The greatest element, in O(1).
   * @example
   * new BinaryHeap().peek(); // => None
   */
  peek(): Option<T> {
    const { items, size } = stateOf(this);
    return size > 0 ? some(items[0]) : NONE;
  }

  /**
   * Removes and gives the greatest element, in O(log n).
   * @example
   * BinaryHeap.from('abc').pop(); // => Some('c')
   */
  pop(): Option<T> {
    const state = stateOf(this);
    const { items } = state;
    const last = state.size - 1;
    if (last < 0) return NONE;
    const top = items[0];
    siftDown(items, last, 0, items[last], state.compare);
    items[last] = SPARE;
    state.size = last;
    changed(this);
    return some(top);
  }

  /**
   * Makes room for `additional` more elements.
   * @example
   * const heap = BinaryHeap.from([1]);
   * heap.reserve(9);
   * heap.capacity; // => 10
   */
  reserve(additional: number): void {
    const capacity = checkRoom('reserve', additional, stateOf(this).size);
    const { items } = stateOf(this);
    while (items.length < capacity) items.push(SPARE);
    changed(this);
  }

  /**
   * Lets go of the spare storage.
   * @example
   * const heap = BinaryHeap.withCapacity(100);
   * heap.shrinkToFit();
   * heap.capacity; // => 0
   */
  shrinkToFit(): void {
    adopt('shrinkToFit', this, this.toArray());
  }

  /**
   * Keeps only the elements that pass, in O(n). If a callback throws, it keeps them all.
   * @example
   * const heap = BinaryHeap.from([1, 2, 3]);
   * heap.retain((n) => n < 3);
   * heap.peek(); // => Some(2)
   */
  retain(predicate: (value: T) => unknown): void {
    checkFunction('retain', notAsync('retain', predicate));
    const kept = this.toArray().filter((value) => passes(predicate(value)));
    const state = stateOf(this);
    heapify(kept, state.compare);
    this.clear();
    for (const item of kept) state.items[state.size++] = item;
    changed(this);
  }

  /**
   * Removes every element, and keeps the storage.
   * @example
   * const heap = BinaryHeap.from([1, 2]);
   * heap.clear();
   * [heap.size, heap.capacity]; // => [0, 2]
   */
  clear(): void {
    const state = stateOf(this);
    state.items.fill(SPARE, 0, state.size);
    state.size = 0;
    changed(this);
  }

  /**
   * Removes every element, and lets go of the storage. The heap can still be used.
   * @example
   * const heap = BinaryHeap.from([1, 2]);
   * heap.free();
   * heap.capacity; // => 0
   */
  free(): void {
    adopt('free', this, []);
  }

  /**
   * Calls `Symbol.dispose` on each element that has it, then frees the heap. If some throw, the rest
   * are still disposed of, and the first error is thrown.
   * @example
   * const cursor = Seq.of(1).iter();
   * BinaryHeap.from([cursor]).freeAll();
   * cursor.next(); // => None
   */
  freeAll(): void {
    freeAll(this, this.toArray());
  }

  /**
   * A separate heap of the same elements and comparator.
   * @example
   * const heap = BinaryHeap.from([1]);
   * [heap.clone().pop(), heap.size]; // => [Some(1), 1]
   */
  clone(): BinaryHeap<T> {
    return BinaryHeap.fromHeapArray(this.toArray(), stateOf(this).compare);
  }

  /**
   * Gives the contents as a new heap, without copying, and leaves this one empty.
   * @example
   * const heap = BinaryHeap.from([1]);
   * [heap.move().size, heap.size]; // => [1, 0]
   */
  move(): BinaryHeap<T> {
    return BinaryHeap.fromHeapArray(this.intoArray(), stateOf(this).compare);
  }

  /**
   * A copy of the elements, in heap order: the greatest first, the rest unsorted.
   * @example
   * BinaryHeap.from([1, 2]).toArray(); // => [2, 1]
   */
  toArray(): T[] {
    const { items, size } = stateOf(this);
    return Array.from({ length: size }, (_, i) => items[i]);
  }

  /**
   * Gives the elements in heap order, without copying, and leaves the heap empty.
   * @example
   * BinaryHeap.from([1, 2]).intoArray(); // => [2, 1]
   */
  intoArray(): T[] {
    const items = stateOf(this).items;
    items.length = stateOf(this).size;
    this.free();
    return items;
  }

  /**
   * Gives the elements in ascending order, and leaves the heap empty.
   * @example
   * BinaryHeap.from([3, 1, 2]).intoSortedArray(); // => [1, 2, 3]
   */
  intoSortedArray(): T[] {
    // A copy is drained, so that a comparator that throws loses nothing.
    const sorted = this.clone().drain().toArray().reverse();
    this.free();
    return sorted;
  }

  /**
   * The elements in heap order. Each pass reads a copy taken at its start, and leaves the heap whole.
   * @example
   * BinaryHeap.from([1, 2]).values().sum(); // => 3
   */
  values(): Seq<T> {
    return Seq.from(this);
  }

  /**
   * A one-shot Seq that pops, greatest first. What it does not reach stays in the heap, and it sees
   * elements that are pushed meanwhile.
   * @example
   * const heap = BinaryHeap.from([1, 3, 2]);
   * [heap.drain().take(2).toArray(), heap.size]; // => [[3, 2], 1]
   */
  drain(): Seq<T> {
    return Seq.fromPull({ next: () => this.pop(), sizeHint: () => some(stateOf(this).size) });
  }

  /**
   * Iterates as {@link BinaryHeap.values} does.
   * @example
   * [...BinaryHeap.from([1, 2])]; // => [2, 1]
   */
  [Symbol.iterator](): IterableIterator<T> {
    return this.toArray().values();
  }

  /**
   * Makes JSON hold the elements, in heap order.
   * @example
   * JSON.stringify(BinaryHeap.from([1, 2])); // => '[2,1]'
   */
  toJSON(): T[] {
    return this.toArray();
  }

  /** @internal */
  [SNAPSHOT](): T[] {
    return this.toArray();
  }

  /** @internal */
  [INSPECT](depth: number | null, options?: object, inspect?: Inspect): string {
    return `BinaryHeap(${stateOf(this).size}) ${inspected(this.toArray(), depth, options, inspect)}`;
  }
}
