import {
  IS_ENDLESS,
  isIterable,
  isObject,
  isSpreadable,
  kindOf,
  tagOf,
  type Branded,
} from '../../core/brand';
import { checkFunction, wrongType } from '../../core/checks';
import { checkResult, opened, ownNextOf, type Opened } from '../../core/iterators';
import { reuseError } from '../../core/limits';
import { END } from '../../core/markers';
import { fromOption } from '../../engine/boundary';
import { ENDLESS, NESTS, ONCE, RESUMES, SPENT } from '../../engine/traits';
import type { Option } from '../../option';
import { claim } from '../../sources/claims';
import { toRecipe } from '../../sources/from';
import { MAP } from '../../stages/map';
import { Deferred, type Inner } from '../engine/flatten';
import { IteratorSource, type Reader } from '../engine/iterator-source';
import { andThen, handled, isThenable, markHandled, type Awaitable } from '../engine/promises';
import type { AsyncPull } from '../engine/pull';
import { ownRecipeOf, type AsyncRecipe } from '../engine/recipe';
import type { Scope } from '../engine/scope';
import { stepped } from '../engine/stepped';
import { foreignHolding, isCollection, producing, takeCharge } from './live/charge';
import { liveRecipe } from './live/owner';
import { isAsyncIterable, sourceOf } from './unawaited';
import { items, NestingSyncSource, SyncSource } from './sync-source';

/** Anything that {@link AsyncSeq} can read in a loop. */
export type AnyIterable<T> = AsyncIterable<T> | Iterable<T>;

/** What can stand beside a sequence in `chain`, `zip` and the like. */
export type Partner<T> = Awaitable<AnyIterable<T>>;

/** What {@link AsyncSeq.from} accepts. */
export type AsyncSource<T> =
  | AnyIterable<T>
  | ReadableStream<T>
  | AsyncIterator<T>
  | Iterator<T>
  | ArrayLike<T>
  | PromiseLike<AnyIterable<T>>
  | (() => Awaitable<Option<T>>);

/** Whether `flatMap` and `concat` spread the value. */
export function spreads(value: unknown): boolean {
  return isSpreadable(value) || isAsyncIterable(value);
}

/**
 * @param ownNext The `next` of a source that is itself an iterator, which one pass uses up. So does a pass use up
 * a source that gives the same iterator again.
 */
function reading<T>(
  method: string,
  name: string,
  source: object,
  ownNext: Reader<T>['next'] | undefined,
  open: () => Reader<T>,
): AsyncRecipe<T> {
  const isIterator = ownNext !== undefined;
  let previous: Reader<T> | undefined;
  const openOnce = (): Opened<Reader<T>> => {
    const reader = previous && isIterator ? previous : open();
    if (reader === previous) throw reuseError();
    previous = reader;
    return opened(method, reader, reader === source ? ownNext : undefined);
  };
  const holding = isIterator ? { isSpent: () => previous !== undefined } : foreignHolding(source);
  const plan = (scope: Scope): AsyncPull<T> => {
    if (holding) scope.own(holding);
    const traits =
      (isIterator || kindOf(source) ? ONCE : 0) | ((source as Branded)[IS_ENDLESS] ? ENDLESS : 0);
    return new IteratorSource(method, openOnce, kindOf(source) === 'AsyncCursor' ? traits | RESUMES : traits);
  };
  return { name, depth: 0, plan };
}

function fromSync<T>(method: string, value: unknown): AsyncRecipe<T> {
  const recipe = toRecipe(method, value as Iterable<T>);
  const elements = isCollection(value) ? markHandled(value) : undefined;
  const plan = (scope: Scope): AsyncPull<T> => {
    const pull = recipe.plan();
    if (pull.traits & ONCE) scope.own({ isSpent: () => (recipe.plan().traits & SPENT) !== 0 });
    return pull.traits & NESTS
      ? new NestingSyncSource(pull, () => scope.noteOneShot())
      : new SyncSource(pull, elements);
  };
  return { name: recipe.name, depth: recipe.depth, elements, plan };
}

function promised<T>(method: string, promise: PromiseLike<unknown>): AsyncRecipe<T> {
  const holding = takeCharge(promise);
  const plan = (scope: Scope): AsyncPull<T> => {
    if (holding) scope.own(holding);
    // Once the pass has begun to wait for it, its value is the pass's to close.
    const awaited = stepped(
      items([0]),
      MAP,
      producing(() => promise, scope),
    );
    // A thenable that was not running yet makes its source for this pass alone, as a callback does.
    return new Deferred(awaited, (value) => innerOf(method, value, scope, !holding));
  };
  return { name: 'promise', depth: 0, plan };
}

/** The recipe for any source but a pull function. It takes charge of what is already running. */
export function toAsyncRecipe<T>(method: string, value: unknown): AsyncRecipe<T> {
  handled(value);
  const known = ownRecipeOf<T>(value) ?? liveRecipe<T>(value);
  if (known) return known;
  if (isAsyncIterable(value)) {
    const open = (): Reader<T> => (value as AsyncIterable<T>)[Symbol.asyncIterator]();
    return reading(method, 'iterable', value, ownNextOf(value), open);
  }
  if (isThenable(value)) return promised(method, value);
  const iterator = value as Reader<T>;
  const step = isObject(value) && !isIterable(value) ? iterator.next : undefined;
  if (typeof step === 'function') {
    const next = (): Awaitable<IteratorResult<T>> =>
      andThen(step.call(iterator), (result: IteratorResult<T>) => checkResult(method, result));
    return reading(method, 'iterator', iterator, step, () => ({ next, return: () => iterator.return?.() }));
  }
  return fromSync(method, value);
}

export function toAsyncRecipes<T>(method: string, values: readonly unknown[]): AsyncRecipe<T>[] {
  return values.map((value) => toAsyncRecipe(method, value));
}

export function from<T>(source: unknown): AsyncRecipe<T> {
  const method = 'AsyncSeq.from';
  if (typeof source !== 'function' || isIterable(source) || isAsyncIterable(source))
    return toAsyncRecipe(method, source);
  if (tagOf(source).includes('Generator'))
    throw wrongType(method, 'a source', source, 'use AsyncSeq.defer()');
  const next = (): Awaitable<IteratorResult<T>> =>
    andThen((source as () => unknown)(), (option: Option<T>) => {
      const value = fromOption(method, option);
      return { value, done: value === END } as IteratorResult<T>;
    });
  return reading(method, 'pull', source, next, () => ({ next, isCallback: true }));
}

/**
 * Plans a source that turns up during a pass, in a scope of its own.
 * @param isLastUse False if the outer recipe holds the source, so that a later pass can meet it again.
 */
export function planInner(
  method: string,
  inner: unknown,
  outer: Scope,
  isLastUse: boolean = true,
): AsyncPull<unknown> {
  if (Array.isArray(inner)) return items(inner);
  const value = sourceOf(inner);
  const recipe = toAsyncRecipe(method, value);
  outer.handOver(value);
  const pull = outer.openInner(recipe.plan, isLastUse);
  if (pull.traits & ONCE && !kindOf(value)) claim(value as object);
  // A callback can make another iterator or stream for a later pass.
  if (pull.traits & (isLastUse ? RESUMES : ONCE)) outer.noteOneShot();
  return pull;
}

/** As `planInner`, for a `Flatten`. */
export function innerOf(method: string, value: unknown, outer: Scope, isLastUse?: boolean): Inner {
  return Array.isArray(value) ? value : planInner(method, value, outer, isLastUse);
}

export function defer<T>(factory: () => unknown): AsyncRecipe<T> {
  const method = 'AsyncSeq.defer';
  checkFunction(method, factory);
  const plan = (scope: Scope): AsyncPull<T> => {
    const made = stepped(
      items([0]),
      MAP,
      producing(() => factory(), scope),
    );
    return new Deferred(made, (value) => innerOf(method, value, scope));
  };
  return { name: 'defer', depth: 0, plan };
}
