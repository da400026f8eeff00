import fc from 'fast-check';
import { AsyncSeq, Seq } from '../../../lib';
import { asyncRes } from '../../support/async';
import { boom, throws } from '../../support/resource';

const byKey = (a, b) => a.key - b.key;
const lanes = fc
  .array(fc.array(fc.nat(5)), { maxLength: 9 })
  .map((lists) => lists.map((keys, lane) => keys.map((key, i) => ({ key, lane, i })).sort(byKey)));

describe.each([
  ['an array', (sources) => sources],
  ['a Set', (sources) => new Set(sources)],
  ['a lazy list', (sources) => Seq.from(sources)],
  ['an async list', (sources) => asyncRes(...sources)],
])('over %s of sources', (_, list) => {
  test.each([byKey, async (a, b) => byKey(a, b)])('it is a stable sort by %s', (compare) =>
    fc.assert(
      fc.asyncProperty(lanes, async (lists) => {
        const sources = list(lists.map((rows) => asyncRes(...rows)));
        expect(await AsyncSeq.mergeSorted(sources, compare).toArray()).toEqual(lists.flat().sort(byKey));
      }),
      { numRuns: 100, seed: 1 },
    ),
  );

  test('it reads one element of each, and an early stop or a failure closes the rest', async () => {
    const sources = [asyncRes(2, 9), asyncRes(1, 9), asyncRes(3, 9)];
    expect(await AsyncSeq.mergeSorted(list(sources)).take(1).toArray()).toEqual([1]);
    expect(sources.map(({ pulls, closed }) => [pulls, closed])).toEqual(Array(3).fill([1, 1]));
    const other = asyncRes(5);
    await expect(AsyncSeq.mergeSorted(list([asyncRes(1, throws), other])).count()).rejects.toBe(boom);
    expect(other.closed).toBe(1);
  });
});

test('it makes O(log k) comparisons for each element', async () => {
  const compare = jest.fn((a, b) => a - b);
  const sources = Seq.range(0, 256).map((lane) => Seq.range(lane, 2560, 256));
  expect(await AsyncSeq.mergeSorted(sources, compare).toArray()).toEqual(Seq.range(0, 2560).toArray());
  expect(compare.mock.calls.length).toBeLessThan(2560 * 2 * 8);
});

test('bad arguments are refused at the call', () => {
  expect(() => AsyncSeq.mergeSorted(5)).toThrow('AsyncSeq.mergeSorted: expected an iterable of sources');
  expect(() => AsyncSeq.mergeSorted([5])).toThrow(/^AsyncSeq.mergeSorted: /);
  expect(() => AsyncSeq.mergeSorted(Seq.repeat([1]))).toThrow(/endless/);
  expect(() => AsyncSeq.mergeSorted([], (a) => a)).toThrow(/two parameters/);
});
