// JavaScript's iterator protocol, as sync and async sources both meet it.
import { isObject, kindOf } from './brand';
import { wrongType } from './checks';
import { isThenable } from './promises';

export function badResult(method: string, result: unknown): TypeError {
  let advice = '';
  if (kindOf(result) === 'Option') advice = 'use Seq.fromPull()';
  else if (isThenable(result)) advice = 'use AsyncSeq.from()';
  return wrongType(method, 'next() to return { value, done }', result, advice);
}

/** Any object with a `next` method is taken for an iterator, so its results are checked more closely. */
export function checkResult<T>(method: string, result: IteratorResult<T>): IteratorResult<T> {
  if (!isObject(result) || kindOf(result) || !('done' in result || 'value' in result))
    throw badResult(method, result);
  return result;
}

/** An iterator, and its `next`. As in the language, that is read only once. */
export interface Opened<I extends { next: unknown }> {
  readonly iterator: I;
  readonly next: I['next'];
}

/** The `next` of a source that is itself an iterator. */
export function ownNextOf<N>(source: object): N | undefined {
  const { next } = source as { next?: N };
  return typeof next === 'function' && !kindOf(source) ? next : undefined;
}

export function opened<I extends { next: unknown }>(
  method: string,
  iterator: I,
  next: I['next'] = iterator?.next,
): Opened<I> {
  if (typeof next !== 'function') throw wrongType(method, 'the iterable to return an iterator', iterator);
  return { iterator, next };
}
