// Pulls that give the elements of several parts, one part after another.
import { allEnd, jointTraits, watchEach } from '../../engine/traits';
import { Flatten } from '../engine/flatten';
import type { AsyncPull } from '../engine/pull';
import { items } from './sync-source';

/** Emits the elements of each array. */
export function spread<U>(arrays: AsyncPull<unknown>): AsyncPull<U> {
  const pull = new Flatten<U>(arrays, (array) => array as unknown[]);
  pull.traits = arrays.traits;
  return pull;
}

export function chained<T>(parts: AsyncPull<T>[]): AsyncPull<T> {
  const pull = new Flatten<T>(items(parts), (part) => part as AsyncPull<T>);
  pull.traits = jointTraits(parts, 0);
  pull.isKnownToEnd = () => allEnd(parts.filter((part) => !part.closed));
  pull.watchSize = (report) => watchEach(parts, report);
  return pull;
}
