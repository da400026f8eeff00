// Every way to give a chain a source. `a` and `b` each make a live input when they are called.
import { AsyncSeq } from 'seqwise';
import { KINDS, linesOf, RAW_KINDS } from './kinds.js';

const [A, B] = [linesOf('a'), linesOf('b')];
const BOTH = [...A, ...B];
const PAIRS = A.flatMap((line, i) => [line, B[i]]);

const digit = (line) => line[1];
const call = (make) => make();
async function* copying(input) {
  for await (const line of input) yield line;
}
const atOnce = { concurrency: 2 };

/**
 * `gives`: the lines of a whole pass. `isCache`: it stays open until it is closed. `isEquals`: it gives the two
 * sides of that terminal.
 */
export const USES = [
  { name: 'from', use: (a) => AsyncSeq.from(a()), gives: A, inputs: 1 },
  {
    name: 'lines',
    use: (a, b) => AsyncSeq.lines(a()).chain(AsyncSeq.lines(b())),
    gives: BOTH,
    kinds: RAW_KINDS,
  },
  { name: 'defer', use: (a, b) => AsyncSeq.defer(() => AsyncSeq.from(a()).chain(b())), gives: BOTH },
  { name: 'defer', use: (a) => AsyncSeq.defer(a), gives: A, inputs: 1 },
  { name: 'merge', use: (a, b) => AsyncSeq.merge(a(), b()), gives: BOTH, inAnyOrder: true },
  { name: 'chain', use: (a, b) => AsyncSeq.from(a()).chain(b()), gives: BOTH },
  { name: 'chain', use: (a, b) => AsyncSeq.from(['0'].values()).chain(a(), b()), gives: ['0', ...BOTH] },
  { name: 'concat', use: (a, b) => AsyncSeq.from(a()).concat(AsyncSeq.from(b())), gives: BOTH },
  { name: 'zip', use: (a, b) => AsyncSeq.from(a()).zip(b()).flat(), gives: PAIRS },
  { name: 'zipLongest', use: (a, b) => AsyncSeq.from(a()).zipLongest(b()).flat(), gives: PAIRS },
  { name: 'zipStrict', use: (a, b) => AsyncSeq.from(a()).zipStrict(b()).flat(), gives: PAIRS },
  { name: 'mergeSorted', use: (a, b) => AsyncSeq.from(a()).mergeSorted(b()), gives: BOTH },
  { name: 'mergeSorted', use: (a, b) => AsyncSeq.mergeSorted([a(), b()]), gives: BOTH },
  {
    name: 'mergeSorted',
    use: (a, b) => AsyncSeq.mergeSorted(AsyncSeq.of(a, b).map((make) => AsyncSeq.from(make()))),
    gives: BOTH,
  },
  { name: 'compose', use: (a, b) => AsyncSeq.from(a()).chain(b()).compose(copying), gives: BOTH },
  {
    name: 'compose',
    use: (a, b) => AsyncSeq.from(a()).compose((input) => AsyncSeq.from(input).chain(b())),
    gives: BOTH,
  },
  {
    name: 'transform',
    use: (a, b) => AsyncSeq.of(a).transform(() => ({ next: call, end: async () => b() })),
    gives: BOTH,
  },
  { name: 'union', use: (a, b) => AsyncSeq.from(a()).union(b()), gives: BOTH },
  { name: 'intersection', use: (a, b) => AsyncSeq.from(a()).intersection(b()).chain(['0']), gives: ['0'] },
  ...['innerJoin', 'leftJoin', 'groupJoin'].map((name) => ({
    name,
    use: (a, b) =>
      AsyncSeq.from(a())
        [name](b(), digit, digit)
        .map(([line]) => line),
    gives: A,
  })),
  ...[false, true].map((sorted) => ({
    name: 'fullJoin',
    use: (a, b) =>
      AsyncSeq.from(a())
        .fullJoin(b(), digit, digit, { sorted })
        .flat()
        .filterMap((side) => side),
    gives: PAIRS,
  })),
  {
    name: 'walk',
    use: (a, b) =>
      AsyncSeq.walk('0', (node) => ({ 0: a, a1: b })[node.trim()]?.(), { order: 'breadth', concurrency: 2 }),
    gives: ['0', ...BOTH],
  },
  {
    name: 'walk',
    use: (a, b) => AsyncSeq.walk('0', (node) => ({ 0: a, a1: b })[node.trim()]?.()),
    gives: ['0', A[0], ...B, ...A.slice(1)],
  },
  { name: 'difference', use: (a, b) => AsyncSeq.from(a()).difference(b()), gives: A },
  { name: 'flatMap', use: (a, b) => AsyncSeq.of(a, b).flatMap(call), gives: BOTH },
  { name: 'flatMap', use: (a, b) => AsyncSeq.of(a, b).flatMap(call, atOnce), gives: BOTH },
  {
    name: 'flatMap',
    use: (a, b) => AsyncSeq.of(a, b).flatMap((make) => AsyncSeq.of('0').chain(make()).skip(1), atOnce),
    gives: BOTH,
  },
  { name: 'flatten', use: (a, b) => AsyncSeq.of(a(), b()).flatten(), gives: BOTH },
  { name: 'flatten', use: (a, b) => AsyncSeq.of(a, b).map(call, atOnce).flatten(), gives: BOTH },
  { name: 'flat', use: (a, b) => AsyncSeq.of(AsyncSeq.from(a()), AsyncSeq.from(b())).flat(), gives: BOTH },
  { name: 'cycle', use: (a, b) => AsyncSeq.from(a()).chain(b()).cycle().take(7), gives: [...BOTH, A[0]] },
  { name: 'cache', use: (a, b) => AsyncSeq.from(a()).chain(b()).cache(), gives: BOTH, isCache: true },
  {
    name: 'toStream',
    use: (a, b) => AsyncSeq.from(AsyncSeq.from(a()).zip(b()).flat().toStream()),
    gives: PAIRS,
    // A pass that is cancelled before its first read uses up nothing behind a promise, so it keeps that.
    kinds: Object.keys(KINDS).filter((kind) => !kind.startsWith('promise')),
  },
  { name: 'equals', use: (a, b) => [AsyncSeq.from(a()), AsyncSeq.from(b())], gives: PAIRS, isEquals: true },
];
