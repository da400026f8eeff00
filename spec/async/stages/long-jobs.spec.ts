import { AsyncSeq, Option } from '../../../lib';
import { asyncRes, never, sleep } from '../../support/async';
import { boom, throws } from '../../support/resource';

beforeEach(() => jest.useFakeTimers({ now: 0 }));
afterEach(() => jest.useRealTimers());

const same = (value) => value;

/** The elements, then the error if there is one, and last the time at which the pass settled. It leaves no timer. */
async function history(seq, onEach = same) {
  const seen = [];
  let isSettled = false;
  void seq
    .forEach((value) => seen.push(value) && onEach(value))
    .catch((error) => seen.push(error === boom ? error : (error.name ?? error)))
    .then(() => (isSettled = seen.push(Date.now())));
  await jest.advanceTimersByTimeAsync(0);
  while (!isSettled && jest.getTimerCount() > 0) await jest.advanceTimersToNextTimerAsync();
  expect(jest.getTimerCount()).toBe(0);
  return seen;
}

describe('pages', () => {
  test.each([null, undefined, false, ''])('ends at %p, and takes 0 for a cursor', async (end) => {
    const pages = AsyncSeq.pages((cursor, { index }) => [cursor, index], {
      next: async ([cursor]) => (cursor === 0 ? end : 0),
      start: null,
    });
    for (let pass = 0; pass < 2; pass++)
      expect(await pages.toArray()).toEqual([
        [undefined, 0],
        [0, 1],
      ]);
  });

  test('fetches only what is needed, and reads the cursor before the page can be changed', async () => {
    const fetchPage = jest.fn((n) => [n]);
    const pages = AsyncSeq.pages(fetchPage, { start: 5, next: (page) => page.at(-1) + 1 });
    expect(
      await pages
        .map((page) => page.pop())
        .take(2)
        .toArray(),
    ).toEqual([5, 6]);
    expect(fetchPage).toHaveBeenCalledTimes(2);
  });

  test('times out, retries and limits each page', async () => {
    const fetchPage = (n, { attempt }) => (n === 2 && attempt === 1 ? never() : [n, attempt, Date.now()]);
    const options = {
      start: 1,
      next: ([n]) => n < 3 && n + 1,
      timeoutMs: 500,
      retry: { attempts: 2, delayMs: 7 },
      rate: { limit: 1, perMs: 100 },
    };
    expect(await history(AsyncSeq.pages(fetchPage, options))).toEqual([
      [1, 1, 0],
      [2, 2, 607],
      [3, 1, 707],
      707,
    ]);
  });

  test('an abort reaches the fetch that is running, and no earlier one', async () => {
    const [controller, signals] = [new AbortController(), []];
    setTimeout(() => controller.abort('stop'), 10);
    const pages = AsyncSeq.pages((n, { signal }) => (signals.push(signal) > 1 ? never() : n), {
      start: 1,
      next: (n) => n + 1,
    });
    expect(await history(pages.withSignal(controller.signal))).toEqual([1, 'stop', 10]);
    expect(signals.map((signal) => signal.aborted)).toEqual([false, true]);
  });

  test('a cursor that comes again is refused after its page, unless that is allowed', async () => {
    const options = { start: { id: 1 }, next: ({ id }) => ({ id: 3 - id }) };
    expect(await history(AsyncSeq.pages(same, options))).toEqual([{ id: 1 }, { id: 2 }, 'RangeError', 0]);
    expect(
      await AsyncSeq.pages(same, { ...options, allowRepeats: true })
        .take(5)
        .count(),
    ).toBe(5);
  });

  test('bad arguments and answers are named', async () => {
    expect(() => AsyncSeq.pages(same)).toThrow('AsyncSeq.pages: expected an options object');
    expect(() => AsyncSeq.pages(same, {})).toThrow('AsyncSeq.pages (next): expected a function');
    expect(() => AsyncSeq.pages(same, { next: same, concurrency: 2 })).toThrow('"concurrency"');
    expect(() => AsyncSeq.pages(same, { next: same, allowRepeats: 1 })).toThrow('(allowRepeats)');
    await expect(AsyncSeq.pages(same, { next: Option.none }).count()).rejects.toThrow('toUndefined()');
  });
});

describe('flushOnError', () => {
  const inputs = [
    ['at once', (count) => AsyncSeq.of(1, 2, 3).take(count).chain(AsyncSeq.of(0).map(throws))],
    ['later', (count) => AsyncSeq.from(asyncRes(...[1, 2, 3].slice(0, count), throws))],
  ];

  test.each(inputs)('gives the part-filled chunk before a failure that comes %s', async (_, failing) => {
    for (const options of [{ flushOnError: true }, { flushOnError: true, maxWaitMs: 50 }]) {
      expect(await history(failing(3).chunks(2, options))).toEqual([[1, 2], [3], boom, 0]);
      expect(await history(failing(2).chunks(2, options))).toEqual([[1, 2], boom, 0]);
    }
    expect(await history(failing(3).chunks(2))).toEqual([[1, 2], boom, 0]);
  });

  test('gives it before an idle timeout, and later tasks still have their time', async () => {
    const batches = AsyncSeq.of(1, never()).withIdleTimeout(10).chunks(2, { flushOnError: true });
    const saved = batches.mapTasks((batch) => sleep(5).then(() => batch), { timeoutMs: 100 });
    expect(await history(saved)).toEqual([[1], 'TimeoutError', 15]);
  });

  test.each(inputs)(
    'writers that keep no order finish it before a failure that comes %s',
    async (_, failing) => {
      const batches = () => failing(3).chunks(2, { flushOnError: true });
      const write = (batch) => sleep(30 / batch.length).then(() => batch);
      for (const method of ['map', 'mapTasks']) {
        const saved = batches()[method](write, { concurrency: 4, ordered: false });
        expect((await history(saved)).slice(0, -1)).toEqual([[1, 2], [3], boom]);
      }
      const written = [];
      const writing = AsyncSeq.defer(() =>
        batches().forEach(async (batch) => written.push(await write(batch)), { concurrency: 4 }),
      );
      expect([(await history(writing))[0], written]).toEqual([boom, [[1, 2], [3]]]);
    },
  );

  test('gives nothing after an abort', async () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort('stop'), 10);
    const input = AsyncSeq.of(1, never()).withSignal(controller.signal);
    expect(await history(input.chunks(2, { flushOnError: true }))).toEqual(['stop', 10]);
  });
});

describe('withIdleTimeout', () => {
  const after = (ms, value) => () => sleep(ms).then(() => value);

  test('counts for each element, and not what is spent further down', async () => {
    const input = AsyncSeq.from(asyncRes(after(9, 'a'), after(9, 'b'))).withIdleTimeout(10);
    expect(await history(input, () => sleep(100))).toEqual(['a', 'b', 218]);
  });

  test('closes a stuck source, and does not wait for it', async () => {
    const source = asyncRes(1, never);
    source.return = jest.fn(never);
    expect(await history(AsyncSeq.from(source).withIdleTimeout(10))).toEqual([1, 'TimeoutError', 10]);
    expect(source.return).toHaveBeenCalled();
  });

  test('aborts a stuck task with the error, and waits for it only with awaitCleanup', async () => {
    let signal;
    const stuck = AsyncSeq.of(1).mapTasks((_, task) => (signal = task.signal) && sleep(30));
    expect(await history(stuck.withIdleTimeout(10).awaitCleanup())).toEqual(['TimeoutError', 30]);
    expect(signal.reason.message).toBe('withIdleTimeout: no element came for 10 ms');
  });

  test('lets a later take keep an earlier map from starting more than it needs', async () => {
    const call = jest.fn(async (n) => n);
    const input = AsyncSeq.of(1, 2, 3, 4).map(call, { concurrency: 4 }).withIdleTimeout(10);
    expect(await history(input.take(2))).toEqual([1, 2, 0]);
    expect(call).toHaveBeenCalledTimes(2);
  });

  test('leaves no timer after a failure or an early exit, and checks its argument', async () => {
    expect(await history(AsyncSeq.from(asyncRes(throws)).withIdleTimeout(10))).toEqual([boom, 0]);
    const ahead = AsyncSeq.of(1, never()).withIdleTimeout(10).map(same, { concurrency: 2 });
    expect(await history(ahead.takeUntilInclusive(Boolean))).toEqual([1, 0]);
    expect(() => AsyncSeq.of(1).withIdleTimeout(0)).toThrow(RangeError);
  });
});

test.each(['utf-8', 'utf-16le', 'shift_jis'])(
  'lines that are not fatal are as TextDecoder has them in %s, wherever chunks end',
  async (encoding) => {
    const bytes = Uint8Array.of(
      0x61,
      0xe2,
      0x82,
      0x0a,
      0x00,
      0xff,
      0xc3,
      0xa9,
      0x0a,
      0x00,
      0x00,
      0xd8,
      0x62,
      0x0a,
      0xf0,
      0x9f,
      0x98,
    );
    for (let cut = 0; cut <= bytes.length; cut++) {
      const chunks = [bytes.subarray(0, cut), bytes.subarray(cut)];
      const decoder = new TextDecoder(encoding);
      const whole =
        chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join('') + decoder.decode();
      expect(whole).toContain('\ufffd');
      expect(await AsyncSeq.lines(chunks, { encoding, fatal: false }).toArray()).toEqual(whole.split('\n'));
    }
  },
);
