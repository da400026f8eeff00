// Every argument of every method is checked at the call, by its kind.
import { Aggregate, AsyncSeq, Seq } from '../../lib';
import { res } from '../support/resource';
import { CALLS } from './arguments';

const NO_FUNCTION = [
  ['name', TypeError, '"name"'],
  [null, TypeError, 'null'],
];
const NO_COUNT = [
  ...[NaN, 1.5, -1, -Infinity].map((count) => [count, RangeError, count]),
  ['2', TypeError, '"2"'],
];

/** For each kind: bad arguments, each with its error and with how that names it. */
const REFUSED = {
  question: NO_FUNCTION,
  callback: NO_FUNCTION,
  rule: NO_FUNCTION,
  stage: [
    ...NO_FUNCTION,
    [{ next() {} }, TypeError, 'an Object'],
    [async () => {}, TypeError, 'an AsyncFunction'],
  ],
  count: NO_COUNT,
  size: [...NO_COUNT, [0, RangeError, 0], [Infinity, RangeError, Infinity]],
  position: [[1n, TypeError, '1n']],
  source: [
    [5n, TypeError, '5n'],
    [() => [], TypeError, 'a Function'],
  ],
  options: [
    [true, TypeError, 'true'],
    [{ misspelt: true }, TypeError, '"misspelt"'],
  ],
  figures: [
    [null, TypeError, 'null'],
    [[Aggregate.count()], TypeError, 'an Array'],
    [Aggregate.count(), TypeError, 'an Aggregate'],
  ],
  value: [],
};

const places = CALLS.flatMap(({ name, args, kinds }) => kinds.map((kind, i) => [name, i, kind, args]));

describe.each([
  ['Seq', Seq],
  ['AsyncSeq', AsyncSeq],
])('%s', (_, type) => {
  test.each(places.filter(([name, , kind]) => name in type.prototype && kind !== 'value'))(
    '%s refuses, as argument %i, what is no %s',
    (name, i, kind, args) => {
      for (const [bad, error, got] of REFUSED[kind]) {
        const source = res(1);
        const call = () => type.from(source)[name](...args.with(i, bad));
        expect(call).toThrow(error);
        expect(call).toThrow(new RegExp(`^${name}: expected .+, got ${got}`));
        expect(source.opened).toBe(0);
      }
    },
  );
});

const answer = async (_a, _b) => false;

test.each(places.filter(([, , kind]) => kind === 'question' || kind === 'rule'))(
  "Seq's %s refuses an async function as argument %i",
  (name, i, kind, args) => {
    const forms =
      kind === 'rule' ? [answer, [answer, 'desc'], [Number, answer]] : [answer, answer.bind(null)];
    for (const form of forms)
      expect(() => Seq.of(1)[name](...args.with(i, form))).toThrow(new RegExp(`^${name}: .*use AsyncSeq`));
  },
);

test.each(places.filter(([, , kind]) => kind === 'callback'))(
  "Seq's %s takes an async function as argument %i",
  (name, i, _, args) => {
    expect(() => Seq.of(1)[name](...args.with(i, answer))).not.toThrow();
  },
);
