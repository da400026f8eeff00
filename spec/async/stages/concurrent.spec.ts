import { AsyncSeq, Option, Seq } from '../../../lib';
import { asyncRes, gate, never, settle, sleep } from '../../support/async';
import { boom } from '../../support/resource';
import { runScript } from '../../support/script';

const numbers = (count) => AsyncSeq.from(Seq.range(0, count));

/** A callback whose calls the test finishes by hand. */
function manual() {
  const gates = [];
  return { gates, fn: (_, index) => (gates[index] = gate()).promise };
}

test.each(['map', 'filter', 'flatMap', 'forEach'])(
  '%s refills a free slot at once, and nothing after a failure',
  async (method) => {
    const { gates, fn } = manual();
    const source = asyncRes(...Seq.range(0, 20));
    const started = AsyncSeq.from(source)[method](fn, { concurrency: 3 });
    const outcome = expect(method === 'forEach' ? started : started.toArray()).rejects.toBe(boom);
    await settle();
    expect([gates.length, source.pulls]).toEqual([3, 3]);
    gates[1].resolve([]);
    await settle();
    expect(gates).toHaveLength(4);
    gates[2].reject(boom);
    await settle();
    gates[3].resolve([]);
    gates[0].resolve([]);
    await outcome;
    expect([gates.length, source.closed]).toEqual([4, 1]);
  },
);

test.each([
  [true, [0, 1, 2]],
  [false, [2, 0, 1]],
])('with ordered: %p the results come as %p', async (ordered, expected) => {
  const { gates, fn } = manual();
  const results = numbers(3).map(fn, { concurrency: 3, ordered }).toArray();
  for (const index of [2, 0, 1]) await settle().then(() => gates[index].resolve(index));
  expect(await results).toEqual(expected);
});

test('in order, the results before a failure come first', async () => {
  const seq = numbers(4).map((n) => (n === 2 ? Promise.reject(boom) : sleep(5).then(() => n)), {
    concurrency: 4,
  });
  const seen = [];
  await expect(seq.forEach((n) => seen.push(n))).rejects.toBe(boom);
  expect(seen).toEqual([0, 1]);
});

test('read-ahead is bounded behind a slow element, and behind a slow consumer', async () => {
  const behindElement = jest.fn((n) => (n === 0 ? never() : n));
  const behindConsumer = jest.fn((n) => n);
  const cursors = [behindElement, behindConsumer].map((fn) =>
    numbers(1000).map(fn, { concurrency: 2 }).iter(),
  );
  const reads = cursors.map((cursor) => cursor.next());
  await settle();
  expect([behindElement.mock.calls.length, behindConsumer.mock.calls.length]).toEqual([8, 8]);
  await Promise.all(cursors.map((cursor) => cursor.close()));
  expect(await Promise.all(reads)).toEqual([Option.none(), Option.some(0)]);
});

test('a slow call does not hold up forEach', async () => {
  const slow = gate();
  await numbers(100).forEach((n) => (n === 0 ? slow.promise : n === 99 && slow.resolve()), {
    concurrency: 2,
  });
  await expect(slow.promise).resolves.toBeUndefined();
});

test('a ready result does not wait for the source, and one item is enough', async () => {
  expect(
    await AsyncSeq.from(asyncRes(1, never))
      .map(async (n) => n, { concurrency: 4 })
      .find(Boolean),
  ).toEqual(Option.some(1));
  expect(
    await AsyncSeq.of('only')
      .map(async (item) => item, { concurrency: 4 })
      .toArray(),
  ).toEqual(['only']);
});

test('take keeps an ordered map from starting more than it needs', async () => {
  const source = asyncRes(1, 2, 3, 4);
  await AsyncSeq.from(source)
    .map(async (n) => n, { concurrency: 4 })
    .take(2)
    .toArray();
  expect(source).toMatchObject({ pulls: 2, closed: 1 });
});

test('flatMap keeps that many inner sequences open', async () => {
  const inner = [asyncRes(never), asyncRes('b', never), asyncRes('c')];
  const first = await AsyncSeq.from(inner)
    .flatMap((source) => source, { concurrency: 2, ordered: false })
    .first();
  expect([first, inner.map(({ opened, closed }) => [opened, closed])]).toEqual([
    Option.some('b'),
    [
      [1, 1],
      [1, 1],
      [0, 0],
    ],
  ]);
});

test.each([1, 2])(
  'a stream that a callback returns too late is closed (concurrency %d)',
  async (concurrency) => {
    const [late, source] = [gate(), asyncRes(1)];
    const cursor = AsyncSeq.of(0)
      .flatMap(() => late.promise, { concurrency })
      .iter();
    const read = cursor.next();
    await cursor.close();
    late.resolve(source);
    await settle();
    expect([await read, source.pulls, source.closed]).toEqual([Option.none(), 0, 1]);
  },
);

test('merge yields as they come', async () => {
  const slow = gate();
  const merged = AsyncSeq.merge(
    asyncRes(() => slow.promise),
    asyncRes('a', 'b'),
  ).inspect((x) => x === 'b' && slow.resolve('c'));
  expect([await merged.toArray(), await AsyncSeq.merge().toArray()]).toEqual([['a', 'b', 'c'], []]);
});

test('a break from a merge whose other source then rejects leaves no unhandled rejection', () => {
  const script = `
    import { AsyncSeq } from 'seqwise';
    async function* failing() { await new Promise((resolve) => setTimeout(resolve, 200)); throw new Error('late'); }
    for await (const x of AsyncSeq.merge([1, 2], failing())) { console.log(x); break; }`;
  expect(runScript(script, ['--unhandled-rejections=strict'])).toBe(1);
});

// A leak of 32 bytes an item would fill the heap that the script is given.
test.each([
  ['AsyncSeq.merge(silent(), fast()).take(1e6).count()', 1e6],
  ['AsyncSeq.from(fast()).map((row) => (row.id ? row : sleep(300)), { concurrency: 8 }).count()', 1e6],
  [
    'AsyncSeq.from(fast()).map((row) => (row.id ? row : silent().next()), { concurrency: 8, ordered: false }).take(999999).count()',
    999999,
  ],
  ['AsyncSeq.from(fast()).filter(async () => false, { concurrency: 8 }).count()', 0],
  [
    'AsyncSeq.from(fast()).withSignal(signal).chunks(10, { maxWaitMs: 9999 }).flatMap((c) => AsyncSeq.from(c).withSignal(signal)).count()',
    1e6,
  ],
  ['AsyncSeq.from(fast()).sortBy((row) => -row.id).take(3).count()', 3],
])('%s uses flat memory', (chain, expected) => {
  const script = `
    import { AsyncSeq } from 'seqwise';
    import { setTimeout as sleep } from 'node:timers/promises';
    const { signal } = new AbortController();
    async function* silent() { await new Promise(() => {}); }
    async function* fast() { for (let id = 0; id < 1e6; id++) yield { id }; }
    console.log(await ${chain});`;
  expect(runScript(script, ['--max-old-space-size=24'])).toBe(expected);
});

test.each(['map', 'filter', 'flatMap', 'forEach'])('%s checks its options at the call', (method) => {
  const call = (options) => () => numbers(1)[method](String, options);
  for (const concurrency of [0, -1, 1.5, NaN, -Infinity]) expect(call({ concurrency })).toThrow(RangeError);
  for (const options of [{ concurrency: '2' }, { ordered: 0 }, { concurency: 2 }, 4, null])
    expect(call(options)).toThrow(TypeError);
  expect(call({ concurrency: 0 })).toThrow(
    `${method} (concurrency): expected a positive integer or Infinity, got 0`,
  );
});

test.each(['map', 'filter', 'flatMap', 'forEach'])(
  'a concurrent %s gives its callback no `this`',
  async (method) => {
    const callback = jest.fn();
    const started = numbers(1)[method](callback, { concurrency: 2 });
    await (method === 'forEach' ? started : started.count());
    expect(callback.mock.contexts).toEqual([undefined]);
  },
);
