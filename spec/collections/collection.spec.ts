import { isDeepStrictEqual } from 'node:util';
import { computed, reactive } from '@vue/reactivity';
import { isEqual } from 'lodash';
import { AsyncSeq, BinaryHeap, HashMap, Option, Seq, u8 } from '../../lib';

const { some } = Option;

function jestEquals(a, b) {
  try {
    expect(a).toStrictEqual(b);
    return true;
  } catch {
    return false;
  }
}

test.each([isDeepStrictEqual, isEqual, jestEquals])('%p goes by the contents', (equals) => {
  const contents = [[], [['a', 1]], [['b', 2]], [['a', 2]], [[[1, 2], 1]], [[[1, 3], 1]]];
  for (const make of [HashMap.from, BinaryHeap.from]) {
    const table = contents.map((a) =>
      contents.map((b) => equals(make(structuredClone(a)), make(structuredClone(b)))),
    );
    expect(table).toEqual(contents.map((a) => contents.map((b) => a === b)));
  }
  expect(equals(BinaryHeap.withCapacity(9), new BinaryHeap())).toBe(true);
});

test('JSON gives the pairs and the elements, which make the same collections again', () => {
  const [map, heap] = [HashMap.from([[[1, 2], 'a']]), BinaryHeap.from([1, 3, 2])];
  const [pairs, elements] = JSON.parse(JSON.stringify([map, heap]));
  expect([HashMap.from(pairs), BinaryHeap.from(elements)]).toEqual([map, heap]);
});

const deep = (value) =>
  typeof value === 'object' && value !== null && !(value instanceof Promise)
    ? new Proxy(value, { get: (target, key, receiver) => deep(Reflect.get(target, key, receiver)) })
    : value;

describe.each([
  ['a Proxy', (value) => new Proxy(value, {})],
  ['a deep Proxy', deep],
  ["Vue's reactive", reactive],
])('behind %s', (_, wrap) => {
  test('the collections work', () => {
    const key = new (class Key {})();
    const [map, heap] = [wrap(new HashMap()), wrap(new BinaryHeap())];
    map.extend([
      [key, 1],
      [[2], 2],
    ]);
    heap.extend([1, 2]);
    expect([map.get(key), map.remove([2]), map.clone().values().toArray(), map.size]).toEqual([
      some(1),
      some(2),
      [1],
      1,
    ]);
    expect([heap.pop(), heap.clone().drain().toArray(), heap.size]).toEqual([some(2), [1], 1]);
  });

  test('so does every other public object', async () => {
    const [range, cached, asyncCached] = [
      Seq.range(1, 3),
      Seq.from(new Set([1])).cache(),
      AsyncSeq.of(1).cache(),
    ].map(wrap);
    expect([range.lower, range.upper, range.map(Number).chain(cached).sum(), cached.close()]).toEqual([
      1,
      3,
      4,
      undefined,
    ]);
    expect([wrap(range.iter()).nextBack(), wrap(range[Symbol.iterator]()).next().value]).toEqual([
      some(2),
      1,
    ]);
    expect([
      await asyncCached.sum(),
      await asyncCached.close(),
      await wrap(asyncCached.iter()).next(),
    ]).toEqual([1, undefined, some(1)]);
    expect([wrap(some(1)).unwrap(), wrap(Option.none()).isNone(), wrap(u8).maxValue()]).toEqual([
      1,
      true,
      255,
    ]);
    expect([...wrap(range.groupBy(Boolean).first().unwrap())]).toEqual([1, 2]);
  });
});

test('what is computed from a reactive collection follows its changes', () => {
  const state = reactive({ map: new HashMap(), heap: new BinaryHeap() });
  const summary = computed(() => `${state.map.get([1]).toString()} ${state.heap.peek().toString()}`);
  const seen = [
    () => state.map.insert([1], 'a'),
    () => state.heap.push(5),
    () => state.map.update([1], () => 'b'),
    () => state.heap.pop(),
    () => state.map.clear(),
  ].map((change) => [summary.value, change()][0]);
  expect([...seen, summary.value]).toEqual([
    'None None',
    'Some(a) None',
    'Some(a) Some(5)',
    'Some(b) Some(5)',
    'Some(b) None',
    'None None',
  ]);
});

test('a frozen collection can still be changed, as a frozen Map can', () => {
  const heap = Object.freeze(new BinaryHeap());
  heap.push(1);
  expect(heap.size).toBe(1);
});
