import { SKIP } from '../../core/markers';
import { PULLED } from '../../engine/loop';
import { Terminal, type Sink } from '../../engine/terminal';
import type { Sorting } from '../../stages/sort';
import { isThenable } from '../engine/promises';
import type { AsyncPull } from '../engine/pull';
import { finite, stage, type AsyncRecipe } from '../engine/recipe';
import { gathered } from './kit';

type Entry<T> = readonly [key: unknown, value: T, index: number];

/** A stable merge sort. The comparator may be async, which rules out the array's own sort and the shared heap. */
async function mergeSort<T>(
  entries: Entry<T>[],
  { order }: Sorting<T>,
  owner: AsyncPull<T>,
): Promise<Entry<T>[]> {
  for (let width = 1; width < entries.length; width *= 2) {
    const merged: Entry<T>[] = [];
    for (let start = 0; start < entries.length; start += 2 * width) {
      const middle = Math.min(start + width, entries.length);
      const end = Math.min(middle + width, entries.length);
      for (let left = start, right = middle; left < middle || right < end;) {
        if (owner.closed) return [];
        let takesRight = left === middle;
        if (left < middle && right < end) {
          // As Array's sort does, it asks only whether a later element goes before an earlier one.
          const isRightLater = entries[right][2] > entries[left][2];
          const [later, earlier] = isRightLater ? [right, left] : [left, right];
          let rank: unknown = order(entries[later][0], entries[earlier][0]);
          if (isThenable(rank)) rank = await rank;
          takesRight = (rank as number) < 0 === isRightLater;
        }
        merged.push(entries[takesRight ? right++ : left++]);
      }
    }
    entries = merged;
  }
  return entries;
}

export function sort<T>(input: AsyncRecipe<T>, how: Sorting<T>): AsyncRecipe<T> {
  const { name, key } = how;
  return stage(name, finite(name, input), (pull) => {
    let keep = Infinity;
    let entries: Entry<T>[] = [];
    const trim = async (): Promise<void> => {
      entries = (await mergeSort(entries, how, sorted)).slice(0, keep);
    };
    const sink: Sink<T, Promise<T[]>> = {
      call(value, index) {
        const keyOf = (): unknown => (key && !sorted.closed ? key(value, index) : value);
        return entries.length > 2 * keep + 32 ? trim().then(keyOf) : keyOf();
      },
      accept(value, valueKey: unknown, index) {
        entries.push([valueKey, value, index]);
        return SKIP;
      },
      result: () => trim().then(() => entries.map((entry) => entry[1])),
    };
    const sorted: AsyncPull<T> = gathered(pull, new Terminal(name, 'end', PULLED, () => sink));
    sorted.needOnly = (count) => {
      keep = Math.min(keep, Math.max(1, count));
    };
    return sorted;
  });
}
