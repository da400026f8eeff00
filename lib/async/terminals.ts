// The terminals that need a stage in front of their sink. The others run the sync sinks as they are.
import { checkCount, checkOptionalFunction, toInteger } from '../core/checks';
import type { Composite } from '../core/kit';
import { refuseEndless } from '../core/limits';
import { sameValueZero } from '../core/order';
import { END } from '../core/pull';
import type { Callback, Sink } from '../core/step';
import { NONE, type Option } from '../option';
import { enumerate } from '../stages/enumerate';
import type { Backward } from '../terminals/backward';
import { filling, type Slice } from '../terminals/collect';
import { fromEnd } from '../terminals/position';
import { all, first } from '../terminals/search';
import { visiting, type ConcurrencyOptions } from './concurrent';
import { toAsyncRecipe } from './from';
import { KIT } from './kit';
import { ignore } from './promises';
import type { AsyncPull } from './pull';
import type { AsyncRecipe } from './recipe';
import { reversing } from './reshaping';
import { run } from './run';
import type { Scope } from './scope';
import { rows } from './side-by-side';
import { mapped, stride } from './stepped';

export function forEach<T>(
  recipe: AsyncRecipe<T>,
  fn: Callback<T>,
  options?: ConcurrencyOptions,
): Promise<void> {
  return run(recipe, first(), visiting(fn, options)).then(ignore);
}

export function nth<T>(recipe: AsyncRecipe<T>, index: number): Promise<Option<T>> {
  checkCount('nth', index);
  return run(recipe, first<T>(), (pull) => stride(pull, index, 1, 1));
}

export function at<T>(recipe: AsyncRecipe<T>, position: number): Promise<Option<T>> {
  const index = toInteger('at', position);
  if (!Number.isFinite(index)) return Promise.resolve(NONE);
  return index < 0 ? run(recipe, fromEnd<T>(-index)) : nth(recipe, index);
}

export function fillSlice<T>(recipe: AsyncRecipe<T>, target: Slice<T>): Promise<number> {
  return run(recipe, filling(target), (pull) => stride(pull, 0, 1, target.length));
}

export function runAfter<R>(
  recipe: AsyncRecipe<unknown>,
  { name, needsEnd, build }: Composite,
  sink: Sink<never, R>,
): Promise<R> {
  return run(recipe, sink, (pull) => (needsEnd && refuseEndless(name, pull), build(KIT, pull)));
}

export function runBackward<T, R>(recipe: AsyncRecipe<T>, { unpack, sink }: Backward<T, R>): Promise<R> {
  return run(recipe, sink, (pull) => {
    const pairs = reversing(sink.name).build(KIT, KIT.stepped(pull, enumerate(sink.name)));
    return mapped(pairs as AsyncPull<[number, T]>, unpack);
  });
}

export function equals<T, U>(
  recipe: AsyncRecipe<T>,
  other: unknown,
  same: ((a: T, b: U) => unknown) | undefined,
): Promise<boolean> {
  const isSame = checkOptionalFunction('equals', same) ?? sameValueZero;
  const inputs = [recipe, toAsyncRecipe('equals', other)];
  const plan = (scope: Scope): AsyncPull<unknown[]> =>
    rows(
      0,
      inputs.map((input) => input.plan(scope)),
      (row) => (row[0] === END && row[1] === END ? END : row),
    );
  return run(
    { plan },
    all<unknown[]>('equals', ([a, b]) => a !== END && b !== END && isSame(a as T, b as U)),
  );
}
