import { hasMethod } from '../../../core/brand';
import type { Live } from './live';

interface WebReader {
  readonly closed?: Promise<void>;
  read(): Promise<IteratorResult<unknown>>;
  cancel(): Promise<void>;
  releaseLock(): void;
}

interface WebStream {
  readonly locked?: boolean;
  getReader(): WebReader;
}

export function isWebStream(value: unknown): value is WebStream {
  return hasMethod(value, 'getReader');
}

/** A web stream keeps its chunks and its error by itself, so it is locked only once it is read. */
export function liveWebStream(stream: WebStream): Live<unknown> {
  let reader: WebReader | undefined;
  return {
    mayHang: false,
    next() {
      reader ??= stream.getReader();
      return reader.read();
    },
    async close() {
      if (!reader && stream.locked) return;
      reader ??= stream.getReader();
      // Cancelling a stream that has failed gives that failure, which is not one in closing.
      const hadFailed = reader.closed?.then(
        () => false,
        () => true,
      );
      try {
        await reader.cancel();
      } catch (error) {
        if (!(await hadFailed)) throw error;
      } finally {
        reader.releaseLock();
      }
    },
  };
}
