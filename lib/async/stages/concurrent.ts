// The operators that take `{ concurrency, ordered }`, and `merge`, which runs on the same pool.
import type { Callback } from '../../core/callbacks';
import { checkFunction } from '../../core/checks';
import { SKIP } from '../../core/markers';
import { sharing, type Operator } from '../../engine/step';
import { allEnd, jointTraits, watchEach } from '../../engine/traits';
import { FILTER, FILTER_LOOP } from '../../stages/filter';
import { FLAT_MAP_LOOP } from '../../stages/flatten';
import { MAP, MAP_LOOP } from '../../stages/map';
import { Flatten } from '../engine/flatten';
import { limitsOf, Pool, type Limits } from '../engine/pool';
import type { AsyncPull } from '../engine/pull';
import { junction, type AsyncRecipe } from '../engine/recipe';
import { stepped } from '../engine/stepped';
import { recipeAfter, type Text } from '../engine/texts';
import { planInner, spreads } from '../sources/from';
import { producing } from '../sources/live/charge';
import { items } from '../sources/sync-source';
import { spread } from '../sources/joined';
import { checkConcurrency, limitedStage, type ConcurrencyOptions } from './concurrency';

/** @param onHandOn Gets the index of each element as its result leaves the stage. */
export function mapped<T, U>(
  input: AsyncPull<T>,
  call: Callback<T>,
  limits: Limits<T> | undefined,
  onHandOn?: (index: number) => void,
): AsyncPull<U> {
  if (!limits) {
    if (!onHandOn)
      return stepped<T, U>(input, MAP, call, { name: 'map', loop: MAP_LOOP, arg: call, fn: call });
    const accept = (_: T, result: U, index: number): U => {
      onHandOn(index);
      return result;
    };
    return stepped<T, U>(input, { ...MAP, accept }, call);
  }
  const pool = new Pool<T, U>(input, { call, accept: MAP.accept, onHandOn }, limits);
  if (limits.ordered) pool.needOnly = pool.limitTo;
  return pool;
}

/** The first half of `sumBy` and `averageBy`. */
export function mapFor<T>(name: string, input: AsyncRecipe<T>, fn: Callback<T>): AsyncRecipe<unknown> {
  return map(input, checkFunction(name, fn));
}

export function map<T, U>(
  input: AsyncRecipe<T>,
  fn: Callback<T>,
  options?: ConcurrencyOptions<T>,
): AsyncRecipe<U> {
  const limits = checkConcurrency('map', fn, options);
  return {
    ...limitedStage('map', input, limits, (pull) => mapped<T, U>(pull, fn, limits)),
    wrapCallback: (wrap) =>
      limitedStage('map', input, limits, (pull, scope) =>
        mapped(pull, wrap(fn, scope) as Callback<T>, limits),
      ),
  };
}

export function filter<T>(
  input: AsyncRecipe<T>,
  fn: Callback<T>,
  options?: ConcurrencyOptions<T>,
): AsyncRecipe<T> {
  return throughPool(input, sharing<T, T>('filter', { ...FILTER, fn }, FILTER_LOOP), options, fn);
}

/** For a terminal whose predicate is optional. */
export function passing<T>(
  name: string,
  input: AsyncRecipe<T>,
  predicate: Callback<T> | undefined,
): AsyncRecipe<T> {
  return predicate === undefined ? input : filter(input, checkFunction(name, predicate));
}

/**
 * For an operator whose step keeps no state, and so can take its elements in any order.
 * @param arg What its loop text takes, if that is not the operator.
 */
export function throughPool<T, U>(
  input: AsyncRecipe<T>,
  operator: Operator<T, U>,
  options?: ConcurrencyOptions<T>,
  arg: unknown = operator,
): AsyncRecipe<U> {
  const { name, loop, fn, create } = operator;
  const text: Text = { name, loop, fn, arg };
  const step = create();
  const limits = checkConcurrency(name, step.fn, options);
  return limitedStage(name, input, limits, (pull) => {
    if (!limits) return stepped(pull, step, fn, text);
    const pool = new Pool<T, U>(pull, { call: step.fn as Callback<T>, accept: step.accept }, limits);
    if (limits.ordered && step.sized) pool.needOnly = pool.limitTo;
    return pool;
  });
}

/** Runs the callback and emits nothing. With no results to put in order, a slow call need hold up no other. */
export function visiting<T>(input: AsyncRecipe<T>, fn: Callback<T>, limits: Limits<T>): AsyncRecipe<never> {
  const unordered = { ...limits, ordered: false };
  return limitedStage<T, never>(
    'forEach',
    input,
    limits,
    (pull) => new Pool<T, never>(pull, { call: fn, accept: () => SKIP }, unordered),
  );
}

export function flatMap<T, U>(
  input: AsyncRecipe<T>,
  fn: Callback<T>,
  options?: ConcurrencyOptions<T>,
): AsyncRecipe<U> {
  const limits = checkConcurrency('flatMap', fn, options);
  return limitedStage('flatMap', input, limits, (pull, scope) => {
    const call = producing(fn, scope, spreads);
    // An array is all there already, so it needs no pull, and gives up its slot at once.
    const expand = (result: unknown): AsyncPull<unknown> | undefined =>
      !Array.isArray(result) && spreads(result) ? planInner('flatMap', result, scope) : undefined;
    if (!limits) {
      const arg = { fn: call, spread: (result: unknown) => flatten.lend(result) };
      const recipe = recipeAfter(pull, { name: 'flatMap', loop: FLAT_MAP_LOOP, arg, fn });
      const flatten: Flatten<U> = new Flatten(mapped(pull, call, undefined), (result) =>
        Array.isArray(result) ? result : expand(result),
      );
      flatten.recipe = recipe;
      return flatten;
    }
    const accept = (_: T, result: unknown): unknown[] => (Array.isArray(result) ? result : [result]);
    return spread<U>(new Pool(pull, { call, accept, expand }, limits));
  });
}

export function merge<T>(inputs: readonly AsyncRecipe<T>[]): AsyncRecipe<T> {
  return junction('AsyncSeq.merge', inputs, (pulls) => {
    const work = {
      call: (pull: unknown) => pull,
      accept: MAP.accept,
      expand: (pull: unknown) => pull as AsyncPull<T>,
    };
    const pool = new Pool(items(pulls), work, limitsOf(pulls.length + 1, false));
    pool.traits = jointTraits(pulls, 0);
    pool.isKnownToEnd = () => allEnd(pulls);
    pool.watchSize = (report) => watchEach(pulls, report);
    return spread<T>(pool);
  });
}
