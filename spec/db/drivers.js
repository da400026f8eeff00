// The law of real inputs, over three PostgreSQL drivers. Its argument is the server's address, as JSON.
import knex from 'knex';
import pg from 'pg';
import QueryStream from 'pg-query-stream';
import postgres from 'postgres';
import { LINES, runLaw } from '../async/sources/live/real-law.js';

const config = JSON.parse(process.argv[2]);
const BATCH = 500;

const rows = (line, count) => `SELECT ${line} AS line FROM generate_series(0, ${count - 1}) n`;
const LINE = `'line ' || n`;

const queries = (lock) => ({
  whole: rows(LINE, LINES.length),
  stalls: rows(
    `${LINE} || CASE WHEN n = ${LINES.length} THEN pg_advisory_xact_lock(${lock})::text ELSE '' END`,
    LINES.length + 10 * BATCH,
  ),
  'fails before': 'SELECT nope',
  'fails during': rows(`'line ' || (n + 0 / (${3 * BATCH} - n))`, LINES.length),
});

let locks = 0;

/** Takes a lock at which a query stalls, and gives the function that lets it go. */
async function hold(lock) {
  const holder = new pg.Client(config);
  await holder.connect();
  await holder.query('SELECT pg_advisory_lock($1)', [lock]);
  return () => holder.end();
}

/** Each has a single connection, so it is released when the next query gets an answer. */
function driver(connect) {
  const kind = async (script, take) => {
    const lock = ++locks;
    const unstall = script === 'stalls' ? await hold(lock) : undefined;
    const { stream, query, dispose } = await connect();
    take(stream(queries(lock)[script]));
    return {
      unstall,
      isReleased: () => query('SELECT 1').then(() => true),
      dispose: () => Promise.all([unstall?.(), dispose()]),
    };
  };
  return Object.assign(kind, { givesLines: true });
}

const KINDS = {
  pg: driver(async () => {
    const client = new pg.Client(config);
    await client.connect();
    return {
      stream: (text) => client.query(new QueryStream(text, [], { batchSize: BATCH })),
      query: (text) => client.query(text),
      dispose: () => client.end(),
    };
  }),
  'postgres.js': driver(() => {
    const sql = postgres({ ...config, max: 1 });
    return {
      stream: (text) => sql.unsafe(text).cursor(BATCH),
      query: (text) => sql.unsafe(text),
      dispose: () => sql.end({ timeout: 0 }),
    };
  }),
  knex: driver(async () => {
    const db = knex({ client: 'pg', connection: config, pool: { min: 1, max: 1 } });
    await db.raw('SELECT 1');
    return {
      stream: (text) => db.raw(text).stream({ batchSize: BATCH }),
      query: (text) => db.raw(text),
      dispose: () => db.destroy(),
    };
  }),
};

console.log(JSON.stringify(await runLaw(KINDS)));
