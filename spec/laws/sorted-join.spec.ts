// A sorted join of finite sides either throws or gives the rows of the hashed join.
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import fc from 'fast-check';
import { AsyncSeq, HashMap, Seq } from '../../lib';
import { applyAll, named, parameters } from './cases';
import { STAGES } from './table';
import { World } from './world';

const JOINS = ['innerJoin', 'leftJoin', 'groupJoin', 'fullJoin'];
const keyOf = (row) => row.key;

/** Each gives a side's keys from ascending ids, in an order that a database or a file might have. */
const ORDERS = {
  sorted: (ids) => ids,
  'numbers as text': (ids) => ids.map(String),
  'nulls first': (ids, cut) => ids.map((id, i) => (i < cut ? null : id)),
  'nulls last': (ids, cut) => ids.map((id, i) => (i < cut ? id : null)),
  'nulls anywhere, and NaN last': (ids) => [...ids.map((id) => (id % 7 ? id : undefined)), NaN],
  'letter case': (ids, cut) => ids.map((id, i) => `${i < cut ? 'a' : 'B'}${String(id).padStart(6, '0')}`),
  'two shards': (ids, cut) => [...ids.slice(cut), ...ids.slice(0, cut)],
};

/** Each is a source for the rows, and the options with which the promise holds for it. */
const HOLDERS = [
  (rows) => [rows, {}],
  (rows) => [new Set(rows), {}],
  (rows, type) => [type.defer(() => rows).flatMap((row) => [row]), {}],
  (rows) => [
    (function* () {
      yield* rows;
    })(),
    { checkAll: true },
  ],
];

const side = fc.record({
  first: fc.constantFrom(0, 500, 2000, 9000, 10_000),
  length: fc.constantFrom(0, 1, 40, 1100, 2500, 4000),
  step: fc.constantFrom(0.5, 1, 3),
  share: fc.constantFrom(0.1, 0.5, 0.9),
  hold: fc.constantFrom(...HOLDERS),
});

function rowsOf({ first, length, step, share }, order) {
  const ids = Array.from({ length }, (_, i) => Math.floor(first + i * step));
  return order(ids, Math.floor(length * share)).map((key, id) => ({ key, id }));
}

const textsOf = (rows) => rows.map((row) => JSON.stringify(row)).sort();

describe.each([Seq, AsyncSeq])('%p', (type) => {
  test.each(Object.keys(ORDERS))('%s', (orderName) =>
    fc.assert(
      fc.asyncProperty(fc.constantFrom(...JOINS), side, side, async (name, ...sides) => {
        const rows = sides.map((shape) => rowsOf(shape, ORDERS[orderName]));
        const [[left, leftOptions], [right, rightOptions]] = sides.map(({ hold }, i) => hold(rows[i], type));
        const options = { sorted: true, ...leftOptions, ...rightOptions };
        let sorted;
        try {
          sorted = await type.from(left)[name](right, keyOf, keyOf, options).toArray();
        } catch (error) {
          const isSorted = (list) =>
            Seq.from(list)
              .map(keyOf)
              .compact()
              .pipe((keys) => String(keys.sort().toArray()) === String(keys.toArray()));
          expect([error.name, rows.every(isSorted)]).toEqual(['RangeError', false]);
          return;
        }
        expect(textsOf(sorted).join()).toBe(
          textsOf(Seq.from(rows[0])[name](rows[1], keyOf, keyOf).toArray()).join(),
        );
      }),
      parameters(200),
    ),
  );
});

const numbers = Seq.range(0, 3000).toArray();

/** Counts the keys that a join checks of a side that has no match. */
async function checkedOf(type, other) {
  let checked = 0;
  await type
    .of(-1)
    .innerJoin(
      other,
      (n) => n,
      () => checked++,
      { sorted: true },
    )
    .count();
  return checked;
}

describe.each([Seq, AsyncSeq])('%p checks to its end', (type) => {
  test.each([
    ['an array', numbers],
    ['a typed array', Uint16Array.from(numbers)],
    ['a string', 'a'.repeat(3000)],
    ['a Set', new Set(numbers)],
    ['a HashMap', HashMap.from(numbers.entries())],
    ["a Map's iterator", new Map(numbers.entries()).values()],
    ['a range', Seq.range(0, 3000)],
    ['a range of bigints', Seq.range(0n, 3000n)],
    ['a part of an endless range', Seq.range(0, Infinity).take(3000)],
  ])('%s', async (_, other) => expect(await checkedOf(type, other)).toBe(3000));

  test.each(named(STAGES.filter(({ name }) => name in type.prototype)))(
    'an array through %s',
    async (_, row) => {
      const world = new World();
      // A partner that is an array keeps the chain known to end.
      const toolsFor = (...args) => ({ ...world.toolsFor(...args), iterable: (values) => values });
      const make = () =>
        applyAll(type.from(numbers.slice(0, 1500)), [{ row, count: 1, position: 3 }], { toolsFor });
      expect(await checkedOf(type, make())).toBe(await make().count());
    },
  );
});

test.each([
  ['text', () => AsyncSeq.lines('a\n'.repeat(3000))],
  ['bytes', () => AsyncSeq.lines(Buffer.from('a\n'.repeat(3000)))],
  ['a promise of an array', () => Promise.resolve(numbers)],
  ['a file', () => AsyncSeq.lines(createReadStream('package-lock.json'))],
  ['a deferred file', () => AsyncSeq.defer(() => AsyncSeq.lines(createReadStream('package-lock.json')))],
  ['a readline of a file', () => createInterface(createReadStream('package-lock.json'))],
  ['tasks', () => AsyncSeq.from(numbers).mapTasks(async (n) => n, { concurrency: 2 })],
  ['a merge', () => AsyncSeq.merge(numbers, numbers)],
])('AsyncSeq checks %s to its end', async (_, make) => {
  const count = await AsyncSeq.from(make()).count();
  expect([await checkedOf(AsyncSeq, make()), count > 2000]).toEqual([count, true]);
});

test('a device that is opened like a file may be endless', async () => {
  const bytes = AsyncSeq.from(createReadStream('/dev/zero', { highWaterMark: 16 }));
  expect(await checkedOf(AsyncSeq, bytes)).toBeLessThanOrEqual(1001);
});
