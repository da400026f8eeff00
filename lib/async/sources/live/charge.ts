// Takes charge of a source that will be read later, if at all: the value of a promise, an element, or a callback's result.
import { isObject, kindOf, tagOf } from '../../../core/brand';
import type { Callback } from '../../../core/callbacks';
import { claim, isClaimed } from '../../../sources/claims';
import type { Cleanup } from '../../engine/cleanup';
import type { Reader } from '../../engine/iterator-source';
import { andThen, ignore, isThenable, markHandled, observe } from '../../engine/promises';
import { ownRecipeOf, type AsyncRecipe } from '../../engine/recipe';
import { Scope, type Holding } from '../../engine/scope';
import type { Signal } from '../../engine/signals';
import { isPromiseToo, unawaited } from '../unawaited';
import { liveRecipe } from './owner';

/** Whether all of its elements are there to be looked at, with nothing used up. */
export function isCollection(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || tagOf(value) === 'Set';
}

/** It leaves `next` unread, as that is the business of the pass. */
function looksLikeIterator(value: unknown): value is object {
  return isObject(value) && 'next' in value && !kindOf(value);
}

function recipeHolding(recipe: AsyncRecipe<unknown>): Holding {
  const planned = (): Scope => {
    const scope = new Scope();
    try {
      recipe.plan(scope);
    } catch {
      // The pass that reads it reports this. What was listed before can still be released.
    }
    return scope;
  };
  return {
    isSpent: () => planned().isSpent(),
    isDoomed: () => planned().isDoomed(),
    release: (cleanup) => planned().release(cleanup),
  };
}

interface ForeignSeq {
  withSignal(signal: Signal): { first(): Promise<unknown> };
}

const ABORTED: Signal = { aborted: true, reason: undefined, addEventListener() {}, removeEventListener() {} };

/** Another copy of the library releases its inputs, and opens nothing, when a pass starts after an abort. */
export function foreignHolding(value: object): Holding | undefined {
  if (kindOf(value) !== 'AsyncSeq') return undefined;
  return {
    isSpent: () => false,
    release: (cleanup) => cleanup.track((value as ForeignSeq).withSignal(ABORTED).first()),
  };
}

function promiseHolding(promise: unknown): Holding | undefined {
  let holding: Holding | undefined;
  let isSettled = false;
  const settle = (outcome: Holding | undefined): void => {
    holding = outcome;
    isSettled = true;
  };
  const settled = observe(
    promise,
    (value) => settle(takeCharge(value)),
    () => settle({ isSpent: () => false, isDoomed: () => true }),
  )?.catch(ignore);
  if (!settled) return undefined;
  return {
    isSpent: () => holding?.isSpent() ?? false,
    isDoomed: () => holding?.isDoomed?.() ?? false,
    release(cleanup) {
      if (isSettled) holding?.release?.(cleanup);
      else cleanup.track(settled.then(() => holding?.release?.(cleanup)));
    },
  };
}

const promiseHoldings = new WeakMap<object, Holding | undefined>();

/** From now on nothing of the value is lost or unhandled. Gives what a scope needs to release it, if anything. */
export function takeCharge(value: unknown): Holding | undefined {
  if (!isObject(value)) return undefined;
  if (isCollection(value)) {
    markHandled(value);
    return undefined;
  }
  const recipe = ownRecipeOf(value) ?? liveRecipe(value);
  if (recipe) return recipeHolding(recipe);
  if (isThenable(value) && !isPromiseToo(value)) {
    if (!promiseHoldings.has(value)) promiseHoldings.set(value, promiseHolding(value));
    return promiseHoldings.get(value);
  }
  return looksLikeIterator(value) ? { isSpent: () => isClaimed(value) } : foreignHolding(value);
}

/** An iterator may hold a resource from the moment it is made, as a database cursor does. */
async function closeUnread(value: unknown): Promise<void> {
  if (!looksLikeIterator(value) || isClaimed(value)) return;
  const open =
    (value as AsyncIterable<unknown>)[Symbol.asyncIterator] ?? (value as Iterable<unknown>)[Symbol.iterator];
  if (!open) return;
  const iterator = (open as () => Reader<unknown>).call(value);
  // A database cursor hands out another iterator too, but it is async.
  if (iterator === value || Symbol.asyncIterator in value) claim(value);
  await iterator.return?.();
}

/**
 * Wraps a callback whose results are sources. The scope holds each until a stage plans it, and releases it if
 * the pass ends first.
 * @param isSource Which results will be read, if not all.
 */
export function producing<T>(
  fn: Callback<T>,
  scope: Scope,
  isSource: (result: unknown) => boolean = () => true,
): Callback<T> {
  const hold = (result: unknown): unknown => {
    const holding = isSource(result) ? takeCharge(result) : undefined;
    if (!holding) return result;
    scope.hold(result, (cleanup: Cleanup) => {
      if (holding.release) holding.release(cleanup);
      else cleanup.trackClosing(closeUnread(result));
    });
    return result;
  };
  return (value, index) => {
    const result = fn(value, index);
    if (Array.isArray(result)) return markHandled(result);
    return isPromiseToo(result) && isSource(result) ? unawaited(hold(result)) : andThen(result, hold);
  };
}
