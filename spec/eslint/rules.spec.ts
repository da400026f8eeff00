import { RuleTester } from '@typescript-eslint/rule-tester';
import { Linter } from 'eslint';
import { ScriptTarget } from 'typescript';
import { parser } from 'typescript-eslint';
import plugin from '../../lib/eslint';
import { ROOT } from '../support/script';
import { lint } from '../support/lint';
import { programOf, typeErrors } from '../support/type-check';

RuleTester.afterAll = afterAll;
const tester = new RuleTester({
  languageOptions: {
    parserOptions: {
      tsconfigRootDir: ROOT,
      projectService: { allowDefaultProject: ['*.ts'], defaultProject: 'docs/examples/tsconfig.json' },
    },
  },
});

const PRELUDE = `
  import { Aggregate, AsyncSeq, Option, Seq, Stage } from 'seqwise';
  declare class ObjectId { equals(other: ObjectId): boolean }
  declare class Money { equals(other: Money): boolean; hash(): number }
  declare const rows: Seq<{
    region: string; month: number; day: Date; tags: string[]; price: number | null; discount?: number | null;
    owner: { name: string }; id: ObjectId; cost: Money; digest: Buffer; saved: Promise<void>;
  }>;
  declare const memo: Record<string, Option<number>>;
  declare const all: Option<number>[];
  declare function isLive(month: number): Promise<boolean>;
  declare const later: AsyncSeq<number>;
  declare const found: Option<number>;
  declare const maybe: Option<number> | undefined;
  declare const anything: any;
  declare const list: number[];
  declare const ok: boolean;
  const groups = rows.groupBy((row) => row.region);
`;

const mendedCode = [];

/** Each wrong row is the code, the message's id, and then the id and the result of its suggestion, if it has one. */
function run(name, { right, wrong }) {
  mendedCode.push(...wrong.flatMap((row) => row[3] ?? []));
  tester.run(name, plugin.rules[name], {
    valid: right.map((code) => ({ name: code, code: PRELUDE + code })),
    invalid: wrong.map(([code, messageId, suggestion, mended]) => ({
      name: code,
      code: PRELUDE + code,
      errors: [
        { messageId, suggestions: suggestion ? [{ messageId: suggestion, output: PRELUDE + mended }] : [] },
      ],
    })),
  });
}

run('no-option-as-value', {
  right: [
    'if (found.isSome()) found.value;',
    'found.unwrapOr(0) || 1;',
    'if (maybe);',
    '`${found.unwrapOr(0)} ${found.toString()}`;',
    'String.raw`${found}`;',
    'list.join();',
    'maybe ?? found;',
    'maybe === undefined;',
    'const kept = ok && found;',
    'const chosen = ok ? found : found;',
    'if (anything) ({ ...anything });',
    'if (list.find(Boolean) ?? 0);',
    'found === found;',
    'rows.filter(() => found); found.filter(() => found); later.some(async () => found);',
    'rows.filter(() => ok && found);',
    'list.filter((n) => rows.find((row) => row.month === n).isSome()); list.map(() => found);',
    'list.filter(() => maybe); [maybe].filter(Boolean); list.forEach(() => found);',
    'const filter = (test: () => unknown) => rows.filter(test); filter(() => found);',
    "memo['k'] !== undefined; memo.k ??= found; memo[String(ok)] ?? found; !all[0];",
    'const hit = memo.k; if (hit); const [head] = all; if (!head); const { k } = memo; k ?? found;',
    'declare const by: Record<string, typeof rows>; by.k?.first() ?? 0; if (by[0]?.skip(1).first());',
    "const byName = {} as Record<'a' | 'b', Option<number>>; byName.a ??= found;",
    'let late: Option<number>; () => (late ??= found);',
    'class Lazy { value!: Option<number>; get() { return (this.value ??= found); } }',
  ],
  wrong: [
    [
      '`${rows.averageBy((row) => row.month)}`;',
      'text',
      'replace',
      "`${rows.averageBy((row) => row.month).unwrapOr('')}`;",
    ],
    ['String(found);', 'text', 'replace', "String(found.unwrapOr(''));"],
    ["['least', found].join();", 'text', 'replace', "['least', found.unwrapOr('')].join();"],
    ["'least: ' + found;", 'text', 'replace', "'least: ' + found.unwrapOr('');"],
    ["let line = ''; line += found;", 'text', 'replace', "let line = ''; line += found.unwrapOr('');"],
    ['`${maybe}`;', 'text'],
    ["all.join(',');", 'text'],
    ['rows.map(() => found).join();', 'text'],
    ['if (found);', 'condition', 'replace', 'if (found.isSome());'],
    ['while (ok && rows.first());', 'condition', 'replace', 'while (ok && rows.first().isSome());'],
    ['if (found || ok);', 'condition', 'replace', 'if (found.isSome() || ok);'],
    ['(await later.first()) ? 1 : 0;', 'condition', 'replace', '((await later.first()).isSome()) ? 1 : 0;'],
    ['!found;', 'condition', 'replace', 'found.isNone();'],
    ['Boolean(found);', 'condition', 'replace', 'Boolean(found.isSome());'],
    ['found && list.pop();', 'condition', 'replace', 'found.isSome() && list.pop();'],
    [
      '<O extends Option<1>>(o: O) => !o;',
      'condition',
      'replace',
      '<O extends Option<1>>(o: O) => o.isNone();',
    ],
    ['let first = rows.first(); first ??= rows.last();', 'condition'],
    ['found || 1;', 'fallback', 'replace', 'found.toUndefined() || 1;'],
    ['found ?? rows.first() ?? null;', 'fallback', 'replace', 'found.or(rows.first()) ?? null;'],
    ['() => { return!found; };', 'condition', 'replace', '() => { return found.isNone(); };'],
    ['found || rows.first();', 'fallback', 'replace', 'found.or(rows.first());'],
    ['found ?? list.pop();', 'fallback', 'replace', 'found.toUndefined() ?? list.pop();'],
    ['found === undefined;', 'nullish', 'replace', 'found.isNone();'],
    ['null != found;', 'nullish', 'replace', 'found.isSome();'],
    ['({ ...rows.first() });', 'spread', 'replace', '({ ...rows.first().toUndefined() });'],
    ['[...Option.some(list)];', 'spread', 'replace', '[...Option.some(list).unwrapOr([])];'],
    ['({ ...maybe });', 'spread'],
    ['list.filter(() => rows.first());', 'condition', 'replace', 'list.filter(() => rows.first().isSome());'],
    [
      'list.some(() => { return ok && found; });',
      'condition',
      'replace',
      'list.some(() => { return ok && found.isSome(); });',
    ],
    [
      'list.find(() => (ok ? found : false));',
      'condition',
      'replace',
      'list.find(() => (ok ? found.isSome() : false));',
    ],
    ['rows.filter(() => found || ok);', 'condition', 'replace', 'rows.filter(() => found.isSome() || ok);'],
    ['const lookUp = () => found; list.every(lookUp);', 'predicate'],
    ['all.filter(Boolean);', 'predicate'],
    ['Seq.from(all).filter(Boolean).count();', 'predicate'],
    ['for (const one of all) !one;', 'condition', 'replace', 'for (const one of all) one.isNone();'],
    [
      'rows.leftJoin(list, () => 1, Number).forEach(([, match]) => !match);',
      'condition',
      'replace',
      'rows.leftJoin(list, () => 1, Number).forEach(([, match]) => match.isNone());',
    ],
    [
      'const pair = [1, found] as const; !pair[1];',
      'condition',
      'replace',
      'const pair = [1, found] as const; pair[1].isNone();',
    ],
  ],
});

run('no-unused-seq', {
  right: [
    'rows.forEach(String);',
    'const sorted = rows.sortBy((row) => row.month);',
    'let kept = rows; kept = kept.take(1);',
    'await later.map(String).toArray();',
    'list.sort(); list.map(String);',
    '[rows].pop();',
    'void rows.take(1);',
    'anything.map(String);',
    'declare const by: (typeof rows)[]; if (by[0]?.filter(Boolean));',
    'if (rows.some(Boolean)); if ((ok ? rows : undefined)?.take(1)); const chosen = ok && rows.take(1);',
    'declare const chains: Record<string, typeof rows>; if (chains.k); const some = rows.take(1); ok ? some : rows;',
  ],
  wrong: [
    ['rows.map(String);', 'unused', 'forEach', 'rows.forEach(String);'],
    ['await later.inspect(String);', 'unused', 'forEach', 'await later.forEach(String);'],
    ['let seq = Seq.of(1); seq.sort();', 'unused', 'keep', 'let seq = Seq.of(1); seq = seq.sort();'],
    ['rows.reverse();', 'unused'],
    ['ok && rows.filter(Boolean).take(1);', 'unused'],
    ['(ok ? rows : undefined)?.take(1);', 'unused'],
    ['Seq.range(0, 1);', 'unused'],
    ['let seq = Seq.of(1); seq.chunks(2);', 'unused'],
    ['rows.map<string>(String);', 'unused'],
    ['if (rows.filter(Boolean));', 'condition', 'isEmpty', 'if (!rows.filter(Boolean).isEmpty());'],
    ['const some = rows.take(1); !some;', 'condition'],
    ['Seq.from(list).map(isLive);', 'unused'],
    ['rows.count(() => rows.skip(1));', 'condition', 'isEmpty', 'rows.count(() => !rows.skip(1).isEmpty());'],
    ['if (later.filter(Boolean));', 'condition'],
  ],
});

const identity = (before, after = ');', messageId = 'identity') => [
  before + after,
  messageId,
  'byValue',
  `${before}, { byValue: true }${after}`,
];

run('no-identity-key', {
  right: [
    'rows.groupBy((row) => row.region);',
    'rows.groupBy((row) => [row.region], { byValue: true });',
    'rows.unique((row) => ({ row }), { byValue: false });',
    'const options = { byValue: true }; rows.countBy((row) => [row.month], options);',
    'const none = {}; rows.toGroups((row) => (row.month ? row : none));',
    'rows.dedup((row) => row.tags);',
    'rows.fullJoin(rows, (row) => row.day, (row) => row.day, { sorted: true });',
    'Seq.walk(1, () => null, { key: (n) => ({ n }), byValue: true }); Aggregate.countDistinct(String);',
    'rows.groupBy((row) => row.region.slice(1));',
    'rows.groupBy((row) => row.tags.map((tag) => { return [tag]; }).length);',
    'rows.sortBy((row) => [row.region]); rows.unique();',
    'anything.groupBy((row: number) => [row]);',
    'rows.groupBy((row) => row.owner); rows.toMap((row) => row.owner); rows.map((row) => row.owner).unique();',
    'rows.groupBy((row) => row.day, { byValue: false }); rows.groupBy((row) => row.id, { byValue: false });',
    'rows.groupBy((row) => row.day.getTime()); rows.groupBy((row) => String(row.id));',
    'rows.unique((row) => row.cost, { byValue: true }); rows.unique((row) => row.digest, { byValue: true });',
    'rows.groupBy(() => found, { byValue: true }); rows.groupBy((row) => row.day, anything);',
    'rows.map((row) => [row.month]).unique({ byValue: true }); rows.map((row) => [row]).unique(([row]) => row);',
    'rows.map((row) => [row.month, row] as const).toMap(); rows.toMap((row) => row.month, (row) => [row]);',
    'const boxes = rows.map((row) => [row]).cache(); boxes.difference(boxes.take(1));',
    'const boxes = list.map((n) => [n]); Seq.from(boxes).intersection(boxes.slice(1));',
    'const boxes = Seq.from(list.map((n) => [n])); boxes.difference(boxes.take(1));',
    'const known: number[][] = []; later.map((n) => { if (known[n]) return known[n]; const box = [n]; known[n] = box; return box; }).unique();',
    'rows.map((row) => [row]).flat().unique(); rows.union(list.map((n) => ({ n })));',
  ],
  wrong: [
    identity('rows.groupBy((row) => [row.region, row.month]'),
    identity('Stage.ranked((n: number) => ({ n })'),
    identity('Stage.perKey((n: number) => ({ n }), Stage.withPrevious<number>()'),
    ['await later.forEach(String, { concurrency: 2, key: (n) => ({ n }) });', 'identity'],
    identity('rows.toGroups((row) => [row.region] as const'),
    identity('rows.countBy(({ region, month }) => ({ region, month })'),
    identity('rows.chunkBy((row) => new Date(row.day)'),
    identity('rows.unique((row) => { const key = [row.month]; return key; }'),
    identity('rows.dedup((row) => (ok ? row.tags.toSorted() : null)'),
    identity('rows.foldBy(({ month }) => ({ month }), () => 0, (n) => n + 1'),
    identity('rows.leftJoin(list, ({ month }) => ({ month }), (month) => ({ month })'),
    identity('rows.aggregateBy(({ month }) => ({ month }), {}'),
    identity('rows.fullJoin(list, ({ month }) => ({ month }), (month) => ({ month })'),
    identity('rows.aggregate({ days: Aggregate.countDistinct((row) => row.day', ') });', 'equal'),
    identity('Aggregate.by((month: number) => ({ month }), {}'),
    ['Seq.walk(1, () => null, { key: (n) => ({ n }) });', 'identity'],
    identity('later.groupBy(async (n) => [n]'),
    identity('later.groupBy(pair', '); function pair(n: number) { return [n, n]; }'),
    ['rows.groupBy((row) => [row.month], {});', 'identity'],
    identity('rows.groupBy(((row) => [row.month])'),
    [
      'rows.groupBy((row) => [row.month],);',
      'identity',
      'byValue',
      'rows.groupBy((row) => [row.month], { byValue: true });',
    ],
    identity('rows.groupBy((row) => row.day', ');', 'equal'),
    identity('rows.countBy((row) => Option.from(row.price)', ');', 'equal'),
    identity('rows.unique((row) => row.digest', ');', 'equal'),
    identity('later.toGroups(async (n) => Uint8Array.of(n)', ');', 'equal'),
    identity('rows.groupBy((row) => row.cost', ');', 'equal'),
    [
      'rows.map((row) => row.day).unique();',
      'equal',
      'byValue',
      'rows.map((row) => row.day).unique({ byValue: true });',
    ],
    ['rows.toMap((row) => [row.region, row.month]);', 'noOption'],
    ['rows.toMap((row) => row.day);', 'noOption'],
    ['rows.groupBy(({ id, month }) => ({ id, month }));', 'noHash'],
    identity('const boxes = rows.map((row) => [row]); boxes.difference(boxes.take(1)', ');', 'elements'),
    ['rows.innerJoin(rows, (row) => row.id, (row) => row.id);', 'noHash'],
    ['rows.innerJoin(rows, (row) => row.id, (row) => row.id, { byValue: true });', 'noHash'],
    ['rows.groupBy((row) => [row.id, row.month], { byValue: true });', 'noHash'],
    [
      'rows.map((row) => [row.month]).unique();',
      'elements',
      'byValue',
      'rows.map((row) => [row.month]).unique({ byValue: true });',
    ],
    ['Seq.zip(list, list).dedup();', 'elements', 'byValue', 'Seq.zip(list, list).dedup({ byValue: true });'],
    identity('const pairs = rows.map((row) => [row.month]); pairs.take(9).union([[1]]', ');', 'elements'),
    identity('Seq.from(list.map((n) => ({ n }))).intersection([]', ');', 'elements'),
    identity('Seq.of([1]).difference(list.map((n) => [n])', ');', 'elements'),
  ],
});

run('no-group-as-pair', {
  right: [
    'groups.map(({ key, items }) => [key, items]);',
    'groups.map(([first, second]) => second);',
    'groups.map(([first]) => first); groups.map(([first, ...others]) => others);',
    'groups.map(({ items: [first, second] }) => second);',
    'for (const [key, items] of rows.toGroups((row) => row.month));',
    'interface Group extends Array<number> {} const [a, b] = list as Group;',
  ],
  wrong: [
    ['groups.map(([key, items]) => key);', 'pair', 'fields', 'groups.map(({ key, items }) => key);'],
    ['groups.map(([key]) => key);', 'pair', 'fields', 'groups.map(({ key }) => key);'],
    [
      'for (const [region, all] of groups);',
      'pair',
      'fields',
      'for (const { key: region, items: all } of groups);',
    ],
    [
      'const [, every] = groups.first().unwrap();',
      'pair',
      'fields',
      'const { items: every } = groups.first().unwrap();',
    ],
    [
      'later.chunkBy(String).forEach(([key, items]) => key);',
      'pair',
      'fields',
      'later.chunkBy(String).forEach(({ key, items }) => key);',
    ],
    ['let a, b; [a, b] = groups.first().unwrap();', 'pair'],
  ],
});

run('no-key-as-comparator', {
  right: [
    'rows.sort((a, b) => a.month - b.month); later.sort();',
    'rows.sortBy((row) => row.month);',
    'later.sort((...pair) => pair[0] - pair[1]);',
    'rows.sort(() => 0);',
    'list.sort((n) => n); rows.sort(anything);',
  ],
  wrong: [
    ['rows.sort((row) => row.month);', 'key', 'sortBy', 'rows.sortBy((row) => row.month);'],
    ['later.toSorted(Math.abs);', 'key', 'sortBy', 'later.sortBy(Math.abs);'],
  ],
});

run('no-unawaited-promise', {
  right: [
    'later.filter(isLive).forEach(async () => {}); if (await later.some(isLive));',
    'await Promise.all(rows.map((row) => isLive(row.month)));',
    'rows.forEach((row) => void isLive(row.month)); rows.forEach(anything);',
    'rows.unique((row) => row.saved); rows.filter(() => (ok ? isLive(1) : undefined));',
    'later.filter(() => later.some(Boolean)); const pending = ok && later.count();',
    'let queue = isLive(0); rows.forEach((row) => (queue = queue.then(() => isLive(row.month))));',
    'rows.forEach((row) => isLive(row.month).catch(String));',
    'declare const by: Record<string, typeof later>; if (by.k?.count());',
    'let running: Promise<number> | undefined; if (!running) running = later.count();',
  ],
  wrong: [
    ['rows.filter((row) => isLive(row.month));', 'answer'],
    ['rows.find((row) => ok && isLive(row.month));', 'answer'],
    ['Seq.from(list).some(isLive);', 'answer'],
    ['rows.groupBy((row) => isLive(row.month));', 'answer'],
    ['rows.aggregateBy((row) => isLive(row.month), {});', 'answer'],
    ['rows.forEach(async () => {});', 'effect'],
    ['rows.inspect((row) => isLive(row.month));', 'effect'],
    ['() => { if (later.some(Boolean)); };', 'condition'],
    ['list.filter((n) => later.includes(n));', 'condition'],
    ['list.filter(async (n) => !later.includes(n));', 'condition'],
    ['async () => !later.some(Boolean);', 'condition', 'await', 'async () => !await later.some(Boolean);'],
    [
      'async () => { const hit = later.first(); if (hit); };',
      'condition',
      'await',
      'async () => { const hit = later.first(); if ((await hit).isSome()); };',
    ],
  ],
});

run('no-nullish-max', {
  right: [
    'rows.maxBy((row) => row.month); rows.minBy((row) => row.price); rows.maxBy((row) => row.price ?? 0);',
    'rows.filter((row) => row.price !== null).sortBy(Number).maxBy((row) => row.price);',
    'const priced = rows.filter(({ price }) => price); priced.maxBy((row) => row.price);',
    'rows.filter(anything).maxBy((row) => row.price); rows.maxBy(anything);',
    'rows.maxBy((row) => row.price, (a, b) => (a ?? 0) - (b ?? 0));',
    'rows.map((row) => row.price).compact().max();',
    'const priced = rows.toArray().filter((row) => row.price); Seq.from(priced).maxBy((row) => row.price);',
    'const [priced] = rows.partition((row) => row.price); Seq.from(priced).maxBy((row) => row.price);',
    'let some = rows; some = some.filter((row) => row.price); some.maxBy((row) => row.price);',
    'rows.filter((row) => row.month && anything(row)).maxBy((row) => row.price);',
    'rows.filter((row) => row.price).map((row) => ({ n: row.price })).maxBy((row) => row.n);',
    'const sizes = new Map<number, number>(); Seq.from(sizes.keys()).maxBy((key) => sizes.get(key));',
  ],
  wrong: [
    [
      'rows.maxBy((row) => row.price);',
      'nullish',
      'leaveOut',
      'rows.filter((row) => row.price !== null).maxBy((row) => row.price);',
    ],
    [
      'rows.maxBy(({ discount }) => discount);',
      'nullish',
      'leaveOut',
      'rows.filter(({ discount }) => discount != null).maxBy(({ discount }) => discount);',
    ],
    ['rows.filter((row) => row.month).maxBy((row) => { return row.price; });', 'nullish'],
    ['later.maxBy(async (n) => list.at(n));', 'nullish'],
    [
      'rows.map((row) => row.price).max();',
      'nullish',
      'leaveOut',
      'rows.map((row) => row.price).compact().max();',
    ],
  ],
});

const COUNTS = 'const counts = rows.countBy((row) => row.region);';

run('no-map-as-object', {
  right: [
    `${COUNTS} JSON.stringify([...counts]); JSON.stringify({ counts: Object.fromEntries(counts), size: counts.size });`,
    `${COUNTS} JSON.stringify(counts, (_, value) => (value instanceof Map ? [...value] : value));`,
    'JSON.stringify({ rows, list }); JSON.stringify(await later.toArray()); JSON.stringify(anything);',
    `${COUNTS} JSON.stringify({ counts, toJSON: () => [...counts] });`,
    'Object.entries(rows.toObject((row) => row.region)); Object.keys(memo);',
  ],
  wrong: [
    [
      'Object.entries(rows.toGroups((row) => row.month));',
      'map',
      'fromEntries',
      'Object.entries(Object.fromEntries(rows.toGroups((row) => row.month)));',
    ],
    [
      `${COUNTS} JSON.stringify({ counts }, null, 2);`,
      'map',
      'fromEntries',
      `${COUNTS} JSON.stringify({ counts: Object.fromEntries(counts) }, null, 2);`,
    ],
    [`${COUNTS} ({ ...counts });`, 'map', 'fromEntries', `${COUNTS} ({ ...Object.fromEntries(counts) });`],
    [
      'const body = [await later.countBy(String)]; Response.json(body);',
      'map',
      'fromEntries',
      'const body = [Object.fromEntries(await later.countBy(String))]; Response.json(body);',
    ],
    ['for (const key in rows.toMap((row) => row.owner));', 'map'],
    ['() => JSON.stringify(later);', 'sequence'],
    [
      'async () => JSON.stringify({ later });',
      'sequence',
      'toArray',
      'async () => JSON.stringify({ later: await later.toArray() });',
    ],
    ['Object.entries(groups);', 'sequence'],
  ],
});

const STATE = 'let total = 0; const seen = new Set<number>(); const numbers = Seq.from(list);';
const backward = (before, after) => [
  `${STATE} ${before}.${after}`,
  'state',
  'cache',
  `${STATE} ${before}.cache().${after}`,
];

run('no-state-from-back', {
  right: [
    'numbers.map((n) => (total += n)).toArray(); numbers.rev().map((n) => (total += n));',
    'numbers.map((n) => (total += n)).cache().rev(); numbers.map((n) => (total += n)).sort().rev();',
    'numbers.map((n) => { total += n; return n; }).rev(); numbers.inspect(() => total++).rev();',
    'numbers.map((n) => { let own = 0; own += n; return own; }).rev();',
    'numbers.map((n) => (memo[n] ??= found)).rev(); rows.map((row) => (row.month += 1)).rev();',
    'later.map((n) => (total += n)).rev(); Seq.from(list.map((n) => (total += n))).rev();',
    'numbers.filter(Boolean).map(() => total++).rev();',
    'numbers.map((n) => { if (!total) total = list.length; return n / total; }).rev();',
    'numbers.map((n) => { if (n > total) { total = n; } return n; }).rev();',
    'numbers.map((n) => (total = n % 2) && total + 1).rev();',
    'numbers.map((n) => (total += n)).filter(Boolean).reduceRight((a, b) => a + b);',
  ].map((code) => `${STATE} ${code}`),
  wrong: [
    backward('numbers.map((n) => (total += n))', 'findLast((n) => n > 1);'),
    backward('numbers.map((n) => { if (n > total) total = n; return total; })', 'rev();'),
    backward('numbers.map((n) => { const step = n - total; total = n; return step; })', 'rev();'),
    backward('numbers.map((n) => (total = total + n))', 'rev();'),
    backward('numbers.map(() => total++).take(3)', 'reverse();'),
    backward('numbers.map((n) => { total += n; return { total }; })', 'reduceRight((a) => a);'),
    backward('numbers.filter((n) => !seen.has(n) && seen.add(n))', 'rev();'),
    backward('const sums = numbers.map((n) => (total += n)); sums.filter(Boolean)', 'rev();'),
  ],
});

run('no-page-without-next', {
  right: [
    'AsyncSeq.paginate(async () => ({ items: list, next: 1, nextPageToken: 1 })); AsyncSeq.paginate(anything);',
    'AsyncSeq.paginate(() => (ok ? { items: list, next: 1 } : { items: list, token: 1 }));',
    'AsyncSeq.paginate(() => ({ items: list, tokenCount: 1 }));',
    'AsyncSeq.paginate(() => ({ items: list })); AsyncSeq.paginate(async () => anything);',
  ],
  wrong: [
    [
      'declare const get: (token?: string) => Promise<{ items: 1[]; nextPageToken?: string }>; AsyncSeq.paginate(get);',
      'noNext',
    ],
    ['AsyncSeq.paginate(() => ({ items: list, cursor: 1 }));', 'noNext'],
  ],
});

test('what every suggestion writes compiles', () => {
  // An empty statement stands for any body.
  const modules = mendedCode.map((code, i) => [
    `mended-${i}.ts`,
    (PRELUDE + code).replace(/\b(if \([^;]*?\));/, '$1 {}'),
  ]);
  expect(modules.length).toBeGreaterThan(50);
  expect(typeErrors(Object.fromEntries(modules), { target: ScriptTarget.ES2023 })).toEqual([]);
});

test('without strict null checks, only what the library gives is taken to be there', () => {
  const code = `${PRELUDE} if (new Map([[1, found]]).get(1)) {}\n if (maybe) {}\n if (rows.first()) {}`;
  const program = programOf({ 'loose.ts': code }, { strict: false });
  expect(lint(program, 'loose.ts', code).map(({ line }) => line)).toEqual([code.split('\n').length]);
});

test.each([
  ["ESLint's own parser", {}],
  ['typescript-eslint without a project', { languageOptions: { parser } }],
])('with %s, the recommended config says that type information is missing', (_, config) => {
  expect(() => new Linter().verify('1;', [plugin.configs.recommended, config])).toThrow(
    /needs type information.*projectService/,
  );
});
