import { hasMethod } from '../../../core/brand';
import { ignore } from '../../engine/promises';
import { fieldOf } from './live';

/** A stream of `pg-query-stream`. */
interface QueryStream {
  readonly cursor: { close(callback: () => void): void };
  submit(connection: unknown): unknown;
}

/**
 * A PostgreSQL query stream that is destroyed while it waits behind another query is still sent in its turn, and
 * then blocks the connection for good. This closes it as soon as it has been sent.
 */
export function closeOnceSubmitted(stream: object): void {
  if (!hasMethod(stream, 'submit') || fieldOf(fieldOf(stream, 'cursor'), 'connection') !== null) return;
  const query = stream as QueryStream;
  const submit = query.submit.bind(query);
  query.submit = (connection) => {
    submit(connection);
    query.cursor.close(ignore);
  };
}
