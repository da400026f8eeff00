// The streams of mysql2 and the mariadb connector, on a real server. Each has a single connection, so it is free when
// the next query gets an answer.
import mariadb from 'mariadb';
import mysql from 'mysql2';
import { AsyncSeq, Option } from '../../lib';
import { sleep } from '../support/async';
import { boom, throws } from '../support/resource';
import { startMariadb } from './server';

const COUNT = 200_000;
const NUMBERS = `SELECT CAST(seq AS DOUBLE) AS n FROM seq_1_to_${COUNT}`;
const FAILING_AT = (n) =>
  `SELECT IF(seq < ${n}, seq, (SELECT 1 UNION SELECT seq)) AS n FROM seq_1_to_${COUNT}`;

let server;

beforeAll(async () => (server = await startMariadb()));
afterAll(() => server?.stop());

const DRIVERS = {
  mysql2(config) {
    const connection = mysql.createConnection(config);
    return {
      // As in the manual. Once its stream is destroyed, the driver emits an error on the query, where no pass can hear it.
      stream: (text) =>
        connection
          .query(text)
          .on('error', () => {})
          .stream(),
      query: async (text) => (await connection.promise().query(text))[0],
      end: () => connection.destroy(),
    };
  },
  async mariadb(config) {
    const connection = await mariadb.createConnection(config);
    return {
      stream: (text) => connection.queryStream(text),
      query: (text) => connection.query(text),
      end: () => connection.end(),
    };
  },
};

const configOf = () => ({ ...server.config, user: 'root', database: 'mysql' });

describe.each(Object.keys(DRIVERS))('%s', (name) => {
  let driver;
  const rowsOf = (text) => AsyncSeq.from(driver.stream(text));

  beforeEach(async () => (driver = await DRIVERS[name](configOf())));
  afterEach(async () => {
    expect((await driver.query("SELECT 'free' AS state"))[0].state).toBe('free');
    await driver.end();
  }, 20_000);

  describe.each([false, true])('with awaitCleanup %p', (isAwaited) => {
    const numbers = (text = NUMBERS) =>
      rowsOf(text)
        .pipe((seq) => (isAwaited ? seq.awaitCleanup() : seq))
        .map((row) => Number(row.n));

    test('gives every row, also to a late pass', async () => {
      const seq = numbers();
      await sleep(50);
      expect(await seq.sum()).toBe((COUNT * (COUNT + 1)) / 2);
    });

    test.each([1, 4])('stops early, with concurrency %d', async (concurrency) => {
      expect(
        await numbers()
          .inspect(() => sleep(20), { concurrency })
          .first(),
      ).toEqual(Option.some(1));
    });

    test('stops for an error or an abort', async () => {
      await expect(numbers().forEach(throws)).rejects.toBe(boom);
      const controller = new AbortController();
      await expect(
        numbers()
          .withSignal(controller.signal)
          .forEach(() => controller.abort(boom)),
      ).rejects.toBe(boom);
    });

    test('releases a stream that the pass never reaches', async () => {
      expect(await AsyncSeq.from([0].values()).chain(numbers()).first()).toEqual(Option.some(0));
    });

    test.each(['SELECT nope', FAILING_AT(5000)])('rejects for %s', async (text) => {
      await expect(numbers(text).count()).rejects.toThrow(/Unknown column|more than 1 row/);
    });

    test('drops an error that comes after an early stop', async () => {
      expect(await numbers(FAILING_AT(COUNT)).first()).toEqual(Option.some(1));
    });
  });

  test('a sorted join takes the nulls that the server puts first', async () => {
    const keys = rowsOf(
      'SELECT IF(seq > 1001, CAST(seq AS DOUBLE), NULL) AS n FROM seq_1_to_3000 ORDER BY n',
    );
    const pairs = AsyncSeq.of(2000).innerJoin(
      keys,
      (n) => n,
      (row) => row.n,
      { sorted: true, checkAll: true },
    );
    expect(await pairs.toArray()).toEqual([[2000, { n: 2000 }]]);
  });
});

test('a pooled connection that an iterator releases goes back once', async () => {
  const pool = mysql.createPool({ ...configOf(), connectionLimit: 1 }).promise();
  const connection = await pool.getConnection();
  const release = jest.spyOn(connection, 'release');
  const rows = {
    next: async () => ({ value: await connection.query('SELECT SLEEP(0.02)'), done: false }),
    return: async () => connection.release(),
  };
  await AsyncSeq.from(rows)
    .map(() => sleep(5), { concurrency: 4 })
    .awaitCleanup()
    .first();
  await pool.query('SELECT 1');
  expect(release).toHaveBeenCalledTimes(1);
  await pool.end();
});
