// The pieces of the random programs. `<name>` stands for one of the texts of the rule of that name.
// `now`, `soon` and `later` hold the callbacks and sources of `tools.js`: they answer at once, by a promise and by a timer.

/** The ways to declare a callback, which decide whether it gets an index from the back. */
const declaring = (tool) => [
  `(x) => <pace>.${tool}(<id>, x)`,
  `(x, i) => <pace>.${tool}(<id>, x, i)`,
  `function (x) { <remark> return <pace>.${tool}(<id>, x); }`,
];

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => String(from + i));
const calling = (args, names) => names.split(' ').map((name) => `.${name}(${args})`);
const JOINS = 'innerJoin leftJoin groupJoin fullJoin';

const SHARED_STAGES = [
  ...calling('<change><options>', 'map inspect'),
  '.filter(<most><options>)',
  '.filterMap(<maybe><options>)',
  '.flatMap(<spread><options>)',
  ...calling('<most>', 'takeWhile skipWhile dropWhile'),
  '.takeUntilInclusive(<few>)',
  ...calling('<count>', 'take skip drop takeLast skipLast intersperse'),
  ...calling('<size>', 'stepBy chunks windows'),
  ...calling('', 'enumerate rev reverse toReversed fuse compact entries keys values flat unique dedup'),
  ...calling('<source>', 'chain concat zip zipLongest zipStrict union intersection difference'),
  ...calling('<key>', 'chunkBy groupBy unique dedup sortBy orderBy'),
  ...calling('<compare>', 'sort toSorted'),
  ...calling('<source>, <key>, <key>', JOINS),
  ...calling('<source>, (_, i) => i >> 1, (_, i) => i, { sorted: true }', JOINS),
  '.map(<inner>).flatten()',
  '.mergeSorted(<source>, <compare>)',
  '.scan(0, <combine>)',
  '.cycle().take(<count>)',
  '.foldBy(<key>, () => 0, <combine>)',
  '.aggregateBy(<key>, <figures>)',
  '.cache()',
  '.pipe((seq) => seq.skip(1))',
  '.slice(<position>)',
  '.slice(<position>, <position>)',
  '.with(<position>, 7)',
  '.toSpliced(<position>, <count>, 7)',
];

const SHARED_TERMINALS = [
  ...calling('', 'toArray first last count single isEmpty toSet'),
  ...calling('<few>', 'find findIndex findLast findLastIndex any some first last single count partition'),
  ...calling('<most>', 'all every'),
  ...calling('<compare>', 'min max'),
  ...calling('<change>', 'minBy maxBy sumBy averageBy toMap toObject'),
  ...calling('<key>', 'countBy toGroups'),
  ...calling('<combine>, 0', 'reduce reduceRight'),
  ...calling('<count>', 'nth includes indexOf lastIndexOf'),
  ...calling('', 'sum average join').map((call) => `.map(weight)${call}`),
  '.forEach(<change><options>)',
  '.fold(0, <combine>)',
  '.findMap(<maybe>)',
  '.at(<position>)',
  '.equals(<source>)',
  '.fillSlice([0, 0, 0])',
  '.enumerate().unzip()',
  '.aggregate(<figures>)',
  '.toString()',
];

const SHARED = {
  count: range(0, 5),
  size: range(1, 4),
  position: range(-4, 4),
  length: range(0, 9),
  remark: ['', '/* no other arguments */', "void 'arguments';"],
  change: declaring('change'),
  most: declaring('most'),
  few: declaring('few'),
  key: declaring('key'),
  maybe: declaring('maybe'),
  spread: declaring('spread'),
  inner: ['(x) => <source>'],
  combine: ['(total, x, i) => <pace>.combine(<id>, total, x, i)'],
  compare: ['(a, b) => <pace>.compare(<id>, a, b)'],
  figures: ['{ n: Aggregate.count(), total: Aggregate.sum(weight), top: Aggregate.max(weight) }'],
  options: [''],
  stages: ['', '<stage>', '<stage><stage>', '<stage><stage><stage>'],
  fault: ['', '', 'failAt(<length>); ', 'failAt(<size><length>); ', 'failToClose(); '],
};

export const SYNC = {
  ...SHARED,
  pace: ['now'],
  source: ['numbers(<length>)', 'new Set(numbers(<length>))', 'now.source(<id>, <length>)'],
  seq: [
    'Seq.from(<source>)',
    'Seq.from(<source>)',
    'Seq.of(...numbers(<length>))',
    'Seq.empty()',
    'Seq.range(0, <length>)',
    'Seq.rangeInclusive(<position>, <length>, <size>)',
    'Seq.repeat(1, <length>)',
    'Seq.entries({ a: 1, b: 2 })',
    'Seq.defer(() => <source>)',
    'Seq.iterate(0, <change>).take(<length>)',
    'Seq.unfold(0, (n) => (n < <length> ? Option.some([n, n + 1]) : Option.none()))',
    'Seq.walk(0, (n, i) => (i < <count> ? <source> : null))',
    'Seq.fromPull(twoEnded(<id>, <length>))',
    ...calling('<source>, <source>', 'concat zip product').map((call) => `Seq${call}`),
    'Seq.mergeSorted([<source>, <source>], <compare>)',
  ],
  stage: [...SHARED_STAGES, '.take(3).combinations(2)', '.take(3).permutations()'],
  terminal: [
    ...SHARED_TERMINALS,
    ...calling('', 'sizeHint toJSON'),
    '.pipe((seq) => { for (const x of seq) if (weight(x) > <count>) return x; })',
    '.pipe((seq, c = seq.<cursor>()) => [c.<move>(), c.<move>(), c.<move>(), c.close()])',
  ],
  cursor: ['iter', 'peekable'],
  move: ['next', 'nextBack', 'peek', 'peekBack', 'sizeHint'],
};

export const ASYNC = {
  ...SHARED,
  pace: ['now', 'soon', 'later'],
  source: ['numbers(<length>)', '<pace>.source(<id>, <length>)', '<pace>.generator(<id>, <length>)'],
  seq: [
    'AsyncSeq.from(<source>)',
    'AsyncSeq.from(<source>)',
    'AsyncSeq.from(Promise.resolve(<source>))',
    'AsyncSeq.from(nodeStream(<id>, <length>))',
    'AsyncSeq.from(webStream(<id>, <length>))',
    'AsyncSeq.of(...numbers(<length>))',
    'AsyncSeq.empty()',
    'AsyncSeq.defer(() => <source>)',
    'AsyncSeq.lines(AsyncSeq.from(<source>).map((n) => `${n}\\n${n}`))',
    'AsyncSeq.iterate(0, <change>).take(<length>)',
    'AsyncSeq.unfold(0, (n) => (n < <length> ? Option.some([n, n + 1]) : Option.none()))',
    'AsyncSeq.walk(0, (n, i) => (i < <count> ? <source> : null))',
    'AsyncSeq.paginate((n = 0) => ({ items: <source>, next: n < <count> ? n + 1 : null }))',
    'AsyncSeq.pages((n) => <pace>.change(<id>, n), { start: 0, next: (n) => n % 5 !== 0 && n })',
  ],
  stage: [
    ...SHARED_STAGES,
    ...calling('(x) => <pace>.change(<id>, x)<taskOptions>', 'mapTasks settleTasks'),
    '.withSignal(new AbortController().signal)',
    '.withIdleTimeout(60_000)',
    '.awaitCleanup()',
  ],
  taskOptions: ['', ', { retry: { attempts: 2, delayMs: 50 } }', ', { timeoutMs: 60_000 }'],
  terminal: [
    ...SHARED_TERMINALS,
    '.pipe(async (seq) => { for await (const x of seq) if (weight(x) > <count>) return x; })',
    '.pipe(async (seq, c = seq.<cursor>()) => [await c.<move>(), await c.<move>(), await c.close()])',
    '.pipe(async (seq, r = seq.toStream().getReader()) => [await r.read(), await r.cancel()])',
  ],
  cursor: ['iter', 'peekable'],
  move: ['next', 'peek'],
};

/** Everything waits for a timer, so that the order of events does not depend on how many promises a stage makes. */
export const CONCURRENT = {
  ...ASYNC,
  pace: ['later'],
  source: ['later.source(<id>, <length>)', 'later.generator(<id>, <length>)'],
  seq: ['AsyncSeq.from(<source>)', 'AsyncSeq.from(<source>)', 'AsyncSeq.merge(<source>, <source>)'],
  options: [', { concurrency: <slots> }', ', { concurrency: <slots>, ordered: false }'],
  slots: range(2, 4),
  taskOptions: ['<options>', ', { concurrency: 2, rate: { limit: 2, perMs: 50 } }'],
  pooled: [
    ...ASYNC.stage.filter((stage) => /<(taskO|o)ptions>/.test(stage)),
    '.chunks(<size>, { maxWaitMs: <size>0 })',
  ],
  stages: ['', '', '<stage>'],
  moment: ['<length>', '<size><length>'],
};

/** The stages here are not watched, as each element goes through every level. */
export const RECURSIVE = {
  depth: ['300', '1500', '3000'],
  below: ['n ? [n - 1] : []'],
  start: [
    'AsyncSeq.from(<below>)',
    'AsyncSeq.from(<below>).chain([])',
    'AsyncSeq.defer(async () => (<below>))',
  ],
  descend: [
    '.flatMap(f)',
    '.flatMap(f, { concurrency: 2 })',
    '.flatMap(async (x) => f(x))',
    '.map(f).flatten()',
    '.map(f).flat()',
    '.flatMap((x) => AsyncSeq.defer(() => f(x)))',
    '.flatMap((x) => AsyncSeq.paginate(() => ({ items: f(x) })))',
    '.flatMap((x) => AsyncSeq.walk(x, (_, i) => (i === 0 ? f(x) : null)))',
    '.map((x) => f(x).count())',
    '.mapTasks((x) => f(x).count(), { concurrency: 2 })',
    '.filter((x) => f(x).any(() => true))',
  ],
  stage: ['', '.map((x) => x)', '.take(5)', '.chunks(2).flat()', '.zip([1, 2]).keys()', '.cache()'],
  terminal: ['.take(20).count()', '.first()'],
};

export const ENDLESS = {
  seq: [
    'AsyncSeq.iterate(0, (x) => spend(x + 1))',
    'AsyncSeq.unfold(0, (x) => Option.some([x, spend(x + 1)]))',
    'AsyncSeq.from(() => Option.some(spend(1)))',
    'AsyncSeq.from({ next: () => ({ value: spend(1), done: false }) })',
    'AsyncSeq.from(Seq.range(0, Infinity).map(spend))',
    'AsyncSeq.of(1, 2).cycle().map(spend)',
    'AsyncSeq.paginate((n = 0) => ({ items: [n], next: spend(n + 1) }))',
    'AsyncSeq.walk(0, (n) => [spend(n + 1)])',
    "AsyncSeq.lines(Seq.repeat('a\\n').map(spend))",
  ],
  stage: [
    '',
    '.map((x) => x)',
    '.map((x) => x, { concurrency: 2 })',
    '.mapTasks((x) => x)',
    '.flatMap((x) => [x])',
    '.flatMap((x) => new Set([x]), { concurrency: 2 })',
    '.chunks(2)',
    '.chain([])',
    '.zip(Seq.repeat(0))',
    '.cache()',
  ],
  silence: ['.filter(() => false)', '.flatMap(() => [])', '.filter(() => false, { concurrency: 2 })'],
  drain: ['.forEach(() => {})', '.forEach(() => {}, { concurrency: 2 })', '.find(() => false)'],
};
