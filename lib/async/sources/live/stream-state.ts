// What Node's streams, readable-stream, streamx and minipass each tell of themselves, under one set of names.
import { hasMethod } from '../../../core/brand';
import { fieldOf } from './live';

export interface Emitter {
  on(event: string, listener: (value: unknown) => void): unknown;
  removeListener(event: string, listener: (value: unknown) => void): unknown;
}

/** Streams from packages may lack what is optional here. */
export interface NodeStream extends Emitter, AsyncIterable<unknown> {
  readonly _readableState?: {
    readonly emitClose?: boolean;
    readonly ended?: boolean;
    readonly endEmitted?: boolean;
    readonly length?: number;
    readonly pipeTo?: unknown;
  } | null;
  readonly autoClose?: boolean;
  readonly closed?: boolean;
  readonly destroyed?: boolean;
  readonly emittedEnd?: boolean;
  readonly errored?: unknown;
  readonly fd?: number | null;
  readonly flowing?: boolean;
  readonly paused?: boolean;
  /** Whether a file is still being opened. */
  readonly pending?: boolean;
  readonly readableDidRead?: boolean;
  readonly readableEnded?: boolean;
  readonly readableFlowing?: boolean | null;
  readonly readableLength?: number;
  readonly writable?: boolean;
  readonly writableEnded?: boolean;
  destroy?(error?: undefined, callback?: () => void): unknown;
  listenerCount?(event: string): number;
  pause?(): unknown;
  read(size?: number): unknown;
  resume(): unknown;
}

/** What sets one kind of stream apart from the rest. */
export interface StreamKind {
  /** When the end of a pass leaves it open for an answer. */
  readonly staysOpen?: 'always' | 'for lines';
  /** Begins a read that takes nothing out, for a stream that would otherwise lose its data or its error. */
  start?(stream: NodeStream): void;
  /** Reports a failure after which the stream may emit nothing. Gives the functions that stop the watch. */
  watch?(stream: NodeStream, fail: (error: unknown) => void): (() => void)[];
  beforeDestroy?(stream: NodeStream): void;
}

export function isNodeStream(value: unknown): value is NodeStream {
  return hasMethod(value, 'on') && hasMethod(value, 'pipe');
}

/** Whether its data goes by, wanted or not. */
export function isFlowing(stream: NodeStream): boolean {
  const streamx = stream.constructor as { isPaused?(stream: NodeStream): boolean } | undefined;
  return stream.readableFlowing ?? stream.flowing ?? streamx?.isPaused?.(stream) === false;
}

export function hasEmittedEnd(stream: NodeStream): boolean {
  const state = stream._readableState;
  return stream.readableEnded ?? stream.emittedEnd ?? state?.endEmitted ?? state?.ended ?? false;
}

/** For a stream that does not say whether it has given data: the traces of a listener, a pipe or an iterator. */
function hasHadReader(stream: NodeStream): boolean {
  const traces = [stream.paused, stream._readableState?.pipeTo, stream.listenerCount?.('readable')];
  return isFlowing(stream) || traces.some(Boolean);
}

/** Whether someone else has had its data. An empty stream may end with nobody reading. */
export function isConsumed(stream: NodeStream): boolean {
  return hasEmittedEnd(stream) && (stream.readableDidRead ?? hasHadReader(stream));
}

/** For a stream that has closed: whether its end had come, and nothing before that was thrown away. */
export function isWhole(stream: NodeStream): boolean {
  // An emitter that is read only through its iterator has no `end` event to miss.
  if (!hasMethod(stream, 'read')) return true;
  // An HTTP/2 stream is given an end even when it is reset.
  if (fieldOf(fieldOf(stream, 'stream') ?? stream, 'rstCode')) return false;
  const state = stream._readableState;
  return hasEmittedEnd(stream) || (state?.ended === true && (state.length === 0 || !stream.destroyed));
}

/** The option `emitClose: false` turns the event off. Sockets set it, and then emit the event themselves. */
export function emitsClose(stream: NodeStream): boolean {
  return stream._readableState?.emitClose !== false || hasMethod(stream, 'setKeepAlive');
}

/** Gives the function that takes the listener off again. */
export function listen(emitter: Emitter, event: string, listener: (value: unknown) => void): () => void {
  emitter.on(event, listener);
  return () => emitter.removeListener(event, listener);
}
