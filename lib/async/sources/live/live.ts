import { isObject } from '../../../core/brand';
import type { Awaitable } from '../../engine/promises';

/** An input that runs without being read: it holds a resource, and may emit or fail on its own. */
export interface Live<T> {
  next(): Awaitable<IteratorResult<T>>;
  /**
   * Called once, whether or not it was read, ran out or failed. Resolves when the resource is gone.
   * @param isReadAsLines Whether a socket is to stay open for an answer.
   */
  close(isReadAsLines: boolean): Promise<void>;
  /** Whether only `awaitCleanup` reports a failure to close, which `for await` over it would not. */
  readonly dropsClosingError: boolean;
  /** Whether it reads a file or a directory, and so comes to an end. */
  isKnownToEnd?(): boolean;
}

/** It has the code that Node gives to a stream that closes before its end. */
export function lostInputError(what: string, advice?: string): Error {
  const message = `AsyncSeq: ${what}, so it cannot be read in full${advice ? `; ${advice}` : ''}`;
  return Object.assign(new Error(message), { code: 'ERR_STREAM_PREMATURE_CLOSE' });
}

/** Whether the error says only that someone has stopped the stream. */
export function isDeliberate(error: unknown): boolean {
  return fieldOf(error, 'name') === 'AbortError' || fieldOf(error, 'code') === 'ERR_STREAM_PREMATURE_CLOSE';
}

export function fieldOf(value: unknown, name: string): unknown {
  return isObject(value) ? (value as Record<string, unknown>)[name] : undefined;
}
