// The kinds of Node stream that need more than the common rules of `stream-guard.ts`.
import { hasMethod } from '../../../core/brand';
import { fieldOf } from './live';
import { isMariadbQuery, isPgQuery, MARIADB_QUERY, PG_QUERY } from './query-stream';
import { REQUEST } from './request';
import type { NodeStream, StreamKind } from './stream-state';

const CONNECTION: StreamKind = { staysOpen: 'for lines' };
const PLAIN: StreamKind = {};

/** A request that has reached a server, over HTTP/1 or HTTP/2. A response's `method` is null. */
function isRequest(stream: NodeStream): boolean {
  const isIncoming = 'httpVersion' in stream && 'method' in stream && typeof stream.method === 'string';
  return isIncoming || (hasMethod(stream, 'respond') && 'session' in stream && 'rstCode' in stream);
}

/** Node makes a child's output just as it does a Unix socket's client, but for the listener that counts closed pipes. */
function isOutputOfChild(socket: NodeStream): boolean {
  if (fieldOf(socket, 'server') || fieldOf(socket, 'remoteAddress') || fieldOf(socket, 'connecting'))
    return false;
  const listeners = (socket as unknown as { listeners(event: string): unknown[] }).listeners('close');
  return listeners.some((listener) => /^\(\) ?=> ?\{\s*maybeClose\(this\);?\s*\}$/.test(String(listener)));
}

/** A socket with a peer that may be waiting for an answer. */
function isConnection(stream: NodeStream): boolean {
  const goesBothWays = Boolean(stream.writable || stream.writableEnded) && stream.fd !== 0;
  return hasMethod(stream, 'setKeepAlive') && goesBothWays && !isOutputOfChild(stream);
}

export function kindOfStream(stream: NodeStream): StreamKind {
  if (isRequest(stream)) return REQUEST;
  if (isPgQuery(stream)) return PG_QUERY;
  if (isMariadbQuery(stream)) return MARIADB_QUERY;
  return isConnection(stream) ? CONNECTION : PLAIN;
}
