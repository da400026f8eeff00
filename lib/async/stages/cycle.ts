import { checkDepth } from '../../core/limits';
import { END } from '../../core/markers';
import { certainSize, ENDLESS, NESTS, ONCE, SIZED_LATE, type SizeReport } from '../../engine/traits';
import { Computed } from '../../sources/indexed';
import { Flatten } from '../engine/flatten';
import type { AsyncPull } from '../engine/pull';
import type { AsyncRecipe } from '../engine/recipe';
import { Scope } from '../engine/scope';
import { stepped } from '../engine/stepped';
import { items, SyncSource } from '../sources/sync-source';

function planCycle<T>(input: AsyncRecipe<T>, outer: Scope): AsyncPull<T> {
  // Each lap is planned in a scope of its own. This plan is only looked at.
  const sampleScope = new Scope();
  const sample = input.plan(sampleScope);
  outer.settleLike(sampleScope);
  outer.own(sampleScope);

  /** The first lap, for as long as the input may turn out unable to run again. */
  let memory: T[] | undefined = sample.traits & (ONCE | NESTS) && !(sample.traits & ENDLESS) ? [] : undefined;
  let firstScope: Scope;
  let lap = 0;
  let lapIsEmpty = false;
  let report: SizeReport | undefined;

  const laps = new Computed(Infinity, (index) => {
    if (lapIsEmpty) return END;
    lapIsEmpty = true;
    lap = index;
    return index;
  });
  const openLap = (): AsyncPull<T> => {
    if (lap === 1 && !(sample.traits & ONCE) && !firstScope.hasMetOneShot) memory = undefined;
    if (lap > 0 && memory) return items(memory);
    return outer.openInner((scope) => {
      firstScope ??= scope;
      return input.plan(scope);
    }, false);
  };
  const elements: AsyncPull<T> = new Flatten(new SyncSource(laps), openLap);
  elements.traits = sample.traits | (certainSize(sample) > 0 ? ENDLESS : SIZED_LATE);
  elements.watchSize = (given) => {
    report = given;
  };

  return stepped<T, T>(elements, {
    accept(value) {
      report?.(Infinity);
      if (lap === 0) memory?.push(value);
      lapIsEmpty = false;
      return value;
    },
  });
}

export function cycle<T>(input: AsyncRecipe<T>): AsyncRecipe<T> {
  const depth = checkDepth('cycle', input.depth + 1);
  return { name: 'cycle', input, depth, plan: (scope) => planCycle(input, scope) };
}
