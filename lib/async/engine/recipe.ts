import type { Callback } from '../../core/callbacks';
import { wrongType } from '../../core/checks';
import { checkDepth, depthOver } from '../../core/limits';
import { refuseEndless } from '../../engine/refusals';
import { ENDLESS } from '../../engine/traits';
import type { AsyncPull } from './pull';
import { Scope } from './scope';

/** Where an AsyncSeq keeps its recipe. */
export const ASYNC_RECIPE: unique symbol = Symbol('recipe');

export interface AsyncRecipe<T> {
  readonly name: string;
  readonly input?: AsyncRecipe<unknown>;
  readonly depth: number;
  /** The parts, if it is a chain. */
  readonly parts?: readonly AsyncRecipe<T>[];
  /** The array or Set that it reads, if it is one. */
  readonly elements?: Iterable<unknown>;
  /** If it is a `map`: the same, with its callback wrapped for each pass. */
  readonly wrapCallback?: (wrap: (fn: Callback<never>, scope: Scope) => Callback<never>) => AsyncRecipe<T>;
  /** Builds the pulls of one pass, without starting them. */
  readonly plan: (scope: Scope) => AsyncPull<T>;
}

/** The recipe of an AsyncSeq from this copy of the library. */
export function ownRecipeOf<T>(value: unknown): AsyncRecipe<T> | undefined {
  return (value as { [ASYNC_RECIPE]?: AsyncRecipe<T> } | undefined)?.[ASYNC_RECIPE];
}

export function stage<T, U>(
  name: string,
  input: AsyncRecipe<T>,
  open: (input: AsyncPull<T>, scope: Scope) => AsyncPull<U>,
): AsyncRecipe<U> {
  return {
    name,
    input,
    depth: checkDepth(name, input.depth + 1),
    plan: (scope) => open(input.plan(scope), scope),
  };
}

export function junction<T, U>(
  name: string,
  inputs: readonly AsyncRecipe<T>[],
  open: (inputs: AsyncPull<T>[], scope: Scope) => AsyncPull<U>,
): AsyncRecipe<U> {
  return {
    name,
    depth: depthOver(name, inputs),
    plan: (scope) =>
      open(
        inputs.map((input) => input.plan(scope)),
        scope,
      ),
  };
}

export function finite<T>(method: string, recipe: AsyncRecipe<T>): AsyncRecipe<T> {
  refuseEndless(method, recipe.plan(new Scope()));
  return recipe;
}

export function isEndless(recipe: AsyncRecipe<unknown>): boolean {
  return (recipe.plan(new Scope()).traits & ENDLESS) !== 0;
}

/** Catches `new AsyncSeq(source)`, which only the types forbid. */
export function checkRecipe<T>(recipe: object): AsyncRecipe<T> {
  if (!(recipe as Partial<AsyncRecipe<T>> | undefined)?.plan)
    throw wrongType('new AsyncSeq', 'no call of the constructor', recipe, 'use AsyncSeq.from()');
  return recipe as AsyncRecipe<T>;
}
