import fc from 'fast-check';
import { AsyncSeq, Option, Seq } from '../../lib';
import { asyncRes, never, sleep } from '../support/async';
import { res } from '../support/resource';

const JOINS = ['innerJoin', 'leftJoin', 'groupJoin', 'fullJoin'];
const SORTED = { sorted: true };
const same = (value) => value;
const keyOf = (row) => row.key;

function* naturals() {
  for (let n = 0; ; n++) yield n;
}

/** The naturals, but for a key that is out of order at `index`. */
function* unsortedAt(index) {
  for (const n of naturals()) yield n === index ? 0 : n;
}

describe.each([
  ['Seq', Seq, same],
  ['AsyncSeq', AsyncSeq, same],
  ['AsyncSeq, with async callbacks', AsyncSeq, (fn) => async (a, b) => fn(a, b)],
])('in %s', (_, type, given) => {
  const rowsOf = async (name, left, right, options, key = same) =>
    type.from(left)[name](right, given(key), given(key), options).toArray();

  describe.each(JOINS)('%s', (name) => {
    const keys = fc.array(fc.constantFrom(0, 1, 2, 3, 4, NaN, null, undefined), { maxLength: 12 });
    const side = keys.map((list) =>
      Seq.from(list)
        .map((key, id) => ({ key, id }))
        .sortBy(keyOf)
        .toArray(),
    );
    const placeOf = ([own, other]) => [own.or(other).unwrap().key ?? null, own.isNone()];

    test('gives the rows of the hashed join, in the order of their keys', () =>
      fc.assert(
        fc.asyncProperty(side, side, async (left, right) => {
          const hashed = Seq.from(left)[name](right, keyOf, keyOf);
          const expected = name === 'fullJoin' ? hashed.sortBy(placeOf) : hashed;
          expect(await rowsOf(name, left, right, SORTED, keyOf)).toEqual(expected.toArray());
        }),
        { numRuns: 300, seed: 1 },
      ));

    test.each([
      [[1, 3, 2], [1, 2, 3, 4], 'this side is not sorted: the key at index 2, 2, belongs before 3'],
      [[1, 2, 3, 4], [2, 1], 'the other side is not sorted: the key at index 1, 1, belongs before 2'],
      [[2, null, 1], [1], 'this side is not sorted: the key at index 2, 1, belongs before 2'],
      [[NaN, 1], [1], 'this side is not sorted: the key at index 1, 1, belongs before NaN'],
      [[1, 2], [1, 7, 8, 9, 2], 'the other side is not sorted: the key at index 4'],
      [[7, 8, 9, 1], [1], 'this side is not sorted: the key at index 3'],
    ])('refuses %j with %j', async (left, right, message) => {
      await expect(rowsOf(name, left, right, SORTED)).rejects.toThrow(RangeError);
      await expect(rowsOf(name, left, right, SORTED)).rejects.toThrow(`${name}: ${message}`);
    });

    test('lets nullish keys stand anywhere, however many', async () => {
      const nulls = Array(1001).fill(null);
      for (const side of [
        [...nulls, 1, 2],
        [1, ...nulls, 1, undefined, 2],
      ]) {
        for (const [left, right] of [
          [side, [1, 2]],
          [[1, 2], side],
          [side, side],
        ]) {
          const [rows, hashed] = [
            await rowsOf(name, res(...left), res(...right), SORTED),
            await rowsOf(name, left, right),
          ];
          expect(rows.map(String).sort()).toEqual(hashed.map(String).sort());
        }
      }
    });

    test('matches NaN, which a comparator never sees', async () => {
      const keys = [1, NaN, NaN];
      expect(await rowsOf(name, keys, keys, { sorted: given((a, b) => a - b) })).toEqual(
        await rowsOf(name, keys, keys),
      );
    });

    test('streams both sides, and closes both', async () => {
      const [left, right] = [res(0, 1, 2, 3, 4, 5), res(0, 1, 2, 3, 4, 5)];
      expect(await type.from(left)[name](right, same, same, SORTED).take(3).count()).toBe(3);
      expect(
        await type.from(naturals())[name](Seq.range(0, Infinity), same, same, SORTED).take(3).count(),
      ).toBe(3);
      expect([left.closed, right.closed]).toEqual([1, 1]);
      expect(left.pulls + right.pulls).toBeLessThan(9);
    });

    test('matches keys by the order, and refuses a comparator that gives no number', async () => {
      const descending = { sorted: given((a, b) => b - a) };
      expect(await rowsOf(name, [Infinity, 2, null], [Infinity, 2], descending)).toEqual(
        await rowsOf(name, [Infinity, 2, null], [Infinity, 2]),
      );
      expect(await rowsOf(name, [[1, 'a']], [[1, 'a']], SORTED)).toEqual(
        await rowsOf(name, [[1, 'a']], [[1, 'a']], { byValue: true }),
      );
      await expect(rowsOf(name, ['a'], ['b'], descending)).rejects.toThrow(
        /\(sorted\): expected a number .*got NaN/,
      );
      await expect(rowsOf(name, [1], [2], { sorted: (a, b) => a > b })).rejects.toThrow(/got true/);
      await expect(rowsOf(name, [1], [2], { sorted: 'asc' })).rejects.toThrow(/a boolean or a comparator/);
    });
  });

  test.each(JOINS.slice(0, 3))('%s checks 1,000 keys of a generator after the last row', async (name) => {
    await expect(rowsOf(name, [0], unsortedAt(1000), SORTED)).rejects.toThrow(
      'the other side is not sorted: the key at index 1000',
    );
    expect(await rowsOf(name, [0], unsortedAt(1010), SORTED)).toHaveLength(1);
  });

  test('numbers that are compared as text are refused', async () => {
    const ids = (first, last) => Seq.rangeInclusive(first, last).map(String);
    await expect(rowsOf('innerJoin', ids(10_000, 12_000), ids(2000, 12_000), SORTED)).rejects.toThrow(
      RangeError,
    );
  });

  test('checkAll reads a generator to its end, but not a side that is known to be endless', async () => {
    const options = { ...SORTED, checkAll: true };
    await expect(rowsOf('innerJoin', [0], unsortedAt(5000), options)).rejects.toThrow('index 5000');
    await expect(rowsOf('innerJoin', unsortedAt(5000), [0], options)).rejects.toThrow('index 5000');
    expect(await rowsOf('innerJoin', [0], Seq.range(0, Infinity), options)).toEqual([[0, 0]]);
    await expect(rowsOf('innerJoin', [], [], { checkAll: 1 })).rejects.toThrow(
      '(checkAll): expected a boolean',
    );
  });

  const recursive = (n) =>
    type
      .of(n)
      .flatMap((m) => Seq.range(m, m + 900))
      .chain(type.of(0).flatMap(() => recursive(n + 900)));

  test.each([
    () => Seq.range(0, Number.MAX_SAFE_INTEGER),
    () => type.of(1).flatMap(naturals),
    () => type.defer(naturals),
    () => type.of(0).chain(naturals()).skip(1),
    () =>
      type
        .of(0)
        .cycle()
        .map((_, i) => i),
    () => type.walk(0, (n) => [n + 1]),
    () =>
      Seq.range(0, 30)
        .permutations()
        .map((_, i) => i),
    () => recursive(0),
  ])('it ends beside %s', async (make) => {
    expect(await rowsOf('innerJoin', [2], make(), SORTED)).toEqual([[2, 2]]);
  });

  test('a join ends when no more rows can come, although a side is endless', async () => {
    expect(await rowsOf('innerJoin', naturals(), [2], SORTED)).toEqual([[2, 2]]);
    expect(await rowsOf('innerJoin', naturals(), [2, null], SORTED)).toEqual([[2, 2]]);
    expect(await rowsOf('leftJoin', [2, null], naturals(), SORTED)).toEqual([
      [2, Option.some(2)],
      [null, Option.none()],
    ]);
    await expect(rowsOf('fullJoin', [2], Seq.range(0, Infinity), SORTED)).rejects.toThrow(/endless/);
  });
});

test.each(JOINS.slice(0, 3))('%s ends although the longer side is live and quiet', async (name) => {
  jest.useFakeTimers();
  const counting = AsyncSeq.of(1, 2)
    [name](AsyncSeq.from(asyncRes(1, 2, 3, never)), same, same, SORTED)
    .count();
  await jest.advanceTimersByTimeAsync(1000);
  jest.useRealTimers();
  expect(await counting).toBe(2);
});

describe.each(JOINS.slice(0, 3))('after the last row of an async %s', (name) => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  async function* thenAfter(ms, key) {
    yield* [1, 2, 3];
    await sleep(ms);
    yield key;
  }
  const countWith = (other) => AsyncSeq.of(1, 2)[name](other, same, same, SORTED).count();

  test('the keys that come within a second are checked, and no later ones', async () => {
    const outcomes = Promise.all([999, 1001].map((ms) => countWith(thenAfter(ms, 0)).catch(String)));
    await jest.runAllTimersAsync();
    expect(await outcomes).toEqual([expect.stringContaining('the other side is not sorted'), 2]);
  });

  test.each([
    ['waits', () => sleep(50)],
    ['is busy', () => jest.spyOn(performance, 'now').mockReturnValue(performance.now() + 50)],
  ])('a key callback that %s counts towards that second', async (_, spend) => {
    const slowKey = jest.fn(async (n) => {
      await spend();
      return n;
    });
    const counting = AsyncSeq.of(0)[name](naturals(), same, slowKey, SORTED).count();
    await jest.runAllTimersAsync();
    jest.restoreAllMocks();
    expect([await counting, slowKey.mock.calls.length]).toEqual([1, 22]);
  });

  test('checkAll, and a side that is known to end, are checked for longer', async () => {
    const slow = AsyncSeq.of(1, 2, 3, 4, 0).inspect(() => sleep(3000));
    const all = AsyncSeq.of(1)[name](thenAfter(5000, 0), same, same, { ...SORTED, checkAll: true });
    const outcomes = Promise.all([countWith(slow).catch(String), all.count().catch(String)]);
    await jest.runAllTimersAsync();
    expect(await outcomes).toEqual(Array(2).fill(expect.stringContaining('the other side is not sorted')));
  });

  test.each([
    ['ends', 4, 2],
    ['is refused', 0, 'RangeError'],
  ])('no timer is left if the longer side %s in that second', async (_, key, expected) => {
    const outcome = countWith(thenAfter(10, key)).catch((error) => error.name);
    await jest.advanceTimersByTimeAsync(10);
    expect([await outcome, jest.getTimerCount()]).toEqual([expected, 0]);
  });
});
