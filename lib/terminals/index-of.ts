import { toInteger } from '../core/checks';
import { sameValueZero } from '../core/equality';
import { SKIP } from '../core/markers';
import { isExact } from '../core/size';
import type { KitOperator } from '../engine/kit';
import type { Pull } from '../engine/pull';
import type { Recipe } from '../engine/recipe';
import { refuseEndless } from '../engine/refusals';
import { run, runPull } from '../engine/run';
import type { Step } from '../engine/step';
import { DIRECT } from '../engine/traits';
import type { Option } from '../option';
import { KIT } from '../stages/composed';
import { enumerate } from '../stages/enumerate';
import { reversed } from '../stages/rev';
import { between } from '../stages/slice';
import { keepingLast } from './position';
import { findIndex, first } from './search';

/** As on arrays, `includes` finds NaN and the other two do not. */
function matcher(name: string, wanted: unknown): (value: unknown) => boolean {
  return name === 'includes' ? (value) => sameValueZero(value, wanted) : (value) => value === wanted;
}

/** The indexes from `start` to `end` at which the value stands. */
function places(name: string, wanted: unknown, start: number, end: number): KitOperator {
  const isWanted = matcher(name, wanted);
  const part = between(name, start, end);
  const matching: Step<unknown, unknown> = {
    accept: (_, [index, value]: [number, unknown]) => (isWanted(value) ? index : SKIP),
    stateless: true,
  };
  return {
    ...part,
    build: (kit, input) =>
      kit.stepped(part.build(kit, kit.stepped(input, enumerate(name).create())), matching),
  };
}

export function placesFrom(name: string, wanted: unknown, fromIndex: number | undefined): KitOperator {
  return places(name, wanted, toInteger(name, fromIndex), Infinity);
}

/** @param fromIndex The optional argument as a list, because an explicit `undefined` counts as 0. */
export function placesUpTo(wanted: unknown, fromIndex: readonly (number | undefined)[]): KitOperator {
  const last = fromIndex.length > 0 ? toInteger('lastIndexOf', fromIndex[0]) : -1;
  return places('lastIndexOf', wanted, 0, last === -1 ? Infinity : last + 1);
}

export function indexOf<T>(
  name: string,
  recipe: Recipe<T>,
  wanted: unknown,
  fromIndex: number | undefined,
): Option<number> {
  if (fromIndex === undefined) return run(recipe, findIndex(name, matcher(name, wanted)));
  const { needsEnd, build } = placesFrom(name, wanted, fromIndex);
  const pull = recipe.plan();
  if (needsEnd) refuseEndless(name, pull);
  return runPull(build(KIT, pull) as Pull<number>, first());
}

export function lastIndexOf<T>(
  recipe: Recipe<T>,
  wanted: unknown,
  fromIndex: readonly (number | undefined)[],
): Option<number> {
  const { name, build } = placesUpTo(wanted, fromIndex);
  const pull = recipe.plan();
  // Going forward holds nothing, so it starts from the back only where that is free.
  const isFree = pull.traits & DIRECT && isExact(pull.size());
  const found = build(KIT, pull) as Pull<number>;
  return isFree ? runPull(reversed(found, name), first()) : runPull(found, keepingLast(name));
}
