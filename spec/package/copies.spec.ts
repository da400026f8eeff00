import { runScript } from '../support/script';

const BOTH = `
  import { createRequire } from 'node:module';
  import * as es from 'seqwise';
  const cjs = createRequire(import.meta.url)('seqwise');
  const errorOf = (action) => { try { action(); } catch (error) { return error.name; } };`;

test('the ES and CommonJS builds work together', () => {
  const results = runScript(`${BOTH}
    const once = es.Seq.from(cjs.Seq.from([1].values()));
    once.count();
    const cursor = cjs.Seq.range(0, 3).iter();
    console.log(JSON.stringify({
      separate: es.Seq !== cjs.Seq,
      known: [es.Seq.isSeq(cjs.Seq.of(1)), es.Option.isOption(cjs.Option.none())],
      option: es.Seq.of(1).filterMap(cjs.Option.some).first().equals(cjs.Option.some(1)),
      size: es.Seq.of(0).chain(cjs.Seq.range(0, 5)).sizeHint(),
      back: es.Seq.from(cjs.Seq.range(0, 1e15)).rev().first(),
      cursor: [es.Seq.from(cursor).first(), cursor.next()],
      errors: [errorOf(() => es.Seq.from(cjs.Seq.repeat(1)).toArray()), errorOf(() => once.count())],
    }));`);
  expect(results).toEqual({
    separate: true,
    known: [true, true],
    option: true,
    size: 6,
    back: 1e15 - 1,
    cursor: [0, 1],
    errors: ['RangeError', 'Error'],
  });
});

test('the exports are exactly those promised', () => {
  const names = [
    'Aggregate',
    'AsyncSeq',
    'BinaryHeap',
    'HashMap',
    'Option',
    'RateLimiter',
    'Seq',
    'Stage',
    'configure',
    'u16',
    'u32',
    'u64',
    'u8',
    'usize',
  ];
  expect(
    runScript(`${BOTH} console.log(JSON.stringify([Object.keys(es), Object.keys(cjs).sort()]));`),
  ).toEqual([names, names]);
});

test('nothing global is patched', () => {
  const [before, after] = runScript(`
    const iterators = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    const keys = () => [globalThis, Symbol, Object.prototype, Array.prototype, iterators].flatMap(Reflect.ownKeys).map(String);
    const before = keys();
    await import('seqwise');
    console.log(JSON.stringify([before, keys()]));`);
  expect(after).toEqual(before);
});
