// The failure and the closing of a Node stream, whether it is read itself or through `readline`.
import { Bell } from '../../engine/bell';
import { ignore } from '../../engine/promises';
import { isDeliberate, lostInputError } from './live';
import { kindOfStream } from './stream-kind';
import { emitsClose, hasEmittedEnd, isWhole, listen, type NodeStream, type StreamKind } from './stream-state';

/** Listens to a stream from the moment a chain is given it until it has closed. */
export class StreamGuard {
  readonly kind: StreamKind;
  /** The first error that it has emitted, or that its kind has reported. */
  error: [unknown] | undefined = undefined;
  private hasEnded: boolean = false;
  private hasClosed: boolean;
  /** Whether it has failed in a way that may never be followed by `close`. */
  private isStranded: boolean = false;
  private onChange: () => void = ignore;
  private readonly afterClose: Bell = new Bell();
  private readonly stops: (() => void)[];

  /** @param onChange Called when the stream ends, fails or closes from now on. */
  constructor(
    private readonly stream: NodeStream,
    onChange: () => void,
  ) {
    this.kind = kindOfStream(stream);
    this.hasClosed = stream.closed === true;
    this.stops = this.kind.watch?.(stream, (error) => this.noteStranded(error)) ?? [];
    // A stream that has just failed has yet to emit its error.
    if (this.hasClosed && !stream.errored) this.stopListening();
    else {
      this.stops.push(
        listen(stream, 'error', (error) => this.noteError(error)),
        listen(stream, 'end', () => this.noteEnd()),
        listen(stream, 'close', () => this.noteClosed()),
      );
    }
    this.hasEnded = hasEmittedEnd(stream) && !this.error;
    this.onChange = onChange;
  }

  private get isOver(): boolean {
    return this.hasClosed || this.stream.destroyed === true;
  }

  /** Whether all of its data has come. Some may still be in its buffer. */
  get ended(): boolean {
    return this.hasEnded || (this.isOver && !this.failure);
  }

  /** Why the stream will never reach its end, if it will not. As in Node's `finished`, an early close is a failure. */
  get failure(): [error: unknown] | undefined {
    const { stream } = this;
    if (this.hasEnded) return undefined;
    if (this.error) return this.error;
    if (stream.errored) return [stream.errored];
    return this.isOver && !isWhole(stream)
      ? [lostInputError('the stream was closed or destroyed before its end')]
      : undefined;
  }

  private noteError(error: unknown): void {
    this.error ??= [error];
    this.onChange();
  }

  private noteStranded(error: unknown): void {
    this.isStranded = true;
    this.afterClose.ring();
    this.noteError(error);
  }

  private noteEnd(): void {
    this.hasEnded = !this.failure;
    this.onChange();
  }

  private noteClosed(): void {
    this.hasClosed = true;
    this.stopListening();
    this.afterClose.ring();
    this.onChange();
  }

  /** As after `for await`, its later errors are dropped, by one listener however many passes read it. */
  private stopListening(): void {
    for (const stop of this.stops.splice(0)) stop();
    this.stream.removeListener('error', ignore);
    this.stream.on('error', ignore);
  }

  /** Lets go of a stream that stays open. */
  leaveOpen(): void {
    this.onChange = ignore;
    this.stopListening();
  }

  /**
   * Resolves once the stream has closed, and rejects if closing it failed.
   * @param isReadAsLines Whether a connection is to stay open, as a request always does.
   */
  async close(isReadAsLines: boolean): Promise<void> {
    const { stream, kind } = this;
    this.onChange = ignore;
    if (kind.staysOpen === 'always' || (kind.staysOpen && isReadAsLines)) {
      this.leaveOpen();
      // What is still coming is discarded, so that the peer gets to read the answer.
      stream.resume();
    } else if (this.hasEnded && !stream.destroyed && !stream.writable) {
      // It closes itself, or else is its opener's to close, as a file with `autoClose: false` is.
      this.stopListening();
    } else await this.destroy();
  }

  private async destroy(): Promise<void> {
    const { stream } = this;
    const wasOpen = !stream.destroyed;
    const wasSound = wasOpen && !stream.pending && !this.error;
    let closing: Promise<void> | undefined;
    if (wasOpen) {
      const errorBefore = this.error;
      this.kind.beforeDestroy?.(stream);
      if (emitsClose(stream)) stream.destroy?.();
      else closing = new Promise((closed) => stream.destroy!(undefined, () => closed()));
      // Node's `destroy` marks the stream and emits nothing at once. One that a package wrote owes no `close`.
      if (!stream.destroyed || this.error !== errorBefore) return;
    }
    if (closing) await closing;
    // Only Node's own streams tell whether `close` has been and gone, and minipass does not emit it.
    const owesClose = stream.closed !== undefined || (wasOpen && stream._readableState !== undefined);
    if (owesClose && emitsClose(stream) && !this.hasClosed && !this.isStranded) await this.afterClose.wait();
    if (wasSound && this.error && !isDeliberate(this.error[0])) throw this.error[0];
  }
}
