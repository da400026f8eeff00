import fc from 'fast-check';
import { Seq } from '../../lib';
import { check } from '../laws/cases';
import { res } from '../support/resource';

const byKey = (a, b) => a.key - b.key;

test('it is a stable sort of its inputs, from either end', () => {
  check(500, fc.array(fc.array(fc.nat(4))), (lists) => {
    const inputs = lists.map((keys, lane) => keys.toSorted().map((key, i) => ({ key, lane, i })));
    const expected = inputs.flat().sort(byKey);
    expect(Seq.mergeSorted(inputs, byKey).toArray()).toEqual(expected);
    expect(Seq.mergeSorted(new Set(inputs), byKey).rev().toArray()).toEqual(expected.toReversed());
  });
});

test('an element costs O(log k) comparisons', () => {
  const compare = jest.fn((a, b) => a - b);
  const inputs = Array.from({ length: 256 }, (_, lane) => Seq.range(lane, 2560, 256));
  expect(Seq.mergeSorted(inputs, compare).equals(Seq.range(0, 2560))).toBe(true);
  expect(compare.mock.calls.length).toBeLessThan(2560 * 2 * 8);
});

test('a lazy list of inputs is not read before the pass', () => {
  const list = res([2], [1]);
  const merged = Seq.mergeSorted(list);
  expect([list.opened, merged.toArray()]).toEqual([0, [1, 2]]);
});
