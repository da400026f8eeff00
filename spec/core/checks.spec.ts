// The laws derive the checks of each method's arguments from their table. These are the rest.
import { inspect } from 'node:util';
import { AsyncSeq, configure, Seq } from '../../lib';
import { res } from '../support/resource';

function expectRefusal(method, args, type, got) {
  const source = res(1);
  const call = () => Seq.from(source)[method](...args);
  expect(call).toThrow(type);
  expect(call).toThrow(new RegExp(`^${method}: expected .+, got ${got}`));
  expect(source.opened).toBe(0);
}

test.each([
  'take',
  'skip',
  'drop',
  'takeLast',
  'skipLast',
  'windows',
  'nth',
  'combinations',
  'stepBy',
  'chunks',
])('%s has no default count', (method) => expectRefusal(method, [], TypeError, 'undefined'));

test.each(['slice', 'at', 'flat', 'with', 'toSpliced'])(
  '%s does not read an Option as a number',
  (method) => {
    expect(() => Seq.of(1)[method](Seq.of(1).indexOf(1))).toThrow(/An Option is not a number/);
  },
);

test('other arguments', () => {
  expectRefusal('nth', [Infinity], RangeError, Infinity);
  expectRefusal('combinations', [Infinity], RangeError, Infinity);
  expectRefusal('sortBy', [String, 0], TypeError, 0);
  expectRefusal('with', [Infinity, 0], RangeError, Infinity);
  expectRefusal('sum', ['0'], TypeError, '"0"');
  expectRefusal('fillSlice', [{ length: 1 }], TypeError, 'an Object');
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

test('a cyclic key in a sort names the sort', () => {
  const [a, b] = [[], []];
  a.push(a);
  b.push(b);
  expect(() =>
    Seq.of(a, b)
      .sortBy((key) => key)
      .toArray(),
  ).toThrow(/^sortBy: a key is cyclic/);
});

test('a response is not taken for its body', () => {
  expect(() => AsyncSeq.lines(new Response('a'))).toThrow(/^AsyncSeq.lines: .*a Response; give its body/);
});

test("the advice on Options does not mean the DOM's", () => {
  expect(() => Seq.of(1).filterMap(Number).count()).toThrow(/seqwise\.Option\.some/);
});

test('a cursor prints as one', () => {
  expect(inspect(Seq.of(1).iter())).toBe('Cursor {}');
});
