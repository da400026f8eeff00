// The sinks of a sort of which only the first elements are wanted.
import type { Callback } from '../core/callbacks';
import { SKIP, type Skip } from '../core/markers';
import type { Comparator } from '../core/order';
import { heapify, siftDown } from '../core/sift';
import { pick, positionsUpTo } from '../core/sort-numbers';
import type { Sink } from '../engine/terminal';
import { isOrdinaryNumber, orderOfKeys, sortByKeys, type Sorting } from './sort-rules';

/** An element and what decides its place. */
export interface Entry<T> {
  readonly key: unknown;
  readonly value: T;
  readonly index: number;
}

/** As Array's sort does, it asks only whether a later element goes before an earlier one. */
export function stably<T>(order: Comparator<unknown>): Comparator<Entry<T>> {
  return (a, b) => {
    if (a.index > b.index) return order(a.key, b.key) < 0 ? -1 : 1;
    return order(b.key, a.key) < 0 ? 1 : -1;
  };
}

/** Keeps the first `count` elements in order, in a heap whose top is the one to go next. */
export class LeadersSink<T> implements Sink<T, T[]> {
  private readonly entries: Entry<T>[] = [];
  private readonly stable: Comparator<Entry<T>>;

  constructor(
    readonly fn: Callback<T> | undefined,
    private readonly order: Comparator<unknown>,
    private readonly count: number,
  ) {
    this.stable = stably(order);
  }

  accept(value: T, key: unknown, index: number): Skip {
    const { entries, count, order, stable } = this;
    if (index === count) heapify(entries, stable);
    if (index < count) entries.push({ key, value, index });
    else if (order(key, entries[0].key) < 0) siftDown(entries, count, 0, { key, value, index }, stable);
    return SKIP;
  }

  result(): T[] {
    return this.entries.sort(this.stable).map((entry) => entry.value);
  }
}

/** Up to this many are kept in a heap. A larger one would take longer than sorting everything. */
export const LARGEST_HEAP = 64;

/** How many times as many elements as are wanted may be held. An input no longer than that is sorted only once. */
export const SURPLUS = 8;

/** Keeps the first `count` elements in order, by sorting and cutting back whenever it holds too many. */
export class BatchesSink<T> implements Sink<T, T[]> {
  private values: T[] = [];
  private keys: unknown[] = [];
  /** The key of the last element that the latest cut kept. Only what goes before it is still of interest. */
  private bar: [key: unknown] | undefined = undefined;
  private readonly order: Comparator<unknown>;

  constructor(
    readonly fn: Callback<T> | undefined,
    private readonly how: Sorting,
    private readonly count: number,
  ) {
    this.order = orderOfKeys(how);
  }

  accept(value: T, key: unknown): Skip {
    if (this.bar && !(this.order(key, this.bar[0]) < 0)) return SKIP;
    if (this.values.length >= SURPLUS * this.count) this.cut();
    this.values.push(value);
    this.keys.push(key);
    return SKIP;
  }

  /** What is kept stays in the order in which it came, which is what decides ties. */
  private cut(): void {
    const kept = this.leaders(positionsUpTo(this.keys.length));
    this.bar = [this.keys[kept[kept.length - 1]]];
    kept.sort((a, b) => a - b);
    this.values = pick(this.values, kept);
    this.keys = pick(this.keys, kept);
  }

  /** @param items One for each key. */
  private leaders<U>(items: U[]): U[] {
    const areNumbers = this.keys.every(isOrdinaryNumber);
    const all = sortByKeys(this.how, items, this.keys, areNumbers);
    all.length = Math.min(all.length, this.count);
    return all;
  }

  result(): T[] {
    return this.leaders(this.values);
  }
}
