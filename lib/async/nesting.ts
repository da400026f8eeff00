// The operators that read sequences one after another.
import { isIterable, kindOf } from '../core/brand';
import { toInteger, wrongType } from '../core/checks';
import { checkDepth, depthOver } from '../core/limits';
import { unnest } from '../stages/chain';
import { isNested } from '../stages/flatten';
import { spreads } from './concurrent';
import { Flatten, type Inner } from './flatten';
import { isAsyncIterable, planInner, toAsyncRecipes } from './from';
import { chained } from './kit';
import type { AsyncPull } from './pull';
import { stage, type AsyncRecipe } from './recipe';
import type { Scope } from './scope';

export function chain<T>(name: string, sources: readonly unknown[]): AsyncRecipe<T> {
  const parts = toAsyncRecipes<T>(name, sources);
  const partsOf = (recipe: AsyncRecipe<T>): readonly AsyncRecipe<T>[] | undefined => recipe.parts;
  return {
    name,
    parts,
    depth: depthOver(name, parts, partsOf),
    plan: (scope) => chained(unnest(parts, partsOf).map((part) => part.plan(scope))),
  };
}

export function concat<T>(values: readonly unknown[]): AsyncRecipe<T> {
  return chain(
    'concat',
    values.map((value) => (spreads(value) ? value : [value])),
  );
}

export function flatten<U>(input: AsyncRecipe<unknown>): AsyncRecipe<U> {
  return stage('flatten', input, (pull, scope) => {
    return new Flatten<U>(pull, (value) => {
      if (!isIterable(value) && !isAsyncIterable(value))
        throw wrongType('flatten', 'every element to be iterable', value);
      return planInner('flatten', value, scope);
    });
  });
}

function flattened<U>(input: AsyncPull<unknown>, depth: number, level: number, scope: Scope): AsyncPull<U> {
  if (depth <= 0) return input as AsyncPull<U>;
  return new Flatten(input, (value): Inner | undefined => {
    if (!isNested(value) && kindOf(value) !== 'AsyncSeq') return undefined;
    const [pull, inner] = planInner('flat', value, scope);
    return [flattened(pull, depth - 1, checkDepth('flat', level + 1), scope), inner];
  });
}

export function flat<U>(input: AsyncRecipe<unknown>, depth: number | undefined): AsyncRecipe<U> {
  const levels = toInteger('flat', depth, 1);
  return stage('flat', input, (pull, scope) => flattened<U>(pull, levels, 0, scope));
}
