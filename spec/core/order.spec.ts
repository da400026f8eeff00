import { runInNewContext } from 'node:vm';
import { Option, Seq } from '../../lib';
import { orderOf } from '../../lib/core/order';

const natural = orderOf('test', undefined);
const version = (n) => ({ n, compare: (other) => n - other.n });

test.each([
  ['numbers and bigints', [-Infinity, -1n, 0.5, 2, 10n, 2 ** 53, 2n ** 53n + 1n, Infinity]],
  ['strings by code unit', ['', '10', '9', 'Z', 'a', '😀', '\uffff']],
  ['booleans', [false, true]],
  ['Dates', [new Date(1), runInNewContext('new Date(2)'), new Date(NaN)]],
  ['arrays', [[], [1], [1, 'a'], [1, 'b'], [1, null], [2], [10]]],
  ['objects with compare', [version(2), version(10)]],
])('%s, then NaN, null and undefined', (_, values) => {
  const ordered = [...values, NaN, null, undefined];
  ordered.forEach((a, i) =>
    ordered.forEach((b, j) => expect(Math.sign(natural(a, b))).toBe(Math.sign(i - j))),
  );
});

test.each([
  [1, '1'],
  [true, 1],
  [new Date(0), 0],
  [[1], ['a']],
  [{}, {}],
  [version(1), {}],
  [Symbol(), Symbol()],
])('%p and %p do not compare', (a, b) => {
  expect(() => natural(a, b)).toThrow(TypeError);
  expect(() => natural(b, a)).toThrow(/^test: .*pass a comparator/);
});

test('a cyclic array is a clear error', () => {
  const cyclic = [];
  cyclic.push(cyclic);
  expect(() => natural(cyclic, cyclic)).toThrow(/^test: .*deep/);
});

test('min and max do not depend on where NaN stands, and give the first of equals', () => {
  for (const values of [
    [NaN, 2],
    [2, NaN],
  ]) {
    expect([Seq.from(values).min(), Seq.from(values).max()]).toEqual([Option.some(2), Option.some(NaN)]);
  }
  expect([Seq.of(0, -0, 0n).min(), Seq.of(-0, 0).max()]).toEqual([Option.some(0), Option.some(-0)]);
});
