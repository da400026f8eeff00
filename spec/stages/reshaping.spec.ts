import { Option, Seq } from '../../lib';
import { ok, res, throws } from '../support/resource';

const r = Seq.range;

test('a negative slice works after a filter, and without walking on a range', () => {
  expect(r(0, 5).filter(ok).slice(-2).toArray()).toEqual([3, 4]);
  const big = r(0, 1e15);
  expect([big.slice(-3, -1).toArray(), big.at(-2), big.takeLast(1).sum(), big.skipLast(1).count()]).toEqual([
    [1e15 - 3, 1e15 - 2],
    Option.some(1e15 - 2),
    1e15 - 1,
    1e15 - 1,
  ]);
  expect([big.indexOf(1e15 - 1, -2), big.lastIndexOf(1e15 - 2)]).toEqual([
    Option.some(1e15 - 1),
    Option.some(1e15 - 2),
  ]);
  expect(r(0n, 10n ** 30n).at(-1)).toEqual(Option.some(10n ** 30n - 1n));
});

test('concat and flatMap spread iterable objects; flat spreads only arrays and Seqs', () => {
  const items = [new Set([1]), r(2, 3), 'ab', Uint8Array.of(4)];
  expect(
    Seq.empty()
      .concat(...items)
      .toArray(),
  ).toEqual([1, 2, 'ab', 4]);
  expect(
    Seq.from(items)
      .flatMap((item) => item)
      .toArray(),
  ).toEqual([1, 2, 'ab', 4]);
  expect(Seq.from(items).flat().toArray()).toEqual([items[0], 2, 'ab', items[3]]);
});

test('changing one window does not change the next', () => {
  expect(
    r(0, 3)
      .windows(2)
      .map((window) => window.splice(0).join())
      .toArray(),
  ).toEqual(['0,1', '1,2']);
});

test('cycle runs a reusable source again, and remembers a one-shot one', () => {
  const seen = jest.fn();
  r(0, 2).inspect(seen).cycle().take(5).count();
  expect(seen).toHaveBeenCalledTimes(5);
  expect(Seq.from(res(1, 2)).cycle().take(5).toArray()).toEqual([1, 2, 1, 2, 1]);
  expect(Seq.of(1, 2).difference(res(2)).cycle().take(2).toArray()).toEqual([1, 1]);
});

test('with refuses an index out of range before any callback, if the size is known', () => {
  expect(() => r(0, 2).map(throws).with(2, 0).first()).toThrow(
    /^with: expected an index within the 2 elements, got 2/,
  );
});

test('zipStrict notices either side ending first, and closes the other', () => {
  const [left, right] = [res(1, 2, 3), res(1, 2, 3)];
  expect(() => Seq.from(left).zipStrict([1]).toArray()).toThrow(TypeError);
  expect(() => Seq.of(1).zipStrict(right).toArray()).toThrow(TypeError);
  expect([left.closed, right.closed]).toEqual([1, 1]);
});

test('unique and dedup compare by SameValueZero, and keep the element as it was', () => {
  for (const method of ['unique', 'dedup'])
    expect(Seq.of(-0, 0, NaN, NaN)[method]().toArray()).toEqual([-0, NaN]);
});
