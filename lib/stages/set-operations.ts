import { abandon } from '../core/closing';
import { checkByValue, keySet, type KeyOptions, type KeySet } from '../core/keys';
import { END, SKIP } from '../core/markers';
import type { Pull } from '../engine/pull';
import { finite, junction, type Recipe } from '../engine/recipe';
import { refuseLonger } from '../engine/refusals';
import type { Step } from '../engine/step';
import { ORIGIN } from '../engine/traits';
import { toRecipe } from '../sources/from';
import { Chain } from './chain';
import { stepped } from './stepped';
import { unique } from './unique';

export type Comparison = 'intersection' | 'difference';

/** @param load Collects the other side into a Set that this pass may change. It runs at the first element. */
export function comparing<T>(name: Comparison, load: () => unknown): Step<T, T> {
  let others: KeySet<T> | undefined;
  return {
    call: () => others ?? load(),
    accept(value, set: KeySet<T>) {
      others = set;
      // Moving the value across the Set's edge keeps it from coming out twice.
      if (name === 'intersection') return set.delete(value) ? value : SKIP;
      if (set.has(value)) return SKIP;
      set.add(value);
      return value;
    },
  };
}

/** Not a terminal, whose stack frames would be too many for a deep nest of these. */
function loaded<T>(name: string, pull: Pull<T>, set: KeySet<T>): KeySet<T> {
  refuseLonger(name, pull);
  try {
    pull.start();
    for (let value = pull.next(); value !== END; value = pull.next()) set.add(value);
  } catch (error) {
    abandon(pull, error);
  }
  pull.close();
  return set;
}

export function compared<T>(
  name: Comparison,
  input: Recipe<T>,
  other: Iterable<unknown>,
  options?: KeyOptions,
): Recipe<T> {
  const byValue = checkByValue(name, options);
  return junction(name, [input, finite(name, toRecipe(name, other)) as Recipe<T>], ([left, right]) => {
    const pull = stepped(
      left,
      comparing<T>(name, () => loaded(name, right, keySet(name, byValue))),
    );
    // If the other side is one-shot, so is the whole.
    pull.traits |= right.traits & ORIGIN;
    return pull;
  });
}

export function union<T>(input: Recipe<T>, other: Iterable<T>, options?: KeyOptions): Recipe<T> {
  const distinct = unique<T>('union', undefined, options);
  return junction('union', [input, toRecipe('union', other)], (pulls) =>
    stepped(new Chain(pulls), distinct.create()),
  );
}
