// A pass leaves a pool of one connection able to take the next query.
import knex from 'knex';
import { AsyncSeq, Option } from '../../lib';
import { runScript } from '../support/script';
import { startPostgres } from './server';

let server;

beforeAll(async () => (server = await startPostgres()));
afterAll(() => server?.stop());

// A script, because Jest cannot load this driver.
test('after a task has failed while a cursor of postgres.js was being read', () => {
  const script = `
    import { setTimeout as sleep } from 'node:timers/promises';
    import postgres from 'postgres';
    import { AsyncSeq } from 'seqwise';
    const sql = postgres({ ...${JSON.stringify(server.config)}, max: 1 });
    const cursor = sql.unsafe('SELECT n, pg_sleep(0.002) FROM generate_series(1, 1000) n').cursor(10);
    const fail = () => sleep(5).then(() => Promise.reject('failed'));
    const error = await AsyncSeq.from(cursor).mapTasks(fail, { concurrency: 4 }).count().catch(String);
    console.log(JSON.stringify([error, await Promise.race([sql.unsafe('SELECT 1 AS one'), sleep(5000)])]));
    process.exit();`;
  expect(runScript(script)).toEqual(['failed', [{ one: 1 }]]);
});

test('after an early exit from deferred streams of knex', async () => {
  const db = knex({ client: 'pg', connection: server.config, pool: { min: 0, max: 1 } });
  const rows = AsyncSeq.defer(() => db.raw('SELECT n FROM generate_series(1, 1000) n').stream());
  expect(await rows.chain(rows).first()).toEqual(Option.some({ n: 1 }));
  expect(await rows.chain(rows).count()).toBe(2000);
  await db.destroy();
}, 10_000);
