import { reuseError } from '../core/limits';

const usedIterators = new WeakSet<object>();

/**
 * Notes that an iterator has turned up during a pass. It gets a new recipe each time it does, so the recipe
 * cannot be what notices that it has been used before.
 */
export function claim(iterator: object): void {
  if (usedIterators.has(iterator)) throw reuseError();
  usedIterators.add(iterator);
}

/** For an iterable that has a `next` of its own, but has proved to be no iterator. */
export function withdrawClaim(iterable: object): void {
  usedIterators.delete(iterable);
}

export function isClaimed(value: unknown): boolean {
  return usedIterators.has(value as object);
}
