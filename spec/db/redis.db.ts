// The scans of ioredis, on a real server.
import { Redis } from 'ioredis';
import { AsyncSeq, Seq } from '../../lib';
import { settle } from '../support/async';
import { startRedis } from './server';

const KEYS = Seq.range(0, 5000)
  .map((n) => `key:${n}`)
  .toArray();

let server, redis;

beforeAll(async () => (server = await startRedis()));
afterAll(() => server?.stop());

beforeEach(async () => {
  redis = new Redis({ ...server.config, retryStrategy: () => null });
  await redis.mset(KEYS.flatMap((key) => [key, 1]));
});
afterEach(() => redis.disconnect());

const keysOf = (scan) => AsyncSeq.from(scan).flat();

test('a scan gives every key', async () => {
  expect(
    await keysOf(redis.scanStream({ count: 100 }))
      .unique()
      .sort()
      .toArray(),
  ).toEqual(KEYS.toSorted());
});

test('an early stop ends the scan, and leaves the connection usable', async () => {
  const scan = redis.scanStream({ count: 10 });
  expect(await keysOf(scan).awaitCleanup().take(3).count()).toBe(3);
  expect([scan.destroyed, await redis.ping()]).toEqual([true, 'PONG']);
});

test('an error that comes after an early stop is dropped', async () => {
  const scan = redis.scanStream({ count: 10 });
  const emit = jest.spyOn(scan, 'emit');
  // The scan reads ahead, and this fails that command after the stream has closed.
  const send = redis.scan.bind(redis);
  let sendLate;
  redis.scan = (...first) => {
    redis.scan = (...second) => (sendLate = () => send(...second));
    return send(...first);
  };
  await AsyncSeq.from(scan).first();
  await redis.quit();
  await new Promise((resolve) => (redis.status === 'end' ? resolve() : redis.once('end', resolve)));
  sendLate();
  await settle();
  expect(emit.mock.results[emit.mock.calls.findIndex(([event]) => event === 'error')]).toEqual({
    type: 'return',
    value: true,
  });
});

test('a scan that fails rejects the pass', async () => {
  await expect(keysOf(redis.hscanStream(KEYS[0])).count()).rejects.toThrow('WRONGTYPE');
  await expect(keysOf(redis.scanStream({ count: 10 })).forEach(() => redis.disconnect())).rejects.toThrow(
    'Connection is closed',
  );
});
