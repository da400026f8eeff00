import { ignore } from '../../engine/promises';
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

export const QUERY: StreamKind = {
  start: (query) => query.read(0),

  // If the query fails while no read is under way, the stream never emits the error and never closes.
  watch({ cursor }: QueryStream, fail) {
    if (cursor._error) fail(cursor._error);
    return [listen(cursor, 'error', fail)];
  },

  // One that is destroyed while it waits behind another query is still sent, and then blocks the connection for good.
  beforeDestroy(query: QueryStream) {
    if (query.cursor.connection !== null) return;
    const submit = query.submit.bind(query);
    query.submit = (connection) => {
      submit(connection);
      query.cursor.close(ignore);
    };
  },
};
