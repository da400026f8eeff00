import fc from 'fast-check';
import { AsyncSeq, Seq } from '../../lib';
import { orderOf } from '../../lib/core/order';
import { check } from '../laws/cases';

const natural = orderOf('sort', undefined);
const isLate = (key) => key === null || key === undefined || Number.isNaN(key);
const descending = (a, b) => (isLate(a) || isLate(b) ? natural(a, b) : natural(b, a));

const late = fc.constantFrom(NaN, null, undefined);
const edges = fc.constantFrom(
  0,
  -0,
  Infinity,
  -Infinity,
  Number.MAX_VALUE,
  -Number.MAX_VALUE,
  5e-324,
  1e-323,
);
const text = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 18, size: 'max' });

const KEYS = {
  'few integers': fc.integer({ min: -3, max: 3 }),
  doubles: fc.double({ noNaN: true }),
  'bunched numbers': fc.integer({ min: -300, max: 300 }).map((n) => 10 ** n),
  'numbers at the edges': fc.oneof(edges, fc.nat(9), late),
  'tiny numbers': fc.nat(9).map((n) => n * 5e-324),
  'ASCII strings': fc.oneof(text('a', 'b', '\0', '\x7f'), fc.constantFrom('sameseven', 'samesev', 'samese')),
  'strings that share a start': text('a', 'b').map((end) => `/a/long/path/${end}`),
  'any strings': fc.oneof({ weight: 9, arbitrary: text('a', '\x80', '😀', '\uffff', '\0') }, late),
  Dates: fc.oneof(
    fc.nat(9).map((time) => new Date(time)),
    late,
  ),
  'Dates, some invalid': fc.constantFrom(new Date(1), new Date(NaN), new Date(0), NaN),
  'numbers and bigints': fc.oneof(fc.nat(5), fc.bigInt(0n, 5n)),
  pairs: fc.tuple(fc.oneof(fc.constantFrom('a', 'b'), late), fc.oneof(edges, late), fc.boolean()),
  'arrays of any length': fc.array(fc.nat(1), { maxLength: 3 }),
};

const listOf = (key) => fc.array(key, { maxLength: 150, size: 'max' });
const arranged = (list) =>
  fc
    .tuple(list, fc.constantFrom(undefined, natural, descending))
    .map(([keys, order]) => (order ? keys.toSorted(order) : keys));

test.each(Object.entries(KEYS))('%s sort exactly as the natural order says', (_, key) => {
  check(400, arranged(listOf(key)), (keys) => {
    const positions = [...keys.keys()];
    const keyAt = (i) => keys[i];
    const by = (order) => positions.toSorted((i, j) => order(keys[i], keys[j]));
    expect(Seq.from(keys).sort().toArray()).toEqual(by(natural).map(keyAt));
    expect(Seq.from(positions).sortBy(keyAt).toArray()).toEqual(by(natural));
    expect(Seq.from(positions).orderBy([keyAt, 'desc']).toArray()).toEqual(by(descending));
    const twice = Seq.from(positions).orderBy([keyAt, 'desc'], (i) => -i);
    const expected = positions.toReversed().sort((i, j) => descending(keys[i], keys[j]));
    expect([twice.toArray(), twice.take(5).toArray()]).toEqual([expected, expected.slice(0, 5)]);
  });
});

test('a long input sorts, whether its keys are spread or bunched', () => {
  for (const keyOf of [
    (i) => Math.imul(i, 0x9e3779b1),
    (i) => 1.01 ** ((i * 7919) % 50_000),
    (i) => `${(i * 7919) % 5003}`,
  ]) {
    const keys = Seq.range(0, 50_000).map(keyOf).toArray();
    expect(Seq.from(keys).sort().equals(keys.toSorted(natural))).toBe(true);
  }
});

test('strings that are alike for a long way need no deep stack', () => {
  const texts = Seq.range(0, 20).map((i) => `${'x'.repeat(200_000)}${(i * 7) % 20}`);
  expect(texts.sort().equals(texts.toArray().sort())).toBe(true);
});

test('a tuple whose parts cannot be compared is an error only where the order depends on them', () => {
  expect(Seq.of([2, 'a'], [1, 0]).sort().toArray()).toEqual([
    [1, 0],
    [2, 'a'],
  ]);
  expect(() => Seq.of([1, 'a'], [1, 0]).sort().toArray()).toThrow(/^sort: .*no natural order/);
});

test('any comparator gives what it gives on an array, with AsyncSeq too', async () => {
  const numbers = Seq.range(0, 200)
    .map((i) => (i * 37) % 101)
    .toArray();
  for (const compare of [(a, b) => (a % 7) - (b % 5), (a, b) => a > b, (a, b) => (a % 3 > b % 3 ? 1 : -1)]) {
    const expected = numbers.toSorted(compare);
    expect([
      Seq.from(numbers).sort(compare).toArray(),
      Seq.from(numbers).sortBy(Number, compare).toArray(),
    ]).toEqual([expected, expected]);
    expect(await AsyncSeq.from(numbers).sort(compare).toArray()).toEqual(expected);
  }
});
