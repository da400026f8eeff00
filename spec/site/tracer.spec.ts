// That tracing changes no result is tested with the examples, in spec/docs.
import { format } from '../../docs/site/playground/tracing/format';
import { MAX_STEPS } from '../../docs/site/playground/tracing/recording';
import { Tracer } from '../../docs/site/playground/tracing/tracer';
import { gate, settle, sleep } from '../support/async';
import { loadScript } from '../support/build';

async function trace(program) {
  const onCut = jest.fn();
  const tracer = new Tracer(loadScript(), onCut);
  await program(tracer.library);
  await tracer.finish();
  tracer.compareWithArrays();
  const { pictures } = tracer;
  const rows = [];
  for (const { row, fate, text, replaced } of pictures[0].steps)
    (rows[row] ??= []).push(fate === 'given' ? text : [fate, replaced].join(' ').trim());
  return { ...pictures[0], rows: rows.map((row) => row.join(' > ')), pictures, onCut };
}

const isEven = (n) => n % 2 === 0;

test('a row is one element, and what was never pulled is listed', async () => {
  const picture = await trace(({ Seq }) =>
    Seq.range(1, 10)
      .filter(isEven)
      .map((n) => n * 10)
      .take(1)
      .toArray(),
  );
  expect(picture.rows).toEqual(['1 > dropped', '2 > 2 > 20 > 20 > received']);
  expect(picture).toMatchObject({ result: '[20]', unread: { texts: ['3', '4', '5'], more: 4 } });
  expect([picture.calls, picture.onArrays]).toEqual([
    [0, 2, 1, 0, 0],
    [0, 9, 4, 0, 0],
  ]);
});

test('the calls on arrays are those that array methods make', async () => {
  const items = [5, 8, 2, 9, 4, 6, 10];
  const callbacks = [jest.fn(isEven), jest.fn((a, b) => b - a), jest.fn((n) => n < 7)];
  const chain = (start, [keep, compare, isWanted]: jest.Mock[]) =>
    start.filter(keep).sort(compare).find(isWanted);
  chain(items, callbacks);
  const expected = callbacks.map(({ mock }) => mock.calls.length);
  expect((await trace(({ Seq }) => chain(Seq.from(items), callbacks))).onArrays).toEqual([0, ...expected]);
});

test.each([
  ['an endless source', ({ Seq }) => Seq.range(0, Infinity).find(isEven), /no end/],
  ['a one-shot source', ({ Seq }) => Seq.from([1, 2].values()).find(isEven), /cannot run again/],
  ['an async chain', ({ AsyncSeq }) => AsyncSeq.of(1).find(isEven), /no async/],
])('there are no calls on arrays for %s', async (_, program, reason) => {
  expect((await trace(program)).onArrays).toMatch(reason);
});

test.each([
  ['chunks', (seq) => seq.chunks(2), ['1 > held', '2 > [1, 2] > received', '3 > held', '[3] > received']],
  ['takeWhile', (seq) => seq.takeWhile((n) => n < 2), ['1 > 1 > received', '2 > dropped']],
  ['skip', (seq) => seq.skip(2), ['jumped', '3 > 3 > received']],
  ['rev', (seq) => seq.rev().take(1), ['3 > 3 > 3 > received']],
  ['chain', (seq) => seq.chain([4]).chain([]).skip(3), ['4 > 4 > 4 > received']],
  ['flatMap', (seq) => seq.take(1).flatMap((n) => [n, n]), ['1 > 1 > 1 > received', '1 > received']],
  [
    'a top-k sort',
    (seq) => seq.sortBy((n) => Math.abs(n - 2)).take(1),
    ['1 > held', '2 > held 1', '3 > dropped', '2 > 2 > received'],
  ],
])('the picture of %s', async (_, build, rows) => {
  expect((await trace(({ Seq }) => build(Seq.of(1, 2, 3)).toArray())).rows).toEqual(rows);
});

test('a search shows the answer for each element', async () => {
  expect((await trace(({ Seq }) => Seq.of(1, 2).find(isEven))).rows).toEqual([
    '1 > unmatched',
    '2 > matched',
  ]);
});

test('tracing keeps a jump a jump', async () => {
  const picture = await trace(({ Seq }) => Seq.range(0, 1e15).skip(1e14).rev().nth(1e14));
  expect(picture.result).toBe('Some(899999999999999)');
});

test('an error stands at the stage that threw it', async () => {
  const fail = () => JSON.parse('{');
  const picture = await trace(({ Seq }) => expect(() => Seq.of(1).map(fail).take(1).sum()).toThrow());
  expect(picture.steps.at(-1)).toMatchObject({ row: 0, column: 1, fate: 'threw' });
});

test('a long pass is cut, and its calls are still counted', async () => {
  const picture = await trace(({ Seq }) => Seq.range(0, 5000).count(isEven));
  expect(picture).toMatchObject({ isCut: true, calls: [0, 5000], result: '2500' });
  expect(picture.steps).toHaveLength(MAX_STEPS);
  expect(picture.onCut).toHaveBeenCalledTimes(1);
});

test('each pass has its own picture, and chains inside callbacks have none', async () => {
  const { pictures } = await trace(({ Seq }) => {
    const sums = Seq.of(1, 2).map((n) => Seq.range(0, n).sum());
    return [sums.first(), sums.toArray()];
  });
  expect(pictures.map(({ calls }) => calls[1])).toEqual([1, 2]);
});

test('passes that overlap are kept apart', async () => {
  const { pictures } = await trace(({ AsyncSeq }) => {
    const slow = AsyncSeq.of(1, 2, 3).map((n) => sleep(1).then(() => n));
    return Promise.all([slow.sum(), slow.first()]);
  });
  expect(pictures.map(({ calls }) => calls[1])).toEqual([3, 1]);
});

test('concurrent calls overlap on the timeline', async () => {
  const { rows, spans } = await trace(async ({ AsyncSeq }) => {
    const gates = {};
    const pass = AsyncSeq.of(20, 1)
      .map((n) => (gates[n] = gate()).promise, { concurrency: 2, ordered: false })
      .toArray();
    for (const n of [1, 20]) await settle().then(() => gates[n].resolve(n));
    await pass;
  });
  expect(rows).toEqual(['20 > started', '1 > started', '1 > received', '20 > received']);
  expect(spans[1].end).toBeLessThan(spans[0].end);
});

test('a pass that is not awaited is drawn to its end', async () => {
  const picture = await trace(({ AsyncSeq }) => {
    AsyncSeq.of(5).map(sleep).count();
  });
  expect(picture.result).toBe('1');
});

test('functions that are elements stay themselves', async () => {
  expect((await trace(({ Seq }) => Seq.from([isEven]).includes(isEven))).result).toBe('true');
});

test('showing a value runs nothing, and ends', () => {
  const { Seq, Option } = loadScript();
  const loop = { items: [] };
  loop.items.push(loop);
  const cursor = Seq.of(1).iter();
  expect(format([Option.some(1n), Option.none(), new Map([['a', -0]]), cursor], 99)).toBe(
    "[Some(1n), None, Map {'a' => -0}, Cursor]",
  );
  expect(cursor.next().unwrap()).toBe(1);
  expect(format(loop, 20)).toBe('{ items: [{ items: …');
});

test('a stage holds elements until it emits, and its calls are those of next', async () => {
  const picture = await trace(({ Seq, Stage }) =>
    Seq.of(1, 2, 3).transform(Stage.splitAfter(isEven)).toArray(),
  );
  expect(picture.rows).toEqual(['1 > held', '2 > [1, 2] > received', '3 > held', '[3] > received']);
  expect([picture.calls, picture.onArrays]).toEqual(Array(2).fill([0, 3, 0]));
});
