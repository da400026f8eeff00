// How work grows, counted and not timed.
import { AsyncSeq, Seq } from '../../lib';
import { orderOf } from '../../lib/core/order';
import { sortByColumns } from '../../lib/core/sort';
import { inEachMode } from '../support/modes';

const scrambled = (i) => Math.imul(i + 1, 0x9e3779b1) >>> 8;

const ARRANGEMENTS = {
  scrambled,
  'nearly sorted': (i, length) => (i === length - 2 ? 0 : i + 1),
  reversed: (i, length) => length - i,
  'all equal': () => 0,
};

const keysOf = (arrange, length) => Array.from({ length }, (_, i) => arrange(i, length));

/** Each comparison, and each look at a few characters, reads a key. */
function readsToSort(keys) {
  let reads = 0;
  const counting = new Proxy(keys, { get: (target, name) => ++reads && target[name] });
  const sorted = sortByColumns(keys, [{ keys: counting, order: orderOf('sort', undefined), direction: 1 }]);
  expect(sorted.every((key, i) => i === 0 || sorted[i - 1] <= key)).toBe(true);
  return reads;
}

describe.each(Object.entries(ARRANGEMENTS))('a sort of %s keys', (_, arrange) => {
  test('does no more work for a longer shared prefix', () => {
    const reads = (prefix) =>
      readsToSort(keysOf(arrange, 200).map((n) => 'x'.repeat(prefix) + `${n}`.padStart(9, '0')));
    expect(reads(3000)).toBeLessThanOrEqual(reads(300));
  });

  test.each([Number, String])('as %p grows no faster than n log n', (convert) => {
    const reads = (length) => readsToSort(keysOf(arrange, length).map(convert));
    expect(reads(10_000)).toBeLessThan(15 * reads(1000));
  });

  const PARTS = [
    (sorted) => sorted.at(-1),
    (sorted) => sorted.skipLast(1).count(),
    (sorted) => sorted.take(1e6).count(),
    (sorted) => sorted.take(2500).count(),
    (sorted) => sorted.take(1000).count(),
  ];

  async function comparisons(source, read) {
    let count = 0;
    await read(source.sortBy(Number, (a, b) => ++count && a - b));
    return count;
  }

  async function expectNoMoreThanAWholeSort(type, read) {
    const source = type.from(keysOf(arrange, 5000));
    const whole = await comparisons(source, (sorted) => sorted.count());
    expect(await comparisons(source, read)).toBeLessThanOrEqual(whole);
  }

  inEachMode(() => {
    test.each(PARTS)('costs no more when only a part is read: %p', (read) =>
      expectNoMoreThanAWholeSort(Seq, read),
    );
  });

  test.each(PARTS)('nor in AsyncSeq: %p', (read) => expectNoMoreThanAWholeSort(AsyncSeq, read));
});

test('the first permutation takes work in proportion to its length', () => {
  // It keeps track of the positions in typed arrays, whose reads can be counted.
  const readsFor = (length) => {
    let reads = 0;
    const originals = { Uint8Array, Uint32Array };
    for (const [name, type] of Object.entries(originals)) {
      const get = (array, key) => ++reads && array[key];
      const set = (array, key, value) => Reflect.set(array, key, value);
      globalThis[name] = new Proxy(type, {
        construct: (_, args) => new Proxy(new type(...args), { get, set }),
      });
    }
    try {
      expect(Seq.range(0, length).permutations().first().unwrap()).toHaveLength(length);
    } finally {
      Object.assign(globalThis, originals);
    }
    return reads;
  };
  expect(readsFor(1000)).toBeLessThan(11 * readsFor(100));
});
