import { Readable } from 'node:stream';
import { AsyncSeq, Option } from '../../../lib';
import { asyncRes, gate, never, settle, sleep } from '../../support/async';
import { boom, throws } from '../../support/resource';

/** The outcome of a promise so far. */
function watch(promise) {
  const outcome = {};
  promise.then(
    (value) => Object.assign(outcome, { value }),
    (error) => Object.assign(outcome, { error }),
  );
  return outcome;
}

const closingWith = (close, ...values) => Object.assign(asyncRes(...values), { return: close });

afterEach(() => jest.useRealTimers());

describe('awaitCleanup', () => {
  test.each([
    (slow) => AsyncSeq.of(1).map(slow),
    (slow) => AsyncSeq.of(1, 2).map(slow, { concurrency: 2 }),
    (slow) => AsyncSeq.of(1).filter(slow, { concurrency: 2 }),
    (slow) => AsyncSeq.of(1).flatMap(slow),
    (slow) => AsyncSeq.of(1).flatMap(() => AsyncSeq.of(1).inspect(slow), { concurrency: 2 }),
    (slow) => AsyncSeq.of(1).scan(0, slow),
    (slow) => AsyncSeq.of(1, 2).sort(slow),
    (slow) => AsyncSeq.of(1).mergeSorted([2], slow),
    (slow) => AsyncSeq.of(1).difference(AsyncSeq.of(1).map(slow)),
    (slow) => AsyncSeq.of(1).map(slow).cache(),
    (slow) => AsyncSeq.of(1).map(slow).cycle().take(2),
    (slow) =>
      AsyncSeq.of(1, 2)
        .map((n) => n === 1 || slow(), { concurrency: 2 })
        .takeWhile(() => false)
        .chain([never()]),
    (slow) => AsyncSeq.defer(slow),
    (slow) => AsyncSeq.from(slow),
    (slow) => AsyncSeq.from(closingWith(slow, never)),
    (slow) => AsyncSeq.from(new ReadableStream({ cancel: slow })),
    (slow) => AsyncSeq.from(new Readable({ read() {}, destroy: (_, done) => slow().then(() => done()) })),
  ])('holds an abort until the slow part of %s is over', async (make) => {
    const [controller, slow] = [new AbortController(), gate()];
    const outcome = watch(
      make(() => slow.promise)
        .awaitCleanup()
        .withSignal(controller.signal)
        .toArray(),
    );
    await settle();
    controller.abort(boom);
    await settle();
    expect(outcome).toEqual({});
    slow.resolve(Option.none());
    await settle();
    expect(outcome).toEqual({ error: boom });
  });

  test.each([
    (seq, save) => seq.awaitCleanup().forEach(save, { concurrency: 4 }),
    (seq, save) => seq.map(save, { concurrency: 4, ordered: false }).awaitCleanup().count(),
    (seq, save) => seq.map(save, { concurrency: 4, ordered: false }).cache().awaitCleanup().count(),
    (seq, save) => AsyncSeq.defer(() => seq.awaitCleanup()).forEach(save, { concurrency: 4 }),
  ])('holds a failure until the other calls are over: %s', async (run) => {
    jest.useFakeTimers();
    const saved = [];
    const save = (n) =>
      n === 4
        ? Promise.reject(boom)
        : sleep(10 * n).then(() => (n === 3 ? Promise.reject(n) : saved.push(n)));
    const outcome = watch(run(AsyncSeq.of(1, 2, 3, 4, 5), save));
    await jest.advanceTimersByTimeAsync(29);
    expect(outcome).toEqual({});
    await jest.advanceTimersByTimeAsync(1);
    expect(outcome.error).toBe(boom);
    expect(saved).toEqual([1, 2]);
  });

  test('holds a break, past the wait for a read in flight', async () => {
    let isFinished = false;
    async function* slowSecond() {
      try {
        yield 1;
        yield await sleep(200);
      } finally {
        isFinished = true;
      }
    }
    for await (const n of AsyncSeq.from(slowSecond()).map(Number, { concurrency: 2 }).awaitCleanup())
      if (n) break;
    expect(isFinished).toBe(true);
  });

  test.each([1, 2])(
    'waits for a callback that itself aborts the pass, at concurrency %i',
    async (concurrency) => {
      const controller = new AbortController();
      let isFinished = false;
      const task = async () => {
        controller.abort(boom);
        await sleep(10);
        isFinished = true;
      };
      await expect(
        AsyncSeq.of(1).withSignal(controller.signal).awaitCleanup().forEach(task, { concurrency }),
      ).rejects.toBe(boom);
      expect(isFinished).toBe(true);
    },
  );

  test('keeps the first error, though an abort comes while it waits', async () => {
    const controller = new AbortController();
    const source = closingWith(
      () =>
        sleep(5)
          .then(() => controller.abort())
          .then(() => Promise.reject(1)),
      1,
    );
    await expect(
      AsyncSeq.from(source).map(throws).withSignal(controller.signal).awaitCleanup().count(),
    ).rejects.toBe(boom);
  });

  test.each([
    [
      'a stream',
      () =>
        new Readable({
          read() {
            this.push('x');
          },
          destroy: (_, done) => done(boom),
        }),
    ],
    ['an iterator behind a silent read', () => closingWith(() => sleep(150).then(throws), 1, never)],
  ])('reports an error in closing %s, which is otherwise dropped', async (_, make) => {
    jest.useFakeTimers();
    const seq = () => AsyncSeq.from(make()).filter(Boolean, { concurrency: 2 });
    const [plain, awaited] = [watch(seq().first()), watch(seq().awaitCleanup().first())];
    await jest.advanceTimersByTimeAsync(150);
    expect(plain.value.isSome()).toBe(true);
    expect(awaited.error).toBe(boom);
  });

  test('does not wait for a silent source that has closed', async () => {
    const pass = AsyncSeq.of(1)
      .difference(asyncRes(never))
      .awaitCleanup()
      .withSignal(AbortSignal.timeout(5))
      .count();
    await expect(pass).rejects.toMatchObject({ name: 'TimeoutError', code: 23 });
  });

  test('checks its options at the call', () => {
    const call = (options) => () => AsyncSeq.of(1).awaitCleanup(options);
    for (const timeoutMs of [-1, NaN, 2 ** 31]) expect(call({ timeoutMs })).toThrow(RangeError);
    for (const options of [5, { timeoutMs: '5' }, { timeout: 5 }]) expect(call(options)).toThrow(TypeError);
  });
});

describe('its timeout', () => {
  beforeEach(() => jest.useFakeTimers());

  test.each([
    ['a failure', (seq) => seq.forEach((n) => (n === 1 ? never() : throws()), { concurrency: 2 }), boom],
    [
      'an early exit',
      (seq) => seq.map((n) => n === 1 || never(), { concurrency: 2 }).some(Boolean),
      undefined,
    ],
    [
      'a close in the middle',
      (seq) => AsyncSeq.from(closingWith(never, 1)).take(1).chain(seq).count(),
      undefined,
    ],
  ])('ends the wait after %s', async (_, run, cause) => {
    const outcome = watch(
      run(AsyncSeq.of(1, 2).awaitCleanup({ timeoutMs: 900 }).awaitCleanup({ timeoutMs: 500 })),
    );
    await jest.advanceTimersByTimeAsync(499);
    expect(outcome).toEqual({});
    await jest.advanceTimersByTimeAsync(1);
    expect([outcome.error.name, outcome.error.cause, jest.getTimerCount()]).toEqual([
      'TimeoutError',
      cause,
      0,
    ]);
  });

  test('does not count the pass itself, and leaves no timer', async () => {
    const outcome = watch(
      AsyncSeq.from(asyncRes(1))
        .inspect(() => sleep(100))
        .awaitCleanup({ timeoutMs: 5 })
        .sum(),
    );
    await jest.advanceTimersByTimeAsync(100);
    expect([outcome, jest.getTimerCount()]).toEqual([{ value: 1 }, 0]);
  });
});
