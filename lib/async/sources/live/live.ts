import { isObject } from '../../../core/brand';
import type { Cleanup } from '../../engine/cleanup';
import type { Awaitable } from '../../engine/promises';

/** An input that runs without being read: it holds a resource, and may emit or fail on its own. */
export interface Live<T> {
  next(): Awaitable<IteratorResult<T>>;
  /**
   * Called once, whether or not it was read, ran out or failed. Resolves when the resource is gone.
   * @param keepsSocket Whether a socket is to stay open for an answer.
   */
  close(cleanup: Cleanup, keepsSocket: boolean): Promise<void>;
  /** Whether it may never report that it has closed, so that a pass must not wait for ever. */
  readonly mayHang: boolean;
}

/** It has the code that Node gives to a stream that closes before its end. */
export function lostInputError(what: string, advice?: string): Error {
  const message = `AsyncSeq: ${what}, so it cannot be read in full${advice ? `; ${advice}` : ''}`;
  return Object.assign(new Error(message), { code: 'ERR_STREAM_PREMATURE_CLOSE' });
}

export function fieldOf(value: unknown, name: string): unknown {
  return isObject(value) ? (value as Record<string, unknown>)[name] : undefined;
}
