import { notAsync, type Callback } from '../core/callbacks';
import { SKIP, type Skip } from '../core/markers';
import type { Comparator } from '../core/order';
import { heapify, siftDown } from '../core/sift';
import { sortByColumns } from '../core/sort';
import { sortByNumbers } from '../core/sort-numbers';
import { loop, type Loop } from '../engine/loop';
import type { Pull } from '../engine/pull';
import type { Recipe } from '../engine/recipe';
import { sinkLoop, Terminal, type Request, type Sink } from '../engine/terminal';
import { Gathered, gathered, type Gather } from './gathered';
import { orderOfKeys, type Sorting } from './sort-rules';

/**
 * Sorts values that may be changed in place.
 * @param keys One for each value; none for a comparator of the values themselves.
 * @param areNumbers Whether every key is a number other than NaN.
 */
function sortAll<T>({ rules }: Sorting, values: T[], keys: unknown[], areNumbers: boolean): T[] {
  const { key, compare, order, direction } = rules[0];
  if (!key && compare) return values.sort(compare);
  if (areNumbers && direction !== 0) {
    const numbers = keys as number[];
    return sortByNumbers(values, direction > 0 ? numbers : numbers.map((number) => -number));
  }
  if (rules.length === 1) return sortByColumns(values, [{ keys, order, direction }]);
  const columns = rules.map((rule, i) => ({
    keys: keys.map((all) => (all as unknown[])[i]),
    order: rule.order,
    direction: rule.direction,
  }));
  return sortByColumns(values, columns);
}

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
class LeadersSink<T> implements Sink<T, T[]> {
  private readonly entries: Entry<T>[] = [];
  private readonly order: Comparator<unknown>;
  private readonly stable: Comparator<Entry<T>>;

  constructor(
    readonly fn: Callback<T> | undefined,
    how: Sorting,
    private readonly count: number,
  ) {
    this.order = orderOfKeys(how);
    this.stable = stably(this.order);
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

const LEADERS_LOOP: Loop = sinkLoop();

function needsKeys({ rules }: Sorting): boolean {
  return rules[0].key !== undefined || rules[0].compare === undefined;
}

const SORT_LOOP: Loop = loop({
  uses: { needsKeys, sortAll },
  setup: `
    const keyOf = terminal.fn;
    const keepsKeys = needsKeys(terminal.arg);
    const values = [];
    const keys = [];
    let areNumbers = true;`,
  body: () => `
    if (keepsKeys) {
      const key = keyOf ? keyOf(value, values.length) : value;
      areNumbers &&= typeof key === 'number' && !Number.isNaN(key);
      keys.push(key);
    }
    values.push(value);`,
  result: 'sortAll(terminal.arg, values, keys, areNumbers)',
});

function openAll<T>({ fn, arg: how }: Request<Callback<T> | undefined, Sorting>): Sink<T, T[]> {
  const keepsKeys = needsKeys(how);
  const values: T[] = [];
  const keys: unknown[] = [];
  let areNumbers = true;
  return {
    fn,
    accept(value, key: unknown) {
      areNumbers &&= typeof key === 'number' && !Number.isNaN(key);
      if (keepsKeys) keys.push(key);
      values.push(value);
      return SKIP;
    },
    result: () => sortAll(how, values, keys, areNumbers),
  };
}

/** Gives the first `wanted` elements in order, and holds no more than that. */
export function sorted<T>(how: Sorting, keyOf: Callback<T> | undefined, wanted: number): Terminal<T, T[]> {
  if (wanted === Infinity) return new Terminal(how.name, 'room', SORT_LOOP, openAll<T>, keyOf, how);
  return new Terminal(how.name, 'end', LEADERS_LOOP, () => new LeadersSink(keyOf, how, wanted), keyOf);
}

class Sorted<T> extends Gathered<T, T> {
  override size(): number {
    return Math.min(this.wanted, this.input.size());
  }
}

function open<T>(input: Pull<T>, terminalFor: Gather<T, T>): Pull<T> {
  return new Sorted(input, terminalFor);
}

export function sort<T>(input: Recipe<T>, how: Sorting): Recipe<T> {
  const { name, rules } = how;
  for (const { key, compare } of rules) {
    notAsync(name, key);
    notAsync(name, compare);
  }
  const keysOf: Callback<never> = (value, index) => rules.map(({ key }) => key!(value, index));
  const keyOf = (rules.length === 1 ? rules[0].key : keysOf) as Callback<T> | undefined;
  return gathered(name, input, (wanted) => sorted(how, keyOf, wanted), open<T>);
}
