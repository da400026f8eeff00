import { lostInputError } from './live';
import { listen, type Emitter, type NodeStream, type StreamKind } from './stream-state';

/** HTTP/1's request, HTTP/2's, or a bare HTTP/2 stream, which has only `aborted` of these. */
interface Request extends NodeStream {
  /** Whether an HTTP/1 server has seen a read begin. */
  readonly _consuming?: boolean;
  /** Whether an HTTP/1 server has begun to discard the body. */
  readonly _dumped?: boolean;
  readonly aborted?: boolean;
  readonly complete?: boolean;
  readonly headers?: Record<string, string | undefined>;
  readonly httpVersionMajor?: number;
  readonly socket?: (Emitter & { readonly destroyed?: boolean }) | null;
  readonly stream?: { readonly closed: boolean; readonly endAfterHeaders: boolean };
  _read?(): void;
}

/** A server discards the body of a request that was answered before anyone began to read it. */
function wasDiscarded({ _dumped, complete, headers = {}, readableLength, stream }: Request): boolean {
  if ((complete && readableLength) || headers['content-length'] === '0') return false;
  if (stream) return stream.closed && !stream.endAfterHeaders;
  return _dumped === true && ('content-length' in headers || 'transfer-encoding' in headers);
}

export const REQUEST: StreamKind = {
  staysOpen: 'always',

  start(request: Request) {
    request.read(0);
    // If the buffer is full, that call does not reach the request's `_read`, and the server would still take the body for unread.
    if (request._consuming === false) request._read?.();
  },

  watch(request: Request, fail) {
    const noteAbort = (): void => fail(request.errored ?? lostInputError('the client broke off the request'));
    if (request.aborted) noteAbort();
    else if (wasDiscarded(request))
      fail(lostInputError('the request was answered before it was read', 'give it to AsyncSeq first'));
    const stops = [listen(request, 'aborted', noteAbort)];
    // Once an HTTP/1 request has been answered, the server no longer tells it that its connection has gone.
    const socket = request.httpVersionMajor === 1 && !request.complete ? request.socket : undefined;
    const noteHangUp = (): void => {
      if (!request.complete) noteAbort();
    };
    if (socket?.destroyed) noteHangUp();
    else if (socket?.on) stops.push(listen(socket, 'close', noteHangUp));
    return stops;
  },
};
