import { hasMethod, isIterable, isObject, isTypedArray, kindOf } from '../core/brand';
import { checkCount, wrongType } from '../core/checks';
import { isThenable } from '../core/promises';
import type { Pull } from '../engine/pull';
import { RECIPE, type Recipe } from '../engine/recipe';
import { refuseSpent } from '../engine/refusals';
import { ONCE, RESUMES } from '../engine/traits';
import { array, arrayLike, ArrayPull } from './array';
import { claim } from './claims';
import { borrowedCursor, foreignSeq, type CursorLike, type SeqLike } from './foreign';
import { bareIterator, iterable } from './iterator';
import { fromPull, type PullFunction } from './pull-source';
import { string } from './string';

/** What {@link Seq.from} accepts. */
export type Source<T> = Iterable<T> | Iterator<T> | ArrayLike<T> | PullFunction<T>;

function adviceFor(value: unknown): string {
  if (hasMethod(value, Symbol.asyncIterator)) return 'use AsyncSeq.from()';
  if (isThenable(value)) return 'await it first, or use AsyncSeq.from()';
  if (hasMethod(value, 'on') || hasMethod(value, 'addEventListener'))
    return 'for its events, use AsyncSeq.defer(() => events.on(emitter, name))';
  if (typeof value === 'function') return 'use Seq.defer() or Seq.fromPull()';
  if (isObject(value) && 'body' in value && hasMethod(value, 'json')) return 'give its body to AsyncSeq';
  return isObject(value) && !kindOf(value)
    ? 'use Seq.entries() for its properties'
    : 'use Seq.of() for single values';
}

/** The recipe for any source but a pull function. */
export function toRecipe<T>(method: string, value: Source<T>): Recipe<T> {
  if (Array.isArray(value)) return array(value);
  if (isTypedArray(value)) return arrayLike(value as ArrayLike<T>);
  if (typeof value === 'string') return string(value) as Recipe<T>;
  const kind = kindOf(value);
  if (kind === 'Seq')
    return (value as { [RECIPE]?: Recipe<T> })[RECIPE] ?? foreignSeq(value as unknown as SeqLike<T>);
  if (kind === 'Cursor') return borrowedCursor(value as unknown as CursorLike<T>);
  if (isIterable(value)) return iterable(method, value as Iterable<T>);
  if (isObject(value) && !hasMethod(value, Symbol.asyncIterator)) {
    const { next } = value as Iterator<T>;
    if (typeof next === 'function') return bareIterator(method, value as Iterator<T>, next);
    if ('length' in value) {
      checkCount(`${method} (length)`, value.length);
      return arrayLike(value as ArrayLike<T>);
    }
  }
  throw wrongType(method, 'an iterable, an iterator or an array-like', value, adviceFor(value));
}

export function toRecipes<T>(method: string, values: readonly Source<T>[]): Recipe<T>[] {
  return values.map((value) => toRecipe(method, value));
}

export function from<T>(value: Source<T>): Recipe<T> {
  if (Array.isArray(value)) return array(value);
  return typeof value === 'function' && !isIterable(value)
    ? fromPull(value, 'Seq.from')
    : toRecipe('Seq.from', value);
}

let oneShotCount = 0;

/** Goes up whenever a pass meets an inner source that would not give the same again. */
export function oneShotsMet(): number {
  return oneShotCount;
}

export function noteOneShot(): void {
  oneShotCount++;
}

/**
 * Plans a source that turns up during a pass.
 * @param isHeld Whether a later pass would meet this very source. A callback can make another iterator.
 */
export function planInner<T>(method: string, value: Source<T>, isHeld: boolean = false): Pull<T> {
  if (Array.isArray(value)) return new ArrayPull(value);
  const pull = toRecipe(method, value).plan();
  refuseSpent(pull);
  if (pull.traits & ONCE && !kindOf(value)) claim(value as object);
  if (pull.traits & (isHeld ? ONCE : RESUMES)) noteOneShot();
  return pull;
}
