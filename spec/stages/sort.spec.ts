import fc from 'fast-check';
import { Option, Seq } from '../../lib';
import { check } from '../laws/cases';
import { runScript } from '../support/script';

const byKey = (a, b) => a.key - b.key;

test('the first k of a sort are those of a full, stable sort', () => {
  const keys = fc.array(fc.option(fc.nat(5), { nil: undefined }), { maxLength: 60, size: 'max' });
  check(1000, keys, fc.nat(20), fc.nat(5), (generated, k, skipped) => {
    const rows = generated.map((key, id) => (key === undefined ? key : { key, id }));
    const sorted = rows.toSorted(byKey);
    for (const seq of [Seq.from(rows).sort(byKey), Seq.from(rows).sortBy((row) => row?.key)]) {
      expect(seq.take(k).toArray()).toEqual(sorted.slice(0, k));
      expect(seq.slice(skipped, k).rev().toArray()).toEqual(sorted.slice(skipped, k).reverse());
      expect(seq.enumerate().skip(skipped).take(k).toArray()).toEqual(
        [...sorted.entries()].slice(skipped, skipped + k),
      );
      expect(seq.first()).toEqual(Seq.from(sorted).first());
    }
  });
});

test('the default order is natural, and a mix is an error', () => {
  expect(Seq.of(undefined, 10, null, NaN, 9, 1n).sort().toArray()).toEqual([1n, 9, 10, NaN, null, undefined]);
  expect(
    Seq.of('b1', 'a2', 'a1')
      .sortBy((s) => [s[1], s[0]])
      .toArray(),
  ).toEqual(['a1', 'b1', 'a2']);
  expect(() => Seq.of(1, 'a').sort().toArray()).toThrow(TypeError);
  expect(() => Seq.of(1, 'a').sort().first()).toThrow(TypeError);
  expect(
    Seq.of(1, 3, 2)
      .sortBy(
        (n) => n,
        (a, b) => b - a,
      )
      .first(),
  ).toEqual(Option.some(3));
});

// Two million of these rows need far more than the heap that the script is given.
test.each([
  ['sort(byId).take(3).count()', 3],
  ['sort(byId).slice(0, 3).count()', 3],
  ['sort(byId).take(5000).count()', 5000],
  ['sort(byId).first().isSome()', true],
  ['sortBy((row) => -row.id).map((row) => row.id).skip(2).take(1).sum()', 1999997],
  ['takeLast(3).count()', 3],
  ['skipLast(3).count()', 1999997],
  ['windows(3).count()', 1999998],
  ['slice(-3).count()', 3],
  ['slice(1, -3).count()', 1999996],
  ['at(-3).unwrap().id', 1999997],
  ['lastIndexOf(0).isSome()', false],
  ['with(-3, 0).toSpliced(-2, 1).count()', 1999999],
  ['chunkBy((row) => row.id >> 3).dedup().intersperse(0).count()', 499999],
])('%s holds only what it must', (chain, expected) => {
  const script = `
    import { Seq } from 'seqwise';
    const byId = (a, b) => b.id - a.id;
    function* rows() { for (let id = 0; id < 2e6; id++) yield { id, a: id, b: id, c: id }; }
    console.log(JSON.stringify(Seq.from(rows()).${chain}));`;
  expect(runScript(script, ['--max-old-space-size=32'])).toEqual(expected);
});

test.each([
  ['in natural order', undefined],
  ['by a comparator', (a, b) => a - b],
  ['by one that never answers 0', (a, b) => (a > b ? 1 : -1)],
])('a long first part of a sort %s is that of the whole', (_, compare) => {
  check(100, fc.nat(), fc.integer({ min: 65, max: 300 }), fc.constantFrom(3, 1000), (seed, k, range) => {
    const key = (id) => (Math.imul(id + seed, 0x9e3779b1) >>> 8) % range;
    const sorted = Seq.range(0, 3000).sortBy(key, compare);
    expect(sorted.take(k).toArray()).toEqual(sorted.toArray().slice(0, k));
  });
});
