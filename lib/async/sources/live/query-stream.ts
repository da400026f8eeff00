// The streams of database drivers that leave their connection blocked if they are only destroyed.
import { hasMethod } from '../../../core/brand';
import { ignore } from '../../engine/promises';
import { fieldOf } from './live';
import { listen, type Emitter, type NodeStream, type StreamKind } from './stream-state';

/** A stream of `pg-query-stream`. */
interface QueryStream extends NodeStream {
  readonly cursor: Emitter & {
    /** Null until the query has been sent. */
    readonly connection: unknown;
    readonly _error?: unknown;
    close(callback: () => void): void;
  };
  submit(connection: unknown): unknown;
}

export function isPgQuery(stream: NodeStream): boolean {
  const cursor = fieldOf(stream, 'cursor');
  return hasMethod(stream, 'submit') && hasMethod(cursor, 'on') && hasMethod(cursor, 'close');
}

export const PG_QUERY: StreamKind = {
  start: (query) => query.read(0),

  // If the query fails while no read is under way, the stream never emits the error and never closes.
  watch({ cursor }: QueryStream, fail) {
    if (cursor._error) fail(cursor._error);
    return [listen(cursor, 'error', fail)];
  },

  // A query whose stream is destroyed while it waits behind another query is still sent, and then blocks the connection for good.
  beforeDestroy(query: QueryStream) {
    if (query.cursor.connection !== null) return;
    const submit = query.submit.bind(query);
    query.submit = (connection) => {
      submit(connection);
      query.cursor.close(ignore);
    };
  },
};

/** The mariadb connector makes a plain `Readable` of rows, and gives it a bound, nameless `close` of its own. */
export function isMariadbQuery(stream: NodeStream): boolean {
  const close: unknown = Object.getOwnPropertyDescriptor(stream, 'close')?.value;
  const isPlain = stream.constructor?.name === 'Readable' && fieldOf(stream, 'readableObjectMode') === true;
  return isPlain && typeof close === 'function' && close.name === 'bound ' && close.length === 0;
}

export const MARIADB_QUERY: StreamKind = {
  // The connector has paused its socket, and only this makes it discard the remaining rows.
  beforeDestroy: (query: NodeStream & { close(): void }) => query.close(),
};
