// What is both a promise and an async iterable, as an SDK's list or a subprocess may be, is read as an iterable.
import { hasMethod } from '../../core/brand';
import { handled, isThenable } from '../engine/promises';

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return hasMethod(value, Symbol.asyncIterator) || hasMethod(value, 'getReader');
}

/** Carries such a source through the stages that would await it. */
class Unawaited implements AsyncIterable<unknown> {
  constructor(readonly source: AsyncIterable<unknown>) {}

  [Symbol.asyncIterator](): AsyncIterator<unknown> {
    return this.source[Symbol.asyncIterator]();
  }
}

export function isPromiseToo(value: unknown): value is AsyncIterable<unknown> {
  return isThenable(value) && isAsyncIterable(value);
}

/** Any other value is given as it is. */
export function unawaited(value: unknown): unknown {
  return isPromiseToo(value) ? new Unawaited(handled(value)) : value;
}

export function sourceOf(value: unknown): unknown {
  return value instanceof Unawaited ? value.source : value;
}
