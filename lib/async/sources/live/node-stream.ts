import { hasMethod } from '../../../core/brand';
import { Bell } from '../../engine/bell';
import { DONE, type Reader } from '../../engine/iterator-source';
import { ignore, type Awaitable } from '../../engine/promises';
import { startTimer } from '../../engine/time';
import { isFile } from './file';
import { isDeliberate, lostInputError, type Live } from './live';
import { StreamGuard } from './stream-guard';
import { isConsumed, isFlowing, type NodeStream } from './stream-state';

/** Whether the stream's iterator is the one that Node gives every `Readable`, and not a package's own. */
function hasStandardIterator(stream: NodeStream): boolean {
  let owner: object = stream;
  while (owner && !Object.hasOwn(owner, Symbol.asyncIterator)) owner = Object.getPrototypeOf(owner) as object;
  return owner !== null && Object.hasOwn(owner, 'iterator') && Object.hasOwn(owner, 'read');
}

function consumedError(): Error {
  return lostInputError('the stream had already been read to its end');
}

/** Reads without Node's iterator, which cannot be stopped during a read and destroys what must stay open. */
class StandardStream implements Live<unknown> {
  readonly dropsClosingError: boolean = true;
  private readonly change: Bell = new Bell();
  private readonly ring = (): void => this.change.ring();
  private readonly guard: StreamGuard;
  private readonly wasConsumed: boolean;
  private isHeld: boolean = false;
  private isClosed: boolean = false;
  private isOfFile: boolean | undefined = undefined;

  /** A `readable` listener keeps a stream from flowing. It also fills the buffer, so it is added only at need. */
  private readonly hold = (): void => {
    if (!this.isHeld) this.stream.on('readable', this.ring);
    this.isHeld = true;
  };

  constructor(private readonly stream: NodeStream) {
    this.wasConsumed = isConsumed(stream);
    this.guard = new StreamGuard(stream, this.ring);
    // Node resumes a child process's unread output when the child exits.
    stream.on('resume', this.hold);
    if (isFlowing(stream) || this.guard.kind.start) this.hold();
    if (!this.guard.failure) this.guard.kind.start?.(stream);
  }

  next(): Awaitable<IteratorResult<unknown>> {
    if (this.wasConsumed) throw this.guard.failure?.[0] ?? consumedError();
    this.hold();
    return this.poll() ?? this.nextLater();
  }

  private async nextLater(): Promise<IteratorResult<unknown>> {
    for (;;) {
      await this.change.wait();
      const result = this.poll();
      if (result) return result;
    }
  }

  isKnownToEnd(): boolean {
    this.isOfFile ??= isFile(this.stream);
    return this.isOfFile;
  }

  /** A chunk or the end, if either is there. */
  private poll(): IteratorResult<unknown> | undefined {
    const { stream, guard } = this;
    if (this.isClosed) return DONE;
    const { failure } = guard;
    // Chunks that came before a failure are still given, unless the stream was stopped on purpose.
    if (failure && isDeliberate(failure[0])) throw failure[0];
    const chunk = stream.read();
    if (chunk !== null) return { value: chunk, done: false };
    if (guard.failure) throw guard.failure[0];
    return guard.ended ? DONE : undefined;
  }

  close(isReadAsLines: boolean): Promise<void> {
    const { stream } = this;
    this.isClosed = true;
    this.ring();
    stream.removeListener('resume', this.hold);
    if (this.isHeld) stream.removeListener('readable', this.ring);
    return this.guard.close(isReadAsLines);
  }
}

/** Reads through a package's own iterator, and reports the failures that it would take for the end, or miss. */
class PackageStream implements Live<unknown> {
  readonly dropsClosingError: boolean = true;
  private readonly guard: StreamGuard;
  private readonly wasConsumed: boolean;
  private iterator: Reader<unknown> | undefined = undefined;

  constructor(private readonly stream: NodeStream) {
    this.wasConsumed = isConsumed(stream);
    this.guard = new StreamGuard(stream, ignore);
    // An emitter with nothing to `read` from, such as a subprocess of execa, has no buffer but its iterator's.
    if (!hasMethod(stream, 'read')) this.iterator = stream[Symbol.asyncIterator]();
    else if (isFlowing(stream)) stream.pause?.();
  }

  async next(): Promise<IteratorResult<unknown>> {
    const { guard } = this;
    if (this.wasConsumed) throw guard.failure?.[0] ?? consumedError();
    if (!guard.failure) {
      this.iterator ??= this.stream[Symbol.asyncIterator]();
      const result = await this.iterator.next();
      if (!result.done || !guard.failure) return result;
    }
    // A stream that has just been destroyed may have yet to emit the cause.
    if (!guard.error) await new Promise<void>((resolve) => startTimer(0, resolve));
    throw guard.failure?.[0];
  }

  close(isReadAsLines: boolean): Promise<void> {
    const closing = this.guard.close(isReadAsLines);
    Promise.resolve(this.iterator?.return?.()).catch(ignore);
    return closing;
  }
}

export function liveNodeStream(stream: NodeStream): Live<unknown> {
  return hasStandardIterator(stream) ? new StandardStream(stream) : new PackageStream(stream);
}
