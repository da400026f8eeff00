// The operators that take `{ concurrency, ordered }`, and `merge`, which runs on the same pool.
import type { Callback } from '../../core/callbacks';
import { checkBoolean, checkCount, checkFunction, checkOptions } from '../../core/checks';
import { SKIP } from '../../core/markers';
import { sharing, type Operator } from '../../engine/step';
import { allEnd, jointTraits, watchEach } from '../../engine/traits';
import { FILTER, FILTER_LOOP } from '../../stages/filter';
import { FLAT_MAP_LOOP } from '../../stages/flatten';
import { MAP, MAP_LOOP } from '../../stages/map';
import { Flatten } from '../engine/flatten';
import { Pool } from '../engine/pool';
import type { AsyncPull } from '../engine/pull';
import { junction, stage, type AsyncRecipe } from '../engine/recipe';
import { stepped } from '../engine/stepped';
import { recipeAfter, type Text } from '../engine/texts';
import { planInner, spreads } from '../sources/from';
import { producing } from '../sources/live/charge';
import { items } from '../sources/sync-source';
import { spread } from '../sources/joined';

/** How {@link AsyncSeq.map}, `filter`, `filterMap`, `flatMap`, `inspect` and `forEach` run their callback. */
export interface ConcurrencyOptions {
  /** How many calls may be under way at once: a positive integer, 1 by default. */
  concurrency?: number;
  /** Whether results keep the order of the source, as they do by default, or come as they are ready. */
  ordered?: boolean;
}

export function checkConcurrency(
  method: string,
  fn: unknown,
  options: ConcurrencyOptions = {},
): [slots: number, ordered: boolean] {
  checkFunction(method, fn);
  const { concurrency = 1, ordered = true } = checkOptions(method, options, ['concurrency', 'ordered']);
  checkBoolean(`${method} (ordered)`, ordered);
  return [checkCount(`${method} (concurrency)`, concurrency, 1), ordered];
}

/** @param onHandOn Gets the index of each element as its result leaves the stage. */
export function mapped<T, U>(
  input: AsyncPull<T>,
  call: Callback<T>,
  slots: number,
  ordered: boolean,
  onHandOn?: (index: number) => void,
): AsyncPull<U> {
  if (slots === 1) {
    if (!onHandOn)
      return stepped<T, U>(input, MAP, call, { name: 'map', loop: MAP_LOOP, arg: call, fn: call });
    const accept = (_: T, result: U, index: number): U => {
      onHandOn(index);
      return result;
    };
    return stepped<T, U>(input, { ...MAP, accept }, call);
  }
  const pool = new Pool<T, U>(input, { call, accept: MAP.accept, onHandOn }, slots, ordered);
  if (ordered) pool.needOnly = pool.limitTo;
  return pool;
}

/** The first half of `sumBy` and `averageBy`. */
export function mapFor<T>(name: string, input: AsyncRecipe<T>, fn: Callback<T>): AsyncRecipe<unknown> {
  return map(input, checkFunction(name, fn));
}

export function map<T, U>(
  input: AsyncRecipe<T>,
  fn: Callback<T>,
  options?: ConcurrencyOptions,
): AsyncRecipe<U> {
  const [slots, ordered] = checkConcurrency('map', fn, options);
  return {
    ...stage('map', input, (pull) => mapped<T, U>(pull, fn, slots, ordered)),
    wrapCallback: (wrap) =>
      stage('map', input, (pull, scope) => mapped(pull, wrap(fn, scope) as Callback<T>, slots, ordered)),
  };
}

export function filter<T>(
  input: AsyncRecipe<T>,
  fn: Callback<T>,
  options?: ConcurrencyOptions,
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
  options?: ConcurrencyOptions,
  arg: unknown = operator,
): AsyncRecipe<U> {
  const { name, loop, fn, create } = operator;
  const text: Text = { name, loop, fn, arg };
  const step = create();
  const [slots, ordered] = checkConcurrency(name, step.fn, options);
  return stage(name, input, (pull) => {
    if (slots === 1) return stepped(pull, step, fn, text);
    const pool = new Pool<T, U>(pull, { call: step.fn as Callback<T>, accept: step.accept }, slots, ordered);
    if (ordered && step.sized) pool.needOnly = pool.limitTo;
    return pool;
  });
}

/** Runs the callback and emits nothing. With no results to put in order, a slow call need hold up no other. */
export function visiting<T>(input: AsyncPull<T>, fn: Callback<T>, slots: number): AsyncPull<never> {
  return new Pool<T, never>(input, { call: fn, accept: () => SKIP }, slots, false);
}

export function flatMap<T, U>(
  input: AsyncRecipe<T>,
  fn: Callback<T>,
  options?: ConcurrencyOptions,
): AsyncRecipe<U> {
  const [slots, ordered] = checkConcurrency('flatMap', fn, options);
  return stage('flatMap', input, (pull, scope) => {
    const call = producing(fn, scope, spreads);
    // An array is all there already, so it needs no pull, and gives up its slot at once.
    const expand = (result: unknown): AsyncPull<unknown> | undefined =>
      !Array.isArray(result) && spreads(result) ? planInner('flatMap', result, scope) : undefined;
    if (slots === 1) {
      const arg = { fn: call, spread: (result: unknown) => flatten.lend(result) };
      const recipe = recipeAfter(pull, { name: 'flatMap', loop: FLAT_MAP_LOOP, arg, fn });
      const flatten: Flatten<U> = new Flatten(mapped(pull, call, 1, true), (result) =>
        Array.isArray(result) ? result : expand(result),
      );
      flatten.recipe = recipe;
      return flatten;
    }
    const accept = (_: T, result: unknown): unknown[] => (Array.isArray(result) ? result : [result]);
    return spread<U>(new Pool(pull, { call, accept, expand }, slots, ordered));
  });
}

export function merge<T>(inputs: readonly AsyncRecipe<T>[]): AsyncRecipe<T> {
  return junction('AsyncSeq.merge', inputs, (pulls) => {
    const job = {
      call: (pull: unknown) => pull,
      accept: MAP.accept,
      expand: (pull: unknown) => pull as AsyncPull<T>,
    };
    const pool = new Pool(items(pulls), job, pulls.length + 1, false);
    pool.traits = jointTraits(pulls, 0);
    pool.isKnownToEnd = () => allEnd(pulls);
    pool.watchSize = (report) => watchEach(pulls, report);
    return spread<T>(pool);
  });
}
