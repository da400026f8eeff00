import type { Callback } from '../../core/callbacks';
import { SKIP, type Skip } from '../../core/markers';
import type { Comparator } from '../../core/order';
import { PULLED } from '../../engine/loop';
import { Terminal, type Sink } from '../../engine/terminal';
import { sorted } from '../../stages/sort';
import { stably, SURPLUS, type Entry } from '../../stages/sort-leaders';
import type { Sorting } from '../../stages/sort-rules';
import { andThen, isThenable, type Awaitable } from '../engine/promises';
import type { AsyncPull } from '../engine/pull';
import { finite, stage, type AsyncRecipe } from '../engine/recipe';
import { gathered } from './kit';

/** Calls `next` with 0, 1 and so on, awaiting each outcome, until one `isDone` or there have been `count`. */
function eachUntil(
  count: number,
  next: (i: number) => unknown,
  isDone: (outcome: unknown) => boolean,
  i: number = 0,
): unknown {
  return andThen(next(i), (outcome) =>
    isDone(outcome) || i + 1 === count ? outcome : eachUntil(count, next, isDone, i + 1),
  );
}

function keyOfElement<T>({ rules }: Sorting, isClosed: () => boolean): Callback<T> | undefined {
  if (rules.length === 1) return rules[0].key as Callback<T> | undefined;
  return (value, index) => {
    const keys: unknown[] = [];
    const addKey = (i: number): unknown => {
      const { key } = rules[i];
      return andThen(key!(value as never, index), (result) => keys.push(result));
    };
    return andThen(eachUntil(rules.length, addKey, isClosed), () => keys);
  };
}

function rankingOf({ rules }: Sorting, isClosed: () => boolean): (a: unknown, b: unknown) => unknown {
  if (rules.length === 1) return rules[0].order;
  const isDecided = (ranking: unknown): boolean =>
    (ranking as number) < 0 || (ranking as number) > 0 || isClosed();
  return (a, b) =>
    eachUntil(rules.length, (i) => rules[i].order((a as unknown[])[i], (b as unknown[])[i]), isDecided);
}

/** Sorts with a comparator of the user's, of which only a call can tell whether it is async. */
class ComparingSink<T> implements Sink<T, Promise<T[]>> {
  private entries: Entry<T>[] = [];
  private isAsync: boolean = false;

  constructor(
    private readonly keyOf: Callback<T> | undefined,
    private readonly rank: (a: unknown, b: unknown) => unknown,
    private readonly wanted: number,
    private readonly isClosed: () => boolean,
  ) {}

  call(value: T, index: number): unknown {
    const { keyOf } = this;
    const getKey = (): unknown => (keyOf && !this.isClosed() ? keyOf(value, index) : value);
    return this.entries.length > SURPLUS * this.wanted + 32 ? this.trim().then(getKey) : getKey();
  }

  accept(value: T, key: unknown, index: number): Skip {
    this.entries.push({ key, value, index });
    return SKIP;
  }

  async result(): Promise<T[]> {
    await this.trim();
    return this.entries.map((entry) => entry.value);
  }

  private async trim(): Promise<void> {
    let pending: unknown;
    // After the first promise, the rest of this attempt calls nothing and its result is dropped.
    const order: Comparator<unknown> = (a, b) => {
      const ranking = pending || this.isClosed() ? 0 : this.rank(a, b);
      if (isThenable(ranking)) pending = ranking;
      return pending ? 0 : (ranking as number);
    };
    let result = this.isAsync ? [] : this.entries.slice().sort(stably(order));
    this.isAsync ||= pending !== undefined;
    await pending;
    if (this.isAsync) result = await this.mergeSort();
    this.entries = result.slice(0, this.wanted);
  }

  private async mergeSort(): Promise<Entry<T>[]> {
    let { entries } = this;
    for (let width = 1; width < entries.length; width *= 2) {
      const merged: Entry<T>[] = [];
      for (let start = 0; start < entries.length; start += 2 * width) {
        const middle = Math.min(start + width, entries.length);
        const end = Math.min(middle + width, entries.length);
        let left = start;
        let right = middle;
        while (left < middle && right < end) {
          if (this.isClosed()) return [];
          merged.push(entries[(await this.goesBefore(entries[right], entries[left])) ? right++ : left++]);
        }
        while (left < middle) merged.push(entries[left++]);
        while (right < end) merged.push(entries[right++]);
      }
      entries = merged;
    }
    return entries;
  }

  /** It asks what `stably` does. */
  private goesBefore(a: Entry<T>, b: Entry<T>): unknown {
    const isLater = a.index > b.index;
    const ranking = isLater ? this.rank(a.key, b.key) : this.rank(b.key, a.key);
    return andThen(ranking, (outcome) => (outcome as number) < 0 === isLater);
  }
}

export function sort<T>(input: AsyncRecipe<T>, how: Sorting): AsyncRecipe<T> {
  const { name, rules } = how;
  return stage(name, finite(name, input), (pull) => {
    let wanted = Infinity;
    const isClosed = (): boolean => output.closed;
    const keyOf = keyOfElement<T>(how, isClosed);
    const open = (): Sink<T, Awaitable<T[]>> =>
      rules.some((rule) => rule.compare)
        ? new ComparingSink(keyOf, rankingOf(how, isClosed), wanted, isClosed)
        : sorted(how, keyOf, wanted).sink();
    const output: AsyncPull<T> = gathered(pull, new Terminal(name, 'end', PULLED, open));
    output.needOnly = (count) => {
      wanted = Math.min(wanted, Math.max(1, count));
    };
    return output;
  });
}
