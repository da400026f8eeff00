import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { Option, Seq } from '../lib';
import { inEachMode } from './support/modes';
import { boom, ok, res, throws } from './support/resource';

const r = Seq.range;
const { some, none } = Option;
const pairs = [0, 1, 2, 3, 4].map((i) => [i, 10 + i]);

inEachMode(() => {
  test.each(
    [
      [r(0, 2).chain(r(10, 12)), [0, 1, 10, 11], some(4)],
      [Seq.of(0, 2, 4).mergeSorted([1, 3]), [0, 1, 2, 3, 4], some(5)],
      [r(0, 5).skip(2), [2, 3, 4], some(3)],
      [r(0, 5).stepBy(2), [0, 2, 4], some(3)],
      [r(0, 5).take(2), [0, 1], some(2)],
      [r(0, 5).map((x) => x * 2), [0, 2, 4, 6, 8], some(5)],
      [r(0, 5).takeWhile((x) => x < 3), [0, 1, 2], none()],
      [r(0, 5).skipWhile((x) => x < 3), [3, 4], none()],
      [r(0, 5).filter((x) => x % 2 === 0), [0, 2, 4], none()],
      [r(10, 15).enumerate(), pairs, some(5)],
      [r(0, 5).zip(r(10, 15)), pairs, some(5)],
      [r(0, 7).chunks(3), [[0, 1, 2], [3, 4, 5], [6]], some(3)],
      [Seq.of('Hi', ' ', 'yo').flatten(), [...'Hi yo'], none()],
      [Seq.of([7, 8], [9]).take(1).flatten(), [7, 8], none()],
      [Seq.of(0).chain([[1, 2]]), [0, [1, 2]], some(2)],
      [
        Seq.of('a', 'b').zip(r(0, Infinity)).rev(),
        [
          ['b', 1],
          ['a', 0],
        ],
        some(2),
      ],
      [r(0, Infinity).take(3), [0, 1, 2], some(3)],
      [Seq.zip(), [], some(0)],
      [Seq.concat(), [], some(0)],
      [Seq.mergeSorted([]), [], some(0)],
    ].map(([seq, ...rest]) => [seq.toString(), seq, ...rest]),
  )('%s', (_, seq, elements, hint) => {
    expect(seq.toArray()).toEqual(elements);
    expect(seq.sizeHint()).toEqual(hint);
  });

  test('terminals', () => {
    expect([r(0, 5).last(), r(10, 100).nth(2), r(100, 105).count(), r(0, 5).sum()]).toEqual([
      some(4),
      some(12),
      5,
      10,
    ]);
    expect(r(1, 10).find((x) => x * x >= 50)).toEqual(some(8));
    expect(r(1, 10).find((x) => x * x >= 1000)).toEqual(none());
    const s = Seq.of(1, -5, 10, 200);
    expect([s.min(), s.max(), s.findIndex((x) => x > 100)]).toEqual([some(-5), some(200), some(3)]);
    expect(Seq.of(undefined).find(ok)).toEqual(some(undefined));
  });

  test('last runs the callbacks before it', () => {
    const log = [];
    expect(
      r(0, 3)
        .inspect((x) => log.push(x))
        .last(),
    ).toEqual(some(2));
    expect(log).toEqual([0, 1, 2]);
  });

  test.each(['chunkBy', 'groupBy'])('the groups of %s stay valid and are iterable', (method) => {
    const third = (x) => Math.floor(x / 3);
    const groups = r(0, 10)[method](third).toArray();
    expect(groups.map((group) => group.key)).toEqual([0, 1, 2, 3]);
    expect([[...groups[0]], groups[3].items]).toEqual([[0, 1, 2], [9]]);
  });

  test('take pulls only its elements, and closes after the last has been handled', () => {
    const source = res(1, 2, 3);
    expect(
      Seq.from(source)
        .take(2)
        .map(() => source.closed)
        .toArray(),
    ).toEqual([0, 0]);
    expect(source).toMatchObject({ pulls: 2, closed: 1 });
  });

  test('a callback that throws closes the source', () => {
    const source = res(1, 2);
    expect(() => Seq.from(source).map(throws).toArray()).toThrow(boom);
    expect(source.closed).toBe(1);
  });

  test('chain closes a cut part before it opens the next', () => {
    const [a, b] = [res(1, 2), res(3)];
    expect(
      Seq.from(a)
        .take(1)
        .chain(b)
        .map(() => [a.closed, b.opened])
        .toArray(),
    ).toEqual([
      [0, 0],
      [1, 1],
    ]);
  });

  test('callbacks get no `this`', () => {
    const seen = new Set();
    function note(value) {
      seen.add(this);
      return value;
    }
    function notePair(a, b) {
      return note.call(this, a - b);
    }
    Seq.of(1, 1).map(note).filter(note).inspect(note).takeWhile(note).flatMap(note).reduce(note);
    Seq.of(0, 0).map(note).skipWhile(note).rev().max(notePair);
    Seq.of(1).map(note).rev().forEach(note);
    Seq.iterate(1, note).nth(2);
    expect([...seen]).toEqual([undefined]);
  });

  test('a pass reads an array in place, up to the length it had at the start', () => {
    const array = [1];
    const seq = Seq.from(array).chain(array);
    array.push(2);
    expect(seq.inspect((x) => array.push(x)).toArray()).toEqual([1, 2, 1, 2]);
    expect(
      Seq.from(array)
        .inspect(() => (array.length = 1))
        .take(2)
        .toArray(),
    ).toEqual([1, undefined]);
    expect(Seq.from(new Array(2)).toArray()).toStrictEqual([undefined, undefined]);
  });
});

test('arrays and Sets from another realm keep their size', () => {
  expect(Seq.from(runInNewContext('[1, 2]')).sizeHint()).toEqual(some(2));
  expect(Seq.from(runInNewContext('new Set([1])')).sizeHint()).toEqual(some(1));
});

test('printing starts no pass, and JSON gives an array', () => {
  const source = res(1, 2);
  const seq = Seq.from(source).filter(ok);
  expect([inspect(seq), `${seq}`, source.opened]).toEqual([
    'Seq(iterable → filter)',
    'Seq(iterable → filter)',
    0,
  ]);
  expect(JSON.stringify(seq)).toBe('[1,2]');
});

test('isSeq knows only sequences', () => {
  expect([r(0, 1), Seq.empty(), [], null, r(0, 1).iter(), some(1)].map(Seq.isSeq)).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
});
