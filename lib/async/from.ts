import { fromOption } from '../core/boundary';
import { hasMethod, IS_ENDLESS, isIterable, isObject, kindOf, tagOf, type Branded } from '../core/brand';
import { checkFunction, wrongType } from '../core/checks';
import { reuseError } from '../core/limits';
import { END, ENDLESS, ONCE, RESUMES, SPENT } from '../core/pull';
import type { Option } from '../option';
import { claim, toRecipe } from '../sources/from';
import { checkResult } from '../sources/iterator';
import { Flatten } from './flatten';
import { IteratorSource, type Reader } from './iterator-source';
import { foreignHolding, isIterator, isCollection, producing, takeCharge } from './live/charge';
import { liveRecipe } from './live/owner';
import { isThenable, markHandled, type Awaitable } from './promises';
import type { AsyncPull } from './pull';
import { ownRecipeOf, type AsyncRecipe } from './recipe';
import type { Scope } from './scope';
import { mapped } from './stepped';
import { items, SyncSource } from './sync-source';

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

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return hasMethod(value, Symbol.asyncIterator) || hasMethod(value, 'getReader');
}

/** @param isUsedUp Whether one pass uses the source up. One that gives the same iterator again always is. */
function reading<T>(name: string, source: object, isUsedUp: boolean, open: () => Reader<T>): AsyncRecipe<T> {
  let previous: Reader<T> | undefined;
  const openOnce = (): Reader<T> => {
    const reader = previous && isUsedUp ? previous : open();
    if (reader === previous) throw reuseError();
    return (previous = reader);
  };
  const holding = isUsedUp ? { isSpent: () => previous !== undefined } : foreignHolding(source);
  const plan = (scope: Scope): AsyncPull<T> => {
    if (holding) scope.own(holding);
    const traits = (isUsedUp || kindOf(source) ? ONCE : 0) | ((source as Branded)[IS_ENDLESS] ? ENDLESS : 0);
    return new IteratorSource(openOnce, kindOf(source) === 'AsyncCursor' ? traits | RESUMES : traits);
  };
  return { name, depth: 0, plan };
}

function fromSync<T>(method: string, value: unknown): AsyncRecipe<T> {
  const recipe = toRecipe(method, value as Iterable<T>);
  const elements = isCollection(value) ? markHandled(value) : undefined;
  const plan = (scope: Scope): AsyncPull<T> => {
    const pull = recipe.plan();
    if (pull.traits & ONCE) scope.own({ isSpent: () => (recipe.plan().traits & SPENT) !== 0 });
    return new SyncSource(pull, elements);
  };
  return { name: recipe.name, depth: recipe.depth, elements, plan };
}

function promised<T>(method: string, promise: PromiseLike<unknown>): AsyncRecipe<T> {
  const holding = takeCharge(promise);
  const plan = (scope: Scope): AsyncPull<T> => {
    if (holding) scope.own(holding);
    // Once the pass has begun to wait for it, its value is the pass's to close.
    const awaited = mapped(
      items([0]),
      producing(() => promise, scope),
    );
    // A thenable that was not running yet makes its source for this pass alone, as a callback does.
    return new Flatten(awaited, (value) => planInner(method, value, scope, !holding));
  };
  return { name: 'promise', depth: 0, plan };
}

/** The recipe for any source but a pull function. It takes charge of what is already running. */
export function toAsyncRecipe<T>(method: string, value: unknown): AsyncRecipe<T> {
  const known = ownRecipeOf<T>(value) ?? liveRecipe<T>(value);
  if (known) return known;
  if (isAsyncIterable(value)) {
    const open = (): Reader<T> => (value as AsyncIterable<T>)[Symbol.asyncIterator]();
    return reading('iterable', value, isIterator(value), open);
  }
  if (isThenable(value)) return promised(method, value);
  if (isObject(value) && !isIterable(value) && hasMethod(value, 'next')) {
    const iterator = value as Reader<T>;
    const next = async (): Promise<IteratorResult<T>> => checkResult(method, await iterator.next());
    return reading('iterator', value, true, () => ({ next, return: () => iterator.return?.() }));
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
  const next = async (): Promise<IteratorResult<T>> => {
    const value = fromOption(method, await (source as () => Awaitable<Option<T>>)());
    return { value, done: value === END } as IteratorResult<T>;
  };
  return reading('pull', source, true, () => ({ next, isCallback: true }));
}

/**
 * Plans a source that turns up during a pass, in a scope of its own.
 * @param isLastUse False if the outer recipe holds the source, so that a later pass can meet it again.
 */
export function planInner(
  method: string,
  value: unknown,
  outer: Scope,
  isLastUse: boolean = true,
): AsyncPull<unknown> {
  if (Array.isArray(value)) return items(value);
  const recipe = toAsyncRecipe(method, value);
  outer.handOver(value);
  if (isIterator(value)) claim(value);
  const pull = outer.openInner(recipe.plan, isLastUse);
  // A callback can make another iterator or stream for a later pass.
  if (pull.traits & (isLastUse ? RESUMES : ONCE)) outer.noteOneShot();
  return pull;
}

export function defer<T>(factory: () => unknown): AsyncRecipe<T> {
  const method = 'AsyncSeq.defer';
  checkFunction(method, factory);
  const plan = (scope: Scope): AsyncPull<T> => {
    const made = mapped(
      items([0]),
      producing(() => factory(), scope),
    );
    return new Flatten(made, (value) => planInner(method, value, scope));
  };
  return { name: 'defer', depth: 0, plan };
}
