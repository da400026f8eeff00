import { RuleTester } from '@typescript-eslint/rule-tester';
import { Linter } from 'eslint';
import { parser } from 'typescript-eslint';
import plugin from '../../lib/eslint';
import { ROOT } from '../support/script';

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
  import { AsyncSeq, Option, Seq } from 'seqwise';
  declare const rows: Seq<{ region: string; month: number; day: Date; tags: string[] }>;
  declare const later: AsyncSeq<number>;
  declare const found: Option<number>;
  declare const maybe: Option<number> | undefined;
  declare const anything: any;
  declare const list: number[];
  declare const ok: boolean;
  const groups = rows.groupBy((row) => row.region);
`;

/** Each wrong row is the code, the message's id, and then the id and the result of its suggestion, if it has one. */
function run(name, { right, wrong }) {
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
    'maybe ?? found;',
    'maybe === undefined;',
    'const kept = ok && found;',
    'const chosen = ok ? found : found;',
    'if (anything) ({ ...anything });',
    'if (list.find(Boolean) ?? 0);',
    'found === found;',
    'rows.filter(() => found);',
  ],
  wrong: [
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
    ['found ?? 0;', 'fallback', 'replace', 'found.unwrapOr(0);'],
    ['found || rows.first();', 'fallback', 'replace', 'found.or(rows.first());'],
    ['found ?? list.pop();', 'fallback', 'replace', 'found.toUndefined() ?? list.pop();'],
    ['found === undefined;', 'nullish', 'replace', 'found.isNone();'],
    ['null != found;', 'nullish', 'replace', 'found.isSome();'],
    ['({ ...rows.first() });', 'spread', 'replace', '({ ...rows.first().toUndefined() });'],
    ['[...Option.some(list)];', 'spread', 'replace', '[...Option.some(list).unwrapOr([])];'],
    ['({ ...maybe });', 'spread'],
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
  ],
  wrong: [
    ['rows.map(String);', 'unused', 'forEach', 'rows.forEach(String);'],
    ['await later.inspect(String);', 'unused', 'forEach', 'await later.forEach(String);'],
    ['let seq = Seq.of(1); seq.sort();', 'unused', 'keep', 'let seq = Seq.of(1); seq = seq.sort();'],
    ['rows.reverse();', 'unused'],
    ['ok && rows.filter(Boolean).take(1);', 'unused'],
    ['(ok ? rows : undefined)?.take(1);', 'unused'],
    ['Seq.range(0, 1);', 'unused'],
  ],
});

const identity = (before, after = ');') => [
  before + after,
  'identity',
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
    'rows.groupBy((row) => row.region.slice(1));',
    'rows.groupBy((row) => row.tags.map((tag) => { return [tag]; }).length);',
    'rows.sortBy((row) => [row.region]); rows.unique();',
    'anything.groupBy((row: number) => [row]);',
  ],
  wrong: [
    identity('rows.groupBy((row) => [row.region, row.month]'),
    identity('rows.toGroups((row) => [row.region] as const'),
    identity('rows.countBy(({ region, month }) => ({ region, month })'),
    identity('rows.chunkBy((row) => new Date(row.day)'),
    identity('rows.unique((row) => { const key = [row.month]; return key; }'),
    identity('rows.dedup((row) => (ok ? row.tags.toSorted() : null)'),
    identity('rows.foldBy(({ month }) => ({ month }), () => 0, (n) => n + 1'),
    identity('rows.leftJoin(list, ({ month }) => ({ month }), (month) => ({ month })'),
    identity('later.groupBy(async (n) => [n]'),
    identity('later.groupBy(pair', '); function pair(n: number) { return [n, n]; }'),
    ['rows.groupBy((row) => [row.month], {});', 'identity'],
  ],
});

run('no-group-as-pair', {
  right: [
    'groups.map(({ key, items }) => [key, items]);',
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
      'const [, all] = groups.first().unwrap();',
      'pair',
      'fields',
      'const { items: all } = groups.first().unwrap();',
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

test.each([
  ["ESLint's own parser", {}],
  ['typescript-eslint without a project', { languageOptions: { parser } }],
])('with %s, the recommended config says that type information is missing', (_, config) => {
  expect(() => new Linter().verify('1;', [plugin.configs.recommended, config])).toThrow(
    /needs type information.*projectService/,
  );
});
