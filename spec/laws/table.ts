// Every public method of Seq, beside what it means for a plain array.
//
// `apply(seq, tools, n, m)` calls the method and `model(array, tools, n, m)` gives the expected result.
// `n` is a generated count from 0 to 6, and `m` a position from -8 to 8. A row without `model` has the
// same code for both. Callbacks get a number that depends on the element and its index, then the element.
import { isDeepStrictEqual } from 'node:util';
import { Option } from '../../lib';
import { weight } from './world';

const others = (n) => Array.from({ length: n }, (_, i) => 100 + i);
const optionAt = (array, i) => (i >= 0 && i < array.length ? Option.some(array[i]) : Option.none());
const indexOption = (i) => (i < 0 ? Option.none() : Option.some(i));
const positions = (seq) => seq.map((_, i) => 2 * i);
const unpack = (group) => [group.key, group.items];
const stopAt = (array, test) =>
  (array.findIndex((v, i) => !test(v, i)) + array.length + 1) % (array.length + 1);
const zipArrays = (length, ...arrays) => Array.from({ length }, (_, i) => arrays.map((array) => array[i]));

const change = (t) => t.callback((w) => (w * 3 + 1) % 17);
const most = (t) => t.predicate((w) => w % 4 !== 3);
const few = (t) => t.predicate((w) => w % 5 === 2);
const key = (t) => t.callback((w) => [0, 0, NaN, 'k'][w % 4]);
const pairKey = (t) => t.callback((w) => [w % 2, [NaN, w % 3]]);
const maybe = (t) => t.callback((w, v) => (w % 3 ? Option.none() : Option.some(v)));
const combine = (t) => t.reducer((total, value, index) => [total, value, index]);
const spread = (t, wrap) => t.callback((w, v) => [[], [v, w], wrap([w, v, 1]), 'whole', w][w % 5]);

/** Elements that compare by value, with many repeats. */
const plain = (seq) => seq.map((value) => [NaN, 1, 2, 3, 4, undefined][weight(value) % 6]);
const boxed = (seq) => plain(seq).map((value) => [value]);
const BY_VALUE = { byValue: true };
const keyed = (seq) => seq.map((value, i) => [weight(value) % 4, i]);
const isSomeOf = (fn) => (value, i) => fn(value, i).isSome();
const untilFound = (a, _, n, m) => (m < 0 ? Infinity : plain(a).indexOf(n, m) + 1 || Infinity);

function bestBy(array, keyOf, pick) {
  const keys = array.map(keyOf);
  return optionAt(array, keys.indexOf(pick(...keys)));
}

function groupArray(array, keyOf) {
  const groups = new Map();
  array.forEach((v, i) => {
    const k = keyOf(v, i);
    groups.set(k, [...(groups.get(k) ?? []), v]);
  });
  return groups;
}

/** Puts the first of equal values in place of the later ones, so that identity gives the answer by value. */
function firstOfEqual(values) {
  return values.map((value) => values.find((other) => isDeepStrictEqual(value, other)));
}

const groupByValue = (array, keyOf, keys = firstOfEqual(array.map(keyOf))) =>
  groupArray(array, (_, i) => keys[i]);

function runsOf(array, keys) {
  const runs = [];
  keys.forEach((k, i) =>
    i && Object.is(runs.at(-1)[0], k) ? runs.at(-1)[1].push(array[i]) : runs.push([k, [array[i]]]),
  );
  return runs;
}

function best(array, beats) {
  return array.length ? Option.some(array.reduce((a, b) => (beats(b, a) ? b : a))) : Option.none();
}

/**
 * `keepsSize`: a known size stays known. `ahead`: how many elements it must read past those that decide
 * its output. `buffers`: it reads everything first. `stops`: it may end before its input does.
 */
export const STAGES = [
  { name: 'map', keepsSize: true, apply: (s, t) => s.map(change(t)) },
  { name: 'filter', apply: (s, t) => s.filter(most(t)) },
  {
    name: 'filterMap',
    apply: (s, t) => s.filterMap(maybe(t)),
    model: (a, t) => a.map(maybe(t)).flatMap((option) => (option.isSome() ? [option.value] : [])),
  },
  {
    name: 'inspect',
    keepsSize: true,
    apply: (s, t) => s.inspect(change(t)),
    model: (a, t) => (a.forEach(change(t)), a),
  },
  {
    name: 'take',
    stops: true,
    keepsSize: true,
    apply: (s, _, n) => s.take(n),
    model: (a, _, n) => a.slice(0, n),
  },
  { name: 'skip', keepsSize: true, apply: (s, _, n) => s.skip(n), model: (a, _, n) => a.slice(n) },
  {
    name: 'stepBy',
    keepsSize: true,
    apply: (s, _, n) => s.stepBy(n + 1),
    model: (a, _, n) => a.filter((_, i) => i % (n + 1) === 0),
  },
  {
    name: 'takeWhile',
    stops: true,
    apply: (s, t) => s.takeWhile(most(t)),
    model: (a, t) => a.slice(0, stopAt(a, most(t))),
  },
  { name: 'skipWhile', apply: (s, t) => s.skipWhile(most(t)), model: (a, t) => a.slice(stopAt(a, most(t))) },
  { name: 'enumerate', keepsSize: true, apply: (s) => s.enumerate(), model: (a) => [...a.entries()] },
  { name: 'rev', keepsSize: true, buffers: true, apply: (s) => s.rev(), model: (a) => a.toReversed() },
  { name: 'fuse', keepsSize: true, apply: (s) => s.fuse(), model: (a) => a },
  {
    name: 'chain',
    keepsSize: true,
    apply: (s, _, n) => s.chain(others(n)),
    model: (a, _, n) => [...a, ...others(n)],
  },
  {
    name: 'chain',
    apply: (s, t, n) => s.chain(t.iterable(others(n)), [[1]], t.iterable([200])),
    model: (a, _, n) => [...a, ...others(n), [1], 200],
  },
  {
    name: 'zip',
    stops: true,
    keepsSize: true,
    apply: (s, _, n) => s.zip(others(n)),
    model: (a, _, n) => zipArrays(Math.min(a.length, n), a, others(n)),
  },
  {
    name: 'zip',
    stops: true,
    apply: (s, t, n) => s.zip(t.iterable(others(n))),
    model: (a, _, n) => zipArrays(Math.min(a.length, n), a, others(n)),
  },
  {
    name: 'zip',
    stops: true,
    apply: (s, t, n) => s.zip(t.iterable(others(5)), t.iterable(others(n))),
    model: (a, _, n) => zipArrays(Math.min(a.length, 5, n), a, others(5), others(n)),
  },
  {
    name: 'flatten',
    apply: (s, t, n) => s.map((v, i) => (i % 2 ? t.iterable([v, i].slice(n % 3)) : [v])).flatten(),
    model: (a, _, n) => a.flatMap((v, i) => (i % 2 ? [v, i].slice(n % 3) : [v])),
  },
  {
    name: 'flatMap',
    apply: (s, t) => s.flatMap(spread(t, t.iterable)),
    model: (a, t) => a.flatMap(spread(t, (list) => list)),
  },
  {
    name: 'mergeSorted',
    keepsSize: true,
    ahead: 1,
    apply: (s, _, n) => positions(s).mergeSorted([1, n + 1, 9]),
    model: (a, _, n) => [...positions(a), 1, n + 1, 9].sort((x, y) => x - y),
  },
  {
    name: 'mergeSorted',
    ahead: 1,
    apply: (s, t, n) =>
      s.enumerate().mergeSorted(
        t.iterable([[n], [n]]),
        t.comparing((x, y) => x[0] - y[0]),
      ),
    model: (a, _, n) => [...a.entries(), [n], [n]].sort((x, y) => x[0] - y[0]),
  },
  {
    name: 'chunks',
    keepsSize: true,
    apply: (s, _, n) => s.chunks(n + 1),
    model: (a, _, n) => a.flatMap((_, i) => (i % (n + 1) ? [] : [a.slice(i, i + n + 1)])),
  },
  {
    name: 'chunkBy',
    ahead: 1,
    apply: (s, t) => s.chunkBy(key(t)).map(unpack),
    model: (a, t) => runsOf(a, a.map(key(t))),
  },
  {
    name: 'groupBy',
    buffers: true,
    apply: (s, t) => s.groupBy(key(t)).map(unpack),
    model: (a, t) => [...groupArray(a, key(t))],
  },

  {
    name: 'scan',
    apply: (s, t, n) =>
      s.scan(
        n,
        t.reducer((total, value, i) => total + weight(value) + i),
      ),
    model(a, t, n) {
      const next = t.reducer((total, value, i) => total + weight(value) + i);
      return a.map((value, i) => (n = next(n, value, i)));
    },
  },
  {
    name: 'compact',
    apply: (s) => s.compact(),
    model: (a) => a.filter((v) => v !== null && v !== undefined),
  },
  { name: 'unique', apply: (s) => plain(s).unique(), model: (a) => [...new Set(plain(a))] },
  {
    name: 'unique',
    apply: (s, t) => s.unique(key(t)),
    model: (a, t) => [...groupArray(a, key(t)).values()].map(([first]) => first),
  },
  {
    name: 'dedup',
    apply: (s) => plain(s).dedup(),
    model: (a) => plain(a).filter((v, i, all) => !i || !Object.is(v, all[i - 1])),
  },
  {
    name: 'dedup',
    apply: (s, t) => s.dedup(key(t)),
    model: (a, t) => a.map(key(t)).flatMap((k, i, keys) => (i && Object.is(k, keys[i - 1]) ? [] : [a[i]])),
  },
  {
    name: 'intersperse',
    apply: (s) => s.intersperse([0]),
    model: (a) => a.flatMap((v) => [[0], v]).slice(1),
  },
  {
    name: 'windows',
    apply: (s, _, n) => s.windows(n + 1),
    model: (a, _, n) => a.slice(n).map((_, i) => a.slice(i, i + n + 1)),
  },
  {
    name: 'cycle',
    stops: true,
    ahead: Infinity,
    apply: (s, _, n) => s.cycle().take(3 * n),
    model: (a, _, n) => (a.length ? Array.from({ length: 3 * n }, (_, i) => a[i % a.length]) : []),
  },
  {
    name: 'takeLast',
    stops: true,
    buffers: true,
    apply: (s, _, n) => s.takeLast(n),
    model: (a, _, n) => (n ? a.slice(-n) : []),
  },
  {
    name: 'skipLast',
    stops: true,
    apply: (s, _, n) => s.skipLast(n),
    model: (a, _, n) => (n ? a.slice(0, -n) : a),
  },
  {
    name: 'sortBy',
    keepsSize: true,
    buffers: true,
    apply: (s, t) => s.sortBy(change(t)),
    model: (a, t) =>
      zipArrays(a.length, a.map(change(t)), a)
        .sort((x, y) => x[0] - y[0])
        .map((pair) => pair[1]),
  },
  {
    name: 'zipLongest',
    apply: (s, t, n) => s.zipLongest(t.iterable(others(n)), [1]),
    model: (a, _, n) => zipArrays(Math.max(a.length, n, 1), a, others(n), [1]),
  },
  {
    name: 'zipStrict',
    stops: true,
    apply: (s, t, n) =>
      s
        .chain(others(n))
        .take(n)
        .zipStrict(t.iterable(others(n))),
    model: (a, _, n) => zipArrays(n, [...a, ...others(n)], others(n)),
  },
  {
    name: 'union',
    ahead: Infinity,
    apply: (s, t, n) => plain(s).union(t.iterable([n, NaN, n])),
    model: (a, _, n) => [...new Set([...plain(a), n, NaN])],
  },
  {
    name: 'intersection',
    apply: (s, t, n) => plain(s).intersection(t.iterable([n, NaN, 2])),
    model: (a, _, n) => [...new Set(plain(a))].filter((v) => [n, NaN, 2].includes(v)),
  },
  {
    name: 'difference',
    apply: (s, t, n) => plain(s).difference(t.iterable([n, NaN])),
    model: (a, _, n) => [...new Set(plain(a))].filter((v) => ![n, NaN].includes(v)),
  },
  {
    name: 'groupBy',
    buffers: true,
    apply: (s, t) => s.groupBy(pairKey(t), BY_VALUE).map(unpack),
    model: (a, t) => [...groupByValue(a, pairKey(t))],
  },
  {
    name: 'chunkBy',
    ahead: 1,
    apply: (s, t) => s.chunkBy(pairKey(t), BY_VALUE).map(unpack),
    model: (a, t) => runsOf(a, firstOfEqual(a.map(pairKey(t)))),
  },
  {
    name: 'unique',
    apply: (s, t) => s.unique(pairKey(t), BY_VALUE),
    model: (a, t) => [...groupByValue(a, pairKey(t)).values()].map(([first]) => first),
  },
  {
    name: 'dedup',
    apply: (s) => boxed(s).dedup(BY_VALUE),
    model: (a) => runsOf(a, firstOfEqual(boxed(a))).map(([box]) => box),
  },
  {
    name: 'union',
    ahead: Infinity,
    apply: (s, t, n) => boxed(s).union(t.iterable([[n], [n]]), BY_VALUE),
    model: (a, _, n) => [...new Set(firstOfEqual([...boxed(a), [n]]))],
  },
  {
    name: 'intersection',
    apply: (s, t, n) => boxed(s).intersection(t.iterable([[n], [NaN]]), BY_VALUE),
    model: (a, _, n) => [...new Set(firstOfEqual(boxed(a)))].filter(([v]) => [n, NaN].includes(v)),
  },
  {
    name: 'difference',
    apply: (s, t, n) => boxed(s).difference(t.iterable([[n], [NaN]]), BY_VALUE),
    model: (a, _, n) => [...new Set(firstOfEqual(boxed(a)))].filter(([v]) => ![n, NaN].includes(v)),
  },
  { name: 'toSorted', keepsSize: true, buffers: true, apply: (s, t, n) => s.toSorted(t.neverTied(n)) },
  { name: 'cache', keepsSize: true, apply: (s, t) => t.keep(s.cache()), model: (a) => a },
  { name: 'pipe', keepsSize: true, apply: (s) => s.pipe((same) => same.skip(1)), model: (a) => a.slice(1) },
  { name: 'concat', apply: (s, t, n) => s.concat('whole', t.iterable(others(n)), n, [[1]]) },
  { name: 'flat', apply: (s, _, n) => s.map((v, i) => [v, [[v], 'text'], [], [[[i]]]][i % 4]).flat(n) },
  {
    name: 'slice',
    stops: true,
    ahead: (_, m) => (m < 0 ? Infinity : 0),
    apply: (s, _t, _n, m) => s.slice(m),
  },
  { name: 'slice', stops: true, apply: (s, _, n, m) => s.slice(n, m) },
  { name: 'slice', stops: true, buffers: true, apply: (s, _, n, m) => s.slice(-n - 1, m) },
  { name: 'entries', keepsSize: true, apply: (s) => s.entries(), model: (a) => [...a.entries()] },
  { name: 'keys', keepsSize: true, apply: (s) => s.keys(), model: (a) => [...a.keys()] },
  { name: 'values', keepsSize: true, apply: (s) => s.values(), model: (a) => a },
  {
    name: 'reverse',
    keepsSize: true,
    buffers: true,
    apply: (s) => s.reverse(),
    model: (a) => a.toReversed(),
  },
  { name: 'toReversed', keepsSize: true, buffers: true, apply: (s) => s.toReversed() },
  {
    name: 'sort',
    keepsSize: true,
    buffers: true,
    apply: (s, t) => s.sort(t.comparator),
    model: (a, t) => a.toSorted(t.comparator),
  },
  { name: 'toSorted', keepsSize: true, buffers: true, apply: (s, t) => s.toSorted(t.comparator) },
  { name: 'with', ahead: (_, m) => 9 - m, apply: (s, _t, _n, m) => s.concat(others(9)).with(m, 'new') },
  {
    name: 'toSpliced',
    ahead: (n, m) => (m < 0 ? -m : 0) + n,
    apply: (s, _, n, m) => s.toSpliced(m, n, 'x', ['y']),
  },
  { name: 'toSpliced', stops: true, apply: (s, _t, _n, m) => s.toSpliced(m) },
  { name: 'drop', keepsSize: true, apply: (s, _, n) => s.drop(n), model: (a, _, n) => a.slice(n) },
  { name: 'dropWhile', apply: (s, t) => s.dropWhile(most(t)), model: (a, t) => a.slice(stopAt(a, most(t))) },
];

/** `fromBack`: its callback runs last to first. `reads(array, tools, n, m)`: how many elements it may pull, if it can stop early. */
const until = (test) => (a, t) => a.findIndex(test(t)) + 1 || a.length;

/** The indexes of the first two elements that pass. */
function firstTwo(array, test) {
  const found = [];
  array.some((value, i) => test(value, i) && found.push(i) === 2);
  return found;
}

export const TERMINALS = [
  { name: 'toArray', apply: (s) => s.toArray(), model: (a) => a },
  { name: 'toJSON', apply: (s) => s.toJSON(), model: (a) => a },
  {
    name: Symbol.iterator,
    apply(s, _, n) {
      const seen = [];
      for (const value of s) if (seen.push(value) > n) break;
      return seen;
    },
    reads: (_a, _t, n) => n + 1,
  },
  {
    name: 'find',
    apply: (s, t) => s.find(few(t)),
    model: (a, t) => optionAt(a, a.findIndex(few(t))),
    reads: until(few),
  },
  {
    name: 'findIndex',
    apply: (s, t) => s.findIndex(few(t)),
    model: (a, t) => indexOption(a.findIndex(few(t))),
    reads: until(few),
  },
  { name: 'any', apply: (s, t) => s.any(few(t)), model: (a, t) => a.some(few(t)), reads: until(few) },
  {
    name: 'all',
    apply: (s, t) => s.all(most(t)),
    model: (a, t) => a.every(most(t)),
    reads: (a, t) => stopAt(a, most(t)) + 1,
  },
  { name: 'first', apply: (s) => s.first(), model: (a) => optionAt(a, 0), reads: () => 1 },
  { name: 'last', apply: (s) => s.last(), model: (a) => optionAt(a, a.length - 1) },
  {
    name: 'nth',
    apply: (s, _, n) => s.nth(n),
    model: (a, _, n) => optionAt(a, n),
    reads: (_a, _t, n) => n + 1,
  },
  {
    name: 'min',
    apply: (s, t) => s.min(t.comparator),
    model: (a, t) => best(a, (x, y) => t.comparator(x, y) < 0),
  },
  {
    name: 'max',
    apply: (s, t) => s.max(t.comparator),
    model: (a, t) => best(a, (x, y) => t.comparator(x, y) > 0),
  },
  { name: 'fold', apply: (s, t, n) => s.fold(n, combine(t)), model: (a, t, n) => a.reduce(combine(t), n) },
  { name: 'reduce', apply: (s, t) => s.reduce(combine(t), undefined) },
  {
    name: 'reduce',
    apply: (s, t) => s.chain([0]).reduce(combine(t)),
    model: (a, t) => [...a, 0].reduce(combine(t)),
  },
  {
    name: 'reduce',
    apply: (s, t) =>
      s.reduce(
        t.reducer((total, _, i) => (i === 3 ? `${total}` : total + i)),
        0.5,
      ),
  },
  {
    name: 'sum',
    apply: (s, t, n) => s.map(change(t)).sum(n),
    model: (a, t, n) => a.map(change(t)).reduce((x, y) => x + y, n),
  },
  { name: 'count', apply: (s) => s.count(), model: (a) => a.length },
  { name: 'forEach', apply: (s, t) => s.forEach(change(t)) },
  {
    name: 'equals',
    apply: (s, t, n) => positions(s).equals(t.iterable(positions(others(n)))),
    model: (a, _, n) => a.length === n,
    reads: (_a, _t, n) => n + 1,
  },
  {
    name: 'fillSlice',
    apply: (s, _, n, _m, target = others(n)) => [s.fillSlice(target), target],
    model: (a, _, n) => [Math.min(n, a.length), others(n).map((v, i) => (i < a.length ? a[i] : v))],
    reads: (_a, _t, n) => n,
  },

  {
    name: 'findMap',
    apply: (s, t) => s.findMap(maybe(t)),
    model: (a, t) => optionAt(a, a.findIndex(isSomeOf(maybe(t)))),
    reads: (a, t) => a.findIndex(isSomeOf(maybe(t))) + 1 || a.length,
  },
  { name: 'minBy', apply: (s, t) => s.minBy(change(t)), model: (a, t) => bestBy(a, change(t), Math.min) },
  { name: 'maxBy', apply: (s, t) => s.maxBy(change(t)), model: (a, t) => bestBy(a, change(t), Math.max) },
  {
    name: 'average',
    apply: (s, t) => s.map(change(t)).average(),
    model: (a, t) =>
      a.length ? Option.some(a.map(change(t)).reduce((x, y) => x + y) / a.length) : Option.none(),
  },
  {
    name: 'single',
    apply: (s) => s.single(),
    model: (a) => optionAt(a, a.length === 1 ? 0 : -1),
    reads: () => 2,
  },
  { name: 'isEmpty', apply: (s) => s.isEmpty(), model: (a) => a.length === 0, reads: () => 1 },
  {
    name: 'partition',
    apply: (s, t) => s.partition(few(t)),
    model(a, t) {
      const passed = a.map(few(t));
      return [a.filter((_, i) => passed[i]), a.filter((_, i) => !passed[i])];
    },
  },
  { name: 'unzip', apply: (s) => s.enumerate().unzip(), model: (a) => [[...a.keys()], a] },
  {
    name: 'countBy',
    apply: (s, t) => s.countBy(key(t)),
    model: (a, t) => new Map([...groupArray(a, key(t))].map(([k, items]) => [k, items.length])),
  },
  { name: 'toGroups', apply: (s, t) => s.toGroups(key(t)), model: (a, t) => groupArray(a, key(t)) },
  { name: 'toSet', apply: (s) => plain(s).toSet(), model: (a) => new Set(plain(a)) },
  { name: 'toMap', apply: (s) => keyed(s).toMap(), model: (a) => new Map(keyed(a)) },
  { name: 'toObject', apply: (s) => keyed(s).toObject(), model: (a) => Object.fromEntries(keyed(a)) },
  {
    name: 'at',
    apply: (s, _t, _n, m) => s.at(m),
    model: (a, _t, _n, m) => optionAt(a, m < 0 ? a.length + m : m),
    reads: (_a, _t, _n, m) => (m < 0 ? Infinity : m + 1),
  },
  { name: 'count', apply: (s, t) => s.count(few(t)), model: (a, t) => a.filter(few(t)).length },
  {
    name: 'first',
    apply: (s, t) => s.first(few(t)),
    model: (a, t) => optionAt(a, a.findIndex(few(t))),
    reads: until(few),
  },
  {
    name: 'last',
    apply: (s, t) => s.last(few(t)),
    model: (a, t) => optionAt(a, a.map(few(t)).lastIndexOf(true)),
  },
  {
    name: 'single',
    apply: (s, t) => s.single(few(t)),
    model: (a, t, _n, _m, found = firstTwo(a, few(t))) => optionAt(a, found.length === 1 ? found[0] : -1),
    reads: (a, t) => (firstTwo(a, few(t))[1] ?? Infinity) + 1,
  },
  {
    name: 'minBy',
    apply: (s, t) =>
      s.minBy(
        change(t),
        t.comparing((x, y) => y - x),
      ),
    model: (a, t) => bestBy(a, change(t), Math.max),
  },
  {
    name: 'toGroups',
    apply: (s, t) => s.toGroups(pairKey(t), BY_VALUE),
    model: (a, t) => groupByValue(a, pairKey(t)),
  },
  {
    name: 'countBy',
    apply: (s, t) => s.countBy(pairKey(t), BY_VALUE),
    model: (a, t) => new Map([...groupByValue(a, pairKey(t))].map(([k, items]) => [k, items.length])),
  },
  { name: 'some', apply: (s, t) => s.some(few(t)), reads: until(few) },
  { name: 'every', apply: (s, t) => s.every(most(t)), reads: (a, t) => stopAt(a, most(t)) + 1 },
  { name: 'includes', apply: (s, _, n, m) => plain(s).includes(n, m), reads: untilFound },
  {
    name: 'indexOf',
    apply: (s, _, n, m) => plain(s).indexOf(n, m),
    model: (a, _, n, m) => indexOption(plain(a).indexOf(n, m)),
    reads: untilFound,
  },
  {
    name: 'lastIndexOf',
    apply: (s, _, n, m) => plain(s).lastIndexOf(n, m),
    model: (a, _, n, m) => indexOption(plain(a).lastIndexOf(n, m)),
    reads: (_a, _t, _n, m) => (m < 0 ? Infinity : m + 1),
  },
  {
    name: 'findLast',
    fromBack: true,
    apply: (s, t) => s.findLast(few(t)),
    model: (a, t) => optionAt(a, a.findLastIndex(few(t))),
  },
  {
    name: 'findLastIndex',
    fromBack: true,
    apply: (s, t) => s.findLastIndex(few(t)),
    model: (a, t) => indexOption(a.findLastIndex(few(t))),
  },
  { name: 'reduceRight', fromBack: true, apply: (s, t) => s.reduceRight(combine(t), undefined) },
  { name: 'reduceRight', fromBack: true, apply: (s, t) => s.concat([0]).reduceRight(combine(t)) },
  { name: 'join', apply: (s, _, n) => plain(s).join(`${n}`) },
];

/** Methods that start no pass or hand it over, with the file that tests them. */
export const ELSEWHERE = {
  iter: 'laws/ends.spec.ts',
  peekable: 'cursor.spec.ts',
  sizeHint: 'laws/ends.spec.ts',
  toString: 'seq.spec.ts',
  isSeq: 'seq.spec.ts',
};
