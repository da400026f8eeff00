import { Option, Seq } from '../../lib';
import { MAX_DEPTH } from '../../lib/core/limits';
import { inEachMode } from '../support/modes';
import { ok, res, throws } from '../support/resource';

const r = Seq.range;

describe('what cannot finish', () => {
  const endless = [
    r(0, Infinity),
    r(0n, -Infinity, -1n),
    Seq.repeat(1),
    Seq.iterate(0, throws),
    r(0, Infinity).map(throws).filter(throws),
    r(0, Infinity).skip(1).stepBy(2).take(Infinity).enumerate().chunks(2).flatten(),
    r(0, Infinity).skipWhile(throws).flatMap(throws).chunkBy(throws),
    Seq.of(1).map(throws).chain(Seq.repeat(1)),
    Seq.of(1).map(throws).cycle(),
    Seq.repeat(1).map(throws).cache().scan(0, ok).compact().unique().dedup().windows(1).flat().slice(1, -1),
    Seq.repeat(1).map(throws).intersperse(0).with(-1, 0).toSpliced(1, 1).union([]).difference([]),
    Seq.of(1).map(throws).zipLongest(Seq.repeat(1)),
    Seq.zip(Seq.repeat(1), r(0, Infinity).filter(throws)),
    Seq.of(1).map(throws).mergeSorted(Seq.repeat(1)),
  ];
  const calls = {
    toArray: [],
    toJSON: [],
    count: [],
    sum: [],
    last: [],
    min: [],
    max: [],
    rev: [],
    fold: [0, ok],
    reduce: [ok],
    groupBy: [ok],
    skip: [Infinity],
    sort: [],
    toSorted: [],
    sortBy: [ok],
    reverse: [],
    toReversed: [],
    takeLast: [1],
    slice: [-1],
    at: [-1],
    minBy: [ok],
    maxBy: [ok],
    average: [],
    partition: [ok],
    unzip: [],
    countBy: [ok],
    toGroups: [ok],
    toSet: [],
    toMap: [],
    toObject: [],
    join: [],
    findLast: [ok],
    findLastIndex: [ok],
    reduceRight: [ok],
    lastIndexOf: [0],
    indexOf: [0, -1],
    includes: [0, -1],
  };

  test.each(Object.entries(calls))('%s refuses an endless sequence', (method, args) => {
    for (const seq of endless) {
      expect(() => seq[method](...args)).toThrow(RangeError);
      expect(() => seq[method](...args)).toThrow(new RegExp(`^${method}: .*endless`));
      expect(seq.sizeHint()).toEqual(Option.none());
    }
  });

  test('a refusal leaves a one-shot source unused', () => {
    const source = Seq.from(res(1));
    expect(() => source.chain(Seq.repeat(0)).toArray()).toThrow(RangeError);
    expect(source.toArray()).toEqual([1]);
  });

  test('an endless sequence that turns up in a pass is refused from the back', () => {
    expect(() =>
      Seq.defer(() => Seq.repeat(1))
        .rev()
        .first(),
    ).toThrow(/endless/);
    expect(() =>
      Seq.of(1)
        .flatMap(() => Seq.repeat(1))
        .rev()
        .first(),
    ).toThrow(/endless/);
  });

  test('a cycle of unknown size is refused at its first element, and an empty one ends', () => {
    const source = res(1, 2);
    expect(() => Seq.from(source).cycle().map(ok).toArray()).toThrow(/^toArray: .*endless/);
    expect(source).toMatchObject({ pulls: 1, closed: 1 });
    expect(() => Seq.from('ab').cycle().sort().first()).toThrow(/^sort: .*endless/);
    expect([Seq.from(res()).cycle().toArray(), Seq.empty().cycle().count()]).toEqual([[], 0]);
  });

  test('the other side of a set operation must end', () => {
    for (const method of ['intersection', 'difference'])
      expect(() => Seq.of(1)[method](Seq.repeat(1))).toThrow(RangeError);
  });

  test('searches and bounded sequences run', () => {
    expect(
      r(0, Infinity)
        .takeWhile((n) => n < 2)
        .toArray(),
    ).toEqual([0, 1]);
    expect(r(0, Infinity).equals(Seq.repeat(0))).toBe(false);
    expect(() => r(0, Infinity).forEach(throws)).toThrow('boom');
  });

  test('more than an array holds is refused', () => {
    expect(() =>
      r(0, 2 ** 32)
        .map(throws)
        .toArray(),
    ).toThrow(/^toArray: expected at most 4294967295 elements, got 4294967296/);
    expect(() =>
      r(0, 2 ** 32)
        .groupBy(throws)
        .first(),
    ).toThrow(/^groupBy: expected at most/);
    expect(() =>
      Seq.iterate(0, throws)
        .take(2 ** 32)
        .rev()
        .first(),
    ).toThrow(/^rev: expected at most/);
    expect(() => r(0n, 2n ** 60n).count()).toThrow(/^count: expected at most/);
  });
});

describe('depth', () => {
  const repeatedly = (times, step) =>
    Array.from({ length: times }).reduce((s, _, i) => step(s, i), Seq.of(0));

  test.each([
    ['left', (s, i) => s.chain([i + 1]), 100_000],
    ['left, by concat', (s, i) => s.concat(i + 1), 100_000],
    ['right', (s, i) => Seq.of(i + 1).chain(s), 0],
    ['both', (s, i) => (i % 2 ? Seq.concat(s, [i + 1]) : Seq.concat([i + 1], s)), 100_000],
  ])('100,000 chains nested on the %s', (_, step, last) => {
    const seq = repeatedly(100_000, step);
    expect([seq.count(), seq.filter(ok).count(), seq.stepBy(2).rev().filter(ok).count()]).toEqual([
      100_001, 100_001, 50_001,
    ]);
    expect(seq.rev().first()).toEqual(Option.some(last));
  });

  const nestings = [
    (s) => s.map((x) => x),
    (s) => s.filter(ok),
    (s) => s.inspect(ok),
    (s) => s.skipWhile(() => false),
    (s) => s.flatMap((x) => [x]),
    (s) => s.take(5),
    (s) => s.rev(),
    (s) => s.zip([0]),
    (s) => s.chunks(2),
    (s) => s.groupBy(ok),
    (s) => s.mergeSorted([]),
    (s) => s.sort(),
    (s) => s.sortBy(ok),
    (s) => s.takeLast(1),
    (s) => s.with(-1, 0),
    (s) => s.toSpliced(1, 1),
    (s) => s.intersperse(0),
    (s) => s.union([]),
    (s) => Seq.of(0).intersection(s),
    (s) => s.zipLongest([]),
    (s) => s.cache(),
  ];

  inEachMode(() => {
    test.each(nestings)('nests to the limit, which the error then names: %s', (step) => {
      const seq = Array.from({ length: MAX_DEPTH - 1 }).reduce(step, Seq.of(0).filter(ok));
      expect([seq.count(), seq.iter().nextBack().isSome()]).toEqual([1, true]);
      expect(() => step(seq)).toThrow(RangeError);
      expect(() => step(seq)).toThrow(`at most ${MAX_DEPTH} deep`);
    });
  });

  test('a cyclic array cannot be flattened', () => {
    const cyclic = [];
    cyclic.push(cyclic);
    expect(() => Seq.from(cyclic).flat(Infinity).first()).toThrow(
      `flat: sequences nest at most ${MAX_DEPTH} deep`,
    );
  });

  test('chains between other stages count', () => {
    expect(() => repeatedly(MAX_DEPTH, (s) => s.chain([]).filter(ok))).toThrow(`${MAX_DEPTH} deep`);
  });
});

inEachMode(() => {
  describe('what only the pass shows to be too long', () => {
    const letters = 'abcdefghijklmnopqrst';

    test.each([
      () => Seq.from(letters).permutations(),
      () =>
        Seq.from(res(...letters))
          .permutations()
          .map(ok)
          .skip(1),
      () => Seq.from(letters.repeat(5)).combinations(20).chain([0]),
      () => Seq.product([0], ...Array(10).fill(letters)),
    ])('is refused then: %p', (make) => {
      expect(() => make().toArray()).toThrow(/^toArray: expected at most/);
      expect(() => make().sortBy(ok).toSet()).toThrow(/expected at most/);
    });

    test('but not behind a stage that may let fewer through', () => {
      expect(() => Seq.from(letters).permutations().filter(throws).toArray()).toThrow('boom');
      expect(Seq.from(letters).permutations().take(2).count()).toBe(2);
    });
  });

  test('a cursor that has been read from the back still goes forward through a cycle', () => {
    const cursor = Seq.from('ab').cycle().chain('z').iter();
    expect([cursor.nextBack(), cursor.next()]).toEqual([Option.some('z'), Option.some('a')]);
  });
});
