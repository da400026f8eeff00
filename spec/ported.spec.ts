// Code as it comes from arrays and lodash is right, or fails loudly.
import { AsyncSeq, BinaryHeap, HashMap, Option, Seq } from '../lib';
import { gate, settle } from './support/async';
import { inEachMode } from './support/modes';
import { res } from './support/resource';

const { some, none } = Option;
const REUSE = /cache\(\).*iter\(\)/;

function pull(items, overrides = {}) {
  const left = [...items];
  const taking = (method) => () => (left.length ? some(left[method]()) : none());
  return Seq.fromPull({
    next: taking('shift'),
    nextBack: taking('pop'),
    sizeHint: () => some(left.length),
    ...overrides,
  });
}

inEachMode(() => {
  describe.each([
    ['Seq', Seq],
    ['AsyncSeq', AsyncSeq],
  ])('%s', (_, { from, of, defer }) => {
    const rejection = (action) => expect((async () => action())()).rejects;

    test('the pages of a sort are those of Array, for a comparator that never answers 0', async () => {
      const compare = (a, b) => (a.r > b.r ? 1 : -1);
      for (const length of [6, 100]) {
        const rows = Array.from({ length }, (_, id) => ({ id, r: length > 6 ? id % 3 : 0 }));
        for (let offset = 0; offset < length; offset += 2)
          expect(
            await from(rows)
              .sort(compare)
              .slice(offset, offset + 2)
              .toArray(),
          ).toEqual(rows.toSorted(compare).slice(offset, offset + 2));
      }
    });

    test('a Set may grow during the pass', async () => {
      const growing = (set = new Set([1])) => from(set).inspect((x) => x < 4 && set.add(x + 1));
      expect([await growing().at(-1), await growing().takeLast(2).toArray()]).toEqual([some(4), [3, 4]]);
    });

    test('a spent source is loud where the pass would not pull it', async () => {
      for (const seq of [
        from(pull(['a']))
          .chain([1, 2])
          .take(2)
          .rev(),
        of(0).chain(res(1)).map(Number),
      ]) {
        await seq.toArray();
        await rejection(() => seq.toArray()).toThrow(REUSE);
        await rejection(() => seq.first()).toThrow(REUSE);
        await rejection(() => of(seq).flatten().first()).toThrow(REUSE);
        await rejection(() => seq.cache().first()).toThrow(REUSE);
        await rejection(() => of(9).equals(seq)).toThrow(REUSE);
      }
    });

    test('cycle remembers a lap that met a cursor, and runs a factory again', async () => {
      expect(await of(of(1).iter(), [2]).flatten().cycle().take(5).toArray()).toEqual([1, 2, 1, 2, 1]);
      let laps = 0;
      expect(
        await defer(() => res(laps++))
          .cycle()
          .take(3)
          .toArray(),
      ).toEqual([0, 1, 2]);
    });

    test('a wrong hint behind a cursor does not change the indexes', async () => {
      const cursor = pull('abc', { nextBack: undefined, sizeHint: () => some(2) }).iter();
      expect(await from(cursor).keys().rev().toArray()).toEqual([2, 1, 0]);
    });

    test.each([
      ['a bare iterator', (iterator) => from(iterator)],
      [
        'an iterable iterator',
        (iterator) => from(Object.assign(iterator, { [Symbol.iterator]: () => iterator })),
      ],
      ['an iterable', (iterator) => from({ [Symbol.iterator]: () => iterator })],
      [
        'an inner iterator',
        (iterator) => of(1).flatMap(() => Object.assign(iterator, { [Symbol.iterator]: () => iterator })),
      ],
    ])('the next of %s is read once, and must give an object', async (_, wrap) => {
      const getter = jest.fn(() => res(1, 2, 3).next);
      expect(await wrap(Object.defineProperty({}, 'next', { get: getter })).toArray()).toEqual([1, 2, 3]);
      expect(getter).toHaveBeenCalledTimes(1);
      await rejection(() => wrap({ next: () => null }).toArray()).toThrow(
        /^(\w*Seq.from|flatMap): expected next\(\) .*got null/,
      );
    });

    test('a key given as a comparator is refused', () => {
      const price = (row) => row.price;
      expect(() => of({ price: 2 }).max(price)).toThrow(/^max: .*maxBy/);
      expect(() => of({ price: 2 }).min(price)).toThrow(/^min: .*minBy/);
      for (const method of ['sortBy', 'minBy', 'maxBy'])
        expect(() => of(1)[method](price, price)).toThrow(TypeError);
      expect(() => of(1).mergeSorted([], price)).toThrow(/^mergeSorted: .*two parameters/);
    });

    test('None is no', async () => {
      const map = HashMap.from([[1, 0]]);
      expect(
        await of(1, 2)
          .filter((key) => map.get(key))
          .toArray(),
      ).toEqual([1]);
      expect(await of(1).equals([1], none)).toBe(false);
    });

    test('count takes a predicate', async () => {
      expect(await of(1, 2, 3).count((n) => n > 2)).toBe(1);
      for (const method of ['count', 'first', 'last', 'single'])
        expect(() => of(1)[method](2)).toThrow(`${method}: expected a function`);
    });

    test('keys compare by value on request, and the first stands for all', async () => {
      const rows = [new Date(5), new Date(5)].map((day) => ({ a: 1, day }));
      const groups = (options) =>
        from(rows)
          .groupBy((row) => [row.a, row.day], options)
          .toArray();
      const [byValue, byIdentity] = [await groups({ byValue: true }), await groups({ byValue: false })];
      expect([byValue.length, byIdentity.length]).toEqual([1, 2]);
      expect(byValue[0].key[1]).toBe(rows[0].day);
    });

    test.each([
      'groupBy',
      'chunkBy',
      'toGroups',
      'countBy',
      'unique',
      'dedup',
      'union',
      'intersection',
      'difference',
    ])('%s refuses bad options and a cyclic key', async (method) => {
      const cyclic = [];
      cyclic.push(cyclic);
      const call = (options) =>
        of(cyclic)[method](/union|inter|diff/.test(method) ? [] : (key) => key, options);
      for (const options of [true, { byvalue: true }, { byValue: 1 }])
        expect(() => call(options)).toThrow(new RegExp(`^${method}.*expected`));
      const finish = (result) => result.toArray?.() ?? result;
      await rejection(() => finish(call({ byValue: true }))).toThrow(`${method}: a key is cyclic`);
    });
  });
});

test('an async function is refused also where the table of laws does not reach', () => {
  const answer = async (_a, _b) => false;
  const calls = [
    ...['sortBy', 'minBy', 'maxBy'].map((method) => () => Seq.of(1)[method](Number, answer)),
    ...['equals', 'mergeSorted'].map((method) => () => Seq.of(1)[method]([], answer.bind(null))),
    () => Seq.mergeSorted([], answer),
    () => some(1).filter(answer),
    () => new BinaryHeap(answer),
    () => new BinaryHeap().retain(answer),
    () => new HashMap().retain(answer),
  ];
  for (const call of calls) expect(call).toThrow(/use AsyncSeq/);
  expect(Seq.of(1).map(answer).count()).toBe(1);
});

test('None is no in an Option and in the collections too', () => {
  const [heap, map] = [BinaryHeap.from([1]), HashMap.from([[1, 1]])];
  heap.retain(none);
  map.retain(none);
  expect([heap.size, map.size, some(1).filter(none), some(1).equals(some(1), none)]).toEqual([
    0,
    0,
    none(),
    false,
  ]);
});

test.each([2, 4])('a source with a back that hints %i for 3 is loud once its count shows it', (hint) => {
  const lying = () => pull('abc', { sizeHint: () => some(hint) });
  expect(() => lying().enumerate().rev().toArray()).toThrow(/^sizeHint: /);
  expect(
    lying()
      .map((letter) => letter)
      .rev()
      .join(''),
  ).toBe('cba');
});

test('both ends of a merge agree, for a comparator that never answers 0', () => {
  for (const tie of [1, -1]) {
    const merged = Seq.mergeSorted([['a', 'bb'], ['c', 'dd'], ['e']], (x, y) => x.length - y.length || tie);
    expect(merged.rev().toArray()).toEqual(merged.toArray().reverse());
  }
});

test('a cursor that its own callback peeks at throws', () => {
  const cursor = Seq.of(1, 2, 3)
    .inspect((x) => x === 1 && cursor.peek())
    .iter();
  expect(() => [...cursor]).toThrow(/^peek: .*own callback/);
});

test.each([1, 2])('so does an async one, at concurrency %i', async (concurrency) => {
  const cursor = AsyncSeq.of(1, 2)
    .map(async () => cursor.peek(), { concurrency })
    .iter();
  await expect(cursor.next()).rejects.toThrow(/^peek: .*own callback/);
  const seq = AsyncSeq.of(1, 2).map(() => iterator.next(), { concurrency });
  const iterator = seq[Symbol.asyncIterator]();
  await expect(iterator.next()).rejects.toThrow(TypeError);
});

test.each([
  ['filterMap', (n) => (n > 5 ? some(n) : none()), [10, 20]],
  ['inspect', () => 0, [1, 10, 20]],
])('async %s runs calls at once', async (method, answer, unordered) => {
  async function run(ordered) {
    const gates = {};
    const call = (n) => (gates[n] = gate()).promise;
    const results = AsyncSeq.of(20, 1, 10)[method](call, { concurrency: 3, ordered }).toArray();
    for (const n of [1, 10, 20]) await settle().then(() => gates[n].resolve(answer(n)));
    return results;
  }
  expect([await run(false), await run(true)]).toEqual([
    unordered,
    [20, 1, 10].filter((n) => unordered.includes(n)),
  ]);
});
