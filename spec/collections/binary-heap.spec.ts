import { inspect } from 'node:util';
import fc from 'fast-check';
import { BinaryHeap, Option, Seq } from '../../lib';
import { check } from '../laws/cases';
import { boom, res, throws } from '../support/resource';

const { some, none } = Option;
const ascending = (a, b) => a - b;
const top = (sorted) => Option.from(sorted.at(-1));

/** Each does the same to a heap and to a sorted array, and gives the array as it should be afterwards. */
const OPERATIONS = {
  push: (heap, sorted, n) => {
    heap.push(n);
    return [...sorted, n].sort(ascending);
  },
  extend: (heap, sorted, n) => {
    heap.extend([n]);
    return [...sorted, n].sort(ascending);
  },
  pop: (heap, sorted) => {
    expect(heap.pop()).toEqual(top(sorted));
    return sorted.slice(0, -1);
  },
  drain: (heap, sorted) => {
    expect(heap.drain().first()).toEqual(top(sorted));
    return sorted.slice(0, -1);
  },
  retain: (heap, sorted, n) => {
    heap.retain((x) => x % 7 !== n % 7);
    return sorted.filter((x) => x % 7 !== n % 7);
  },
  reserve: (heap, sorted, n) => {
    heap.reserve(n);
    expect(heap.capacity).toBeGreaterThanOrEqual(sorted.length + n);
    return sorted;
  },
  shrinkToFit: (heap, sorted) => {
    heap.shrinkToFit();
    expect(heap.capacity).toBe(sorted.length);
    return sorted;
  },
  clone: (heap, sorted) => {
    expect(heap.clone().intoSortedArray()).toEqual(sorted);
    return sorted;
  },
  intoSortedArray: (heap, sorted) => {
    expect(heap.intoSortedArray()).toEqual(sorted);
    return [];
  },
  move: (heap, sorted) => {
    expect(heap.move().intoArray().sort(ascending)).toEqual(sorted);
    return [];
  },
  clear: (heap) => {
    heap.clear();
    return [];
  },
};

test('it agrees with a sorted array, and an operation whose comparator throws changes nothing', () => {
  const name = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom('push', 'push', 'pop') },
    fc.constantFrom(...Object.keys(OPERATIONS)),
  );
  const steps = fc.array(fc.tuple(name, fc.nat(30), fc.nat(25)), { maxLength: 60, size: 'max' });
  check(500, fc.array(fc.nat(30), { maxLength: 40, size: 'max' }), steps, (start, operations) => {
    let callsLeft = Infinity;
    const heap = BinaryHeap.from(start, (a, b) => (callsLeft-- === 0 ? throws() : a - b));
    let sorted = start.toSorted(ascending);
    for (const [operation, n, failAt] of operations) {
      const before = heap.toArray();
      callsLeft = failAt;
      try {
        sorted = OPERATIONS[operation](heap, sorted, n);
      } catch (error) {
        if (error !== boom) throw error;
        expect(heap.toArray()).toEqual(before);
      }
      expect([heap.size, heap.isEmpty(), heap.peek(), [...heap].sort(ascending)]).toEqual([
        sorted.length,
        !sorted.length,
        top(sorted),
        sorted,
      ]);
    }
  });
});

test('fromArray works in place in linear time, and loses nothing if the comparator throws', () => {
  const items = Seq.range(0, 1000).toArray();
  const compare = jest.fn(ascending);
  expect(BinaryHeap.fromArray(items, compare).intoArray()).toBe(items);
  expect(compare.mock.calls.length).toBeLessThan(2000);
  for (let failAt = 0; failAt < 20; failAt++) {
    const few = Seq.range(0, 20).toArray();
    let calls = 0;
    expect(() => BinaryHeap.fromArray(few, (a, b) => (calls++ === failAt ? throws() : a - b))).toThrow(boom);
    expect(few.sort(ascending)).toEqual(Seq.range(0, 20).toArray());
  }
});

test('from copies, in natural order', () => {
  const items = Object.freeze([5, 3, 4, 1, 2]);
  expect([BinaryHeap.from(items).drain().toArray(), BinaryHeap.from(items).intoSortedArray()]).toEqual([
    [5, 4, 3, 2, 1],
    [1, 2, 3, 4, 5],
  ]);
  expect(BinaryHeap.from([undefined, 1, NaN, null]).intoSortedArray()).toEqual([1, NaN, null, undefined]);
  expect(BinaryHeap.from([1, undefined], (a, b) => (a ?? 0) - (b ?? 0)).intoSortedArray()).toEqual([
    undefined,
    1,
  ]);
  expect(() => BinaryHeap.from([1]).push('a')).toThrow(/no natural order/);
});

test('capacity follows what was asked for', () => {
  const heap = BinaryHeap.withCapacity(100_000);
  heap.push(1);
  expect(heap.capacity).toBe(100_000);
  heap.shrinkToFit();
  expect([heap.capacity, new BinaryHeap().capacity, BinaryHeap.new().pop()]).toEqual([1, 0, none()]);
});

test('it is a source with an exact size, which only drain changes', () => {
  const heap = BinaryHeap.from(res(1, 2, 3));
  expect([[...heap].length, Seq.from(heap).sizeHint(), heap.values().count(), heap.size]).toEqual([
    3,
    some(3),
    3,
    3,
  ]);
  heap.extend(heap);
  const drained = heap.drain().inspect((n) => n === 3 && heap.push(0));
  expect([drained.sizeHint(), drained.toArray()]).toEqual([some(6), [3, 3, 2, 2, 1, 1, 0, 0]]);
  expect(() => drained.toArray()).toThrow(/one-shot/);
});

test('it prints its elements and not its spare slots', () => {
  const heap = BinaryHeap.withCapacity(9);
  heap.extend('ab');
  expect(inspect(heap)).toBe("BinaryHeap(2) [ 'b', 'a' ]");
});

test.each([
  [() => new BinaryHeap([1]), TypeError],
  [() => BinaryHeap.from(res(1), 'desc'), TypeError],
  [() => BinaryHeap.from(5), TypeError],
  [() => BinaryHeap.from(Seq.repeat(1)), RangeError],
  [() => BinaryHeap.fromArray(new Set()), TypeError],
  [() => BinaryHeap.fromHeapArray(Object.freeze([])), TypeError],
  [() => BinaryHeap.withCapacity('1'), TypeError],
  [() => BinaryHeap.withCapacity(-1), RangeError],
  [() => BinaryHeap.withCapacity(2 ** 32), RangeError],
  [() => new BinaryHeap().reserve(0.5), RangeError],
  [() => new BinaryHeap().retain(), TypeError],
])('%s is refused', (call, type) => {
  expect(call).toThrow(type);
  expect(call).toThrow(/^[\w.]+: expected .*, got /);
});
