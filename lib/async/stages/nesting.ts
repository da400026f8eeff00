// The operators that read sequences one after another.
import { isIterable, kindOf } from '../../core/brand';
import { toInteger, wrongType } from '../../core/checks';
import { checkDepth, depthOver } from '../../core/limits';
import { unnest } from '../../stages/chain';
import { isNested } from '../../stages/flatten';
import { Flatten } from '../engine/flatten';
import type { AsyncPull } from '../engine/pull';
import { stage, type AsyncRecipe } from '../engine/recipe';
import type { Scope } from '../engine/scope';
import { innerOf, planInner, spreads, toAsyncRecipes } from '../sources/from';
import { producing, takeCharge } from '../sources/live/charge';
import { items } from '../sources/sync-source';
import { isAsyncIterable, isPromiseToo, unawaited } from '../sources/unawaited';
import { chained } from '../sources/joined';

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

/** The same recipe, in charge of the sources that it holds before their turn: an array's, or a callback's. */
function ofSources(input: AsyncRecipe<unknown>, isSource: (value: unknown) => boolean): AsyncRecipe<unknown> {
  const { elements, wrapCallback } = input;
  if (wrapCallback) return wrapCallback((fn, scope) => producing(fn, scope, isSource));
  if (!elements) return input;
  const takeChargeOfAll = (scope?: Scope): void => {
    for (const element of elements) {
      const holding = isSource(element) ? takeCharge(element) : undefined;
      if (holding) scope?.own(holding);
    }
  };
  takeChargeOfAll();
  const plan = (scope: Scope): AsyncPull<unknown> => {
    takeChargeOfAll(scope);
    const hasPromiseToo = [...elements].some((element) => isPromiseToo(element) && isSource(element));
    return hasPromiseToo ? items(Array.from(elements, unawaited)) : input.plan(scope);
  };
  return { ...input, plan };
}

export function flatten<U>(input: AsyncRecipe<unknown>): AsyncRecipe<U> {
  const sources = ofSources(input, () => true);
  return stage('flatten', sources, (pull, scope) => {
    return new Flatten<U>(pull, (value) => {
      if (!isIterable(value) && !isAsyncIterable(value))
        throw wrongType('flatten', 'every element to be iterable', value);
      return innerOf('flatten', value, scope, !input.elements);
    });
  });
}

function isNestedOrAsync(value: unknown): boolean {
  return isNested(value) || kindOf(value) === 'AsyncSeq';
}

export function flat<U>(input: AsyncRecipe<unknown>, depth: number | undefined): AsyncRecipe<U> {
  const levels = toInteger('flat', depth, 1);
  const flattened = (pull: AsyncPull<unknown>, level: number, scope: Scope): AsyncPull<unknown> => {
    if (level >= levels) return pull;
    return new Flatten(pull, (value) => {
      if (!isNestedOrAsync(value)) return undefined;
      checkDepth('flat', level + 1);
      if (level + 1 === levels && Array.isArray(value)) return value;
      return flattened(planInner('flat', value, scope, level > 0 || !input.elements), level + 1, scope);
    });
  };
  const sources = levels > 0 ? ofSources(input, isNestedOrAsync) : input;
  return stage('flat', sources, (pull, scope) => flattened(pull, 0, scope) as AsyncPull<U>);
}
