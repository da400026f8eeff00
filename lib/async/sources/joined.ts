// Pulls that give the elements of several parts, one part after another.
import { END } from '../../core/markers';
import { loop, readingText, type Loop } from '../../engine/loop';
import { allEnd, jointTraits, watchEach } from '../../engine/traits';
import { Flatten } from '../engine/flatten';
import type { AsyncPull } from '../engine/pull';
import { recipeAfter } from '../engine/texts';
import { items } from './sync-source';

/** Emits the elements of each array. */
export function spread<U>(arrays: AsyncPull<unknown>): AsyncPull<U> {
  const pull = new Flatten<U>(arrays, (array) => array as unknown[]);
  pull.traits = arrays.traits;
  return pull;
}

/** The function does the work of the first part, and reads the others through the chain's pull. */
const CHAIN_LOOP: Loop = loop({
  suitsAsync: true,
  uses: { END },
  setup: 'const chain$ = recipe$.arg.pull;',
  start: () => 'recipe$.arg.openFirst();',
  body: (rest) => rest,
  end: (rest) => readingText('chain$', rest),
});

export function chained<T>(parts: AsyncPull<T>[]): AsyncPull<T> {
  const list = items(parts);
  const pull = new Flatten<T>(list, (part) => part as AsyncPull<T>);
  const arg = { pull, openFirst: () => pull.lend(list.next())!.start(), closeInput: () => parts[0].close() };
  if (parts.length > 0) pull.recipe = recipeAfter(parts[0], { name: 'chain', loop: CHAIN_LOOP, arg });
  pull.traits = jointTraits(parts, 0);
  pull.isKnownToEnd = () => allEnd(parts.filter((part) => !part.closed));
  pull.watchSize = (report) => watchEach(parts, report);
  return pull;
}
