import { DISPOSE, hasMethod } from '../core/brand';
import { checkCount, wrongValue } from '../core/checks';
import { forAll } from '../core/closing';
import { MAX_CAPACITY } from '../core/size';
import { toRecipe } from '../sources/from';
import { collect } from '../terminals/to-array';

/** Checks a number of elements to make room for, beside the `held` ones, and gives the total. */
export function checkRoom(
  method: string,
  count: number,
  held: number = 0,
  most: number = MAX_CAPACITY,
): number {
  const total = checkCount(method, count) + held;
  if (total > most) throw wrongValue(method, `room for at most ${most} in all`, total);
  return total;
}

/** Reads the whole source first, so that it may be the collection itself, and an endless one is refused. */
export function readAll<T>(method: string, items: Iterable<T>): T[] {
  return collect(method, toRecipe(method, items));
}

/** Disposes of each value once and then frees the collection, even if some of that throws. */
export function freeAll(collection: { free(): void }, held: readonly unknown[]): void {
  try {
    forAll(new Set(held), (value) => hasMethod(value, DISPOSE) && (value as Disposable)[DISPOSE]());
  } finally {
    collection.free();
  }
}
