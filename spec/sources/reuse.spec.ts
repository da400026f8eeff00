import { AsyncSeq, Seq } from '../../lib';
import { inEachMode } from '../support/modes';
import { res } from '../support/resource';

inEachMode(() => {
  describe.each([
    ['Seq', Seq],
    ['AsyncSeq', AsyncSeq],
  ])('%s', (_, type) => {
    test.each([
      ['a cursor', () => Seq.of([1]).iter()],
      ['an iterator', () => res([1])],
      ['a Seq of an iterator', () => Seq.of(res(1))],
      ['a Set of an iterator', () => new Set([res(1)])],
    ])('cycle remembers a merge whose list is %s', async (_, makeList) => {
      expect(await type.from(Seq.mergeSorted(makeList())).cycle().take(3).toArray()).toEqual([1, 1, 1]);
    });

    test('an iterable with a next of its own may turn up twice, unless it is its own iterator', async () => {
      const page = {
        next() {},
        *[Symbol.iterator]() {
          yield 1;
        },
      };
      const twice = async (inner) =>
        type
          .of(0, 1)
          .flatMap(() => inner)
          .toArray();
      expect([await twice(page), await twice(page)]).toEqual([
        [1, 1],
        [1, 1],
      ]);
      await expect(twice(res(1))).rejects.toThrow(/one-shot/);
    });
  });

  test('a range from -0 starts with 0', () => {
    expect(Seq.range(-0, -2, -1).toArray()).toEqual([0, -1]);
  });
});

test.each(['return', 'throw'])('a callback cannot call %s on the iterator that is running it', (method) => {
  const source = res(1, 2);
  const iterator = Seq.from(source)
    .map(() => iterator[method]())
    [Symbol.iterator]();
  expect(() => iterator.next()).toThrow(new RegExp(`^${method}: .*own callback`));
  expect(source.closed).toBe(1);
});
