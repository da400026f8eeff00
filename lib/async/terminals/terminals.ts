// The terminals that need a stage in front of their sink. The others run the sync sinks as they are.
import type { Callback } from '../../core/callbacks';
import { checkCount, checkOptionalFunction, toInteger } from '../../core/checks';
import { sameValueZero } from '../../core/equality';
import { END } from '../../core/markers';
import type { KitOperator } from '../../engine/kit';
import { refuseEndless } from '../../engine/refusals';
import type { Terminal } from '../../engine/terminal';
import { NONE, type Option } from '../../option';
import { enumerate } from '../../stages/enumerate';
import { MAP } from '../../stages/map';
import type { Backward } from '../../terminals/backward';
import { filling, type Slice } from '../../terminals/fill-slice';
import { forEach as visitingEach } from '../../terminals/for-each';
import { fromEnd } from '../../terminals/position';
import { all, first } from '../../terminals/search';
import { ignore } from '../engine/promises';
import type { AsyncPull } from '../engine/pull';
import type { AsyncRecipe } from '../engine/recipe';
import { run } from '../engine/run';
import type { Scope } from '../engine/scope';
import { stepped } from '../engine/stepped';
import { toAsyncRecipe } from '../sources/from';
import { checkConcurrency, type ConcurrencyOptions } from '../stages/concurrency';
import { visiting } from '../stages/concurrent';
import { reversing } from '../stages/gathered';
import { KIT } from '../stages/kit';
import { Rows } from '../stages/side-by-side';
import { stride } from '../stages/stride';

export function forEach<T>(
  recipe: AsyncRecipe<T>,
  fn: Callback<T>,
  options?: ConcurrencyOptions<T>,
): Promise<void> {
  const limits = checkConcurrency('forEach', fn, options);
  // A terminal does not count towards the limit on depth.
  return limits
    ? run(visiting({ ...recipe, depth: 0 }, fn, limits), first()).then(ignore)
    : run(recipe, visitingEach(fn));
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
  { name, needsEnd, build }: KitOperator,
  terminal: Terminal<never, R>,
): Promise<R> {
  return run(recipe, terminal, (pull) => {
    if (needsEnd) refuseEndless(name, pull);
    return build(KIT, pull);
  });
}

export function runBackward<T, R>(recipe: AsyncRecipe<T>, { unpack, terminal }: Backward<T, R>): Promise<R> {
  return run(recipe, terminal, (pull) => {
    const pairs = reversing(terminal.name).build(KIT, stepped(pull, enumerate<T>(terminal.name).create()));
    return stepped(pairs, MAP, unpack);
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
    new Rows(
      0,
      inputs.map((input) => input.plan(scope)),
      (row) => (row[0] === END && row[1] === END ? END : row),
    );
  return run(
    { plan },
    all<unknown[]>('equals', ([a, b]) => a !== END && b !== END && isSame(a as T, b as U)),
  );
}
