// Sources that a shortcut must not trust. The rows are like those of sources.ts.
import { HashMap, Option, Seq } from '../../lib';
import { OtherSeq } from './sources';

const distinct = (values) => [...new Set(values)];
const halves = (values) => [values.slice(0, values.length >> 1), values.slice(values.length >> 1)];

function* generate(values) {
  yield* values;
}

/** The callback takes the index, so that reading from the back cannot run it out of order. */
function changing(collection, change) {
  return Seq.from(collection).inspect((_value, index) => change(index));
}

function growingSet(values) {
  const set = new Set(values.slice(0, 1));
  return changing(set, (index) => index + 1 < values.length && set.add(values[index + 1]));
}

function shrinking(collection, remove) {
  return changing(collection, () => ['gone', 'lost'].forEach(remove));
}

const pairs = (values) => values.map((value, i) => [i, value]);
const withSurplus = (entries) => (entries.length ? [...entries, ['gone', 0], ['lost', 0]] : []);

function lying(values, error) {
  const left = [...values];
  return Seq.fromPull({
    next: () => (left.length ? Option.some(left.shift()) : Option.none()),
    sizeHint: () => Option.some(Math.max(0, left.length + error)),
  });
}

const LIARS = [-1, 2].flatMap((error) => [
  { kind: `a hint off by ${error}`, once: true, make: (values) => lying(values, error) },
  { kind: `that behind a cursor`, resumes: true, make: (values) => Seq.from(lying(values, error).iter()) },
  { kind: `that behind a cache`, make: (values) => lying(values, error).cache() },
  {
    kind: `that behind another copy`,
    once: true,
    make: (values) => Seq.from(OtherSeq.from(lying(values, error))),
  },
]);

const NESTS = {
  flatten: (inner, rest) => Seq.of(inner, rest).flatten(),
  flat: (inner, rest) => Seq.of([Seq.from(inner)], [rest]).flat(2),
  concat: (inner, rest) => Seq.concat(inner, rest),
};

const CURSOR_NESTS = {
  ...NESTS,
  flatMap: (cursor, rest) => Seq.of(0, 1).flatMap((i) => (i ? rest : cursor)),
  defer: (cursor, rest) => Seq.defer(() => cursor).chain(rest),
};

const nested = (nests, what, wrap, reuse) =>
  Object.entries(nests).map(([name, nest]) => ({
    kind: `${what} in ${name}`,
    ...reuse,
    make: (values, _world, [front, rest] = halves(values)) => nest(wrap(front), rest),
  }));

export const AWKWARD_SOURCES = [
  { kind: 'a Set that grows', fit: distinct, make: growingSet },
  {
    kind: 'that behind a cursor',
    resumes: true,
    fit: distinct,
    make: (values) => Seq.from(growingSet(values).iter()),
  },
  {
    kind: 'a Map that shrinks',

    fit: pairs,
    make: (values, _world, map = new Map(withSurplus(values))) => shrinking(map, (key) => map.delete(key)),
  },
  {
    kind: 'a HashMap that shrinks',

    fit: pairs,
    make: (values, _world, map = HashMap.from(withSurplus(values))) =>
      shrinking(map, (key) => map.remove(key)),
  },
  ...LIARS,
  ...nested(NESTS, 'a generator', generate, { once: true }),
  ...nested(CURSOR_NESTS, 'a cursor', (values) => Seq.from(values).iter(), { resumes: true }),
];
