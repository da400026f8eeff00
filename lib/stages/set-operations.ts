import { abandon } from '../core/closing';
import { refuseLonger } from '../core/limits';
import { END, ONCE, SPENT, type Pull } from '../core/pull';
import { finite, junction, type Recipe } from '../core/recipe';
import { SKIP, type Operator } from '../core/step';
import { toRecipe } from '../sources/from';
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

/** Not a terminal, whose stack frames would be too many for a deep nest of these. */
function loaded<T>(name: string, pull: Pull<T>): Set<T> {
  const set = new Set<T>();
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

export function compared<T>(name: Comparison, input: Recipe<T>, other: Iterable<unknown>): Recipe<T> {
  return junction(name, [input, finite(name, toRecipe(name, other)) as Recipe<T>], ([left, right]) => {
    const pull = stepped(
      left,
      comparing<T>(name, () => loaded(name, right)),
    );
    // If the other side is one-shot, so is the whole.
    pull.traits |= right.traits & (ONCE | SPENT);
    return pull;
  });
}

export function union<T>(input: Recipe<T>, other: Iterable<T>): Recipe<T> {
  return junction('union', [input, toRecipe('union', other)], (pulls) =>
    stepped(new Chain(pulls), unique<T>()),
  );
}
