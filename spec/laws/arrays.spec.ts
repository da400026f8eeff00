// Each method named after an Array method, against Array itself.
import fc from 'fast-check';
import { Option, Seq } from '../../lib';
import { check } from './cases';

const element = fc.constantFrom(0, -0, 1, 2, NaN, undefined, null, 'a', '', true, [1, [2, [undefined]]], [], {
  length: 1,
});
const position = fc.oneof(
  { weight: 3, arbitrary: fc.integer({ min: -9, max: 9 }) },
  fc.constantFrom(
    undefined,
    null,
    NaN,
    -0,
    0.5,
    -0.5,
    1.9,
    -1.9,
    '2',
    'x',
    true,
    Infinity,
    -Infinity,
    2 ** 53,
    -(2 ** 53),
  ),
);
const callback = fc.func(fc.boolean()).map((decide) => (value, index) => decide(String(value), index));
const reducer = fc.constant((total, value, index) => [total, value, index]);
const comparator = fc.constantFrom(
  (a, b) => String(a).length - String(b).length,
  (a, b) => (String(a) < String(b) ? 1 : String(a) > String(b) && -1),
  () => NaN,
);

/** The arguments, of which any number from `required` on may be missing. */
const args = (required, ...all) =>
  fc
    .tuple(fc.tuple(...all), fc.integer({ min: required, max: all.length }))
    .map(([list, length]) => list.slice(0, length));

const METHODS = {
  map: args(1, callback),
  filter: args(1, callback),
  flatMap: args(
    1,
    fc.constant((value) => value),
  ),
  concat: fc.array(element),
  flat: args(0, position),
  slice: args(0, position, position),
  at: args(0, position),
  entries: args(0),
  keys: args(0),
  values: args(0),
  some: args(1, callback),
  every: args(1, callback),
  includes: args(0, element, position),
  indexOf: args(0, element, position),
  lastIndexOf: args(0, element, position),
  find: args(1, callback),
  findIndex: args(1, callback),
  findLast: args(1, callback),
  findLastIndex: args(1, callback),
  forEach: args(1, callback),
  reduce: args(1, reducer, element),
  reduceRight: args(1, reducer, element),
  join: args(0, element),
  reverse: args(0),
  toReversed: args(0),
  sort: args(1, comparator),
  toSorted: args(1, comparator),
  with: args(0, position, element),
  toSpliced: args(0, position, position, element, element),
};

const SOURCES = {
  known: (array) => Seq.from(array),
  'known, behind a callback': (array) => Seq.from(array).map((value) => value),
  unknown: (array) => Seq.from(array.values()),
};

function outcome(action) {
  try {
    const result = action();
    if (Option.isOption(result)) return result.isSome() ? result.value : 'nothing';
    return Seq.isSeq(result) || result?.next ? [...result] : result;
  } catch (error) {
    return `threw ${error.name}`;
  }
}

/** Array's own answer, with -1 and a missing element as 'nothing'. */
function arrayOutcome(array, method, list) {
  const result = outcome(() => [...array][method](...list));
  if (/index/i.test(method)) return result === -1 ? 'nothing' : result + 0;
  if (method === 'at') return [...array.keys()].at(...list) === undefined ? 'nothing' : result;
  if (method.startsWith('find')) return array.some(list[0]) ? result : 'nothing';
  return result;
}

test('every method that Array has too is compared', () => {
  const shared = Object.getOwnPropertyNames(Seq.prototype).filter((name) => name in [] && !(name in {}));
  expect(shared.sort()).toEqual(Object.keys(METHODS).sort());
});

describe.each(Object.entries(SOURCES))('size %s', (_, wrap) => {
  test.each(Object.entries(METHODS))('%s', (method, argumentLists) => {
    check(600, fc.array(element, { maxLength: 7 }), argumentLists, (array, list) => {
      Object.freeze(array);
      expect(outcome(() => wrap(array)[method](...list))).toEqual(arrayOutcome(array, method, list));
    });
  });
});
