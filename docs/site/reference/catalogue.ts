// What the declarations do not say of each method of Seq and AsyncSeq: its category, when it runs and what it holds.

export const TIMINGS = {
  Lazy: 'It does nothing until it is asked for an element, and hands elements on as it goes.',
  'Reads all': 'It does nothing until it is asked for an element, and then reads all of its input.',
  Terminal: 'It runs the chain to its end.',
  'Stops early': 'It runs the chain until it has its answer.',
  'By hand': 'It starts a pass that you step.',
  'No pass': 'It reads nothing.',
} as const;

export type Timing = keyof typeof TIMINGS;

export type Facts = readonly [timing: Timing, holds?: string];

const ALL = 'Every element';
const KEYS = 'The keys seen';
const ONE_KEY = 'One key';
const OTHER = 'The other side';
const OTHER_AND_KEYS = 'The other side and the keys seen';
const JOINING = 'The other side; if sorted, one run of equal keys';
const RESULT = 'The result';
const SORTING = 'Every element; before `take(k)`, k or up to 8 × k';
const BACKWARD = 'Every element, unless it can read from the back';
const NEGATIVE = 'As many as a negative position counts';

export const CATALOGUE: Record<string, Record<string, Facts>> = {
  Sources: {
    'Seq.from': ['Lazy'],
    'Seq.of': ['Lazy'],
    'Seq.empty': ['Lazy'],
    'Seq.range': ['Lazy'],
    'Seq.rangeInclusive': ['Lazy'],
    'Seq.repeat': ['Lazy'],
    'Seq.entries': ['Lazy', 'The keys'],
    'Seq.iterate': ['Lazy'],
    'Seq.unfold': ['Lazy'],
    'Seq.walk': ['Lazy', 'The path, or breadth first a level; and any keys'],
    'Seq.defer': ['Lazy'],
    'Seq.fromPull': ['Lazy'],
    'AsyncSeq.lines': ['Lazy', 'A chunk and a line'],
    'AsyncSeq.pages': ['Lazy', 'A thousand cursors'],
    'AsyncSeq.paginate': ['Lazy', 'A page'],
  },
  Transforming: {
    map: ['Lazy'],
    flatMap: ['Lazy'],
    transform: ['Lazy', 'What the stage keeps'],
    compose: ['Lazy', 'What the generator keeps'],
    flatten: ['Lazy'],
    flat: ['Lazy'],
    scan: ['Lazy'],
    enumerate: ['Lazy'],
    entries: ['Lazy'],
    keys: ['Lazy'],
    inspect: ['Lazy'],
    intersperse: ['Lazy', 'One element'],
    with: ['Lazy', NEGATIVE],
    toSpliced: ['Lazy', NEGATIVE],
    cycle: ['Lazy', 'One lap of a one-shot source'],
  },
  Filtering: {
    filter: ['Lazy'],
    filterMap: ['Lazy'],
    compact: ['Lazy'],
    unique: ['Lazy', KEYS],
    dedup: ['Lazy', ONE_KEY],
  },
  'Taking a part': {
    take: ['Lazy'],
    takeWhile: ['Lazy'],
    takeUntilInclusive: ['Lazy'],
    takeLast: ['Reads all', '`count` elements'],
    skip: ['Lazy'],
    skipWhile: ['Lazy'],
    skipLast: ['Lazy', '`count` elements'],
    drop: ['Lazy'],
    dropWhile: ['Lazy'],
    stepBy: ['Lazy'],
    slice: ['Lazy', NEGATIVE],
  },
  Ordering: {
    orderBy: ['Reads all', SORTING],
    sortBy: ['Reads all', SORTING],
    sort: ['Reads all', SORTING],
    toSorted: ['Reads all', SORTING],
    rev: ['Lazy', BACKWARD],
    reverse: ['Lazy', BACKWARD],
    toReversed: ['Lazy', BACKWARD],
  },
  Grouping: {
    groupBy: ['Reads all', ALL],
    foldBy: ['Reads all', 'A total for each key'],
    aggregateBy: ['Reads all', 'What the aggregates do, for each key'],
    chunkBy: ['Lazy', 'One group'],
    chunks: ['Lazy', 'One chunk'],
    windows: ['Lazy', 'One window'],
    combinations: ['Reads all', ALL],
    permutations: ['Reads all', ALL],
  },
  Combining: {
    chain: ['Lazy'],
    concat: ['Lazy'],
    zip: ['Lazy'],
    zipLongest: ['Lazy'],
    zipStrict: ['Lazy'],
    mergeSorted: ['Lazy', 'One element of each'],
    innerJoin: ['Lazy', JOINING],
    leftJoin: ['Lazy', JOINING],
    groupJoin: ['Lazy', JOINING],
    fullJoin: ['Lazy', JOINING],
    union: ['Lazy', KEYS],
    intersection: ['Lazy', OTHER],
    difference: ['Lazy', OTHER_AND_KEYS],
    'Seq.concat': ['Lazy'],
    'Seq.zip': ['Lazy'],
    'Seq.mergeSorted': ['Lazy', 'One element of each'],
    'Seq.product': ['Lazy', 'All but the first input'],
    'AsyncSeq.merge': ['Lazy', 'One element of each'],
  },
  'Calling services': {
    mapTasks: ['Lazy', 'Up to `readAhead` elements'],
    settleTasks: ['Lazy', 'Up to `readAhead` elements'],
    withSignal: ['Lazy'],
    withIdleTimeout: ['Lazy'],
    awaitCleanup: ['Lazy'],
  },
  Searching: {
    find: ['Stops early'],
    findIndex: ['Stops early'],
    findMap: ['Stops early'],
    findLast: ['Stops early', BACKWARD],
    findLastIndex: ['Stops early', BACKWARD],
    first: ['Stops early'],
    last: ['Terminal'],
    nth: ['Stops early'],
    at: ['Stops early', NEGATIVE],
    single: ['Stops early'],
    indexOf: ['Stops early', NEGATIVE],
    lastIndexOf: ['Terminal', NEGATIVE],
    includes: ['Stops early', NEGATIVE],
    some: ['Stops early'],
    any: ['Stops early'],
    every: ['Stops early'],
    all: ['Stops early'],
    isEmpty: ['Stops early'],
    equals: ['Stops early'],
  },
  Totals: {
    count: ['Terminal'],
    sum: ['Terminal'],
    sumBy: ['Terminal'],
    average: ['Terminal'],
    averageBy: ['Terminal'],
    aggregate: ['Terminal', 'What the aggregates do'],
    min: ['Terminal'],
    minBy: ['Terminal'],
    max: ['Terminal'],
    maxBy: ['Terminal'],
    fold: ['Terminal'],
    reduce: ['Terminal'],
    reduceRight: ['Terminal', BACKWARD],
  },
  Collecting: {
    toArray: ['Terminal', RESULT],
    toSet: ['Terminal', RESULT],
    toMap: ['Terminal', RESULT],
    toObject: ['Terminal', RESULT],
    toGroups: ['Terminal', RESULT],
    countBy: ['Terminal', RESULT],
    partition: ['Terminal', RESULT],
    unzip: ['Terminal', RESULT],
    join: ['Terminal', RESULT],
    toJSON: ['Terminal', RESULT],
    fillSlice: ['Stops early'],
    forEach: ['Terminal'],
  },
  Passes: {
    cache: ['Lazy', 'Every element read'],
    iter: ['By hand'],
    peekable: ['By hand'],
    '[Symbol.iterator]': ['By hand'],
    '[Symbol.asyncIterator]': ['By hand'],
    toStream: ['By hand'],
    sizeHint: ['No pass'],
    pipe: ['No pass'],
    values: ['No pass'],
    fuse: ['No pass'],
    toString: ['No pass'] as Facts,
    'Seq.isSeq': ['No pass'],
  },
};

export const FACTS: ReadonlyMap<string, Facts> = new Map(Object.values(CATALOGUE).flatMap(Object.entries));

/** Whether a stage keeps elements of its input for later, given that it has no negative position. */
export function holdsElements(name: string): boolean {
  const holds = FACTS.get(name)?.[1];
  return holds !== undefined && ![KEYS, ONE_KEY, OTHER, OTHER_AND_KEYS, JOINING, NEGATIVE].includes(holds);
}
