import { getEventListeners } from 'node:events';
import { AsyncSeq, Option } from '../../../lib';
import { asyncRes, gate, never, settle, sleep } from '../../support/async';
import { boom } from '../../support/resource';

describe('withSignal', () => {
  test.each([
    (signal) => AsyncSeq.from(asyncRes(never)).withSignal(signal),
    (signal) => AsyncSeq.of(1).withSignal(signal).map(never),
    (signal) => AsyncSeq.of(1).withSignal(signal).sort().map(never),
    (signal) => AsyncSeq.of(1).withSignal(signal).cache().map(never),
    (signal) => AsyncSeq.from(asyncRes(never)).chain(AsyncSeq.of(1).withSignal(signal)),
    (signal) =>
      AsyncSeq.of(1)
        .flatMap(() => AsyncSeq.of(1).withSignal(signal))
        .map(never),
    (signal) => AsyncSeq.defer(never).withSignal(signal).withSignal(signal),
    (signal) =>
      AsyncSeq.from({
        ...asyncRes(),
        next: async () => ({ value: 1 }),
        return: never,
        [Symbol.asyncIterator]: undefined,
      })
        .take(1)
        .withSignal(signal),
  ])('rejects with the reason, whatever is stuck: %s', async (make) => {
    const controller = new AbortController();
    const pass = make(controller.signal).toArray();
    await settle();
    controller.abort(boom);
    await expect(pass).rejects.toBe(boom);
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });

  test('an earlier abort opens nothing', async () => {
    const source = asyncRes(1);
    await expect(AsyncSeq.from(source).withSignal(AbortSignal.abort(boom)).first()).rejects.toBe(boom);
    expect(source.opened).toBe(0);
  });

  test('an abort between reads closes at once, and rejects the next', async () => {
    const [controller, source] = [new AbortController(), asyncRes(1, 2)];
    const cursor = AsyncSeq.from(source).withSignal(controller.signal).iter();
    await cursor.next();
    controller.abort(boom);
    expect(source.closed).toBe(1);
    await expect(cursor.next()).rejects.toBe(boom);
    expect(await cursor.next()).toEqual(Option.none());
  });

  test("an inner sequence's signal counts only while it is read", async () => {
    const controller = new AbortController();
    const seq = AsyncSeq.of(0, 1).flatMap((n) => {
      if (n === 0) return AsyncSeq.of(0).withSignal(controller.signal);
      controller.abort();
      return [1];
    });
    expect(await seq.toArray()).toEqual([0, 1]);
  });

  test('it wants a signal', () => {
    expect(() => AsyncSeq.of(1).withSignal(new AbortController())).toThrow(
      /^withSignal: expected an AbortSignal/,
    );
  });
});

describe('chunks with maxWaitMs', () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  test('flushes when full, when its first element has waited, and at the end', async () => {
    const after = (ms, value) => () => sleep(ms).then(() => value);
    const source = asyncRes(after(500, 1), after(60, 2), after(60, 3), 4, 5, 6);
    const start = Date.now();
    const flushed = AsyncSeq.from(source)
      .chunks(3, { maxWaitMs: 100 })
      .map((chunk) => [Date.now() - start, chunk])
      .toArray();
    await jest.advanceTimersByTimeAsync(650);
    expect(await flushed).toEqual([
      [600, [1, 2]],
      [620, [3, 4, 5]],
      [620, [6]],
    ]);
    expect(jest.getTimerCount()).toBe(0);
  });

  test('checks the time at the call', () => {
    const call = (maxWaitMs) => () => AsyncSeq.of(1).chunks(2, { maxWaitMs });
    for (const ms of [-1, NaN, Infinity, 2 ** 31]) expect(call(ms)).toThrow(RangeError);
    for (const ms of ['5', null]) expect(call(ms)).toThrow(TypeError);
  });
});

describe('closing', () => {
  function generator(second) {
    const state = { finished: false };
    state.source = (async function* () {
      try {
        yield 1;
        yield await second;
      } finally {
        await sleep(150);
        state.finished = true;
      }
    })();
    return state;
  }

  test('is awaited, also behind a read that is still in flight', async () => {
    for (const concurrency of [1, 2]) {
      const second = gate();
      const state = generator(second.promise);
      await AsyncSeq.from(state.source)
        .filter(Boolean, { concurrency })
        .inspect(() => void settle().then(second.resolve))
        .first();
      expect(state.finished).toBe(true);
    }
  });

  test('does not wait for a read that never finishes', async () => {
    const state = generator(never());
    expect([
      await AsyncSeq.from(state.source).filter(Boolean, { concurrency: 2 }).first(),
      state.finished,
    ]).toEqual([Option.some(1), false]);
  });
});
