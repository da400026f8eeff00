import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { AsyncSeq, RateLimiter, Seq } from '../../lib';
import { parameters } from '../laws/cases';
import { sleep } from '../support/async';
import { runScript } from '../support/script';

beforeEach(() => jest.useFakeTimers({ now: 0 }));
afterEach(() => jest.useRealTimers());

const moments = fc.nat(150);
const aborts = fc.option(moments, { freq: 2, nil: undefined });
const events = fc.oneof(
  fc.record({
    kind: fc.constant('acquire'),
    at: moments,
    weight: fc.constantFrom(0, 0.25, 1, 1, 2, 3),
    abortAfter: aborts,
  }),
  fc.record({
    kind: fc.constant('pass'),
    at: moments,
    count: fc.nat(8),
    wanted: fc.nat(12),
    concurrency: fc.integer({ min: 1, max: 4 }),
    abortAfter: aborts,
  }),
  fc.record({ kind: fc.constant('pause'), at: moments, ms: fc.integer({ min: -10, max: 80 }) }),
);
const windows = fc.array(
  fc.record({ limit: fc.integer({ min: 3, max: 9 }), perMs: fc.integer({ min: 5, max: 100 }) }),
  { minLength: 1, maxLength: 3 },
);

test(
  'over any mix, no window or pause is broken, all are served in turn, and nothing is left',
  () =>
    fc.assert(
      fc.asyncProperty(windows, fc.array(events, { maxLength: 25, size: 'max' }), async (rates, plan) => {
        const rate = new RateLimiter(...rates);
        const [starts, signals, served] = [[], [], []];
        let [pausedUntil, asked, unsettled] = [0, 0, 0];
        const note = (weight) =>
          starts.push({ time: Date.now(), weight, isPaused: Date.now() < pausedUntil });

        async function acquire({ weight }, signal) {
          const place = asked++;
          await rate.acquire({ weight, signal });
          note(weight);
          served.push(place);
        }

        async function pass({ count, wanted, concurrency }, signal) {
          const task = (n, { attempt }) => {
            note(1);
            return n % 3 === 1 && attempt === 1 ? Promise.reject('again') : sleep(n % 4);
          };
          const options = { rate, concurrency, retry: { attempts: 2, delayMs: 3 } };
          const done = await AsyncSeq.from(Seq.range(0, count))
            .mapTasks(task, options)
            .take(wanted)
            .withSignal(signal)
            .count();
          expect(done).toBe(Math.min(count, wanted));
        }

        async function play(event) {
          await sleep(event.at);
          if (event.kind === 'pause') {
            pausedUntil = Math.max(pausedUntil, Date.now() + event.ms);
            return rate.pause(event.ms);
          }
          const controller = new AbortController();
          const timer =
            event.abortAfter === undefined
              ? undefined
              : setTimeout(() => controller.abort('stop'), event.abortAfter);
          signals.push(controller.signal);
          await { acquire, pass }
            [event.kind](event, controller.signal)
            .catch((error) => expect(error).toBe('stop'));
          clearTimeout(timer);
        }

        unsettled = plan.length;
        const all = Promise.all(plan.map((event) => play(event).finally(() => unsettled--)));
        while (unsettled > 0 && jest.getTimerCount() > 0) await jest.advanceTimersToNextTimerAsync();
        // Only an aborted task's own sleep may be left.
        await jest.advanceTimersByTimeAsync(3);
        expect([unsettled, jest.getTimerCount()]).toEqual([0, 0]);
        await all;

        expect(signals.flatMap((signal) => getEventListeners(signal, 'abort'))).toEqual([]);
        expect(served).toEqual(served.toSorted((a, b) => a - b));
        expect(starts.filter((start) => start.isPaused)).toEqual([]);
        for (const { limit, perMs } of rates) {
          for (const { time } of starts) {
            const within = starts.filter((start) => start.time >= time && start.time < time + perMs);
            expect(Seq.from(within).sumBy((start) => start.weight)).toBeLessThanOrEqual(limit);
          }
        }
      }),
      parameters(400),
    ),
  60_000,
);

async function timesOf(...calls) {
  const times = Promise.all(calls.map((call) => call.then(Date.now, () => 'left')));
  await jest.runAllTimersAsync();
  return times;
}

test('each starts as soon as every window has room', async () => {
  const rate = new RateLimiter({ limit: 2, perMs: 10 }, { limit: 5, perMs: 100 });
  expect(await timesOf(...Array.from({ length: 8 }, () => rate.acquire()))).toEqual([
    0, 0, 10, 10, 20, 100, 100, 110,
  ]);
});

test('a light call waits behind a heavy one, and goes when that leaves', async () => {
  const rate = new RateLimiter({ limit: 3, perMs: 100 });
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 20);
  const [first, heavy, light] = await timesOf(
    rate.acquire(),
    rate.acquire({ weight: 3, signal: controller.signal }),
    rate.acquire(),
  );
  expect([first, heavy, light >= 20 && light <= 21]).toEqual([0, 'left', true]);
});

test('light calls that share an entry hold their room until the last of them has left the window', async () => {
  // Only starts within a thousandth of the window share one.
  const rate = new RateLimiter({ limit: 1, perMs: 100_000 });
  const acquireAt = (ms, weight) => sleep(ms).then(() => rate.acquire({ weight }));
  expect(await timesOf(acquireAt(0, 0.5), acquireAt(60, 0.5), acquireAt(70, 1))).toEqual([0, 60, 100_060]);
});

test('a pause needs no timer, is never shortened, and may be longer than a timer can run', async () => {
  const rate = new RateLimiter({ limit: 1, perMs: 10 });
  rate.pause(2 ** 32);
  rate.pause(5);
  expect(jest.getTimerCount()).toBe(0);
  expect(await timesOf(rate.acquire())).toEqual([2 ** 32]);
});

test("a task runs in its own pass's async context", async () => {
  jest.useRealTimers();
  const [rate, storage] = [new RateLimiter({ limit: 1, perMs: 3 }), new AsyncLocalStorage()];
  const pass = () =>
    AsyncSeq.of(1, 2)
      .mapTasks(() => storage.getStore(), { rate, concurrency: 2 })
      .join('');
  expect(await Promise.all(['a', 'b'].map((name) => storage.run(name, pass)))).toEqual(['aa', 'bb']);
});

test.each([
  [() => new RateLimiter(), TypeError, 'expected a window'],
  [() => new RateLimiter({ limit: 0, perMs: 1 }), RangeError, 'new RateLimiter (limit)'],
  [() => new RateLimiter({ limit: 1, per: 1 }), TypeError, '"per"'],
  [(rate) => rate.acquire({ weight: 4 }), RangeError, 'limit of 3, got 4'],
  [(rate) => rate.acquire({ weight: NaN }), RangeError, '(weight)'],
  [(rate) => rate.acquire(2), TypeError, 'an options object'],
  [(rate) => rate.acquire({ signal: new AbortController() }), TypeError, 'an AbortSignal'],
  [(rate) => rate.pause('1'), TypeError, 'got "1"'],
])('%s is refused', (call, type, message) => {
  const rate = new RateLimiter({ limit: 9, perMs: 1 }, { limit: 3, perMs: 1 });
  expect(() => call(rate)).toThrow(type);
  expect(() => call(rate)).toThrow(message);
});

test('its memory does not grow with light calls, or with those that have left', () => {
  const script = `
    import { RateLimiter } from 'seqwise';
    const rate = new RateLimiter({ limit: 10, perMs: 1e9 });
    const held = () => (gc(), process.memoryUsage().heapUsed);
    const before = held();
    for (let i = 0; i < 2e5; i++) await rate.acquire({ weight: i % 2 / 1e6 });
    void rate.acquire({ weight: 10 });
    for (let i = 0; i < 3e4; i++) {
      const controller = new AbortController();
      const waiting = rate.acquire({ signal: controller.signal }).catch(String);
      controller.abort(1);
      await waiting;
    }
    console.log(held() - before);
    process.exit();`;
  expect(runScript(script, ['--expose-gc'])).toBeLessThan(2e6);
});

test('one from another copy of the library is obeyed', () => {
  const script = `
    import { createRequire } from 'node:module';
    import { AsyncSeq } from 'seqwise';
    const rate = new (createRequire(import.meta.url)('seqwise').RateLimiter)({ limit: 1, perMs: 1e9 });
    const pass = () => AsyncSeq.of(1).mapTasks(String, { rate }).withIdleTimeout(50).count().catch((error) => error.name);
    console.log(JSON.stringify([await pass(), await pass()]));`;
  expect(runScript(script)).toEqual([1, 'TimeoutError']);
});

/** Gives the time at which the call was allowed. */
async function allowedAt(limiter, options) {
  const acquiring = limiter.acquire(options).then(() => Date.now());
  await jest.runAllTimersAsync();
  return acquiring;
}

test('a monthly quota works, although no timer runs that long', async () => {
  const perMs = 30 * 86_400_000;
  const limiter = new RateLimiter({ limit: 10_000, perMs });
  expect([await allowedAt(limiter, { weight: 10_000 }), await allowedAt(limiter)]).toEqual([0, perMs]);
  expect(() => new RateLimiter({ limit: 1, perMs: Infinity })).toThrow(RangeError);
});

test('a clock that goes back costs at most one window', async () => {
  const limiter = new RateLimiter({ limit: 1, perMs: 1000 });
  await jest.advanceTimersByTimeAsync(60_000);
  await limiter.acquire();
  await jest.advanceTimersByTimeAsync(0);
  jest.useFakeTimers({ now: 0 });
  expect(await allowedAt(limiter)).toBe(1000);
});

test.each([
  [0.25, 400],
  [0.25, 250],
  [0.05, 50],
  [0.01, 10],
])('a weight of %d every %d ms never waits for a limit of 1 a second', async (weight, gapMs) => {
  const limiter = new RateLimiter({ limit: 1, perMs: 1000 });
  for (let time = 0; time < 3000; time += gapMs) {
    expect(await allowedAt(limiter, { weight })).toBe(time);
    await jest.advanceTimersByTimeAsync(gapMs);
  }
});

test('a queue is not gone through from its start for each call', async () => {
  const limiter = new RateLimiter({ limit: 1000, perMs: 1000 });
  const spies = [jest.spyOn(Set.prototype, 'values'), jest.spyOn(Set.prototype, Symbol.iterator)];
  await Promise.all(Array.from({ length: 1000 }, () => limiter.acquire()));
  const iterations = spies.flatMap((spy) => spy.mock.calls).length;
  jest.restoreAllMocks();
  expect(iterations).toBeLessThan(10);
});
