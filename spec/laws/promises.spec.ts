// What is ready costs no promise: over a long ready input, a pass makes only the few by which it gives way.
import { createHook } from 'node:async_hooks';
import { Readable } from 'node:stream';
import { AsyncSeq, Option, Seq } from '../../lib';
import { runScript } from '../support/script';
import { applyAll, named } from './cases';
import { STAGES, TERMINALS } from './table';
import { World } from './world';

async function promisesMadeBy(run) {
  // Jest's own promises, left from starting the test, must not be counted.
  await new Promise(setImmediate);
  let count = 0;
  const hook = createHook({ init: (_id, type) => void (count += Number(type === 'PROMISE')) }).enable();
  try {
    await run();
  } finally {
    hook.disable();
  }
  return count;
}

/** @param run Starts a pass over so many elements. */
async function expectNoneForEach(run) {
  const [few, many] = [await promisesMadeBy(() => run(60)), await promisesMadeBy(() => run(4060))];
  expect(few).toBeGreaterThan(0);
  expect((many - few) / 4000).toBeLessThan(1 / 25);
}

const numbers = (length) => AsyncSeq.from(Seq.range(0, length));
const same = (value) => value;
const rows = [...STAGES, ...TERMINALS].filter(({ name }) => name in AsyncSeq.prototype);

test.each(named(rows))('%s makes none for an element', async (_, row) => {
  for (const position of [-3, 3]) {
    const uses = [{ row, count: 3, position }, ...(STAGES.includes(row) ? [{ row: TERMINALS[0] }] : [])];
    await expectNoneForEach((length) => Promise.all([applyAll(numbers(length), uses, new World())].flat()));
  }
});

function filledStream(length) {
  const stream = new Readable({ objectMode: true, read() {} });
  for (let i = 0; i < length; i++) stream.push(i);
  stream.push(null);
  return stream;
}

const OTHERS = [
  (length) => AsyncSeq.lines('line\n'.repeat(length)),
  (length) => AsyncSeq.lines(Seq.repeat(Uint8Array.of(97, 10), length)),
  (length) => AsyncSeq.from(filledStream(length)),
  (length) => AsyncSeq.from(() => (length-- > 0 ? Option.some(0) : Option.none())),
  (length) => AsyncSeq.from({ next: () => ({ done: length-- === 0 }) }),
  (length) => AsyncSeq.iterate(0, same).take(length),
  (length) => AsyncSeq.unfold(0, (n) => (n < length ? Option.some([n, n + 1]) : Option.none())),
  (length) => AsyncSeq.walk(0, (n) => (n < length ? [n + 1] : null)),
  (length) => AsyncSeq.paginate((n = 0) => ({ items: [n], next: n < length ? n + 1 : null })),
  (length) => AsyncSeq.pages(same, { start: 0, next: (n) => n < length && n + 1 }),
  (length) => numbers(length).withIdleTimeout(1000),
  (length) => AsyncSeq.defer(() => numbers(length)),
  (length) => AsyncSeq.merge(numbers(length), numbers(length)),
  (length) =>
    numbers(length)
      .cycle()
      .take(3 * length),
  (length) => numbers(length).zip(numbers(length)),
  (length) => numbers(length).zipLongest(AsyncSeq.of(Promise.resolve(0)).toStream()),
  (length) => numbers(length).mergeSorted(numbers(length)),
  (length) => numbers(length).chunks(2, { maxWaitMs: 1000 }),
  (length) => numbers(length).map(same, { concurrency: 4 }),
  (length) => numbers(length).filter(same, { concurrency: 4, ordered: false }),
  (length) => numbers(length).flatMap((n) => (n % 2 ? [n] : new Set([n])), { concurrency: 4 }),
  (length) => numbers(length).mapTasks(same, { timeoutMs: 1000, retry: { attempts: 2 } }),
  (length) => numbers(length).settleTasks(same, { concurrency: 4 }),
  (length) => numbers(length).withSignal(new AbortController().signal).awaitCleanup(),
];

describe.each(OTHERS)('%p', (make) => {
  test('makes none for an element', () => expectNoneForEach((length) => make(length).count()));

  test('does not grow the stack over a long run', async () => {
    expect(
      await make(20_000)
        .filter(() => false)
        .flatMap(same)
        .chunks(2)
        .count(),
    ).toBe(0);
  });
});

test('for await makes only those that the protocol needs', async () => {
  const loop = (iterable) => async () => {
    for await (const value of iterable) void value;
  };
  const perElement = async (make) =>
    ((await promisesMadeBy(loop(make(600)))) - (await promisesMadeBy(loop(make(100))))) / 500;
  const bare = (length) => ({
    [Symbol.asyncIterator]: () => ({ next: async () => ({ done: length-- === 0 }) }),
  });
  expect(await perElement((length) => numbers(length).map(same).flatMap(same))).toBe(await perElement(bare));
});

test.each([
  ['concurrent flatMaps', (inner) => AsyncSeq.of(0).flatMap(inner, { concurrency: 2 })],
  ['caches', (inner) => AsyncSeq.defer(inner).cache()],
])('%s nest deeper than the stack would allow', async (_, wrap) => {
  const nested = (depth) => (depth === 0 ? AsyncSeq.of(1, 2) : wrap(() => nested(depth - 1)));
  expect(await nested(3000).toArray()).toEqual([1, 2]);
});

describe('a ready run keeps nothing from being heard', () => {
  async function* stop() {
    yield 'stop';
  }
  const beforeStop = (seq) => seq.takeWhile((value) => value !== 'stop').count();

  test('not another source of merge, or of an unordered flatMap', async () => {
    const sources = () => [Seq.range(0, 1e5), stop()];
    expect(await beforeStop(AsyncSeq.merge(...sources()))).toBeLessThan(10);
    const flat = AsyncSeq.from(sources()).flatMap(same, { concurrency: 2, ordered: false });
    expect(await beforeStop(flat)).toBeLessThan(10);
  });

  test('not a task that has failed', async () => {
    const visit = jest.fn((n) => (n === 3 ? Promise.reject('failed') : n));
    await expect(numbers(1e5).forEach(visit, { concurrency: 4 })).rejects.toBe('failed');
    expect(visit.mock.calls.length).toBeLessThan(10);
  });

  test('not an abort just after the start', async () => {
    const controller = new AbortController();
    const counting = AsyncSeq.lines('a\nb').withSignal(controller.signal).count();
    controller.abort('stop');
    await expect(counting).rejects.toBe('stop');
  });

  test('not an abort from a sync generator, which is then closed', async () => {
    const controller = new AbortController();
    const onClose = jest.fn();
    function* aborting() {
      try {
        controller.abort('stop');
        yield 1;
      } finally {
        onClose();
      }
    }
    await expect(AsyncSeq.from(aborting()).withSignal(controller.signal).awaitCleanup().count()).rejects.toBe(
      'stop',
    );
    expect(onClose).toHaveBeenCalledTimes(1);
  });

  test('and an abort from a callback rejects a loop only once', () => {
    const script = `
      import { AsyncSeq } from 'seqwise';
      const controller = new AbortController();
      const aborting = AsyncSeq.of(1, 2).inspect(() => controller.abort('stop')).withSignal(controller.signal);
      try { for await (const value of aborting); } catch (reason) { console.log(JSON.stringify(reason)); }`;
    expect(runScript(script)).toBe('stop');
  });
});
