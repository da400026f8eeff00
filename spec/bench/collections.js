import FastPriorityQueue from 'fastpriorityqueue';
import { Heap } from 'mnemonist';
import TinyQueue from 'tinyqueue';
import { BinaryHeap, HashMap, Seq } from '../../dist/seqwise.js';
import { ownCopy, race, report } from './measure.js';

const SIZE = 100_000;
const scope = { BinaryHeap, HashMap, FastPriorityQueue, Heap, TinyQueue };
const scrambled = (i) => Math.imul(i + 1, 0x9e3779b1) >>> 8;

/** How each is made from an `order` whose least comes out first, or from none, and how it is used. */
const HEAPS = {
  seqwise: [(order) => `new BinaryHeap(${order && `(b, a) => ${order}`})`, 'push', 'pop().value', '-'],
  fastpriorityqueue: [
    (order) => `new FastPriorityQueue(${order && `(a, b) => ${order} < 0`})`,
    'add',
    'poll()',
    '',
  ],
  tinyqueue: [(order) => `new TinyQueue([], ${order && `(a, b) => ${order}`})`, 'push', 'pop()', ''],
  mnemonist: [(order) => `new Heap(${order && `(a, b) => ${order}`})`, 'push', 'pop()', ''],
};

function heapEntrants(order, makeData) {
  const entrants = Object.entries(HEAPS).map(([name, [make, push, pop, naturalSign]]) => {
    // With no comparator ours gives the greatest first, so it gets the negated numbers.
    const sign = order ? '' : naturalSign;
    const body = `
      const heap = ${make(order)};
      for (let i = 0; i < data.length; i++) heap.${push}(${sign}data[i]);
      let check = 0;
      for (let i = 0; i < data.length; i++) check = (check * 31 + ${sign}heap.${pop}) | 0;
      return check;`;
    return [name, { run: ownCopy(scope, 'data', body), data: makeData() }];
  });
  return Object.fromEntries(entrants);
}

const numbers = (size, element) => () => Seq.range(0, size).map(element).toArray();
const relativeTo = (times) => Object.values(times).map((time) => time / times.seqwise);

// First each sees other comparators and other keys, as it would in a real program.
for (let k = 2; k < 8; k++) {
  for (const { run, data } of Object.values(
    heapEntrants(
      `(a % ${k}) - (b % ${k})`,
      numbers(2000, (i) => scrambled(i) / (1 + (k % 2))),
    ),
  ))
    run(data);
}
for (const keyOf of [String, (i) => i / 3, (i) => ({ id: i }), (i) => [`${i}`, i]]) {
  const keys = numbers(5000, keyOf)();
  const [ours, native] = [HashMap.from(keys.map((key) => [key, 0])), new Map(keys.map((key) => [key, 0]))];
  keys.forEach((key) => ours.get(key).isSome() && native.get(key));
}

const pairsIn = (make, insert, find) => ({
  data: numbers(SIZE, (i) => [i % 317, scrambled(i) % 100_000])(),
  run: ownCopy(
    scope,
    'data',
    `
    const map = ${make};
    for (let i = 0; i < data.length; i++) { const x = data[i][0], y = data[i][1]; map.${insert}; }
    let total = 0;
    for (let i = 0; i < data.length; i++) { const x = data[i][0], y = data[i][1]; total += map.${find}; }
    return total;`,
  ),
});

report({
  heap: [
    ['Push, then pop: time over ours', ...Object.keys(HEAPS)],
    [
      'Numbers, default order',
      ...relativeTo(
        race(
          heapEntrants(
            '',
            numbers(SIZE, (i) => scrambled(i) + 1),
          ),
        ),
      ),
    ],
    ['Numbers, with a comparator', ...relativeTo(race(heapEntrants('a - b', numbers(SIZE, scrambled))))],
  ],
  map: [
    ['Insert, then find: time over ours', '`HashMap`', '`Map` with joined strings'],
    [
      'Pairs of integers',
      ...relativeTo(
        race({
          seqwise: pairsIn('new HashMap()', 'insert([x, y], i)', 'get([x, y]).value'),
          joined: pairsIn('new Map()', 'set(`${x},${y}`, i)', 'get(`${x},${y}`)'),
        }),
      ),
    ],
  ],
});
