// What the generated calls are made of. The first text of each list is used while another argument varies.

export const PRELUDE = `
  interface Row { id: number; name: string; kind: 'a' | 'b'; code: \`c\${number}\`; at: Date; parent: number | null }
  enum Colour { Red, Green }
  type Branded = string & { readonly brand: 'id' };
  declare const row: Row, rows: Row[], text: string, number: number, big: bigint, flag: boolean;
  declare const colour: Colour, branded: Branded, either: string | number, symbol: symbol;
  declare const anything: any, something: unknown, nothing: never, signal: AbortSignal;
  declare const stream: AsyncIterable<Row>, named: (value: unknown) => string;`;

/** The calls stand in this function, so that they can use its type parameters. */
export const GENERIC_FUNCTION = 'function calls<T, K extends string, U>(generic: K, free: U, item: T)';

const sequences = (owner) => [
  ...['Row', 'number', 'T', '[string, number]', 'string | null', 'number[]', 'bigint', 'any', 'never'].map(
    (element) => `${owner}<${element}>`,
  ),
  `${owner}<Row> | ${owner}<number>`,
  `Cached${owner}<'a' | 'b'>`,
];

/** By the name of the declaration that has the methods. */
export const RECEIVERS = {
  Seq: [...sequences('Seq'), 'RangeSeq<number>'],
  AsyncSeq: [...sequences('AsyncSeq'), 'Seq<Row> | AsyncSeq<Row>'],
  OptionMethods: ['Option<Row>', 'Option<T>', 'Some<number>', 'Option<Row> | Option<number>'],
  Cursor: ['Cursor<Row>'],
  AsyncCursor: ['AsyncCursor<Row>'],
  Group: ['Group<string, Row>'],
  BinaryHeap: ['BinaryHeap<number>', 'BinaryHeap<T>'],
  HashMap: ['HashMap<number, number>', 'HashMap<K, T>'],
  RateLimiter: ['RateLimiter'],
  Unsigned: ['Unsigned<number>', 'Unsigned<bigint>'],
};

const KEYS = [
  ...['text', 'number', 'x', '`${text}-${number}`', "'all'", '1', 'true', "(flag ? 'a' : 'b')", 'row.kind'],
  ...[
    'row.code',
    'row.parent',
    'row.at',
    'colour',
    'Colour.Red',
    'branded',
    'either',
    'symbol',
    'big',
    'flag',
  ],
  ...['generic', 'free', 'anything', 'something', '[text, number]', '({ text })', 'Option.some(1)'],
  ...["('all' as const)", '(flag ? `#${number}` : null)', 'Promise.resolve(text)'],
];
const keys = [
  ...KEYS.map((key) => `(x) => ${key}`),
  "() => 'all'",
  '(x: unknown) => `#${number}`',
  'async (x) => text',
  'async (x) => `#${number}`',
  "async (x) => 'all'",
  'async (x) => generic',
  'named',
  'String',
];

const VALUES = ['1', 'number', "'a'", 'row', 'item', 'null', '[1]', 'big', 'nothing'];
const COUNTS = ['2', 'number'];
const SOURCES = [
  'rows',
  '[1, 2]',
  'text',
  'new Set([item])',
  'Seq.of(text)',
  'stream',
  'Promise.resolve(rows)',
];
const SOURCE_LISTS = [...SOURCES, 'rows, [text]', '...[rows, rows]', '[rows, rows]'];
const CALLBACKS = [
  ...['number', 'x', '[x]', 'big', "'a'", 'row.parent', 'Option.some(x)', 'rows', 'stream', 'free'].map(
    (result) => `(x) => ${result}`,
  ),
  '(x, i) => i',
  'async (x) => x',
  'async (x) => [x]',
  '() => {}',
  '() => rows',
  'named',
];
const PREDICATES = [
  '(x) => flag',
  'Boolean',
  '(x) => x !== null',
  "(x): x is typeof x & number => typeof x === 'number'",
  '(x, i) => i',
  'async (x) => flag',
  '(x) => Option.some(x)',
  'named',
];
const COMPARATORS = ['(a, b) => 0', '(a: number, b: number) => a - b', 'async (a, b) => 0', 'undefined'];
const REDUCERS = ['(total, x) => total', '(total, x) => x', '(total, x, i) => i', 'async (total) => total'];
const RULES = [
  ...keys.slice(0, 4),
  "[(x) => text, 'desc']",
  '[(x) => text, (a, b) => a.localeCompare(b)]',
  "[(x) => row.parent, 'asc', (a, b) => a - b]",
  "(x) => number, [(x) => text, 'desc']",
  '...([] as OrderRule<unknown>[])',
];
const FIGURES = [
  '{ n: Aggregate.count() }',
  '{ first: Aggregate.first(), all: Aggregate.toArray((x) => [x]) }',
  "{ by: Aggregate.by((x) => 'all', { top: Aggregate.max((x) => number) }) }",
];

const OPTIONS = [
  '{}',
  '{ byValue: true }',
  '{ byValue: flag }',
  '{ sorted: true }',
  '{ sorted: (a, b) => 0 }',
  '{ concurrency: 2, ordered: false }',
  '{ timeoutMs: 1 }',
  '{ retry: { attempts: 2 }, rate: { limit: 1, perMs: 1 } }',
  '{ maxWaitMs: 1 }',
  "{ order: 'breadth' }",
  '{ next: (page) => text }',
  '{ start: 1, next: (page) => flag && number }',
  'undefined',
];

const sharing = (texts, names) => names.split(' ').map((name) => [name, texts]);

/** By the name of the parameter. `SAME_KEY` stands for the argument `key` of the same call. */
export const ARGUMENTS = Object.fromEntries([
  ...sharing(keys, 'key select'),
  ...sharing(['SAME_KEY', '(y) => text', '(y) => row.parent', "(y) => 'a'", '(y) => row.kind'], 'otherKey'),
  ...sharing(
    [...VALUES, '(x) => x'],
    'value item items initial seed state root separator fallback probe x a b',
  ),
  ...sharing(
    COUNTS,
    'count size step index depth end fromIndex skipCount capacity additional buckets radix ms',
  ),
  ...sharing([...COUNTS, 'big'], 'lower upper'),
  ...sharing(['() => 0', '(key) => [key]', '(key: string) => 0', "(key: 'all') => 0", '1', 'big'], 'start'),
  ...sharing(
    [...SOURCES, 'Option.some(text)', '() => Option.some(1)', '[[1, 1] as const]'],
    'source other pairs',
  ),
  ...sharing(SOURCE_LISTS, 'iterables sources'),
  ...sharing(CALLBACKS, 'fn task next children factory'),
  ...sharing(['(cursor) => ({ items: rows, next: text })', 'async (page = 1) => rows'], 'fetchPage'),
  ...sharing(PREDICATES, 'predicate'),
  ...sharing(COMPARATORS, 'compare same'),
  ...sharing(REDUCERS, 'reducer'),
  ...sharing(RULES, 'rules first second third fourth fifth sixth more'),
  ...sharing(FIGURES, 'figures'),
  ...sharing(OPTIONS, 'options configuration'),
  ...sharing(['0.5', '[0.5, 0.9]'], 'q'),
  ...sharing(['Aggregate.count()'], 'aggregate'),
  ...sharing(['text'], 'text message'),
  ...sharing(['signal'], 'signal'),
  ...sharing(['row', '{ a: 1 }', 'rows'], 'object'),
  ...sharing(['rows', 'new Float64Array(2)', '[] as unknown[]'], 'target'),
  ...sharing(['{ some: (x) => x, none: () => null }'], 'branches'),
  ...sharing(['{ hash: (x) => 1, equals: (a, b) => flag }'], 'hasher'),
]);

/** Where a parameter's name means something else than it usually does. */
export const SPECIAL_ARGUMENTS = {
  'unfold step': ['(state) => Option.some([text, state] as const)', 'async (state) => Option.none()'],
  'iterate next': ['(x) => x', 'async (x) => x'],
  'defer factory': SOURCES.map((source) => `() => ${source}`),
  'walk children': ['(x) => [x]', '(x) => null', 'async (x) => [x]'],
  'slice start': COUNTS,
  'toSpliced start': COUNTS,
  'sum start': ['1', 'big'],
  'join separator': ['text'],
  'unwrapOrElse fallback': VALUES.map((value) => `() => ${value}`),
  'orElse fn': ['() => Option.some(1)'],
  'from items': SOURCES,
  'extend items': SOURCES,
  'fromArray items': ['rows'],
  'fromHeapArray items': ['rows'],
  ...Object.fromEntries(['insert', 'get', 'has', 'remove', 'update'].map((name) => [`${name} key`, VALUES])),
  'toJSON key': ['text'],
};
