// How each contender spells a pipeline. The benchmark writes every workload out in each spelling, so that
// each contender runs the same callbacks in code of its own. A contender sits out what it cannot spell.
import Immutable from 'immutable';
import { iterate, zip as iterareZip } from 'iterare';
import * as Ix from 'ix/iterable';
import * as IxOperators from 'ix/iterable/operators';
import Lazy from 'lazy.js';
import lodash from 'lodash';
import * as R from 'remeda';
import { Seq } from '../../dist/seqwise.js';

// A second instance of the module, with compiling off.
const pullOnly = await import('../../dist/seqwise.js?never');
pullOnly.configure({ compile: 'never' });

/** What the generated code can refer to. */
export const scope = {
  Seq,
  PullSeq: pullOnly.Seq,
  Lazy,
  _: lodash,
  R,
  Immutable,
  iterate,
  iterareZip,
  Ix: { ...Ix, ...IxOperators },
};

const method =
  (name) =>
  (s, ...args) =>
    `${s}.${name}(${args.join(', ')})`;
const methods = (...names) => Object.fromEntries(names.map((name) => [name, method(name)]));
const same = (s) => s;

const seqwise = (S) => ({
  array: (data) => `${S}.from(${data})`,
  iterable: (data) => `${S}.from(${data})`,
  range: (size) => `${S}.range(0, ${size})`,
  ...methods(
    'map',
    'filter',
    'take',
    'skip',
    'flatMap',
    'zip',
    'chain',
    'chunks',
    'rev',
    'reduce',
    'toArray',
  ),
  ...methods('scan', 'unique', 'sort'),
  find: (s, test) => `${s}.find(${test}).toUndefined()`,
  countGroups: (s, key) => `${s}.groupBy(${key}).count()`,
  iterate: same,
});

const ixPipe =
  (name) =>
  (s, ...args) =>
    `${s}.pipe(Ix.${name}(${args.join(', ')}))`;

/** Remeda fuses only the steps of one `pipe` call, so each step is added to the call so far. */
const remedaStep =
  (name) =>
  (s, ...args) =>
    `${s.slice(0, -1)}, R.${name}(${args.join(', ')}))`;

export const CONTENDERS = {
  seqwise: seqwise('Seq'),
  "seqwise, 'never'": seqwise('PullSeq'),
  'Array methods': {
    array: same,
    iterable: (data) => `[...${data}]`,
    range: (size) => `Array.from({ length: ${size} }, (_, i) => i)`,
    ...methods('map', 'filter', 'flatMap', 'reduce', 'find'),
    take: (s, n) => `${s}.slice(0, ${n})`,
    skip: method('slice'),
    zip: (s, other) => `${s}.map((x, i) => [x, ${other}[i]])`,
    chain: method('concat'),
    rev: method('toReversed'),
    unique: (s) => `[...new Set(${s})]`,
    sort: method('toSorted'),
    toArray: same,
    iterate: same,
  },
  ...(globalThis.Iterator && {
    'Iterator helpers': {
      array: (data) => `${data}.values()`,
      iterable: (data) => `Iterator.from(${data})`,
      ...methods('map', 'filter', 'take', 'flatMap', 'reduce', 'find', 'toArray'),
      skip: method('drop'),
      iterate: same,
    },
  }),
  'lazy.js': {
    array: (data) => `Lazy(${data})`,
    iterable: (data) => `Lazy([...${data}])`,
    range: (size) => `Lazy.range(0, ${size})`,
    ...methods('map', 'filter', 'take', 'zip', 'reduce', 'find', 'toArray', 'sort'),
    skip: method('drop'),
    flatMap: (s, fn) => `${s}.map(${fn}).flatten()`,
    chain: method('concat'),
    chunks: method('chunk'),
    rev: method('reverse'),
    unique: method('uniq'),
    countGroups: (s, key) => `${s}.groupBy(${key}).size()`,
    iterate: method('toArray'),
  },
  lodash: {
    array: (data) => `_(${data})`,
    iterable: (data) => `_([...${data}])`,
    range: (size) => `_(_.range(0, ${size}))`,
    ...methods('map', 'filter', 'take', 'flatMap', 'zip', 'reduce', 'find'),
    skip: method('drop'),
    chain: method('concat'),
    chunks: method('chunk'),
    rev: method('reverse'),
    unique: method('uniq'),
    sort: (s, compare) => `${s}.slice().sort(${compare})`,
    countGroups: (s, key) => `${s}.groupBy(${key}).size()`,
    toArray: method('value'),
    iterate: method('value'),
  },
  iterare: {
    array: (data) => `iterate(${data})`,
    iterable: (data) => `iterate(${data})`,
    ...methods('map', 'filter', 'take', 'reduce', 'find', 'toArray'),
    skip: method('drop'),
    flatMap: (s, fn) => `${s}.map(${fn}).flatten()`,
    zip: (s, other) => `iterareZip(${s}, ${other})`,
    chain: method('concat'),
    iterate: same,
  },
  remeda: {
    array: (data) => `R.pipe(${data})`,
    iterable: (data) => `R.pipe([...${data}])`,
    range: (size) => `R.pipe(R.range(0, ${size}))`,
    ...Object.fromEntries(
      ['map', 'filter', 'take', 'flatMap', 'zip', 'reduce', 'find', 'unique', 'sort'].map((name) => [
        name,
        remedaStep(name),
      ]),
    ),
    skip: remedaStep('drop'),
    chain: remedaStep('concat'),
    chunks: remedaStep('chunk'),
    rev: remedaStep('reverse'),
    scan: (s, initial, fn) => remedaStep('mapWithFeedback')(s, fn, initial),
    countGroups: (s, key) => `Object.keys(${remedaStep('groupBy')(s, key)}).length`,
    toArray: same,
    iterate: same,
  },
  Immutable: {
    array: (data) => `Immutable.Seq(${data})`,
    iterable: (data) => `Immutable.Seq.Indexed(${data}[Symbol.iterator]())`,
    range: (size) => `Immutable.Range(0, ${size})`,
    ...methods('map', 'filter', 'take', 'skip', 'flatMap', 'zip', 'reduce', 'find', 'toArray', 'sort'),
    chain: method('concat'),
    rev: method('reverse'),
    countGroups: (s, key) => `${s}.groupBy(${key}).count()`,
    iterate: same,
  },
  IxJS: {
    array: (data) => `Ix.from(${data})`,
    iterable: (data) => `Ix.from(${data})`,
    range: (size) => `Ix.range(0, ${size})`,
    ...Object.fromEntries(['map', 'filter', 'take', 'skip', 'flatMap'].map((name) => [name, ixPipe(name)])),
    zip: ixPipe('zipWith'),
    chain: ixPipe('concatWith'),
    chunks: ixPipe('buffer'),
    rev: ixPipe('reverse'),
    scan: (s, seed, fn) => ixPipe('scan')(s, `{ callback: ${fn}, seed: ${seed} }`),
    sort: (s, compare) => ixPipe('orderBy')(s, '(x) => x', compare),
    reduce: (s, fn, seed) => `Ix.reduce(${s}, { callback: ${fn}, seed: ${seed} })`,
    find: (s, test) => `Ix.find(${s}, { predicate: ${test} })`,
    countGroups: (s, key) => `Ix.count(${ixPipe('groupBy')(s, key)})`,
    toArray: (s) => `Ix.toArray(${s})`,
    iterate: same,
  },
};

/** The body of a function of `(data, size)` that runs the steps, if the contender has them all. */
export function spell(contender, steps) {
  if (!steps.every(([name]) => name in contender)) return undefined;
  const [[source, input], ...rest] = steps;
  const code = rest.reduce((s, [name, ...args]) => contender[name](s, ...args), contender[source](input));
  return steps.at(-1)[0] === 'iterate'
    ? `let total = 0; for (const x of ${code}) total += x; return total;`
    : `return ${code};`;
}
