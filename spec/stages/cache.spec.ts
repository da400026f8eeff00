import { Option, Seq } from '../../lib';
import { boom, ok, res } from '../support/resource';

test('later and concurrent passes share one pass', () => {
  const source = res(1, 2, 3);
  const cached = Seq.from(source).cache();
  expect(source.opened).toBe(0);
  expect([cached.first(), source.pulls, source.closed]).toEqual([Option.some(1), 1, 0]);
  expect(cached.zip(cached.skip(1)).toArray()).toEqual([
    [1, 2],
    [2, 3],
  ]);
  cached.close();
  expect([cached.toArray(), cached.sizeHint()]).toEqual([[1, 2, 3], Option.some(3)]);
  expect(source).toMatchObject({ opened: 1, pulls: 4, closed: 0 });
});

test('closing early keeps what was read, and never passes it off as the whole', () => {
  const source = res(1, 2, 3);
  const cached = Seq.from(source).cache();
  cached.first();
  cached.close();
  cached[Symbol.dispose]();
  expect([source.closed, cached.take(1).toArray()]).toEqual([1, [1]]);
  expect(() => cached.toArray()).toThrow(/^cache: .*closed/);
});

test('closing from a callback is closing early too', () => {
  const cached = Seq.from(res(1, 2))
    .filter(() => void cached.close())
    .cache();
  expect(() => cached.toArray()).toThrow(/^cache: .*closed/);
});

test('every pass meets a failure where the first did', () => {
  const source = res(1, 2, 3);
  const cached = Seq.from(source)
    .inspect((n) => {
      if (n === 2) throw boom;
    })
    .cache();
  for (let pass = 0; pass < 2; pass++) expect(() => cached.toArray()).toThrow(boom);
  expect([cached.first(), source.pulls, source.closed]).toEqual([Option.some(1), 2, 1]);
});

test('an element may depend on earlier ones, but not on itself', () => {
  const fibonacci = Seq.range(0, Infinity)
    .map((i) => (i < 2 ? i : fibonacci.slice(i - 2, i).sum()))
    .cache();
  expect(fibonacci.nth(50)).toEqual(Option.some(12586269025));
  const circular = Seq.of(1)
    .map(() => circular.first())
    .cache();
  expect(() => circular.first()).toThrow(/^cache: .*itself/);
});

test('isEmpty does not use up a sequence that can run again', () => {
  for (const seq of [Seq.of(4, 5).filter(ok), Seq.from(res(4, 5)).cache()]) {
    expect([seq.isEmpty(), seq.toArray()]).toEqual([false, [4, 5]]);
  }
});
