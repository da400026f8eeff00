import { toInteger } from '../core/checks';
import type { Composite } from '../core/kit';
import { refuseEndless } from '../core/limits';
import { sameValueZero } from '../core/order';
import { DIRECT, type Pull } from '../core/pull';
import type { Recipe } from '../core/recipe';
import { isExact } from '../core/size';
import { sharing, SKIP } from '../core/step';
import type { Option } from '../option';
import { KIT } from '../stages/composed';
import { enumerate } from '../stages/enumerate';
import { reversed } from '../stages/rev';
import { between } from '../stages/slice';
import { keepingLast } from './position';
import { run, runPull } from './run';
import { findIndex, first } from './search';

/** As on arrays, `includes` finds NaN and the other two do not. */
function matcher(name: string, wanted: unknown): (value: unknown) => boolean {
  return name === 'includes' ? (value) => sameValueZero(value, wanted) : (value) => value === wanted;
}

/** The indexes from `start` to `end` at which the value stands. */
function places(name: string, wanted: unknown, start: number, end: number): Composite {
  const isWanted = matcher(name, wanted);
  const part = between(name, start, end);
  const matching = sharing<unknown, unknown>(name, {
    accept: (_, [index, value]: [number, unknown]) => (isWanted(value) ? index : SKIP),
    stateless: true,
  });
  return {
    ...part,
    build: (kit, input) => kit.stepped(part.build(kit, kit.stepped(input, enumerate(name))), matching),
  };
}

export function placesFrom(name: string, wanted: unknown, fromIndex: number | undefined): Composite {
  return places(name, wanted, toInteger(name, fromIndex), Infinity);
}

/** @param fromIndex The optional argument as a list, because an explicit `undefined` counts as 0. */
export function placesUpTo(wanted: unknown, fromIndex: readonly (number | undefined)[]): Composite {
  const end = fromIndex.length > 0 ? toInteger('lastIndexOf', fromIndex[0]) + 1 : 0;
  return places('lastIndexOf', wanted, 0, end || Infinity);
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
