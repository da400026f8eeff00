import { hasMethod } from '../../../core/brand';
import { isDeliberate, lostInputError, type Live } from './live';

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

// Node and browsers have it, but the language's own types do not.
declare const Response: (new (body: WebStream) => unknown) | undefined;

export function isWebStream(value: unknown): value is WebStream {
  return hasMethod(value, 'getReader');
}

/** Whether an unlocked stream has been read or cancelled. Only `Response` can tell, by refusing it. */
function isDisturbed(stream: WebStream): boolean {
  try {
    if (typeof Response === 'function') new Response(stream);
    return false;
  } catch {
    return true;
  }
}

/** It is locked at once, because Node cancels the unlocked body of a `Response` that has been collected. */
class LiveWebStream implements Live<unknown> {
  readonly dropsClosingError: boolean = false;
  private reader: WebReader | undefined = undefined;
  private state: 'open' | 'closed' | 'failed' = 'open';
  private hasBegun: boolean = false;
  private isReleased: boolean = false;

  constructor(private readonly stream: WebStream) {
    // Whoever holds the lock now may let go before the pass.
    if (!stream.locked) this.lock();
  }

  private lock(): WebReader {
    if (this.reader) return this.reader;
    this.reader = this.stream.getReader();
    const note = (state: 'closed' | 'failed') => (): void => {
      this.state = state;
    };
    this.reader.closed?.then(note('closed'), note('failed'));
    return this.reader;
  }

  next(): Promise<IteratorResult<unknown>> {
    return this.hasBegun ? this.reader!.read() : this.first();
  }

  private async first(): Promise<IteratorResult<unknown>> {
    const reader = this.lock();
    this.hasBegun = true;
    // Time for `closed` to report what was so already.
    await undefined;
    if (this.isReleased) return { value: undefined, done: true };
    if (this.state !== 'closed') return reader.read();
    this.isReleased = true;
    reader.releaseLock();
    if (isDisturbed(this.stream)) throw lostInputError('the stream had been read to its end, or cancelled');
    return { value: undefined, done: true };
  }

  async close(): Promise<void> {
    if (this.isReleased || (!this.reader && this.stream.locked)) return;
    const reader = this.lock();
    this.isReleased = true;
    const cancelling = reader.cancel();
    // Not after it: cancelling one branch of a `tee` waits for the other.
    reader.releaseLock();
    try {
      await cancelling;
    } catch (error) {
      // Cancelling a stream that has failed gives that failure, which is not one in closing.
      if (this.state !== 'failed' && !isDeliberate(error)) throw error;
    }
  }
}

export function liveWebStream(stream: WebStream): Live<unknown> {
  return new LiveWebStream(stream);
}
