import { wrongType } from '../core/checks';
import { checkDepth, depthOver } from '../core/limits';
import { UNKNOWN } from '../core/size';
import { PULLED, type Loop } from './loop';
import type { Pull } from './pull';
import { refuseEndless } from './refusals';
import { ROOT, type Shape } from './shape';

/** Where a Seq keeps its recipe. Not registered, so that a copy of the library never reads another's. */
export const RECIPE: unique symbol = Symbol('recipe');

/** The `weight` of a source whose length cannot be told. */
export const UNKNOWN_WEIGHT = -1;

/** A larger weight would not fit the engine's small integers. */
const MAX_WEIGHT = 2 ** 29;

type Open<T> = (input: never, arg: never) => Pull<T>;

/** An immutable description of a sequence: one operator and its argument, over the recipe before it. */
export class Recipe<T> {
  /**
   * @param open Makes the operator's pull, from its input's pull and the argument.
   * @param callback The first of the user's callbacks within the shape. Its text tells call sites apart.
   * @param weight About how many elements a pass reads. It only decides when to generate code.
   */
  constructor(
    readonly name: string,
    readonly input: Recipe<unknown> | undefined,
    readonly open: Open<T>,
    readonly arg: unknown,
    readonly depth: number,
    readonly shape: Shape,
    readonly callback: unknown,
    readonly weight: number,
  ) {}

  /** Reactive state leaves an object with a tag of its own unwrapped. */
  get [Symbol.toStringTag](): string {
    return 'Recipe';
  }

  /** Builds the pulls of one pass, without starting them. */
  plan(): Pull<T> {
    return this.open(this.input?.plan() as never, this.arg as never);
  }
}

function weightOf(size: number): number {
  return size < Infinity ? Math.min(size, MAX_WEIGHT) | 0 : UNKNOWN_WEIGHT;
}

/** @param size How many elements it has now, if that is known. */
export function source<T, A>(
  name: string,
  open: (input: unknown, arg: A) => Pull<T>,
  arg?: A,
  size: number = UNKNOWN,
  loop: Loop = PULLED,
): Recipe<T> {
  return new Recipe(name, undefined, open, arg, 0, ROOT.followedBy(loop), undefined, weightOf(size));
}

/** @param callback The user's, if the loop calls one. */
export function stage<T, U, A>(
  name: string,
  input: Recipe<T>,
  open: (input: Pull<T>, arg: A) => Pull<U>,
  arg?: A,
  loop: Loop = PULLED,
  callback?: unknown,
): Recipe<U> {
  const depth = checkDepth(name, input.depth + 1);
  const shape = input.shape.followedBy(loop);
  const first = shape.length === 1 ? callback : (input.callback ?? callback);
  return new Recipe(name, input, open, arg, depth, shape, first, input.weight);
}

/** The same recipe, counted as so many stages deep. */
export function atDepth<T>(recipe: Recipe<T>, depth: number): Recipe<T> {
  if (depth === recipe.depth) return recipe;
  const { name, input, open, arg, shape, callback, weight } = recipe;
  return new Recipe(name, input, open, arg, depth, shape, callback, weight);
}

/**
 * A stage that reads several inputs, which are its argument.
 * @param depth Its own, if some inputs add no level.
 */
export function joint<T, U>(
  name: string,
  inputs: readonly Recipe<T>[],
  open: (input: unknown, inputs: readonly Recipe<T>[]) => Pull<U>,
  loop: Loop = PULLED,
  depth: number = depthOver(name, inputs),
): Recipe<U> {
  const total = inputs.reduce((sum, { weight }) => sum + (weight === UNKNOWN_WEIGHT ? UNKNOWN : weight), 0);
  return new Recipe(name, undefined, open, inputs, depth, ROOT.followedBy(loop), undefined, weightOf(total));
}

/** A stage that reads several inputs side by side. */
export function junction<T, U>(
  name: string,
  inputs: readonly Recipe<T>[],
  open: (inputs: Pull<T>[]) => Pull<U>,
): Recipe<U> {
  return joint(name, inputs, () => open(inputs.map((input) => input.plan())));
}

/** For stages that must see the end of their input: refuses an endless one at the call. */
export function finite<T>(method: string, recipe: Recipe<T>): Recipe<T> {
  if (recipe.shape.source.sourceKind !== 'bounded') refuseEndless(method, recipe.plan());
  return recipe;
}

interface Named {
  readonly name: string;
  readonly input?: Named;
  readonly arg?: unknown;
}

/** The names of the source and the stages, as `console.log` shows them. */
export function outline(recipe: Named): string {
  // A stage that has a second input is shown as a source.
  const isSource = !recipe.input || recipe.arg instanceof Recipe;
  return isSource ? recipe.name : `${outline(recipe.input!)} → ${recipe.name}`;
}

export function hasTrait(recipe: Recipe<unknown>, trait: number): boolean {
  return (recipe.plan().traits & trait) !== 0;
}

/** Catches `new Seq(items)`, which only the types forbid. */
export function checkRecipe<T>(recipe: object): Recipe<T> {
  if ((recipe as Partial<Recipe<T>> | undefined)?.shape === undefined)
    throw wrongType('new Seq', 'no call of the constructor', recipe, 'use Seq.from()');
  return recipe as Recipe<T>;
}
