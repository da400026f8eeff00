import { checkFunction } from '../core/checks';
import { orderOf, type Comparator } from '../core/order';
import type { Pull } from '../core/pull';
import { finite, stage, type Recipe } from '../core/recipe';
import { heapify, siftDown } from '../core/sift';
import { SKIP, type Callback, type Sink } from '../core/step';
import { toArrayThen } from '../terminals/collect';
import { Gathered } from './gathered';

/** How to sort, with the arguments checked. */
export interface Sorting<T> {
  readonly name: string;
  readonly key: Callback<T> | undefined;
  /** Orders the keys, or the elements if there is no `key`. */
  readonly order: Comparator<unknown>;
}

interface Entry<T> {
  readonly key: unknown;
  readonly value: T;
  readonly index: number;
}

export function sorting<T, K>(
  name: string,
  compare: Comparator<K> | undefined,
  key?: Callback<T>,
): Sorting<T> {
  if (name === 'sortBy') checkFunction(name, key);
  // As on arrays, `sort` takes any function.
  const isLenient = name !== 'sortBy' && compare !== undefined;
  const advice = 'to sort by several keys, return them in an array';
  const given = (
    isLenient ? checkFunction(name, compare) : orderOf(name, compare, advice)
  ) as Comparator<unknown>;
  // As on arrays, `undefined` goes last without the comparator seeing it.
  const order: Comparator<unknown> = (a, b) =>
    a === undefined || b === undefined ? +(a === undefined) - +(b === undefined) : given(a, b);
  return { name, key, order };
}

/** Gives the first `keep` elements in order. It holds that many, in a heap whose top is the one to go next. */
function sortingSink<T>({ name, key: fn, order }: Sorting<T>, keep: number): Sink<T, T[]> {
  const entries: Entry<T>[] = [];
  // As Array's sort does, it asks only whether a later element goes before an earlier one.
  const stable: Comparator<Entry<T>> = (a, b) =>
    a.index > b.index ? (order(a.key, b.key) < 0 ? -1 : 1) : order(b.key, a.key) < 0 ? 1 : -1;
  return {
    name,
    needs: keep < Infinity ? 'end' : 'room',
    fn,
    accept(value, key: unknown, index) {
      if (index < keep) entries.push({ key, value, index });
      else {
        if (index === keep) heapify(entries, stable);
        if (order(key, entries[0].key) < 0) siftDown(entries, keep, 0, { key, value, index }, stable);
      }
      return SKIP;
    },
    result: () => entries.sort(stable).map((entry) => entry.value),
  };
}

class Sorted<T> extends Gathered<T, T> {
  private keep: number = Infinity;

  constructor(input: Pull<T>, how: Sorting<T>) {
    super(input, () => {
      if (how.key || this.keep < Infinity) return sortingSink(how, this.keep);
      // With no keys to carry, the elements can be sorted as they are.
      return toArrayThen<T>(how.name, (items) => items.sort(how.order));
    });
  }

  override size(): number {
    return Math.min(this.keep, this.input.size());
  }

  override needOnly(count: number): void {
    this.keep = Math.min(this.keep, Math.max(1, count));
  }
}

export function sort<T>(input: Recipe<T>, how: Sorting<T>): Recipe<T> {
  return stage(how.name, finite(how.name, input), (pull) => new Sorted(pull, how));
}
