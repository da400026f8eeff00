import type { Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { SKIP } from '../core/markers';
import { orderOf, type Comparator } from '../core/order';
import { heapify, siftDown } from '../core/sift';
import type { Loop } from '../engine/loop';
import type { Recipe } from '../engine/recipe';
import { sinkLoop, Terminal, type Sink } from '../engine/terminal';
import { Gathered, gathered, type Gather } from './gathered';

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
function sortingSink<T>({ key: fn, order }: Sorting<T>, keep: number): Sink<T, T[]> {
  const entries: Entry<T>[] = [];
  // As Array's sort does, it asks only whether a later element goes before an earlier one.
  const stable: Comparator<Entry<T>> = (a, b) => {
    if (a.index > b.index) return order(a.key, b.key) < 0 ? -1 : 1;
    return order(b.key, a.key) < 0 ? 1 : -1;
  };
  return {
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
  override size(): number {
    return Math.min(this.wanted, this.input.size());
  }
}

const SORT_LOOP: Loop = sinkLoop();

export function sort<T>(input: Recipe<T>, how: Sorting<T>): Recipe<T> {
  const terminalFor: Gather<T, T> = (keep) =>
    new Terminal(
      how.name,
      keep < Infinity ? 'end' : 'room',
      SORT_LOOP,
      () => sortingSink(how, keep),
      how.key,
    );
  return gathered(how.name, input, terminalFor, (pull) => new Sorted(pull, terminalFor));
}
