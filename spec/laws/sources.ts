import { BinaryHeap, HashMap, Option, Seq } from '../../lib';

export let OtherSeq;
jest.isolateModules(() => (OtherSeq = jest.requireActual('../../lib').Seq));

const indexes = (values) => values.map((_, i) => i);
const bytes = (values) => values.map((value, i) => (typeof value === 'number' ? value & 255 : i));
const distinct = (values) => [...new Set(values)];
const pairs = (values) => values.map((value, i) => [`k${i}`, value]);
const letters = (values) => values.map((_, i) => ['a', '😀', 'é', '\ud800', 'z'][(i * values.length) % 5]);

/** Opens at its first use, as a source that nobody has read from holds nothing yet. */
function lazily(open, names) {
  let opened;
  const call = (name) => (name === 'next' || name === 'nextBack' ? (opened ??= open()) : opened)?.[name]();
  return Object.fromEntries(names.map((name) => [name, () => call(name)]));
}

function twoEndedPull(values, world) {
  let left = values.length;
  const source = lazily(() => world.open(values), ['next', 'nextBack', 'close']);
  const counted = (name) => () => source[name]().filter(() => left--);
  return {
    ...source,
    next: counted('next'),
    nextBack: counted('nextBack'),
    sizeHint: () => Option.some(left),
  };
}

/**
 * Every kind of source. `fit` turns generated values into ones that the source can hold. `names` are the
 * static methods that the row covers.
 */
export const SOURCES = [
  { kind: 'array', names: ['from'], sized: true, make: (values) => Seq.from(values) },
  {
    kind: 'arguments',
    names: ['of', 'empty'],
    sized: true,
    make: (values) => (values.length ? Seq.of(...values) : Seq.empty()),
  },
  { kind: 'typed array', sized: true, fit: bytes, make: (values) => Seq.from(Uint8Array.from(values)) },
  { kind: 'array-like', sized: true, make: (values) => Seq.from({ ...values, length: values.length }) },
  { kind: 'string', fit: letters, make: (values) => Seq.from(values.join('')) },
  { kind: 'Set', sized: true, fit: distinct, make: (values) => Seq.from(new Set(values)) },
  { kind: 'Map', sized: true, fit: pairs, make: (values) => Seq.from(new Map(values)) },
  {
    kind: 'object',
    names: ['entries'],
    sized: true,
    fit: pairs,
    make: (values) => Seq.entries(Object.fromEntries(values)),
  },
  {
    kind: 'range',
    names: ['range'],
    sized: true,
    fit: indexes,
    make: (values) => Seq.range(0, values.length),
  },
  {
    kind: 'falling range',
    names: ['rangeInclusive'],
    sized: true,
    fit: (values) => values.map((_, i) => 50 - 3 * i),
    make: (values) => Seq.rangeInclusive(50, 53 - 3 * values.length, -3),
  },
  {
    kind: 'bigint range',
    sized: true,
    fit: (values) => indexes(values).map(BigInt),
    make: (values) => Seq.range(0n, BigInt(values.length)),
  },
  {
    kind: 'endless range, cut',
    sized: true,
    fit: indexes,
    make: (values) => Seq.range(0, Infinity).take(values.length),
  },
  {
    kind: 'repeat',
    names: ['repeat'],
    sized: true,
    fit: (values) => values.map(() => 7),
    make: (values) => Seq.repeat(7, values.length),
  },
  {
    kind: 'iterate',
    names: ['iterate'],
    sized: true,
    fit: indexes,
    make: (values) => Seq.iterate(0, (n) => n + 1).take(values.length),
  },
  {
    kind: 'unfold',
    names: ['unfold'],
    make: (values) =>
      Seq.unfold(0, (i) => (i < values.length ? Option.some([values[i], i + 1]) : Option.none())),
  },
  {
    kind: 'concat',
    names: ['concat'],
    sized: true,
    make: (values) => Seq.concat(values.slice(0, 2), [], values.slice(2)),
  },
  {
    kind: 'zip',
    names: ['zip'],
    sized: true,
    fit: (values) => values.map((value, i) => [value, i]),
    make: (values) =>
      Seq.zip(
        values.map(([value]) => value),
        Seq.range(0, 99),
      ),
  },
  {
    kind: 'merge',
    names: ['mergeSorted'],
    sized: true,
    fit: (values) => values.map((_, i) => i >> 1),
    make: (values) => Seq.mergeSorted([0, 1, 2].map((lane) => values.filter((_, i) => i % 3 === lane))),
  },
  {
    kind: 'product',
    names: ['product'],
    sized: true,
    fit: (values) => values.slice(0, 4).flatMap((value) => [0, 1].map((n) => [value, n, 'x'])),
    make: (values) =>
      Seq.product(
        values.filter((_, i) => i % 2 === 0).map(([value]) => value),
        [0, 1],
        new Set('x'),
      ),
  },
  {
    kind: 'tree, breadth first',
    names: ['walk'],
    fit: (values) => indexes([0, ...values]),
    make: (values, world) =>
      Seq.walk(0, (n) => world.iterable(values.slice(2 * n + 1, 2 * n + 3)), { order: 'breadth' }),
  },
  {
    kind: 'tree, depth first',
    fit: (values) => indexes([0, ...values]),
    make: (values, world) => Seq.walk(0, (n) => (n % 2 ? null : world.iterable(values.slice(n + 1, n + 3)))),
  },
  { kind: 'HashMap', sized: true, fit: pairs, make: (values) => Seq.from(HashMap.from(values)) },
  { kind: 'heap', sized: true, make: (values) => BinaryHeap.fromHeapArray([...values]).values() },
  {
    kind: 'drained heap',
    sized: true,
    once: true,
    fit: (values) => indexes(values).reverse(),
    make: (values) => BinaryHeap.from(values).drain(),
  },
  { kind: 'iterable', make: (values, world) => Seq.from(world.iterable(values)) },
  { kind: 'defer', names: ['defer'], make: (values, world) => Seq.defer(() => world.iterator(values)) },
  { kind: 'another copy', sized: true, make: (values) => Seq.from(OtherSeq.from(values)) },
  { kind: 'another copy, open', make: (values, world) => Seq.from(OtherSeq.from(world.iterable(values))) },
  { kind: 'cursor', sized: true, resumes: true, make: (values) => Seq.from(Seq.from(values).iter()) },
  {
    kind: 'generator',
    once: true,
    make: (values) =>
      Seq.from(
        (function* () {
          yield* values;
        })(),
      ),
  },
  {
    kind: 'bare iterator',
    once: true,
    make: (values, world) => Seq.from(lazily(() => world.iterator(values), ['next', 'return'])),
  },
  {
    kind: 'pull function',
    once: true,
    make: (values) => Seq.from(twoEndedPull(values, { open: plainPull }).next),
  },
  {
    kind: 'forward pull source',
    once: true,
    sized: true,
    make: (values, world) => Seq.fromPull({ ...twoEndedPull(values, world), nextBack: undefined }),
  },
  {
    kind: 'two-ended pull source',
    names: ['fromPull'],
    once: true,
    sized: true,
    make: (values, world) => Seq.fromPull(twoEndedPull(values, world)),
  },
];

function plainPull(values) {
  const left = [...values];
  return { next: () => (left.length ? Option.some(left.shift()) : Option.none()) };
}
