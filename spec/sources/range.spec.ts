import fc from 'fast-check';
import { Option, Seq } from '../../lib';
import { check } from '../laws/cases';

const { range: r, rangeInclusive: ri } = Seq;
const { some, none } = Option;
const MAX = Number.MAX_SAFE_INTEGER;
const small = fc.integer({ min: -30, max: 30 });
const step = small.filter((n) => n !== 0);

function loop(lower, upper, by, inclusive) {
  const values = [];
  for (let n = lower; (by > 0 ? n < upper : n > upper) || (inclusive && n === upper); n += by) values.push(n);
  return values;
}

test('whole numbers and bigints agree with a loop', () => {
  check(1000, small, small, step, fc.boolean(), (lower, upper, by, inclusive) => {
    const make = inclusive ? ri : r;
    const expected = loop(lower, upper, by, inclusive);
    expect(make(lower, upper, by).toArray()).toEqual(expected);
    expect(make(BigInt(lower), BigInt(upper), BigInt(by)).toArray()).toEqual(expected.map(BigInt));
  });
});

test('decimal bounds count as they read, with the same elements from both ends', () => {
  check(
    3000,
    small,
    small,
    step,
    fc.constantFrom(10, 100, 1e7, 3),
    fc.constantFrom(0, 1e6),
    fc.boolean(),
    (a, b, c, scale, offset, inclusive) => {
      const [lower, upper, by] = [(a + offset) / scale, (b + offset) / scale, c / scale];
      const seq = (inclusive ? ri : r)(lower, upper, by);
      const expected = loop(a, b, c, inclusive).map((_, i) => lower + i * by);
      expect(seq.toArray()).toEqual(expected);
      expect(seq.rev().toArray()).toEqual(expected.toReversed());
    },
  );
  expect([r(0, 2.1, 0.7).count(), ri(0, 0.3, 0.1).count(), r(0, 1.000000001, 0.5).count()]).toEqual([
    3, 4, 3,
  ]);
});

test('its bounds are read-only', () => {
  const seq = r(1, 5);
  expect(() => (seq.lower = 0)).toThrow(TypeError);
  expect([seq.lower, seq.upper]).toEqual([1, 5]);
});

test('an infinite bound on the wrong side is empty', () => {
  expect([r(0, -Infinity), r(0, Infinity, -1), ri(0n, -Infinity), r(5, 0)].map((seq) => seq.count())).toEqual(
    [0, 0, 0, 0],
  );
});

test('it stays exact across the safe integers and far beyond', () => {
  expect(ri(-MAX, MAX).rev().take(2).toArray()).toEqual([MAX, MAX - 1]);
  expect(r(-MAX, MAX, 3).last()).toEqual(some(MAX - 2));
  expect(r(MAX - 2, MAX).toArray()).toEqual([MAX - 2, MAX - 1]);
  const huge = r(0n, 10n ** 30n);
  expect([huge.sizeHint(), huge.skip(5).stepBy(10).last()]).toEqual([none(), some(10n ** 30n - 5n)]);
  expect(
    huge
      .map((n) => n + 1n)
      .rev()
      .first(),
  ).toEqual(some(10n ** 30n));
  expect(
    r(0n, 10n ** 17n + 1n)
      .enumerate()
      .stepBy(100)
      .sizeHint(),
  ).toEqual(none());
});

test('positions are answered without walking, through any stage with no callback', () => {
  const big = r(0, 1e15);
  expect(big.rev().find((n) => n % 7 === 0)).toEqual(some(999999999999994));
  expect(big.skip(5).stepBy(3).rev().nth(1e12)).toEqual(some(1e15 - 2 - 3e12));
  expect(big.enumerate().skip(1e14).stepBy(1e14).toArray()).toHaveLength(9);
  expect(big.zip(r(1, Infinity)).last()).toEqual(some([1e15 - 1, 1e15]));
  expect(big.chain(big).nth(1e15 + 4)).toEqual(some(4));
  expect(big.chain([7]).rev().skip(1e15).toArray()).toEqual([0]);
  expect([big.chunks(3).count(), big.chunks(3).last()]).toEqual([333333333333334, some([1e15 - 1])]);
  expect(r(0n, Infinity).nth(1e15)).toEqual(some(10n ** 15n));
  expect(Seq.repeat('x').take(1e15).rev().first()).toEqual(some('x'));
});

test.each([
  [[NaN, 1], RangeError, /got NaN/],
  [[0, NaN], RangeError, /got NaN/],
  [[0, 1, NaN], RangeError, /got NaN/],
  [[0, 1, 0], RangeError, /zero/],
  [[0n, 1n, 0n], RangeError, /zero/],
  [[0, 1, Infinity], RangeError, /finite step/],
  [[-Infinity, 0], RangeError, /finite lower/],
  [[0, 2 ** 53], RangeError, /bigints/],
  [[-(2 ** 53), 0], RangeError, /bigints/],
  [[0, 1, 1e-20], RangeError, /2\^53/],
  [[5], TypeError, /upper bound, got undefined/],
  [['0', 1], TypeError, /got "0"/],
  [[0n, 1], TypeError, /a bigint/],
  [[0, 1, 1n], TypeError, /a number/],
])('%p is refused', (args, type, message) => {
  expect(() => r(...args)).toThrow(type);
  expect(() => ri(...args)).toThrow(message);
});
