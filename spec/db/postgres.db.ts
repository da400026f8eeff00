import { join } from 'node:path';
import { Client } from 'pg';
import QueryStream from 'pg-query-stream';
import { AsyncSeq, Option } from '../../lib';
import { sleep, until } from '../support/async';
import { outputOf } from '../support/child';
import { boom, throws } from '../support/resource';
import { startPostgres } from './server';

let server, client;

beforeAll(async () => (server = await startPostgres()));
afterAll(() => server?.stop());

beforeEach(async () => {
  client = new Client(server.config);
  await client.connect();
  await client.query('CREATE TEMPORARY TABLE saved (n int)');
});
afterEach(() => client.end());

const numbers = (expression = 'n') =>
  client.query(
    new QueryStream(`SELECT ${expression} AS n FROM generate_series(1, 1000) n`, [], { batchSize: 10 }),
  );
const saved = async () => (await client.query('SELECT n FROM saved ORDER BY n')).rows.map((row) => row.n);
const insert = (n) => client.query('INSERT INTO saved VALUES ($1)', [n]);

const CHAINS = {
  'a query stream': (query) => AsyncSeq.from(query()),
  'a query stream that is read ahead': (query) =>
    AsyncSeq.from(query()).map((row) => row, { concurrency: 4 }),
  'a second query stream behind the first': (query) => AsyncSeq.from(query()).chain(query()).take(1000),
  'a query stream that waits behind a slow query': (query) => {
    void client.query('SELECT pg_sleep(0.05)');
    return AsyncSeq.from(query());
  },
  'query streams from a concurrent callback': (query) =>
    AsyncSeq.of(1, 2, 3)
      .flatMap(() => query(), { concurrency: 3 })
      .take(1000),
};

const ENDINGS = {
  'runs out': async (chain) => expect(await chain(numbers).fold(0, (sum, { n }) => sum + n)).toBe(500_500),
  'exits early': async (chain) => expect(await chain(numbers).first()).toEqual(Option.some({ n: 1 })),
  'has a callback throw': (chain) => expect(chain(numbers).forEach(throws)).rejects.toBe(boom),
  'fails at once': (chain) =>
    expect(chain(() => numbers('absent')).count()).rejects.toThrow(/does not exist/),
  'fails midway': (chain) => expect(chain(() => numbers('1 / (50 - n)')).count()).rejects.toThrow(/by zero/),
  'is aborted before': (chain) =>
    expect(chain(numbers).withSignal(AbortSignal.abort(boom)).count()).rejects.toBe(boom),
  'is aborted during a read': (chain) =>
    expect(
      chain(() => numbers('pg_sleep(0.005)'))
        .withSignal(AbortSignal.timeout(20))
        .count(),
    ).rejects.toMatchObject({ name: 'TimeoutError' }),
};

describe.each(Object.entries(CHAINS))('after a pass over %s', (_, chain) => {
  describe.each(Object.entries(ENDINGS))('that %s', (_, end) => {
    test.each([
      ['', chain],
      [', with awaitCleanup', (query) => chain(query).awaitCleanup()],
    ])(
      'the connection takes the next query%s',
      async (_, make) => {
        await end(make);
        expect((await client.query('SELECT 1 AS one')).rows).toEqual([{ one: 1 }]);
      },
      5000,
    );
  });
});

describe('with awaitCleanup', () => {
  test('no row is committed after the rollback', async () => {
    const save = (n) => (n === 4 ? Promise.reject(boom) : sleep(20).then(() => insert(n)));
    await client.query('BEGIN');
    await expect(AsyncSeq.of(1, 2, 3, 4).awaitCleanup().forEach(save, { concurrency: 4 })).rejects.toBe(boom);
    await client.query('ROLLBACK');
    await sleep(60);
    expect(await saved()).toEqual([]);
  });

  test("a generator's rollback does not undo the caller's next row", async () => {
    async function* inTransaction() {
      await client.query('BEGIN');
      try {
        yield await sleep(300);
      } finally {
        await client.query('ROLLBACK');
      }
    }
    const pass = AsyncSeq.from(inTransaction()).withSignal(AbortSignal.timeout(50)).awaitCleanup().count();
    await expect(pass).rejects.toMatchObject({ name: 'TimeoutError' });
    await insert(1);
    await sleep(350);
    expect(await saved()).toEqual([1]);
  });
});

test('the law of real inputs holds for pg, postgres.js and knex', () => {
  const script = ['--expose-gc', join(__dirname, 'drivers.js'), JSON.stringify(server.config)];
  const report = JSON.parse(outputOf(process.execPath, script));
  expect(report).toEqual({ cases: 84, beyondPlainLoop: [] });
});

describe('a query stream that fails at once rejects', () => {
  const failing = () => client.query(new QueryStream('SELECT nope'));

  test.each([
    ['when it is read late', (seq = AsyncSeq.from(failing())) => sleep(50).then(() => ({ seq }))],
    [
      'when it is handed over late',
      (stream = failing()) => sleep(50).then(() => ({ seq: AsyncSeq.from(stream) })),
    ],
  ])('%s', async (_, make) => {
    await expect((await make()).seq.awaitCleanup().count()).rejects.toMatchObject({ code: '42703' });
    expect(await saved()).toEqual([]);
  });
});

test('a query stream rejects if its connection is lost between two reads', async () => {
  const [{ pid }] = (await client.query('SELECT pg_backend_pid() AS pid')).rows;
  const stream = numbers();
  const seq = AsyncSeq.from(stream).awaitCleanup();
  const lost = new Promise((resolve) => client.on('end', resolve));
  const other = new Client(server.config);
  client.on('error', () => {});
  await other.connect();
  await until(() => stream.readableLength >= stream.readableHighWaterMark);
  await other.query('SELECT pg_terminate_backend($1)', [pid]);
  await other.end();
  await lost;
  await expect(seq.count()).rejects.toThrow(/terminat/);
});
