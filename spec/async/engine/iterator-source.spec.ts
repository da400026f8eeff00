import { AsyncSeq, Option } from '../../../lib';
import { asyncRes, gate, settle } from '../../support/async';
import { throws } from '../../support/resource';

const DONE = { done: true };

/** Each stops its pass while the second read is in flight. */
const STOPS = [
  (seq) => seq.map((n) => n, { concurrency: 4 }).find(Boolean),
  (seq) => seq.chunks(2, { maxWaitMs: 0 }).first(),
  (seq) => AsyncSeq.merge(seq).first(),
  (seq) => seq.withSignal(AbortSignal.timeout(1)).count().catch(String),
  (seq) => seq.withIdleTimeout(1).count().catch(String),
];

describe.each(STOPS)('after %p, when the read in flight brings a value', (stop) => {
  async function callsOf(onReturn) {
    const read = gate();
    const source = Object.assign(
      asyncRes(1, () => read.promise),
      { return: jest.fn(onReturn) },
    );
    await stop(AsyncSeq.from(source));
    expect(source.return).toHaveBeenCalledTimes(1);
    read.resolve(2);
    await settle();
    return source.return.mock.calls.length;
  }

  test('a return() that gave a promise is not called again', async () => {
    expect(await callsOf(async () => DONE)).toBe(1);
  });

  test('one that gave none is', async () => {
    expect(await callsOf(() => DONE)).toBe(2);
  });
});

test.each([throws, async () => throws()])('the error of a second return() is dropped: %p', async (second) => {
  const read = gate();
  const onReturn = jest.fn(second).mockImplementationOnce(() => {
    setImmediate(read.resolve, 2);
    return DONE;
  });
  const source = Object.assign(
    asyncRes(1, () => read.promise),
    { return: onReturn },
  );
  // The second callback keeps the pass open until that read has come.
  const waiting = (n) => n || read.promise.then(settle);
  const seq = AsyncSeq.from(source).awaitCleanup();
  const merged = AsyncSeq.merge(seq, AsyncSeq.of(0).map(waiting));
  expect(await merged.filter(Boolean).first()).toEqual(Option.some(1));
  expect(onReturn).toHaveBeenCalledTimes(2);
});

test('an iterator that aborts the pass from its own next() is told to return once', async () => {
  const controller = new AbortController();
  const source = {
    next: () => ({ value: controller.abort('stop'), done: false }),
    return: jest.fn(() => DONE),
  };
  await expect(AsyncSeq.from(source).withSignal(controller.signal).count()).rejects.toBe('stop');
  expect(source.return).toHaveBeenCalledTimes(1);
});
