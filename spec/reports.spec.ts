import { AsyncSeq, Option, Seq } from '../lib';
import { MAX_DEPTH } from '../lib/core/limits';
import { inEachMode } from './support/modes';
import { boom, res, throws } from './support/resource';

const { some, none } = Option;
const JOINS = ['innerJoin', 'leftJoin', 'groupJoin'];
const same = (value) => value;
const endless = Seq.range(0, Infinity);

inEachMode(() => {
  describe.each([
    ['Seq', Seq],
    ['AsyncSeq', AsyncSeq],
  ])('%s', (_, { from, of, walk }) => {
    const rejection = (action) => expect((async () => action())()).rejects;

    test.each([
      [(seq) => seq.orderBy('name'), TypeError, /^orderBy: .*"name"/],
      [(seq) => seq.orderBy(same, 'desc'), TypeError, /^orderBy: .*\[key, 'desc'\].*"desc"/],
      [(seq) => seq.orderBy([same]), TypeError, /^orderBy: /],
      [(seq) => seq.orderBy([same, 'DESC']), RangeError, /^orderBy: .*"DESC"/],
      [(seq) => seq.orderBy([same, -1]), TypeError, /^orderBy: .*-1/],
      [(seq) => seq.orderBy([same, same]), TypeError, /argument of its own/],
      [(seq) => seq.orderBy([same, 'desc', same]), TypeError, /argument of its own/],
      [(seq) => seq.orderBy([same, 'desc', 1]), TypeError, /^orderBy: .*function, got 1/],
      [(seq) => seq.orderBy([same, Math.max, 'desc']), TypeError, /^orderBy: expected 'asc' or 'desc'/],
      [(seq) => seq.foldBy(same, 0, same), TypeError, /^foldBy: .*\(\) => 0/],
      [(seq) => seq.foldBy(same, same), TypeError, /^foldBy: /],
      [(seq) => seq.foldBy(same, same, same, { byvalue: true }), TypeError, /^foldBy: .*"byvalue"/],
      [(seq) => seq.innerJoin([], same), TypeError, /^innerJoin: expected a function/],
      [(seq) => seq.leftJoin(5, same, same), TypeError, /^leftJoin: /],
      [(seq) => seq.groupJoin([], same, same, true), TypeError, /^groupJoin: /],
      [(seq) => seq.innerJoin(endless, same, same), RangeError, /^innerJoin: .*endless/],
      [(seq) => seq.toMap(undefined, same), TypeError, /^toMap: /],
      [() => from(endless).orderBy(same), RangeError, /^orderBy: .*endless/],
      [() => from(endless).foldBy(same, same, same), RangeError, /^foldBy: .*endless/],
      [() => walk(0), TypeError, /walk: expected a function/],
      [() => walk(0, same, { order: 'in' }), RangeError, /walk \(order\): /],
    ])('%s is refused at the call', (call, type, message) => {
      expect(() => call(of(1))).toThrow(type);
      expect(() => call(of(1))).toThrow(message);
    });

    test('an array, a Date or an Option as key needs byValue to be set, on either side', async () => {
      for (const compound of [(n) => [n], (n) => new Date(n)])
        // eslint-disable-next-line seqwise/no-identity-key -- It is the mistake that must be refused.
        await rejection(() => of(1).foldBy(compound, same, same).count()).toThrow(/^foldBy: .*byValue: true/);
      for (const compound of [(n) => [n], (n) => new Date(n), (n) => some(n)]) {
        for (const join of JOINS) {
          await rejection(() => of(1)[join]([], compound, same).count()).toThrow(/byValue: true/);
          await rejection(() => of()[join]([1], same, compound).count()).toThrow(/byValue: true/);
        }
        const matches = (byValue) => of(1).innerJoin([1], compound, compound, { byValue }).count();
        expect([await matches(true), await matches(false)]).toEqual([1, 0]);
      }
    });

    test.each(JOINS)('%s reads the other side at the first pull, and closes both once', async (join) => {
      const run = async (end, key, otherKey) => {
        const sides = [res(1, 2, 3), res(1, 2)];
        await (async () => end(from(sides[0])[join](sides[1], key, otherKey)))().catch((error) =>
          expect(error).toBe(boom),
        );
        return sides.flatMap(({ pulls, closed }) => [pulls, closed]);
      };
      expect(await run((seq) => seq.take(0).count(), same, same)).toEqual([0, 1, 0, 0]);
      expect(await run((seq) => seq.first(), same, same)).toEqual([1, 1, 3, 0]);
      expect(await run((seq) => seq.count(), throws, same)).toEqual([1, 1, 3, 0]);
      expect(await run((seq) => seq.count(), same, throws)).toEqual([0, 1, 1, 1]);
    });

    test('a join streams an endless side, and each row of groupJoin has its own array', async () => {
      expect(await from(endless).leftJoin([1], same, same).take(2).toArray()).toEqual([
        [0, none()],
        [1, some(1)],
      ]);
      const [[, first], [, second]] = await of(1, 1).groupJoin([1], same, same).toArray();
      expect([first, second, first === second]).toEqual([[1], [1], false]);
    });

    test('joins nest to the limit on the other side', async () => {
      const nested = Seq.range(0, MAX_DEPTH).fold(of(1), (inner) => of(1).groupJoin(inner, same, () => 1));
      expect(await nested.count()).toBe(1);
      expect(() => of(1).innerJoin(nested, same, same)).toThrow(`${MAX_DEPTH} deep`);
    });

    test('with a direction and a comparator, what comes last does so without being compared', async () => {
      const compare = (a, b) => a.length - b.length;
      const keys = of(undefined, 'bb', null, 'a', NaN, 'cc');
      const ordered = (direction) => keys.orderBy([same, direction, compare]);
      expect(await ordered('asc').toArray()).toEqual(['a', 'bb', 'cc', NaN, null, undefined]);
      expect(await ordered('desc').toArray()).toEqual(['bb', 'cc', 'a', NaN, null, undefined]);
      expect(await ordered('desc').take(2).toArray()).toEqual(['bb', 'cc']);
    });

    test('orderBy with no rules keeps the order', async () => {
      expect(await of(2, {}, 1).orderBy().toArray()).toEqual([2, {}, 1]);
    });

    test('orderBy computes each key once', async () => {
      const keys = [jest.fn((n) => n % 3), jest.fn((n) => -n)];
      expect(
        await from(Seq.range(0, 100))
          .orderBy(...keys)
          .take(2)
          .toArray(),
      ).toEqual([99, 96]);
      expect(keys.map((key) => key.mock.calls.length)).toEqual([100, 100]);
    });

    test('toObject takes any name, and no key that would be turned into text', async () => {
      expect(Object.keys(await of('__proto__').toObject(same))).toEqual(['__proto__']);
      for (const key of [{}, null, undefined])
        await rejection(() => of(key).toObject(same)).toThrow(/^toObject: /);
    });

    test('walk is lazy, goes to any depth, and closes what it has opened', async () => {
      const children = jest.fn((n) => res(2 * n, 2 * n + 1));
      expect(await walk(1, children).take(3).toArray()).toEqual([1, 2, 4]);
      expect(children.mock.results.map(({ value }) => value.closed)).toEqual([1, 1]);
      expect(await walk(1, children, { order: 'breadth' }).take(5).toArray()).toEqual([1, 2, 3, 4, 5]);
      expect(await walk(0, (n) => (n < 50_000 ? [n + 1] : undefined)).count()).toBe(50_001);
      await rejection(() => walk('a', same).count()).toThrow(/walk: .*"a"/);
    });
  });
});

test('async keys, starts, reducers and children are awaited', async () => {
  const later =
    (fn) =>
    async (...args) =>
      fn(...args);
  const totals = AsyncSeq.walk(
    1,
    later((n) => (n < 3 ? AsyncSeq.of(2 * n, 2 * n + 1) : null)),
  )
    .foldBy(
      later((n) => n % 2),
      later(() => 0),
      later((total, n) => total + n),
    )
    .orderBy(
      [later(([, total]) => total > 0), async (a, b) => a - b],
      later(([key]) => key),
    );
  expect(
    await totals.toMap(
      later(([key]) => key),
      later(([, total]) => total),
    ),
  ).toEqual(
    new Map([
      [0, 6],
      [1, 9],
    ]),
  );
});

test('product streams an endless first input, unless another is empty', () => {
  expect(Seq.product(endless, 'ab').take(3).toArray()).toEqual([
    [0, 'a'],
    [0, 'b'],
    [1, 'a'],
  ]);
  expect([Seq.product(endless, res()).toArray(), Seq.product().toArray()]).toEqual([[], [[]]]);
  for (const other of [[1], res(1)])
    expect(() => Seq.product(endless, other).toArray()).toThrow(/^toArray: .*endless/);
  expect(() => Seq.product([1], endless)).toThrow(/^Seq.product: .*endless/);
});

test('arrangements know their size, are made one at a time, and refuse what cannot end', () => {
  const cards = Seq.range(0, 52);
  expect([cards.combinations(5).sizeHint(), cards.permutations(5).sizeHint()]).toEqual([
    some(2_598_960),
    some(311_875_200),
  ]);
  expect([cards.permutations().sizeHint(), cards.permutations().nth(1).unwrap().slice(-2)]).toEqual([
    none(),
    [51, 50],
  ]);
  expect(Seq.range(0, 5).permutations().unique({ byValue: true }).count()).toBe(120);
  expect(() => cards.permutations().toArray()).toThrow(/^toArray: .*at most/);
  for (const method of ['combinations', 'permutations']) {
    expect(() => endless[method](2)).toThrow(/endless/);
    expect(() => cards[method](1.5)).toThrow(RangeError);
  }
});
