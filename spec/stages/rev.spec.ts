import { Option, Seq } from '../../lib';
import { ok, res } from '../support/resource';

const r = Seq.range;
const big = r(0, 1e15);
const TOP = 1e15 - 1;

// Any of these would run out of memory if it buffered.
test.each([
  [
    () =>
      big
        .map((n, i) => n + i)
        .inspect((_n, _i) => 0)
        .filter((_, i) => i % 2 === 0),
    2 * (TOP - 1),
  ],
  [
    () =>
      big
        .filter(ok)
        .map((n) => -n)
        .filterMap((n) => Option.some(n))
        .inspect(ok),
    -TOP,
  ],
  [
    () =>
      big
        .filter(ok)
        .flatMap((n) => [[n]])
        .flatten(),
    TOP,
  ],
  [() => big.flatMap((_, i) => r(0, i)), TOP - 1],
  [() => big.filter(ok).chain([]).mergeSorted(big.filter(ok)), TOP],
  [
    () =>
      big
        .map((n) => n)
        .take(10)
        .skip(1)
        .stepBy(4)
        .enumerate(),
    [2, 9],
  ],
  [
    () =>
      big
        .map((n) => n)
        .zip(r(0, 1e12))
        .chunks(3),
    [[1e12 - 1, 1e12 - 1]],
  ],
  [
    () =>
      big
        .map((n) => n)
        .skip(1)
        .rev()
        .take(3),
    TOP - 2,
  ],
  [() => big.map((n) => n).slice(-5, -2), TOP - 2],
])('lazy from the back: %s', (make, last) => {
  expect(make().rev().first()).toEqual(Option.some(last));
});

test('after a filter, one parameter stays lazy and gets no index; any other count buffers', () => {
  const calls = (make) => {
    const log = [];
    r(0, 4)
      .filter((n) => n > 0)
      .map(make(log))
      .rev()
      .first();
    return log;
  };
  expect(calls((log) => (n) => log.push([n]))).toEqual([[3]]);
  expect(calls((log) => (n, i) => log.push([n, i]))).toEqual([
    [1, 0],
    [2, 1],
    [3, 2],
  ]);
  expect(
    calls(
      (log) =>
        (...args) =>
          log.push(args),
    ),
  ).toEqual([
    [1, 0],
    [2, 1],
    [3, 2],
  ]);
});

test('only the source buffers when the stages can go backwards', () => {
  const seen = [];
  Seq.from(res(1, 2, 3))
    .inspect((n) => seen.push(n))
    .rev()
    .take(2)
    .count();
  expect(seen).toEqual([3, 2]);
});

test('take reads no further for being reversed', () => {
  const next = jest.fn(() => Option.some(1));
  Seq.fromPull({ next, sizeHint: () => Option.some(100) })
    .take(2)
    .rev()
    .count();
  expect(next).toHaveBeenCalledTimes(2);
});

test('a pull source with nextBack is not read from the front', () => {
  const items = [1, 2, 3];
  const source = {
    next: jest.fn(),
    nextBack: () => Option.from(items.pop()),
    sizeHint: () => Option.some(items.length),
  };
  expect(Seq.fromPull(source).take(2).enumerate().rev().first()).toEqual(Option.some([1, 2]));
  expect(source.next).not.toHaveBeenCalled();
});

test.each([0, 2, 9])('a hint of %d cannot mislead the back of a source that has to be buffered', (hint) => {
  const hinted = (items = [1, 2, 3, 4]) =>
    Seq.fromPull({ next: () => Option.from(items.shift()), sizeHint: () => Option.some(hint) });
  for (const apply of [(s) => s.enumerate(), (s) => s.skip(1), (s) => s.chunks(3), (s) => s.zip('abc')]) {
    expect(apply(hinted()).rev().toArray()).toEqual(apply(hinted()).toArray().reverse());
  }
});
