import { wrongType } from './checks';
import { checkDepth, depthOver, refuseEndless } from './limits';
import type { Pull } from './pull';

/** Where a Seq keeps its recipe. Not registered, so that a copy of the library never reads another's. */
export const RECIPE: unique symbol = Symbol('recipe');

type Open<T> = (input: never, arg: never) => Pull<T>;

/** An immutable description of a sequence, from which each pass gets fresh pulls. */
export class Recipe<T> {
  constructor(
    readonly name: string,
    readonly input: Recipe<unknown> | undefined,
    readonly open: Open<T>,
    readonly arg: unknown,
    readonly depth: number,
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

export function source<T, A>(name: string, open: (input: unknown, arg: A) => Pull<T>, arg?: A): Recipe<T> {
  return new Recipe(name, undefined, open, arg, 0);
}

export function stage<T, U, A>(
  name: string,
  input: Recipe<T>,
  open: (input: Pull<T>, arg: A) => Pull<U>,
  arg?: A,
): Recipe<U> {
  return new Recipe(name, input, open, arg, checkDepth(name, input.depth + 1));
}

/** A stage that reads several inputs side by side. */
export function junction<T, U>(
  name: string,
  inputs: readonly Recipe<T>[],
  open: (inputs: Pull<T>[]) => Pull<U>,
): Recipe<U> {
  const plan = (): Pull<U> => open(inputs.map((input) => input.plan()));
  return new Recipe(name, undefined, plan, undefined, depthOver(name, inputs));
}

/** For stages that must see the end of their input: refuses an endless one at the call. */
export function finite<T>(method: string, recipe: Recipe<T>): Recipe<T> {
  refuseEndless(method, recipe.plan());
  return recipe;
}

interface Named {
  readonly name: string;
  readonly input?: Named;
}

/** The names of the source and the stages, as `console.log` shows them. */
export function outline(recipe: Named): string {
  return recipe.input ? `${outline(recipe.input)} → ${recipe.name}` : recipe.name;
}

export function hasTrait(recipe: Recipe<unknown>, trait: number): boolean {
  return (recipe.plan().traits & trait) !== 0;
}

/** Catches `new Seq(items)`, which only the types forbid. */
export function checkRecipe<T>(recipe: object): Recipe<T> {
  if (!(recipe instanceof Recipe))
    throw wrongType('new Seq', 'no call of the constructor', recipe, 'use Seq.from()');
  return recipe;
}
