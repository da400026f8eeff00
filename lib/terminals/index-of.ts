import { toInteger } from '../core/checks';
import { refuseEndless } from '../core/limits';
import { sameValueZero } from '../core/order';
import { DIRECT, type Pull } from '../core/pull';
import type { Recipe } from '../core/recipe';
import type { Option } from '../option';
import { KIT } from '../stages/composed';
import { enumerate } from '../stages/enumerate';
import { filtered } from '../stages/filter';
import { reversed } from '../stages/rev';
import { between } from '../stages/slice';
import { stepped } from '../stages/stepped';
import { keepingLast } from './position';
import { run, runPull } from './run';
import { findIndex, first } from './search';

/** As on arrays, `includes` finds NaN and the other two do not. */
export function matcher(name: string, wanted: unknown): (value: unknown) => boolean {
  return name === 'includes' ? (value) => sameValueZero(value, wanted) : (value) => value === wanted;
}

/** Where the slice that `lastIndexOf` searches ends. An explicit `undefined` counts as 0. */
export function searchEnd(fromIndex: readonly (number | undefined)[]): number {
  return (fromIndex.length > 0 ? toInteger('lastIndexOf', fromIndex[0]) + 1 : 0) || Infinity;
}

function pairsBetween<T>(name: string, recipe: Recipe<T>, start: number, end: number): Pull<[number, T]> {
  const { needsEnd, build } = between(name, start, end);
  const pairs = stepped(recipe.plan(), enumerate<T>(name));
  if (needsEnd) refuseEndless(name, pairs);
  return build(KIT, pairs) as Pull<[number, T]>;
}

export function indexOf<T>(
  name: string,
  recipe: Recipe<T>,
  wanted: unknown,
  fromIndex: number | undefined,
): Option<number> {
  const start = toInteger(name, fromIndex);
  const isWanted = matcher(name, wanted);
  if (start === 0) return run(recipe, findIndex(name, isWanted));
  const found = filtered(pairsBetween(name, recipe, start, Infinity), (pair) => isWanted(pair[1]));
  return runPull(found, first()).map((pair) => pair[0]);
}

export function lastIndexOf<T>(
  recipe: Recipe<T>,
  wanted: unknown,
  fromIndex: readonly (number | undefined)[],
): Option<number> {
  const name = 'lastIndexOf';
  const isWanted = matcher(name, wanted);
  const pairs = pairsBetween(name, recipe, 0, searchEnd(fromIndex));
  const found = filtered(pairs, (pair) => isWanted(pair[1]));
  // Going forward holds nothing, so it starts from the back only where that is free.
  const last =
    pairs.traits & DIRECT ? runPull(reversed(found, name), first()) : runPull(found, keepingLast(name));
  return last.map((pair) => pair[0]);
}
