import { fromOption } from '../core/boundary';
import { hasMethod, IS_ENDLESS, isIterable, isObject, kindOf, tagOf, type Branded } from '../core/brand';
import { checkFunction, wrongType } from '../core/checks';
import { reuseError } from '../core/limits';
import { END, ENDLESS, ONCE } from '../core/pull';
import type { Option } from '../option';
import { claim, toRecipe } from '../sources/from';
import { checkResult } from '../sources/iterator';
import { Flatten, type Inner } from './flatten';
import { IteratorSource, type Reader } from './iterator-source';
import { ignore, isThenable, type Awaitable } from './promises';
import { ASYNC_RECIPE, type AsyncRecipe } from './recipe';
import { Scope } from './scope';
import { mapped } from './stepped';
import { isStream, streamReader } from './streams';
import { items, SyncSource } from './sync-source';

/** Anything that {@link AsyncSeq} can read in a loop. */
export type AnyIterable<T> = AsyncIterable<T> | Iterable<T>;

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

function isOneShot(value: unknown): boolean {
  return !kindOf(value) && (hasMethod(value, 'next') || isStream(value));
}

/** @param isUsedUp Whether one pass uses the source up. One that gives the same iterator again always is. */
function reading<T>(name: string, source: object, isUsedUp: boolean, open: () => Reader<T>): AsyncRecipe<T> {
  let previous: Reader<T> | undefined;
  const openOnce = (): Reader<T> => {
    const reader = previous && isUsedUp ? previous : open();
    if (reader === previous) throw reuseError();
    return (previous = reader);
  };
  const traits = (): number =>
    (isUsedUp || kindOf(source) ? ONCE : 0) | ((source as Branded)[IS_ENDLESS] ? ENDLESS : 0);
  return { name, depth: 0, plan: (scope) => new IteratorSource(openOnce, traits(), scope) };
}

/** The recipe for any source but a pull function. */
export function toAsyncRecipe<T>(method: string, value: unknown): AsyncRecipe<T> {
  const own = (value as { [ASYNC_RECIPE]?: AsyncRecipe<T> } | undefined)?.[ASYNC_RECIPE];
  if (own) return own;
  if (isAsyncIterable(value)) {
    const open = (): Reader<T> =>
      isStream(value) ? streamReader(value) : (value as AsyncIterable<T>)[Symbol.asyncIterator]();
    return reading('iterable', value, isOneShot(value), open);
  }
  if (isThenable(value)) return deferred('promise', method, () => value);
  if (isObject(value) && !isIterable(value) && hasMethod(value, 'next')) {
    const iterator = value as Reader<T>;
    const next = async (): Promise<IteratorResult<T>> => checkResult(method, await iterator.next());
    return reading('iterator', value, true, () => ({ next, return: () => iterator.return?.() }));
  }
  const recipe = toRecipe(method, value as Iterable<T>);
  return { name: recipe.name, depth: recipe.depth, plan: () => new SyncSource(recipe.plan()) };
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
  return reading('pull', source, true, () => ({ next }));
}

/** Plans a source that turns up during a pass, in a scope of its own. */
export function planInner(method: string, value: unknown, outer: Scope): Inner {
  if (Array.isArray(value)) return [items(value)];
  const recipe = toAsyncRecipe(method, value);
  if (isOneShot(value)) claim(value as object);
  const scope = new Scope(outer.watcher);
  return [recipe.plan(scope), scope];
}

/** Lets go of a stream or an iterator that a callback returns after its pass was closed. */
export function discard(value: unknown): void {
  if (!isOneShot(value) || !(isIterable(value) || isAsyncIterable(value))) return;
  const close = async (): Promise<void> => {
    const [pull] = planInner('flatMap', value, new Scope());
    pull.start();
    return pull.close();
  };
  close().catch(ignore);
}

function deferred<T>(name: string, method: string, factory: () => unknown): AsyncRecipe<T> {
  const plan = (scope: Scope): Flatten<T> =>
    new Flatten(
      mapped(items([0]), () => factory(), discard),
      (value) => planInner(method, value, scope),
    );
  return { name, depth: 0, plan };
}

export function defer<T>(factory: () => unknown): AsyncRecipe<T> {
  return deferred('defer', 'AsyncSeq.defer', checkFunction('AsyncSeq.defer', factory));
}
