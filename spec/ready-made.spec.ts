import fc from 'fast-check';
import { AsyncSeq, Option, Seq, Stage } from '../lib';
import { inEachMode } from './support/modes';
import { boom, res } from './support/resource';

const same = (value) => value;
const lists = fc.array(fc.nat(6), { maxLength: 15 });

inEachMode(() => {
  describe.each([Seq, AsyncSeq])('in %p', (type) => {
    const run = async (values, stage) => type.from(values).transform(stage).toArray();
    const check = (...rest) => fc.assert(fc.asyncProperty(lists, ...rest), { numRuns: 100, seed: 1 });

    /** Checks that the arrays are the values cut exactly where `isBreak(array so far, next value)` says. */
    async function expectCuts(values, stage, isBreak) {
      const expected = [];
      for (const value of values) {
        if (expected.length === 0 || isBreak(expected.at(-1), value)) expected.push([]);
        expected.at(-1).push(value);
      }
      // Emptying each array shows that the stage does not use it again.
      expect(
        await type
          .from(values)
          .transform(stage)
          .map((array) => array.splice(0))
          .toArray(),
      ).toEqual(expected);
    }

    test('splitWhen', () =>
      check((values) =>
        expectCuts(
          values,
          Stage.splitWhen((a, b) => b < a),
          (array, b) => b < array.at(-1),
        ),
      ));

    test('splitAfter', () =>
      check((values) =>
        expectCuts(
          values,
          Stage.splitAfter((n) => n > 4),
          (array) => array.at(-1) > 4,
        ),
      ));

    test('chunksByWeight', () =>
      check(fc.constantFrom(1, 3, undefined), (values, maxCount) =>
        expectCuts(
          values,
          Stage.chunksByWeight(8, same, { maxCount }),
          (array, n) => array.length === maxCount || Seq.from(array).sum(n) > 8,
        ),
      ));

    test('withPrevious and trailing', () =>
      check(async (values) => {
        expect(await run(values, Stage.withPrevious())).toEqual(
          values.map((n, i) => [n, Option.from(values[i - 1])]),
        );
        expect(await run(values, Stage.trailing(3))).toEqual(
          values.map((n, i) => [n, values.slice(Math.max(0, i - 2), i + 1)]),
        );
      }));

    test('ranked', async () => {
      const ranksOf = async (keys, options) =>
        (await run(keys, Stage.ranked(same, options))).map(([, rank]) => rank);
      expect(await ranksOf([undefined, undefined, 1, NaN, NaN, 2])).toEqual([1, 1, 3, 4, 4, 6]);
      expect(await ranksOf([[1], [1], [2]], { dense: true, byValue: true })).toEqual([1, 1, 2]);
      await expect(ranksOf([new Date(0)])).rejects.toThrow('byValue');
    });

    test.each([Stage.splitAfter((n) => n === 2), Stage.chunksByWeight(9, same, { maxCount: 2 })])(
      'a full array comes without reading on',
      async (stage) => {
        const source = res(1, 2, 3);
        expect([await type.from(source).transform(stage).first(), source.pulls]).toEqual([
          Option.some([1, 2]),
          2,
        ]);
      },
    );

    test.each([
      [9, RangeError],
      [-1, RangeError],
      [NaN, RangeError],
      ['1', TypeError],
    ])('a weight of %p fails after the elements before it', async (weight, error) => {
      const seen = [];
      const pass = async () =>
        type
          .of(1, 2, weight, 3)
          .transform(Stage.chunksByWeight(8, same))
          .forEach((chunk) => seen.push(chunk));
      await expect(pass()).rejects.toThrow(error);
      expect(seen).toEqual([[1, 2]]);
    });

    test('perKey counts within the key, drops what follows a done key, and ends the others in the order first seen', async () => {
      const log = [];
      const firstTwo = (seen = []) => ({
        next: (id, index) => [`${seen.push(id) && id}:${index}`],
        isDone: () => seen.length === 2,
        end: () => [`end ${seen[0]}`],
        close: () => void log.push(seen[0]),
      });
      expect(
        await run(
          ['c1', 'a1', 'a2', 'b1', 'a3'],
          Stage.perKey(
            (id) => id[0],
            () => firstTwo(),
          ),
        ),
      ).toEqual(['c1:0', 'a1:0', 'a2:1', 'end a1', 'b1:0', 'end c1', 'end b1']);
      expect(log).toEqual(['a1', 'c1', 'b1']);
    });

    test('perKey closes every key although one fails to, and checks keys and outputs', async () => {
      const close = jest.fn(() => {
        throw boom;
      });
      await expect(
        run(
          [1, 2],
          Stage.perKey(same, () => ({ next() {}, close })),
        ),
      ).rejects.toBe(boom);
      expect(close).toHaveBeenCalledTimes(2);
      await expect(run([[1]], Stage.perKey(same, Stage.withPrevious()))).rejects.toThrow(
        /^Stage.perKey: .*byValue/,
      );
      await expect(
        run(
          [1],
          Stage.perKey(same, () => ({ next() {}, end: () => 'text' })),
        ),
      ).rejects.toThrow(/^\S+ \(end\): .*return \[value\]/);
    });

    test.each([
      (fn) => Stage.splitWhen(fn),
      (fn) => Stage.splitAfter(fn),
      (fn) => Stage.chunksByWeight(1, fn),
      (fn) => Stage.ranked(fn),
      (fn) => Stage.perKey(fn, Stage.withPrevious()),
    ])('%s wants a callback that answers at once', async (make) => {
      expect(() => make('name')).toThrow(/^Stage\.\w+: expected a function/);
      expect(() => make(async () => 1)).toThrow('answers at once');
      await expect(
        run(
          [1, 2],
          make(() => Promise.resolve(1)),
        ),
      ).rejects.toThrow('answers at once');
    });
  });
});

test.each([
  () => Stage.trailing(0),
  () => Stage.chunksByWeight(0, same),
  () => Stage.chunksByWeight(1, same, { maxCount: 0 }),
  () => Stage.ranked(same, { dens: true }),
  () => Stage.perKey(same, { next() {} }),
])('%s is refused at the call', (call) => expect(call).toThrow(/^Stage\.\w+.*: expected/));
