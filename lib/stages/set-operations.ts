import { ONCE } from '../core/pull';
import { finite, junction, type Recipe } from '../core/recipe';
import { SKIP, type Operator } from '../core/step';
import { toRecipe } from '../sources/from';
import { toSet } from '../terminals/collect';
import { runPull } from '../terminals/run';
import { Chain } from './chain';
import { stepped } from './stepped';
import { unique } from './unique';

export type Comparison = 'intersection' | 'difference';

/** @param load Collects the other side into a Set that this pass may change. It runs at the first element. */
export function comparing<T>(name: Comparison, load: () => unknown): Operator<T, T> {
  return {
    name,
    create() {
      let others: Set<T> | undefined;
      return {
        call: () => others ?? load(),
        accept(value, set: Set<T>) {
          others = set;
          // Moving the value across the Set's edge keeps it from coming out twice.
          const wanted = name === 'intersection' ? set.delete(value) : !set.has(value) && set.add(value);
          return wanted ? value : SKIP;
        },
      };
    },
  };
}

export function compared<T>(name: Comparison, input: Recipe<T>, other: Iterable<unknown>): Recipe<T> {
  return junction(name, [input, finite(name, toRecipe(name, other)) as Recipe<T>], ([left, right]) => {
    const load = (): Set<T> => runPull(right, toSet<T>(name), false);
    const pull = stepped(left, comparing<T>(name, load));
    // If the other side is one-shot, so is the whole.
    pull.traits |= right.traits & ONCE;
    return pull;
  });
}

export function union<T>(input: Recipe<T>, other: Iterable<T>): Recipe<T> {
  return junction('union', [input, toRecipe('union', other)], (pulls) =>
    stepped(new Chain(pulls), unique<T>()),
  );
}
