// Every public method of Seq, beside what it means for a plain array.
//
// `apply` calls the method on `seq`, and `model` gives the expected result from `array`. A row without `model` has
// the same code for both. Each can also ask for `count`, generated from 0 to 6; `position`, from -8 to 8; and `tools`,
// which make the callbacks and iterables that the laws watch.
import { isDeepStrictEqual } from 'node:util';
import { Aggregate, Option } from '../../lib';
import { weight } from './world';

const others = (count) => Array.from({ length: count }, (_, i) => 100 + i);
const optionAt = (array, i) => (i >= 0 && i < array.length ? Option.some(array[i]) : Option.none());
const indexOption = (i) => (i < 0 ? Option.none() : Option.some(i));
const positions = (seq) => seq.map((_, i) => 2 * i);
const unpack = (group) => [group.key, group.items];
const stopAt = (array, test) =>
  (array.findIndex((value, i) => !test(value, i)) + array.length + 1) % (array.length + 1);
const zipArrays = (length, ...arrays) => Array.from({ length }, (_, i) => arrays.map((array) => array[i]));

const change = (tools) => tools.callback((number) => (number * 3 + 1) % 17);
const most = (tools) => tools.predicate((number) => number % 4 !== 3);
const few = (tools) => tools.predicate((number) => number % 5 === 2);
const key = (tools) => tools.callback((number) => [0, 0, NaN, 'k'][number % 4]);
const pairKey = (tools) => tools.callback((number) => [number % 2, [NaN, number % 3]]);
const maybe = (tools) => tools.callback((number, value) => (number % 3 ? Option.none() : Option.some(value)));
const combine = (tools) => tools.reducer((total, value, index) => [total, value, index]);
const spread = (tools, wrap) =>
  tools.callback(
    (number, value) => [[], [value, number], wrap([number, value, 1]), 'whole', number][number % 5],
  );

/** Elements that compare by value, with many repeats. */
const plain = (seq) => seq.map((value) => [NaN, 1, 2, 3, 4, undefined][weight(value) % 6]);
const boxed = (seq) => plain(seq).map((value) => [value]);
/** More values than the laws take. Otherwise only one could come last, which would seem to need no reading. */
const varied = (seq) => seq.map((value) => [NaN, 1, 2, 3, 4, undefined, 6, 7, 8, 9][weight(value) % 10]);
const BY_VALUE = { byValue: true };
const keyed = (seq) => seq.map((value, i) => [weight(value) % 4, i]);
const isSomeOf = (fn) => (value, i) => fn(value, i).isSome();
const untilFound = ({ array, count, position }) =>
  position < 0 ? Infinity : plain(array).indexOf(count, position) + 1 || Infinity;

function bestBy(array, keyOf, pick) {
  const keys = array.map(keyOf);
  return optionAt(array, keys.indexOf(pick(...keys)));
}

function groupArray(array, keyOf) {
  const groups = new Map();
  array.forEach((value, i) => {
    const k = keyOf(value, i);
    groups.set(k, [...(groups.get(k) ?? []), value]);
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
  keys.forEach((itemKey, i) =>
    i && Object.is(runs.at(-1)[0], itemKey)
      ? runs.at(-1)[1].push(array[i])
      : runs.push([itemKey, [array[i]]]),
  );
  return runs;
}

function best(array, beats) {
  return array.length ? Option.some(array.reduce((a, b) => (beats(b, a) ? b : a))) : Option.none();
}

const joinKey = (tools) => tools.callback((number) => [0, 1, 2, null][number % 4]);
const otherSide = (count) => others(count + 1);
const otherKey = (value) => [0, 0, 1, null, undefined][value % 5];

/** Each element, with the other side's elements that it matches. */
function matched(array, tools, count) {
  const keys = array.map(joinKey(tools));
  return array.map((value, i) => [
    value,
    otherSide(count).filter((other) => keys[i] !== null && otherKey(other) === keys[i]),
  ]);
}

function joining(name, rowsOf) {
  return {
    name,
    keepsSize: name === 'groupJoin',
    apply: ({ seq, tools, count }) =>
      seq[name](tools.iterable(otherSide(count)), joinKey(tools), otherKey).map(withoutOptions),
    model: ({ array, tools, count }) => matched(array, tools, count).flatMap(rowsOf),
  };
}

const withoutOptions = ([value, match]) => [value, Option.isOption(match) ? match.unwrapOr('none') : match];

const bothUnwrapped = (row) => row.map((side) => side.unwrapOr('none'));
const leftRows = ([value, matches]) => (matches.length ? matches : ['none']).map((match) => [value, match]);

function fullRows(groups, other) {
  const unmatched = other.filter((value) => !groups.some(([, matches]) => matches.includes(value)));
  return [...groups.flatMap(leftRows), ...unmatched.map((value) => ['none', value])];
}

/** Keys come from positions, so that any input ascends. Only the other side's last keys can lack a match. */
function sortedJoining(name) {
  const half = (_, i) => i >> 1;
  const rowsOf = {
    innerJoin: (groups) => groups.flatMap(([value, matches]) => matches.map((match) => [value, match])),
    leftJoin: (groups) => groups.flatMap(leftRows),
    groupJoin: (groups) => groups,
    fullJoin: fullRows,
  }[name];
  return {
    name,
    apply: ({ seq, tools, count }) =>
      seq[name](tools.iterable(others(count)), half, half, { sorted: true }).map(
        name === 'fullJoin' ? bothUnwrapped : withoutOptions,
      ),
    model: ({ array, count }) =>
      rowsOf(
        array.map((value, i) => [value, others(count).filter((_, j) => j >> 1 === i >> 1)]),
        others(count),
      ),
  };
}

const FIGURES = { rows: Aggregate.count(), total: Aggregate.sum(weight), all: Aggregate.toArray() };
const figuresOf = (items) => ({
  rows: items.length,
  total: items.reduce((sum, item) => sum + weight(item), 0),
  all: items,
});

/** Every list of `size` different positions, in order. */
function positionLists(length, size) {
  if (size === 0) return [[]];
  const all = [...new Array(length).keys()];
  return positionLists(length, size - 1).flatMap((list) =>
    all.filter((i) => !list.includes(i)).map((i) => [...list, i]),
  );
}

function arranging(name, isWanted) {
  return {
    name,
    stops: true,
    buffers: true,
    keepsSize: true,
    apply: ({ seq, count }) => seq.take(3)[name](count % 5),
    model: ({ array, count }) =>
      positionLists(Math.min(3, array.length), count % 5)
        .filter(isWanted)
        .map((list) => list.map((i) => array[i])),
  };
}

/**
 * `keepsSize`: a known size stays known. `ahead`: how many elements it must read past those that decide
 * its output. `buffers`: it reads everything first. `stops`: it may end before its input does.
 * `args`: the kinds of the arguments, where `arguments.ts` would guess wrong.
 */
export const STAGES = [
  { name: 'map', args: ['callback'], keepsSize: true, apply: ({ seq, tools }) => seq.map(change(tools)) },
  { name: 'filter', apply: ({ seq, tools }) => seq.filter(most(tools)) },
  {
    name: 'filterMap',
    apply: ({ seq, tools }) => seq.filterMap(maybe(tools)),
    model: ({ array, tools }) =>
      array.map(maybe(tools)).flatMap((option) => (option.isSome() ? [option.value] : [])),
  },
  {
    name: 'inspect',
    args: ['callback'],
    keepsSize: true,
    apply: ({ seq, tools }) => seq.inspect(change(tools)),
    model: ({ array, tools }) => {
      array.forEach(change(tools));
      return array;
    },
  },
  {
    name: 'take',
    stops: true,
    keepsSize: true,
    apply: ({ seq, count }) => seq.take(count),
    model: ({ array, count }) => array.slice(0, count),
  },
  {
    name: 'skip',
    keepsSize: true,
    apply: ({ seq, count }) => seq.skip(count),
    model: ({ array, count }) => array.slice(count),
  },
  {
    name: 'stepBy',
    args: ['size'],
    keepsSize: true,
    apply: ({ seq, count }) => seq.stepBy(count + 1),
    model: ({ array, count }) => array.filter((_, i) => i % (count + 1) === 0),
  },
  {
    name: 'takeWhile',
    stops: true,
    apply: ({ seq, tools }) => seq.takeWhile(most(tools)),
    model: ({ array, tools }) => array.slice(0, stopAt(array, most(tools))),
  },
  {
    name: 'takeUntilInclusive',
    stops: true,
    apply: ({ seq, tools }) => seq.takeUntilInclusive(few(tools)),
    model: ({ array, tools }) => array.slice(0, array.findIndex(few(tools)) + 1 || Infinity),
  },
  {
    name: 'skipWhile',
    apply: ({ seq, tools }) => seq.skipWhile(most(tools)),
    model: ({ array, tools }) => array.slice(stopAt(array, most(tools))),
  },
  {
    name: 'enumerate',
    keepsSize: true,
    apply: ({ seq }) => seq.enumerate(),
    model: ({ array }) => [...array.entries()],
  },
  {
    name: 'rev',
    keepsSize: true,
    buffers: true,
    apply: ({ seq }) => seq.rev(),
    model: ({ array }) => array.toReversed(),
  },
  { name: 'fuse', keepsSize: true, apply: ({ seq }) => seq.fuse(), model: ({ array }) => array },
  {
    name: 'chain',
    keepsSize: true,
    apply: ({ seq, count }) => seq.chain(others(count)),
    model: ({ array, count }) => [...array, ...others(count)],
  },
  {
    name: 'chain',
    apply: ({ seq, tools, count }) => seq.chain(tools.iterable(others(count)), [[1]], tools.iterable([200])),
    model: ({ array, count }) => [...array, ...others(count), [1], 200],
  },
  {
    name: 'zip',
    stops: true,
    ahead: 1,
    keepsSize: true,
    apply: ({ seq, count }) => seq.zip(others(count)),
    model: ({ array, count }) => zipArrays(Math.min(array.length, count), array, others(count)),
  },
  {
    name: 'zip',
    stops: true,
    ahead: 1,
    apply: ({ seq, tools, count }) => seq.zip(tools.iterable(others(count))),
    model: ({ array, count }) => zipArrays(Math.min(array.length, count), array, others(count)),
  },
  {
    name: 'zip',
    stops: true,
    ahead: 1,
    apply: ({ seq, tools, count }) => seq.zip(tools.iterable(others(5)), tools.iterable(others(count))),
    model: ({ array, count }) => zipArrays(Math.min(array.length, 5, count), array, others(5), others(count)),
  },
  {
    name: 'flatten',
    apply: ({ seq, tools, count }) =>
      seq.map((value, i) => (i % 2 ? tools.iterable([value, i].slice(count % 3)) : [value])).flatten(),
    model: ({ array, count }) => array.flatMap((value, i) => (i % 2 ? [value, i].slice(count % 3) : [value])),
  },
  {
    name: 'flatMap',
    args: ['callback'],
    apply: ({ seq, tools }) => seq.flatMap(spread(tools, tools.iterable)),
    model: ({ array, tools }) => array.flatMap(spread(tools, (list) => list)),
  },
  {
    name: 'transform',
    args: ['stage'],
    stops: true,
    apply({ seq, tools, count }) {
      const next = tools.callback(
        (number, value) => [undefined, [value], tools.iterable([number, value])][number % 3],
      );
      const end = tools.callback(() => ['end']);
      return seq.transform(() => {
        let seen = 0;
        const { close } = tools.resource();
        return {
          next: (value, index) => ++seen && next(value, index),
          isDone: () => seen > 2 * count,
          end: () => end(seen, 0),
          close,
        };
      });
    },
    model({ array, tools, count }) {
      const read = array.slice(0, 2 * count + 1);
      const outputs = read.flatMap(
        tools.callback((number, value) => [[], [value], [number, value]][number % 3]),
      );
      return [...outputs, ...tools.callback(() => ['end'])(read.length, 0)];
    },
  },
  {
    name: 'mergeSorted',
    keepsSize: true,
    ahead: 1,
    apply: ({ seq, count }) => positions(seq).mergeSorted([1, count + 1, 9]),
    model: ({ array, count }) => [...positions(array), 1, count + 1, 9].sort((x, y) => x - y),
  },
  {
    name: 'mergeSorted',
    ahead: 1,
    apply: ({ seq, tools, count }) =>
      seq.enumerate().mergeSorted(
        tools.iterable([[count], [count]]),
        tools.comparing((x, y) => x[0] - y[0]),
      ),
    model: ({ array, count }) => [...array.entries(), [count], [count]].sort((x, y) => x[0] - y[0]),
  },
  {
    name: 'chunks',
    args: ['size'],
    keepsSize: true,
    apply: ({ seq, count }) => seq.chunks(count + 1),
    model: ({ array, count }) =>
      array.flatMap((_, i) => (i % (count + 1) ? [] : [array.slice(i, i + count + 1)])),
  },
  {
    name: 'chunkBy',
    ahead: 1,
    apply: ({ seq, tools }) => seq.chunkBy(key(tools)).map(unpack),
    model: ({ array, tools }) => runsOf(array, array.map(key(tools))),
  },
  {
    name: 'groupBy',
    buffers: true,
    apply: ({ seq, tools }) => seq.groupBy(key(tools)).map(unpack),
    model: ({ array, tools }) => [...groupArray(array, key(tools))],
  },

  {
    name: 'scan',
    args: ['value', 'callback'],
    apply: ({ seq, tools, count }) =>
      seq.scan(
        count,
        tools.reducer((total, value, i) => total + weight(value) + i),
      ),
    model({ array, tools, count }) {
      const next = tools.reducer((total, value, i) => total + weight(value) + i);
      return array.map((value, i) => (count = next(count, value, i)));
    },
  },
  {
    name: 'compact',
    apply: ({ seq }) => seq.compact(),
    model: ({ array }) => array.filter((value) => value !== null && value !== undefined),
  },
  {
    name: 'unique',
    apply: ({ seq }) => plain(seq).unique(),
    model: ({ array }) => [...new Set(plain(array))],
  },
  {
    name: 'unique',
    apply: ({ seq, tools }) => seq.unique(key(tools)),
    model: ({ array, tools }) => [...groupArray(array, key(tools)).values()].map(([first]) => first),
  },
  {
    name: 'dedup',
    apply: ({ seq }) => plain(seq).dedup(),
    model: ({ array }) => plain(array).filter((value, i, all) => !i || !Object.is(value, all[i - 1])),
  },
  {
    name: 'dedup',
    apply: ({ seq, tools }) => seq.dedup(key(tools)),
    model: ({ array, tools }) =>
      array
        .map(key(tools))
        .flatMap((itemKey, i, keys) => (i && Object.is(itemKey, keys[i - 1]) ? [] : [array[i]])),
  },
  {
    name: 'intersperse',
    args: ['value'],
    apply: ({ seq }) => seq.intersperse([0]),
    model: ({ array }) => array.flatMap((value) => [[0], value]).slice(1),
  },
  {
    name: 'windows',
    args: ['size'],
    apply: ({ seq, count }) => seq.windows(count + 1),
    model: ({ array, count }) => array.slice(count).map((_, i) => array.slice(i, i + count + 1)),
  },
  {
    name: 'cycle',
    stops: true,
    apply: ({ seq, count }) => seq.cycle().take(3 * count),
    model: ({ array, count }) =>
      array.length ? Array.from({ length: 3 * count }, (_, i) => array[i % array.length]) : [],
  },
  {
    name: 'takeLast',
    stops: true,
    buffers: true,
    apply: ({ seq, count }) => seq.takeLast(count),
    model: ({ array, count }) => (count ? array.slice(-count) : []),
  },
  {
    name: 'skipLast',
    stops: true,
    apply: ({ seq, count }) => seq.skipLast(count),
    model: ({ array, count }) => (count ? array.slice(0, -count) : array),
  },
  {
    name: 'sortBy',
    keepsSize: true,
    buffers: true,
    apply: ({ seq, tools }) => seq.sortBy(change(tools)),
    model: ({ array, tools }) =>
      zipArrays(array.length, array.map(change(tools)), array)
        .sort((x, y) => x[0] - y[0])
        .map((pair) => pair[1]),
  },
  {
    name: 'zipLongest',
    apply: ({ seq, tools, count }) => seq.zipLongest(tools.iterable(others(count)), [1]),
    model: ({ array, count }) => zipArrays(Math.max(array.length, count, 1), array, others(count), [1]),
  },
  {
    name: 'zipStrict',
    stops: true,
    apply: ({ seq, tools, count }) =>
      seq
        .chain(others(count))
        .take(count)
        .zipStrict(tools.iterable(others(count))),
    model: ({ array, count }) => zipArrays(count, [...array, ...others(count)], others(count)),
  },
  {
    name: 'union',
    apply: ({ seq, tools, count }) => varied(seq).union(tools.iterable([count, NaN, count])),
    model: ({ array, count }) => [...new Set([...varied(array), count, NaN])],
  },
  {
    name: 'intersection',
    apply: ({ seq, tools, count }) => plain(seq).intersection(tools.iterable([count, NaN, 2])),
    model: ({ array, count }) =>
      [...new Set(plain(array))].filter((value) => [count, NaN, 2].includes(value)),
  },
  {
    name: 'difference',
    apply: ({ seq, tools, count }) => plain(seq).difference(tools.iterable([count, NaN])),
    model: ({ array, count }) => [...new Set(plain(array))].filter((value) => ![count, NaN].includes(value)),
  },
  {
    name: 'groupBy',
    buffers: true,
    apply: ({ seq, tools }) => seq.groupBy(pairKey(tools), BY_VALUE).map(unpack),
    model: ({ array, tools }) => [...groupByValue(array, pairKey(tools))],
  },
  {
    name: 'chunkBy',
    ahead: 1,
    apply: ({ seq, tools }) => seq.chunkBy(pairKey(tools), BY_VALUE).map(unpack),
    model: ({ array, tools }) => runsOf(array, firstOfEqual(array.map(pairKey(tools)))),
  },
  {
    name: 'unique',
    apply: ({ seq, tools }) => seq.unique(pairKey(tools), BY_VALUE),
    model: ({ array, tools }) => [...groupByValue(array, pairKey(tools)).values()].map(([first]) => first),
  },
  {
    name: 'dedup',
    apply: ({ seq }) => boxed(seq).dedup(BY_VALUE),
    model: ({ array }) => runsOf(array, firstOfEqual(boxed(array))).map(([box]) => box),
  },
  {
    name: 'union',
    apply: ({ seq, tools, count }) =>
      varied(seq)
        .map((value) => [value])
        .union(tools.iterable([[count], [count]]), BY_VALUE),
    model: ({ array, count }) => [
      ...new Set(firstOfEqual([...varied(array).map((value) => [value]), [count]])),
    ],
  },
  {
    name: 'intersection',
    apply: ({ seq, tools, count }) => boxed(seq).intersection(tools.iterable([[count], [NaN]]), BY_VALUE),
    model: ({ array, count }) =>
      [...new Set(firstOfEqual(boxed(array)))].filter(([v]) => [count, NaN].includes(v)),
  },
  {
    name: 'difference',
    apply: ({ seq, tools, count }) => boxed(seq).difference(tools.iterable([[count], [NaN]]), BY_VALUE),
    model: ({ array, count }) =>
      [...new Set(firstOfEqual(boxed(array)))].filter(([v]) => ![count, NaN].includes(v)),
  },
  {
    name: 'toSorted',
    keepsSize: true,
    buffers: true,
    apply: ({ seq, tools, count }) => seq.toSorted(tools.neverTied(count)),
  },
  {
    name: 'orderBy',
    keepsSize: true,
    buffers: true,
    apply: ({ seq, tools }) => seq.orderBy([(value) => weight(value) % 2, 'desc'], change(tools)),
    model: ({ array, tools }) =>
      zipArrays(array.length, array, array.map(change(tools)))
        .sort((x, y) => (weight(y[0]) % 2) - (weight(x[0]) % 2) || x[1] - y[1])
        .map(([value]) => value),
  },
  {
    name: 'orderBy',
    keepsSize: true,
    buffers: true,
    apply: ({ seq, tools }) =>
      seq.orderBy((value) => weight(value) % 2, [(value) => [value], tools.comparator]),
    model: ({ array, tools }) =>
      array
        // Boxed, or Array's sort would put undefined last without asking.
        .map((value) => [value])
        .sort((x, y) => (weight(x[0]) % 2) - (weight(y[0]) % 2) || tools.comparator(x, y))
        .map(([value]) => value),
  },
  {
    name: 'foldBy',
    args: ['question', 'callback', 'callback'],
    buffers: true,
    apply: ({ seq, tools }) =>
      seq.foldBy(
        key(tools),
        (first) => [first],
        tools.comparing((total, value) => [...total, value]),
      ),
    model: ({ array, tools }) =>
      [...groupArray(array, key(tools))].map(([first, items]) => [first, [first, ...items]]),
  },
  {
    name: 'foldBy',
    args: ['question', 'callback', 'callback'],
    buffers: true,
    apply: ({ seq, tools }) =>
      seq.foldBy(
        (value) => [weight(value) % 2],
        () => 0,
        tools.reducer((total, _, i) => total + i),
        BY_VALUE,
      ),
    model({ array, tools }) {
      const totals = new Map();
      const add = tools.reducer((total, _, i) => total + i);
      array.forEach((value, i) =>
        totals.set(weight(value) % 2, add(totals.get(weight(value) % 2) ?? 0, value, i)),
      );
      return [...totals].map(([parity, total]) => [[parity], total]);
    },
  },
  joining('innerJoin', ([value, matches]) => matches.map((match) => [value, match])),
  joining('leftJoin', leftRows),
  joining('groupJoin', (row) => [row]),
  {
    name: 'fullJoin',
    apply: ({ seq, tools, count }) =>
      seq.fullJoin(tools.iterable(otherSide(count)), joinKey(tools), otherKey).map(bothUnwrapped),
    model: ({ array, tools, count }) => fullRows(matched(array, tools, count), otherSide(count)),
  },
  ...['innerJoin', 'leftJoin', 'groupJoin', 'fullJoin'].map(sortedJoining),
  {
    name: 'aggregateBy',
    args: ['question', 'figures'],
    buffers: true,
    apply: ({ seq, tools }) =>
      seq.aggregateBy(key(tools), FIGURES).map(([k, results]) => [k, Object.entries(results)]),
    model: ({ array, tools }) =>
      [...groupArray(array, key(tools))].map(([k, items]) => [k, Object.entries(figuresOf(items))]),
  },
  arranging('combinations', (list) => list.every((position, i) => i === 0 || position > list[i - 1])),
  arranging('permutations', () => true),
  {
    name: 'cache',
    keepsSize: true,
    apply: ({ seq, tools }) => tools.keep(seq.cache()),
    model: ({ array }) => array,
  },
  {
    name: 'pipe',
    args: ['callback'],
    keepsSize: true,
    apply: ({ seq }) => seq.pipe((same) => same.skip(1)),
    model: ({ array }) => array.slice(1),
  },
  {
    name: 'concat',
    args: ['value', 'value', 'value', 'value'],
    apply: ({ seq, tools, count }) => seq.concat('whole', tools.iterable(others(count)), count, [[1]]),
  },
  {
    name: 'flat',
    args: ['position'],
    apply: ({ seq, count }) =>
      seq.map((value, i) => [value, [[value], 'text'], [], [[[i]]]][i % 4]).flat(count),
  },
  {
    name: 'slice',
    args: ['position', 'position'],
    stops: true,
    apply: ({ seq, position }) => seq.slice(position),
  },
  {
    name: 'slice',
    args: ['position', 'position'],
    stops: true,
    apply: ({ seq, count, position }) => seq.slice(count, position),
  },
  {
    name: 'slice',
    args: ['position', 'position'],
    stops: true,
    buffers: true,
    apply: ({ seq, count, position }) => seq.slice(-count - 1, position),
  },
  {
    name: 'entries',
    keepsSize: true,
    apply: ({ seq }) => seq.entries(),
    model: ({ array }) => [...array.entries()],
  },
  { name: 'keys', keepsSize: true, apply: ({ seq }) => seq.keys(), model: ({ array }) => [...array.keys()] },
  { name: 'values', keepsSize: true, apply: ({ seq }) => seq.values(), model: ({ array }) => array },
  {
    name: 'reverse',
    keepsSize: true,
    buffers: true,
    apply: ({ seq }) => seq.reverse(),
    model: ({ array }) => array.toReversed(),
  },
  { name: 'toReversed', keepsSize: true, buffers: true, apply: ({ seq }) => seq.toReversed() },
  {
    name: 'sort',
    keepsSize: true,
    buffers: true,
    apply: ({ seq, tools }) => seq.sort(tools.comparator),
    model: ({ array, tools }) => array.toSorted(tools.comparator),
  },
  {
    name: 'toSorted',
    keepsSize: true,
    buffers: true,
    apply: ({ seq, tools }) => seq.toSorted(tools.comparator),
  },
  {
    name: 'with',
    args: ['position'],
    ahead: ({ position }) => 9 - position,
    apply: ({ seq, position }) => seq.concat(others(9)).with(position, 'new'),
  },
  {
    name: 'toSpliced',
    args: ['position', 'position', 'value', 'value'],
    ahead: ({ count, position }) => (position < 0 ? -position : 0) + count,
    apply: ({ seq, count, position }) => seq.toSpliced(position, count, 'x', ['y']),
  },
  {
    name: 'toSpliced',
    args: ['position', 'position', 'value', 'value'],
    stops: true,
    apply: ({ seq, position }) => seq.toSpliced(position),
  },
  {
    name: 'drop',
    keepsSize: true,
    apply: ({ seq, count }) => seq.drop(count),
    model: ({ array, count }) => array.slice(count),
  },
  {
    name: 'dropWhile',
    apply: ({ seq, tools }) => seq.dropWhile(most(tools)),
    model: ({ array, tools }) => array.slice(stopAt(array, most(tools))),
  },
];

/** `fromBack`: its callback runs last to first. `reads`: how many elements it may pull, if it can stop early. */
const until =
  (test) =>
  ({ array, tools }) =>
    array.findIndex(test(tools)) + 1 || array.length;

/** The indexes of the first two elements that pass. */
function firstTwo(array, test) {
  const found = [];
  array.some((value, i) => test(value, i) && found.push(i) === 2);
  return found;
}

export const TERMINALS = [
  { name: 'toArray', apply: ({ seq }) => seq.toArray(), model: ({ array }) => array },
  { name: 'toJSON', apply: ({ seq }) => seq.toJSON(), model: ({ array }) => array },
  {
    name: Symbol.iterator,
    apply({ seq, count }) {
      const seen = [];
      for (const value of seq) if (seen.push(value) > count) break;
      return seen;
    },
    reads: ({ count }) => count + 1,
  },
  {
    name: 'find',
    apply: ({ seq, tools }) => seq.find(few(tools)),
    model: ({ array, tools }) => optionAt(array, array.findIndex(few(tools))),
    reads: until(few),
  },
  {
    name: 'findIndex',
    apply: ({ seq, tools }) => seq.findIndex(few(tools)),
    model: ({ array, tools }) => indexOption(array.findIndex(few(tools))),
    reads: until(few),
  },
  {
    name: 'any',
    apply: ({ seq, tools }) => seq.any(few(tools)),
    model: ({ array, tools }) => array.some(few(tools)),
    reads: until(few),
  },
  {
    name: 'all',
    apply: ({ seq, tools }) => seq.all(most(tools)),
    model: ({ array, tools }) => array.every(most(tools)),
    reads: ({ array, tools }) => stopAt(array, most(tools)) + 1,
  },
  {
    name: 'first',
    apply: ({ seq }) => seq.first(),
    model: ({ array }) => optionAt(array, 0),
    reads: () => 1,
  },
  { name: 'last', apply: ({ seq }) => seq.last(), model: ({ array }) => optionAt(array, array.length - 1) },
  {
    name: 'nth',
    apply: ({ seq, count }) => seq.nth(count),
    model: ({ array, count }) => optionAt(array, count),
    reads: ({ count }) => count + 1,
  },
  {
    name: 'min',
    apply: ({ seq, tools }) => seq.min(tools.comparator),
    model: ({ array, tools }) => best(array, (x, y) => tools.comparator(x, y) < 0),
  },
  {
    name: 'max',
    apply: ({ seq, tools }) => seq.max(tools.comparator),
    model: ({ array, tools }) => best(array, (x, y) => tools.comparator(x, y) > 0),
  },
  {
    name: 'fold',
    args: ['value', 'callback'],
    apply: ({ seq, tools, count }) => seq.fold(count, combine(tools)),
    model: ({ array, tools, count }) => array.reduce(combine(tools), count),
  },
  {
    name: 'reduce',
    args: ['callback', 'value'],
    apply: ({ seq, tools }) => seq.reduce(combine(tools), undefined),
  },
  {
    name: 'reduce',
    args: ['callback', 'value'],
    apply: ({ seq, tools }) => seq.chain([0]).reduce(combine(tools)),
    model: ({ array, tools }) => [...array, 0].reduce(combine(tools)),
  },
  {
    name: 'reduce',
    args: ['callback', 'value'],
    apply: ({ seq, tools }) =>
      seq.reduce(
        tools.reducer((total, _, i) => (i === 3 ? `${total}` : total + i)),
        0.5,
      ),
  },
  {
    name: 'sum',
    args: ['value'],
    apply: ({ seq, tools, count }) => seq.map(change(tools)).sum(count),
    model: ({ array, tools, count }) => array.map(change(tools)).reduce((x, y) => x + y, count),
  },
  { name: 'count', apply: ({ seq }) => seq.count(), model: ({ array }) => array.length },
  { name: 'forEach', args: ['callback'], apply: ({ seq, tools }) => seq.forEach(change(tools)) },
  {
    name: 'equals',
    apply: ({ seq, tools, count }) => positions(seq).equals(tools.iterable(positions(others(count)))),
    model: ({ array, count }) => array.length === count,
    reads: ({ count }) => count + 1,
  },
  {
    name: 'fillSlice',
    args: ['value'],
    apply: ({ seq, count }, target = others(count)) => [seq.fillSlice(target), target],
    model: ({ array, count }) => [
      Math.min(count, array.length),
      others(count).map((value, i) => (i < array.length ? array[i] : value)),
    ],
    reads: ({ count }) => count,
  },

  {
    name: 'findMap',
    apply: ({ seq, tools }) => seq.findMap(maybe(tools)),
    model: ({ array, tools }) => optionAt(array, array.findIndex(isSomeOf(maybe(tools)))),
    reads: ({ array, tools }) => array.findIndex(isSomeOf(maybe(tools))) + 1 || array.length,
  },
  {
    name: 'minBy',
    apply: ({ seq, tools }) => seq.minBy(change(tools)),
    model: ({ array, tools }) => bestBy(array, change(tools), Math.min),
  },
  {
    name: 'maxBy',
    apply: ({ seq, tools }) => seq.maxBy(change(tools)),
    model: ({ array, tools }) => bestBy(array, change(tools), Math.max),
  },
  {
    name: 'average',
    apply: ({ seq, tools }) => seq.map(change(tools)).average(),
    model: ({ array, tools }) =>
      array.length
        ? Option.some(array.map(change(tools)).reduce((x, y) => x + y) / array.length)
        : Option.none(),
  },
  {
    name: 'single',
    apply: ({ seq }) => seq.single(),
    model: ({ array }) => optionAt(array, array.length === 1 ? 0 : -1),
    reads: () => 2,
  },
  {
    name: 'isEmpty',
    apply: ({ seq }) => seq.isEmpty(),
    model: ({ array }) => array.length === 0,
    reads: () => 1,
  },
  {
    name: 'partition',
    apply: ({ seq, tools }) => seq.partition(few(tools)),
    model({ array, tools }) {
      const passed = array.map(few(tools));
      return [array.filter((_, i) => passed[i]), array.filter((_, i) => !passed[i])];
    },
  },
  {
    name: 'unzip',
    apply: ({ seq }) => seq.enumerate().unzip(),
    model: ({ array }) => [[...array.keys()], array],
  },
  {
    name: 'countBy',
    apply: ({ seq, tools }) => seq.countBy(key(tools)),
    model: ({ array, tools }) =>
      new Map([...groupArray(array, key(tools))].map(([k, items]) => [k, items.length])),
  },
  {
    name: 'toGroups',
    apply: ({ seq, tools }) => seq.toGroups(key(tools)),
    model: ({ array, tools }) => groupArray(array, key(tools)),
  },
  { name: 'toSet', apply: ({ seq }) => plain(seq).toSet(), model: ({ array }) => new Set(plain(array)) },
  { name: 'toMap', apply: ({ seq }) => keyed(seq).toMap(), model: ({ array }) => new Map(keyed(array)) },
  {
    name: 'toObject',
    apply: ({ seq }) => keyed(seq).toObject(),
    model: ({ array }) => Object.fromEntries(keyed(array)),
  },
  {
    name: 'at',
    args: ['position'],
    apply: ({ seq, position }) => seq.at(position),
    model: ({ array, position }) => optionAt(array, position < 0 ? array.length + position : position),
    reads: ({ position }) => (position < 0 ? Infinity : position + 1),
  },
  {
    name: 'count',
    apply: ({ seq, tools }) => seq.count(few(tools)),
    model: ({ array, tools }) => array.filter(few(tools)).length,
  },
  {
    name: 'first',
    apply: ({ seq, tools }) => seq.first(few(tools)),
    model: ({ array, tools }) => optionAt(array, array.findIndex(few(tools))),
    reads: until(few),
  },
  {
    name: 'last',
    apply: ({ seq, tools }) => seq.last(few(tools)),
    model: ({ array, tools }) => optionAt(array, array.map(few(tools)).lastIndexOf(true)),
  },
  {
    name: 'single',
    apply: ({ seq, tools }) => seq.single(few(tools)),
    model: ({ array, tools }, found = firstTwo(array, few(tools))) =>
      optionAt(array, found.length === 1 ? found[0] : -1),
    reads: ({ array, tools }) => (firstTwo(array, few(tools))[1] ?? Infinity) + 1,
  },
  {
    name: 'minBy',
    apply: ({ seq, tools }) =>
      seq.minBy(
        change(tools),
        tools.comparing((x, y) => y - x),
      ),
    model: ({ array, tools }) => bestBy(array, change(tools), Math.max),
  },
  {
    name: 'toGroups',
    apply: ({ seq, tools }) => seq.toGroups(pairKey(tools), BY_VALUE),
    model: ({ array, tools }) => groupByValue(array, pairKey(tools)),
  },
  {
    name: 'countBy',
    apply: ({ seq, tools }) => seq.countBy(pairKey(tools), BY_VALUE),
    model: ({ array, tools }) =>
      new Map([...groupByValue(array, pairKey(tools))].map(([k, items]) => [k, items.length])),
  },
  {
    name: 'sumBy',
    apply: ({ seq, tools }) => seq.sumBy(change(tools)),
    model: ({ array, tools }) => array.map(change(tools)).reduce((x, y) => x + y, 0),
  },
  {
    name: 'aggregate',
    args: ['figures'],
    apply: ({ seq }) => seq.aggregate(FIGURES),
    model: ({ array }) => figuresOf(array),
  },
  {
    name: 'averageBy',
    apply: ({ seq, tools }) => seq.averageBy(change(tools)),
    model: ({ array, tools }) =>
      Option.from(array.length ? array.map(change(tools)).reduce((x, y) => x + y) / array.length : null),
  },
  {
    name: 'toMap',
    apply: ({ seq, tools }) => seq.toMap(key(tools)),
    model: ({ array, tools }) => new Map(zipArrays(array.length, array.map(key(tools)), array)),
  },
  {
    name: 'toObject',
    args: ['question', 'callback'],
    apply: ({ seq, tools }) => seq.toObject((_, i) => i % 3, change(tools)),
    model: ({ array, tools }) =>
      Object.fromEntries(array.map(change(tools)).map((value, i) => [i % 3, value])),
  },
  { name: 'some', apply: ({ seq, tools }) => seq.some(few(tools)), reads: until(few) },
  {
    name: 'every',
    apply: ({ seq, tools }) => seq.every(most(tools)),
    reads: ({ array, tools }) => stopAt(array, most(tools)) + 1,
  },
  {
    name: 'includes',
    args: ['value', 'position'],
    apply: ({ seq, count, position }) => plain(seq).includes(count, position),
    reads: untilFound,
  },
  {
    name: 'indexOf',
    args: ['value', 'position'],
    apply: ({ seq, count, position }) => plain(seq).indexOf(count, position),
    model: ({ array, count, position }) => indexOption(plain(array).indexOf(count, position)),
    reads: untilFound,
  },
  {
    name: 'lastIndexOf',
    args: ['value', 'position'],
    apply: ({ seq, count, position }) => plain(seq).lastIndexOf(count, position),
    model: ({ array, count, position }) => indexOption(plain(array).lastIndexOf(count, position)),
    reads: ({ position }) => (position < 0 ? Infinity : position + 1),
  },
  {
    name: 'findLast',
    fromBack: true,
    apply: ({ seq, tools }) => seq.findLast(few(tools)),
    model: ({ array, tools }) => optionAt(array, array.findLastIndex(few(tools))),
  },
  {
    name: 'findLastIndex',
    fromBack: true,
    apply: ({ seq, tools }) => seq.findLastIndex(few(tools)),
    model: ({ array, tools }) => indexOption(array.findLastIndex(few(tools))),
  },
  {
    name: 'reduceRight',
    args: ['callback', 'value'],
    fromBack: true,
    apply: ({ seq, tools }) => seq.reduceRight(combine(tools), undefined),
  },
  {
    name: 'reduceRight',
    args: ['callback', 'value'],
    fromBack: true,
    apply: ({ seq, tools }) => seq.concat([0]).reduceRight(combine(tools)),
  },
  { name: 'join', apply: ({ seq, count }) => plain(seq).join(`${count}`) },
];

/** Methods that start no pass or hand it over, with the file that tests them. */
export const ELSEWHERE = {
  iter: 'laws/ends.spec.ts',
  peekable: 'cursor.spec.ts',
  sizeHint: 'laws/ends.spec.ts',
  toString: 'seq.spec.ts',
  isSeq: 'seq.spec.ts',
};
