// The three kinds of Node stream that need more than the common rules of `stream-guard.ts`.
import { hasMethod } from '../../../core/brand';
import { QUERY } from './query-stream';
import { REQUEST } from './request';
import type { NodeStream, StreamKind } from './stream-state';

const CONNECTION: StreamKind = { staysOpen: 'for lines' };
const PLAIN: StreamKind = {};

/** A request that has reached a server, over HTTP/1 or HTTP/2. A response's `method` is null. */
function isRequest(stream: NodeStream): boolean {
  const isIncoming = 'httpVersion' in stream && 'method' in stream && typeof stream.method === 'string';
  return isIncoming || hasMethod(stream, 'respond');
}

/** Node makes a child's output just as it does a Unix socket, but for the listener by which it counts closed pipes. */
function isOutputOfChild(socket: NodeStream): boolean {
  const listeners = (socket as unknown as { listeners(event: string): unknown[] }).listeners('close');
  return listeners.some((listener) => String(listener).includes('maybeClose'));
}

/** A socket with a peer that may be waiting for an answer. */
function isConnection(stream: NodeStream): boolean {
  const goesBothWays = Boolean(stream.writable || stream.writableEnded) && stream.fd !== 0;
  return hasMethod(stream, 'setKeepAlive') && goesBothWays && !isOutputOfChild(stream);
}

export function kindOfStream(stream: NodeStream): StreamKind {
  if (isRequest(stream)) return REQUEST;
  if (hasMethod(stream, 'submit') && 'cursor' in stream) return QUERY;
  return isConnection(stream) ? CONNECTION : PLAIN;
}
