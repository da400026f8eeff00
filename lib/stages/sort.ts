import { notAsync, type Callback } from '../core/callbacks';
import { SKIP } from '../core/markers';
import { loop, type Loop } from '../engine/loop';
import type { Pull } from '../engine/pull';
import type { Recipe } from '../engine/recipe';
import { sinkLoop, Terminal, type Request, type Sink } from '../engine/terminal';
import { Gathered, gathered, type Gather } from './gathered';
import { BatchesSink, LARGEST_HEAP, LeadersSink } from './sort-leaders';
import { orderOfKeys, isOrdinaryNumber, sortByKeys, type Sorting } from './sort-rules';

/** As `sortByKeys`, where a comparator of the values themselves needs no keys, and sorts them in place. */
function sortAll<T>(how: Sorting, values: T[], keys: unknown[], areNumbers: boolean): T[] {
  return needsKeys(how) ? sortByKeys(how, values, keys, areNumbers) : values.sort(how.rules[0].compare);
}

const LEADERS_LOOP: Loop = sinkLoop();
const BATCHES_LOOP: Loop = sinkLoop();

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
      areNumbers &&= isOrdinaryNumber(key);
      if (keepsKeys) keys.push(key);
      values.push(value);
      return SKIP;
    },
    result: () => sortAll(how, values, keys, areNumbers),
  };
}

/** Gives the first `wanted` elements in order, and holds no more than a few times that. */
export function sorted<T>(how: Sorting, keyOf: Callback<T> | undefined, wanted: number): Terminal<T, T[]> {
  if (wanted === Infinity) return new Terminal(how.name, 'room', SORT_LOOP, openAll<T>, keyOf, how);
  if (wanted > LARGEST_HEAP)
    return new Terminal(how.name, 'end', BATCHES_LOOP, () => new BatchesSink(keyOf, how, wanted), keyOf);
  return new Terminal(
    how.name,
    'end',
    LEADERS_LOOP,
    () => new LeadersSink(keyOf, orderOfKeys(how), wanted),
    keyOf,
  );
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
