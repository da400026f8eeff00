import type { Cleanup } from '../../engine/cleanup';
import { DONE, type Reader } from '../../engine/iterator-source';
import { Bell, ignore } from '../../engine/promises';
import { fieldOf, lostInputError, type Live } from './live';
import { isRequest, isSocket, StreamGuard, type NodeStream } from './stream-guard';

/** Whether the stream's iterator is the one that Node gives every `Readable`, and not a package's own. */
function hasStandardIterator(stream: NodeStream): boolean {
  let owner: object = stream;
  while (owner && !Object.hasOwn(owner, Symbol.asyncIterator)) owner = Object.getPrototypeOf(owner) as object;
  return owner !== null && Object.hasOwn(owner, 'iterator') && Object.hasOwn(owner, 'read');
}

/** Reads without Node's iterator, which cannot be stopped during a read and destroys what must stay open. */
class LiveStream implements Live<unknown> {
  readonly mayHang: boolean = true;
  private readonly change: Bell = new Bell();
  private readonly ring = (): void => this.change.ring();
  private readonly guard: StreamGuard;
  private readonly wasConsumed: boolean;
  private readonly usesOwnIterator: boolean;
  private iterator: Reader<unknown> | undefined = undefined;
  private isHeld: boolean = false;
  private isClosed: boolean = false;

  /** A `readable` listener keeps a stream from flowing. It also fills the buffer, so it is added only at need. */
  private readonly hold = (): void => {
    if (!this.isHeld) this.stream.on('readable', this.ring);
    this.isHeld = true;
  };

  constructor(private readonly stream: NodeStream) {
    this.guard = new StreamGuard(stream, this.ring);
    this.wasConsumed = this.guard.ended && stream.readableDidRead === true;
    this.usesOwnIterator = !hasStandardIterator(stream);
    if (this.usesOwnIterator) return;
    // Node resumes a child process's unread output when the child exits.
    stream.on('resume', this.hold);
    if (stream.readableFlowing) this.hold();
  }

  async next(): Promise<IteratorResult<unknown>> {
    const { stream, guard } = this;
    if (this.wasConsumed) throw lostInputError('the stream had already been read to its end');
    if (this.usesOwnIterator) return this.nextFromIterator();
    this.hold();
    while (!this.isClosed) {
      const { failure } = guard;
      // What came before a failure is still given, unless the stream was stopped on purpose.
      if (failure && isDeliberate(failure[0])) throw failure[0];
      const chunk = stream.read();
      if (chunk !== null) return { value: chunk, done: false };
      if (guard.failure) throw guard.failure[0];
      if (guard.ended) break;
      await this.change.wait();
    }
    return DONE;
  }

  private async nextFromIterator(): Promise<IteratorResult<unknown>> {
    const { failure } = this.guard;
    if (failure && !this.iterator) throw failure[0];
    this.iterator ??= this.stream[Symbol.asyncIterator]();
    return this.iterator.next();
  }

  async close(cleanup: Cleanup, keepsSocket: boolean): Promise<void> {
    const { stream, guard } = this;
    this.isClosed = true;
    this.ring();
    stream.removeListener('resume', this.hold);
    if (this.isHeld) stream.removeListener('readable', this.ring);
    if (isRequest(stream) || (keepsSocket && isSocket(stream))) return guard.discardRest();
    Promise.resolve(this.iterator?.return?.()).catch(ignore);
    return guard.destroy(cleanup);
  }
}

function isDeliberate(error: unknown): boolean {
  return fieldOf(error, 'name') === 'AbortError' || fieldOf(error, 'code') === 'ERR_STREAM_PREMATURE_CLOSE';
}

export function liveNodeStream(stream: NodeStream): Live<unknown> {
  return new LiveStream(stream);
}
