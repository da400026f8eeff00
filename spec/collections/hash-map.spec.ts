import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { HashMap, Option, Seq } from '../../lib';
import { equalKeys, hashKey } from '../../lib/core/hashing';
import { bucketsFor, Table } from '../../lib/core/table';
import { check } from '../laws/cases';
import { boom, throws } from '../support/resource';

const { some, none } = Option;
const valueIn = (model, n) => (model.has(n) ? some(model.get(n)) : none());
const byFirst = (hash) => ({ hash: ([n]) => hash(n), equals: (a, b) => a[0] === b[0] });

/** Each does the same to a map whose keys are `[n]` and to a Map whose keys are `n`. */
const OPERATIONS = {
  insert: (map, model, n, value) => {
    expect(map.insert([n], value)).toEqual(valueIn(model, n));
    model.set(n, value);
  },
  remove: (map, model, n) => {
    expect(map.remove([n])).toEqual(valueIn(model, n));
    model.delete(n);
  },
  update: (map, model, n) => {
    map.update([n], (old) => old.unwrapOr(0) + 1);
    model.set(n, (model.get(n) ?? 0) + 1);
  },
  extend: (map, model, n, value) => {
    map.extend([[[n], value]]);
    model.set(n, value);
  },
  retain(map, model, n) {
    map.retain(([key], value) => (key + value + n) % 4);
    for (const [key, value] of model) if ((key + value + n) % 4 === 0) model.delete(key);
  },
  rehash: (map, model, n) => {
    map.rehash(model.size + (n % 3));
    expect(map.capacity).toBe(model.size + (n % 3));
  },
  reserve: (map, model, n) => {
    map.reserve(n);
    expect(0.75 * map.capacity).toBeGreaterThanOrEqual(model.size + n);
  },
  shrinkToFit: (map, model) => {
    map.shrinkToFit();
    expect(model.size ? model.size / map.capacity : map.capacity).toBeLessThan(0.75);
  },
  clone: (map, model, n) => expect(map.clone().remove([n])).toEqual(valueIn(model, n)),
  clear: (map, model) => {
    map.clear();
    model.clear();
  },
  free: (map, model) => {
    map.free();
    model.clear();
  },
};

test.each([
  ['the default hash', undefined],
  ['a hash that makes every key collide', () => 0],
  ['a hash with three values', (n) => BigInt(n % 3)],
])('it agrees with a Map under %s, and a hasher that throws changes nothing', (_, hash) => {
  const name = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom('insert', 'insert', 'remove') },
    fc.constantFrom(...Object.keys(OPERATIONS)),
  );
  check(200, fc.array(fc.tuple(name, fc.nat(24), fc.nat(12)), { maxLength: 100, size: 'max' }), (steps) => {
    let callsLeft = Infinity;
    const failing =
      (fn) =>
      (...args) =>
        callsLeft-- === 0 ? throws() : fn(...args);
    const map = new HashMap(
      hash && { hash: failing(byFirst(hash).hash), equals: failing(byFirst(hash).equals) },
    );
    const model = new Map();
    steps.forEach(([operation, n, failAt], value) => {
      callsLeft = failAt;
      try {
        OPERATIONS[operation](map, model, n, value);
      } catch (error) {
        if (error !== boom) throw error;
      }
      callsLeft = Infinity;
      const found = Seq.range(0, 25).filter(
        (key) => map.has([key]) !== model.has(key) || map.get([key]).toUndefined() !== model.get(key),
      );
      expect([found.toArray(), map.size, map.isEmpty()]).toEqual([[], model.size, model.size === 0]);
      expect(JSON.stringify([...map])).toBe(JSON.stringify([...model].map(([key, held]) => [[key], held])));
    });
  });
});

describe('keys', () => {
  class Point {
    constructor(x) {
      this.x = x;
    }
    hash() {
      return this.x;
    }
    equals(other) {
      return this.x === other.x;
    }
  }
  const symbol = Symbol('s');
  const one = { valueOf: () => 1 };
  const otherNaN = new Float64Array(BigUint64Array.of(0x7ff8000000000123n).buffer)[0];

  // Keys in one row are equal; keys in different rows are not.
  const ROWS = [
    [0, -0],
    [NaN, otherNaN],
    [1],
    [1n],
    ['1'],
    [true],
    ['true'],
    [1.5],
    [2 ** 32 + 1],
    [''],
    [null],
    [undefined],
    ['constructor'],
    ['__proto__'],
    [symbol],
    [Symbol('s')],
    [Symbol.for('s'), Symbol.for('s')],
    [one, { ...one }],
    [() => 1],
    [() => 1],
    [[], runInNewContext('[]')],
    [[[]]],
    [[undefined], new Array(1)],
    [[1, 2]],
    [[2, 1]],
    [[[1], 2]],
    [
      [0, NaN],
      [-0, NaN],
    ],
    [Uint8Array.of(1, 2), Buffer.from([1, 2])],
    [Int8Array.of(1, 2)],
    [Float64Array.of(NaN, 0), Float64Array.of(NaN, -0)],
    [{}, Object.create(null), runInNewContext('({})')],
    [{ a: undefined }],
    [{ b: undefined }],
    [{ 0: 1, 1: 2, length: 2 }],
    [
      { a: 1, b: [2] },
      { b: [2], a: 1 },
    ],
    [{ a: [2], b: 1 }],
    [{ [symbol]: 1 }, { [symbol]: 1 }],
    [{ [symbol]: 2 }],
    [new Date(1), runInNewContext('new Date(1)')],
    [new Date(NaN), new Date(NaN)],
    [some([1]), some([1])],
    [some(undefined)],
    [none()],
    [[false, undefined]],
    [new Point(1), new Point(1)],
    [[new Point(1)], [new Point(1)]],
    [new Map()],
    [new Map()],
    [new (class {})()],
    [/a/],
    [/a/],
  ];

  test('are found by value, and told apart, at every table size', () => {
    const map = HashMap.from(ROWS.map(([key], row) => [key, row]));
    for (let buckets = ROWS.length; buckets < 200; buckets++) {
      map.rehash(buckets);
      expect(ROWS.map((keys) => keys.map((key) => map.get(key).unwrap()))).toEqual(
        ROWS.map((keys, row) => keys.map(() => row)),
      );
    }
  });

  test('are told apart when their hashes collide', () => {
    ROWS.forEach((keys, i) =>
      ROWS.forEach(([other], j) =>
        expect(keys.map((key) => equalKeys(key, other))).toEqual(keys.map(() => i === j)),
      ),
    );
  });

  test('of any generated shape are found by a copy', () => {
    const anything = fc.anything({
      withDate: true,
      withTypedArray: true,
      withBigInt: true,
      withSparseArray: true,
      withNullPrototype: true,
    });
    check(1000, fc.clone(anything, 2), ([key, copy]) =>
      expect(HashMap.from([[key, 1]]).has(copy)).toBe(true),
    );
  });

  test('that are cyclic or too deep are refused', () => {
    const cyclic = { children: [] };
    cyclic.children.push(cyclic, cyclic);
    const nested = (depth) => Seq.range(0, depth).fold(0, (inner) => [inner]);
    const map = HashMap.from([[nested(100), 1]]);
    for (const key of [cyclic, nested(101)])
      expect(() => map.insert(key, 2)).toThrow(/cyclic, or nested more than 100 deep/);
    expect([map.size, map.get(nested(100))]).toEqual([1, some(1)]);
  });

  test('can be looked up by a stand-in', () => {
    const byX = { hash: (x) => x, equals: jest.fn((x, key) => x === key.x) };
    const points = Seq.range(0, 100).map((x) => [new Point(x), x]);
    const plain = points.map(([{ x }, value]) => [{ x }, value]);
    const ownHasher = { hash: (key) => key.x, equals: (a, b) => a.x === b.x };
    for (const [map, calls] of [
      [HashMap.from(points), 1],
      [HashMap.from(plain, ownHasher), 1],
      [HashMap.from(plain), 51],
    ]) {
      byX.equals.mockClear();
      expect([map.getBy(50, byX), byX.equals.mock.calls.length]).toEqual([some(50), calls]);
      expect([map.removeBy(50, byX), map.removeBy(50, byX), map.getBy(50, byX), map.size]).toEqual([
        some([{ x: 50 }, 50]),
        none(),
        none(),
        99,
      ]);
    }
  });

  test.each([
    (i) => i * 2 ** 16,
    (i) => i * 2 ** 32,
    (i) => i / 1024,
    (i) => BigInt(i) << 64n,
    (i) => `${'a common prefix/'.repeat(10)}${i}`,
    (i) => [i % 150, Math.floor(i / 150)],
    (i) => [i, i],
    (i) => ({ x: i % 150, y: Math.floor(i / 150) }),
    (i) => new Date(i * 86_400_000),
    () => Symbol(),
  ])('in a pattern keep probes short: %s', (keyOf) => {
    const count = 22_500;
    const table = new Table();
    table.resize(bucketsFor(count));
    for (let i = 0; i < count; i++) table.append(hashKey('test', 12345, keyOf(i)), i, i);
    const { length } = table.buckets;
    const travelled = Seq.from(table.buckets).map(
      (entry, bucket) => entry && (bucket - table.home(table.hashes[entry - 1]) + length) % length,
    );
    // Random hashes travel 1.5 buckets on average at this load.
    expect(travelled.sum() / count).toBeLessThan(2);
  });
});

test('the default hash is seeded at random', () => {
  const add = jest.spyOn(Table.prototype, 'append');
  for (let i = 0; i < 5; i++) new HashMap().insert('key', i);
  expect(new Set(add.mock.calls.map(([hash]) => hash)).size).toBeGreaterThan(1);
  add.mockRestore();
});

test('churn does not grow the table, nor does filling what was reserved', () => {
  const map = HashMap.withCapacity(101);
  const { capacity } = map;
  for (let i = 0; i < 100_000; i++) {
    map.insert(i, i);
    map.remove(i - 100);
  }
  expect([map.capacity, map.keys().equals(Seq.range(99_900, 100_000))]).toEqual([capacity, true]);
});

describe('during a pass', () => {
  const filled = () => HashMap.from(Seq.range(0, 50).enumerate());

  test('keys may be removed and values changed', () => {
    const map = filled();
    const seen = map.keys().inspect((n) => {
      map.remove(n + 1);
      map.insert(n, 0);
    });
    expect([seen.equals(Seq.range(0, 50, 2)), map.values().sum()]).toEqual([true, 0]);
    map.retain((key) => void map.remove(key));
    expect(map.size).toBe(0);
  });

  test.each([(map) => map.insert('new', 0), (map) => map.shrinkToFit()])(
    '%s is an error, even at the last entry',
    (change) => {
      for (const at of [0, 49]) {
        const [a, b] = [filled(), filled()];
        expect(() => a.keys().forEach((key) => key === at && change(a))).toThrow(/during a pass/);
        expect(() => b.retain((key) => key !== at || change(b))).toThrow(/during a pass/);
      }
    },
  );
});

test('update may change the map from inside', () => {
  const memo = new HashMap();
  const fibonacci = (n) =>
    memo.update([n], (old) => old.unwrapOrElse(() => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2))));
  expect([fibonacci(60), memo.size]).toEqual([1548008755920, 61]);
});

test('it prints like a Map, and its Seqs know their size', () => {
  const map = HashMap.from([[[1, 2], 'a']]);
  const keys = map.keys();
  expect(inspect(map)).toBe("HashMap(1) { [ 1, 2 ] => 'a' }");
  map.insert([], 'b');
  expect([keys, map.values(), map.entries(), Seq.from(map)].map((seq) => seq.sizeHint())).toEqual(
    Array(4).fill(some(2)),
  );
});

test.each([
  [() => new HashMap([['a', 1]]), TypeError],
  [() => HashMap.new({ hash: Number }), TypeError],
  [() => new HashMap({ hash: String, equals: Object.is }).get(1), TypeError],
  [() => HashMap.from(['ab']), TypeError],
  [() => HashMap.from({ a: 1 }), TypeError],
  [() => HashMap.from(Seq.repeat([1, 1])), RangeError],
  [() => HashMap.withCapacity(NaN), RangeError],
  [() => HashMap.withCapacity(2 ** 25), RangeError],
  [() => HashMap.withBuckets('8'), TypeError],
  [() => new HashMap().reserve(-1), RangeError],
  [() => HashMap.from([[1, 1]]).rehash(0), RangeError],
  [() => new HashMap().getBy(1), TypeError],
  [() => new HashMap().update(1, 1), TypeError],
  [() => new HashMap().retain(), TypeError],
])('%s is refused', (call, type) => {
  expect(call).toThrow(type);
  expect(call).toThrow(/^[\w.]+: expected .*, got /);
});
