import { configure, Seq } from '../../lib';
import { res } from '../support/resource';

const CALLBACKS =
  `map filter filterMap inspect takeWhile skipWhile flatMap chunkBy groupBy find findIndex min max
  reduce all any forEach unique dedup sortBy sort toSorted pipe findMap minBy maxBy partition countBy toGroups
  some every sumBy averageBy toMap toObject foldBy orderBy findLast findLastIndex reduceRight dropWhile`.split(
    /\s+/,
  );
const ITERABLES = [
  'chain',
  'zip',
  'mergeSorted',
  'equals',
  'zipLongest',
  'zipStrict',
  'union',
  'intersection',
  'difference',
];
const COUNTS = {
  take: [],
  skip: [],
  drop: [],
  takeLast: [],
  skipLast: [],
  windows: [0, Infinity],
  nth: [Infinity],
  combinations: [Infinity],
  stepBy: [0, Infinity],
  chunks: [0, Infinity],
};

function expectRefusal(method, args, type, got) {
  const source = res(1);
  const call = () => Seq.from(source)[method](...args);
  expect(call).toThrow(type);
  expect(call).toThrow(new RegExp(`^${method}: expected .+, got ${got}`));
  expect(source.opened).toBe(0);
}

test.each(CALLBACKS)('%s wants a function', (method) => {
  expectRefusal(method, ['name'], TypeError, '"name"');
  expectRefusal(method, [null], TypeError, 'null');
});

test.each(ITERABLES)('%s wants an iterable', (method) => {
  expectRefusal(method, [5n], TypeError, '5n');
  expectRefusal(method, [() => []], TypeError, 'a Function');
});

test.each(Object.entries(COUNTS))('%s wants a count', (method, alsoWrong) => {
  for (const count of [NaN, 1.5, -1, -Infinity, ...alsoWrong])
    expectRefusal(method, [count], RangeError, count);
  expectRefusal(method, ['2'], TypeError, '"2"');
  expectRefusal(method, [], TypeError, 'undefined');
});

test.each(['slice', 'at', 'flat', 'with', 'toSpliced'])(
  '%s refuses what arrays cannot read as a number',
  (method) => {
    expectRefusal(method, [1n], TypeError, '1n');
    expect(() => Seq.of(1)[method](Seq.of(1).indexOf(1))).toThrow(/An Option is not a number/);
  },
);

test('other arguments', () => {
  expectRefusal('scan', [0, 0], TypeError, 0);
  expectRefusal('sortBy', [String, 0], TypeError, 0);
  expectRefusal('with', [Infinity, 0], RangeError, Infinity);
  expectRefusal('fold', [() => 0, 0], TypeError, 0);
  expectRefusal('sum', ['0'], TypeError, '"0"');
  expectRefusal('fillSlice', [{ length: 1 }], TypeError, 'an Object');
  expectRefusal('mergeSorted', [[], 1], TypeError, 1);
  expectRefusal('equals', [[], 1], TypeError, 1);
});

test.each([
  [() => Seq.defer([]), TypeError, /^Seq.defer: .*an Array/],
  [() => Seq.iterate(0), TypeError, /^Seq.iterate: /],
  [() => Seq.unfold(0), TypeError, /^Seq.unfold: /],
  [() => Seq.repeat(0, -1), RangeError, /^Seq.repeat: /],
  [() => Seq.repeat(0, 1e20), RangeError, /^Seq.repeat: /],
  [() => Seq.entries(null), TypeError, /^Seq.entries: /],
  [() => Seq.entries(new Map()), TypeError, /a Map; use Seq.from/],
  [() => Seq.concat([], 1), TypeError, /^Seq.concat: /],
  [() => Seq.zip([], 1), TypeError, /^Seq.zip: /],
  [() => Seq.mergeSorted(1), TypeError, /^Seq.mergeSorted: /],
  [() => Seq.mergeSorted([1, 2]), TypeError, /^Seq.mergeSorted: /],
  [() => Seq.mergeSorted([[1]], [2]), TypeError, /^Seq.mergeSorted: expected a function/],
  [() => new Seq([1]), TypeError, /use Seq.from/],
  [() => configure({ compile: 'yes' }), RangeError, /^configure: .*"yes"/],
  [() => configure({ compile: true }), TypeError, /^configure: /],
  [() => configure({ compiled: 'never' }), TypeError, /^configure: .*"compiled"/],
  [() => configure('never'), TypeError, /^configure: /],
])('%s is refused', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

test.each([
  [(s) => s.flatten().toArray(), /^flatten: .*got 1/],
  [(s) => s.filterMap((x) => x).toArray(), /^filterMap: expected an Option, got 1/],
  [(s) => s.map(String).sum(), /^sum: .*got "1"/],
  [(s) => s.findMap((x) => x), /^findMap: expected an Option/],
  [(s) => s.map(String).average(), /^average: .*got "1"/],
  [(s) => s.map(String).toMap(), /^toMap: .*pair, got "1"/],
  [(s) => s.map((x) => ({ x })).toObject(), /^toObject: .*pair/],
  [(s) => s.unzip(), /^unzip: .*pair/],
  [(s) => s.minBy((x) => ({ x })), /^minBy: .*no natural order/],
  [(s) => s.zipStrict([1]).count(), /^zipStrict: .*input 2 ended after 1 elements/],
  [(s) => s.sum(0n), /^sum: .*got 1/],
  [(s) => s.map((x) => ({ x })).max(), /^max: .*comparator/],
])('a bad element closes the source: %s', (run, message) => {
  const source = res(1, 2, 3);
  expect(() => run(Seq.from(source))).toThrow(message);
  expect(source.closed).toBe(1);
});
