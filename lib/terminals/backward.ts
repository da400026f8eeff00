// Terminals whose callback runs last to first, as on arrays, and gets the forward index.
import { notAsync, type Callback, type Reducer } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { takesOneArgument } from '../core/parameters';
import type { Pull } from '../engine/pull';
import type { Recipe } from '../engine/recipe';
import { runPull } from '../engine/run';
import type { Terminal } from '../engine/terminal';
import type { Option } from '../option';
import { enumerate } from '../stages/enumerate';
import { filtered } from '../stages/filter';
import { mapped } from '../stages/map';
import { reversed } from '../stages/rev';
import { stepped } from '../stages/stepped';
import { reduce } from './fold';
import { find, first } from './search';

/** A terminal for the reversed elements. Its driver passes each `[index, value]` pair through `unpack` first. */
export interface Backward<T, R> {
  readonly unpack: (pair: [number, T]) => unknown;
  readonly terminal: Terminal<never, R>;
}

export function findingLast<T>(name: string, predicate: Callback<T>): Backward<T, Option<[number, T]>> {
  checkFunction(name, predicate);
  return { unpack: (pair) => pair, terminal: find<[number, T]>(name, (pair) => predicate(pair[1], pair[0])) };
}

export function reducingRight<T, A>(reducer: Reducer<T, A, unknown>, initial: readonly A[]): Backward<T, A> {
  checkFunction('reduceRight', reducer);
  let index = 0;
  return {
    unpack(pair) {
      index = pair[0];
      return pair[1];
    },
    terminal: reduce<T, A>('reduceRight', (total, value) => reducer(total, value, index), initial),
  };
}

export function runBackward<T, R>(recipe: Recipe<T>, { unpack, terminal }: Backward<T, R>): R {
  const pairs = reversed(stepped(recipe.plan(), enumerate<T>(terminal.name).create()), terminal.name);
  return runPull(mapped(pairs, unpack) as Pull<never>, terminal);
}

export function findLast<T>(recipe: Recipe<T>, predicate: Callback<T>): Option<T> {
  const name = 'findLast';
  // A predicate of one parameter needs no index, and so no size.
  if (takesOneArgument(checkFunction(name, notAsync(name, predicate))))
    return runPull(reversed(filtered(recipe.plan(), predicate), name), first());
  return runBackward(recipe, findingLast(name, predicate)).map((pair) => pair[1]);
}

export function findLastIndex<T>(recipe: Recipe<T>, predicate: Callback<T>): Option<number> {
  const name = 'findLastIndex';
  return runBackward(recipe, findingLast(name, notAsync(name, predicate))).map((pair) => pair[0]);
}
