// The failure and the closing of a Node stream, whether it is read itself or through `readline`.
import { hasMethod } from '../../../core/brand';
import { READ_WAIT_MS, type Cleanup } from '../../engine/cleanup';
import { Bell, ignore } from '../../engine/promises';
import { fieldOf, lostInputError } from './live';
import { closeOnceSubmitted } from './query-stream';

export interface Emitter {
  on(event: string, listener: (value: unknown) => void): unknown;
  removeListener(event: string, listener: (value: unknown) => void): unknown;
}

/** Streams from packages may lack what is optional here. */
export interface NodeStream extends Emitter, AsyncIterable<unknown> {
  readonly closed?: boolean;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly fd?: number | null;
  /** Whether a file is still being opened. */
  readonly pending?: boolean;
  readonly readableDidRead?: boolean;
  readonly readableEnded?: boolean;
  readonly readableFlowing?: boolean | null;
  readonly readableHighWaterMark?: number;
  readonly readableLength?: number;
  readonly writable?: boolean;
  destroy?(error?: undefined, callback?: () => void): unknown;
  read(): unknown;
  resume(): unknown;
}

export function isNodeStream(value: unknown): value is NodeStream {
  return hasMethod(value, 'on') && hasMethod(value, 'pipe');
}

/** Whether it is a request that a server has yet to answer, in HTTP/1 or HTTP/2. */
export function isRequest(stream: NodeStream): boolean {
  const isIncoming = typeof fieldOf(stream, 'method') === 'string' && 'httpVersion' in stream;
  return isIncoming || hasMethod(stream, 'respond');
}

/** A child process's output is a socket too, but it has neither a server nor a peer to answer. */
export function isSocket(stream: NodeStream): boolean {
  const isConnection =
    fieldOf(stream, 'server') ?? fieldOf(stream, 'remoteAddress') ?? fieldOf(stream, 'connecting');
  return hasMethod(stream, 'setKeepAlive') && Boolean(isConnection);
}

/** The option `emitClose: false` turns the event off. Sockets set it, and then emit the event themselves. */
function emitsClose(stream: NodeStream): boolean {
  return (
    fieldOf(fieldOf(stream, '_readableState'), 'emitClose') !== false || hasMethod(stream, 'setKeepAlive')
  );
}

/** Listens to a stream from the moment a chain is given it until it has closed. */
export class StreamGuard {
  private error: [unknown] | undefined = undefined;
  private hasEnded: boolean;
  private hasClosed: boolean;
  private readonly afterClose: Bell = new Bell();
  private readonly listeners: Record<string, (value: unknown) => void>;

  /** @param onChange Called when the stream ends, fails or closes. */
  constructor(
    private readonly stream: NodeStream,
    private onChange: () => void,
  ) {
    this.hasEnded = stream.readableEnded === true;
    this.hasClosed = stream.closed === true;
    this.listeners = {
      error: (error) => {
        this.error ??= [error];
        this.onChange();
      },
      end: () => {
        this.hasEnded = true;
        this.onChange();
      },
      close: () => this.noteClosed(),
    };
    // A stream that has just failed has yet to emit its error.
    if (this.hasClosed && !stream.errored) return;
    for (const [event, listener] of Object.entries(this.listeners)) stream.on(event, listener);
  }

  get ended(): boolean {
    return this.hasEnded;
  }

  /** Why the stream will never reach its end, if it will not. */
  get failure(): [error: unknown] | undefined {
    const { stream } = this;
    if (this.hasEnded) return undefined;
    if (this.error) return this.error;
    if (stream.errored) return [stream.errored];
    return stream.destroyed ? [lostInputError('the stream was destroyed before its end')] : undefined;
  }

  private noteClosed(): void {
    this.hasClosed = true;
    this.stopListening();
    this.afterClose.ring();
    this.onChange();
  }

  private stopListening(): void {
    for (const [event, listener] of Object.entries(this.listeners))
      this.stream.removeListener(event, listener);
  }

  /** Lets go of a stream that stays open. Its later errors are dropped, by one listener however many passes read it. */
  leaveOpen(): void {
    this.onChange = ignore;
    this.stopListening();
    if (this.hasClosed) return;
    this.stream.removeListener('error', ignore);
    this.stream.removeListener('close', stopIgnoring);
    this.stream.on('error', ignore);
    this.stream.on('close', stopIgnoring);
  }

  /** Leaves the way back open. What is still coming is discarded, so that the peer gets to read the answer. */
  discardRest(): void {
    this.leaveOpen();
    this.stream.resume();
  }

  /** Resolves once the stream has closed, and rejects if closing it failed. */
  async destroy(cleanup: Cleanup): Promise<void> {
    const { stream } = this;
    this.onChange = ignore;
    // A file that was opened with `autoClose: false` and read to its end is its opener's to close.
    if (this.hasEnded && !stream.destroyed && !stream.writable) return this.stopListening();
    const isOurs = !stream.destroyed && !stream.pending && !this.error;
    let mayWait = stream.closed !== undefined && emitsClose(stream);
    if (!stream.destroyed) {
      if (this.mayWaitForGenerator()) mayWait &&= (await this.readArrives(cleanup)) || cleanup.isAwaited;
      closeOnceSubmitted(stream);
      if (emitsClose(stream)) stream.destroy?.();
      else await new Promise<void>((closed) => stream.destroy!(undefined, () => closed()));
    }
    if (mayWait && !this.hasClosed) await this.afterClose.wait();
    if (isOurs && this.error) throw this.error[0];
  }

  /** `Readable.from` reads one element ahead, and cannot close before its generator has given that. */
  private mayWaitForGenerator(): boolean {
    const { stream } = this;
    const looksGenerated = stream.readableHighWaterMark === 1 && stream.writable === undefined;
    return looksGenerated && stream.readableFlowing !== null && stream.readableLength === 0;
  }

  private async readArrives(cleanup: Cleanup): Promise<boolean> {
    const arrival = new Bell();
    const ring = (): void => arrival.ring();
    this.onChange = ring;
    this.stream.on('readable', ring);
    const hasArrived = await cleanup.within(READ_WAIT_MS, arrival.wait());
    this.stream.removeListener('readable', ring);
    return hasArrived;
  }
}

function stopIgnoring(this: Emitter): void {
  this.removeListener('error', ignore);
  this.removeListener('close', stopIgnoring);
}
