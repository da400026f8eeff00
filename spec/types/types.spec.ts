import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/script';
import { programOf, typeErrors } from '../support/type-check';

test.each(readdirSync(__dirname).filter((name) => name.endsWith('.types.ts')))('%s', (name) => {
  expect(typeErrors({ [`spec/types/${name}`]: readFileSync(join(__dirname, name), 'utf8') })).toEqual([]);
});

test('a call is deprecated just when its key is an array or a Date, and byValue is not set', () => {
  const deprecated = [
    '(n) => [n]',
    '(n) => [n] as const',
    '(n) => new Date(n), {}',
    '(n) => (n ? [n] : null)',
  ];
  const fine = [
    '(n) => n',
    '(n) => ({ n })',
    '(n): any => n',
    'generic',
    '(n) => [n], { byValue: true }',
    '(n) => [n], { byValue: false }',
  ];
  const calls = ['Seq', 'AsyncSeq'].flatMap((type) =>
    ['groupBy', 'chunkBy', 'toGroups', 'countBy', 'unique', 'dedup'].flatMap((method) =>
      [...deprecated, ...fine].map((args) => [`${type}.of(1).${method}(${args})`, deprecated.includes(args)]),
    ),
  );
  calls.push(['AsyncSeq.of(1).groupBy(async (n) => [n])', true]);
  const body = calls.map(([call]) => call).join(';');
  const program = programOf({
    'keys.ts': `import { AsyncSeq, Seq } from 'seqwise'; function f<K>(generic: () => K) {${body}}`,
  });
  const found = program
    .getSourceFile(join(ROOT, 'keys.ts'))
    .statements[1].body.statements.map(({ expression }) => {
      const tags = program.getTypeChecker().getResolvedSignature(expression).getJsDocTags();
      return [expression.getText(), tags.some((tag) => tag.name === 'deprecated')];
    });
  expect([program.getSemanticDiagnostics(), found]).toEqual([[], calls]);
});

test('a wrong type is noticed', () => {
  expect(
    typeErrors({ 'wrong.ts': "import { Seq } from 'seqwise'; const n: number = Seq.of(1).first();" }),
  ).toHaveLength(1);
});

test("the declarations need neither Node's types nor the DOM's, and the two builds' types mix", () => {
  const modules = {
    'made.cts':
      "import { Seq } from 'seqwise'; export const seq = Seq.range(0, 1); export const option = seq.first();",
    'used.ts': `
      import type { Option, Seq } from 'seqwise';
      import { option, seq } from './made.cjs';
      export const both: [Seq<number>, Option<number>] = [seq, option];`,
  };
  expect(typeErrors(modules, { types: [], lib: ['lib.es2020.d.ts'], skipLibCheck: false })).toEqual([]);
});

test('no public type is `any`', () => {
  const text = readFileSync(join(ROOT, 'dist/seqwise.d.cts'), 'utf8');
  const found = [];
  const visit = (node) => {
    if (node.kind === ts.SyntaxKind.AnyKeyword && ts.isTypeNode(node))
      found.push(text.slice(node.pos - 60, node.end));
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('seqwise.d.cts', text, ts.ScriptTarget.Latest));
  expect(found).toEqual([]);
});

test.each(['Seq', 'AsyncSeq'])(
  "the commonest mistakes get an error about %s's own signature, and no other",
  (owner) => {
    const errorOf = (call) =>
      typeErrors({ 'mistake.ts': `import { ${owner} } from 'seqwise'; ${owner}.of({ name: 'a' }).${call};` })
        .join('\n')
        .replace(/^.*?error TS\d+: /, '')
        .split(/\n\s*/);
    expect(errorOf("orderBy((row) => row.name, 'desc')")).toEqual([
      expect.stringMatching(
        /^Argument of type '"desc"' is not assignable to parameter of type '\w*OrderRule</,
      ),
    ]);
    expect(errorOf("groupBy('name')")).toEqual([
      'No overload matches this call.',
      'The last overload gave the following error.',
      expect.stringMatching(
        /^Argument of type 'string' .* '\(value: \{ name: string; \}, index: number\) => unknown'/,
      ),
    ]);
  },
);

describe.each(['Seq', 'AsyncSeq'])('in %s, the first line that explains an error', (owner) => {
  const MISTAKES = [
    ['aggregateBy((row) => row.day, { rows: Aggregate.count() })', /^Type 'Date' is not .*KeyWithoutByValue/],
    ['foldBy((row) => row.day, () => 0, (total) => total)', /^Argument of type .* => Date'/],
    ['innerJoin([row], (row) => row.day, (row) => row.day)', /^Type 'Date' is not .*KeyWithoutByValue/],
    ['sumBy((row) => row.price)', /^Type 'number \| null' is not assignable/],
    ['averageBy((row) => row.price)', /^Type 'number \| null' is not assignable/],
    ...['toMap', 'toObject', 'unzip'].map((name) => [
      `map((row) => [row.name, 1]).${name}()`,
      /write \[key, value\] as const/,
    ]),
    ...['map', 'filter', 'sortBy', 'maxBy', 'toMap'].map((name) => [
      `${name}('name')`,
      /^Argument of type 'string' is not assignable/,
    ]),
  ];
  let errors;

  beforeAll(() => {
    const prelude = `import { Aggregate, ${owner} } from 'seqwise'; declare const row: { name: string; day: Date; price: number | null };`;
    errors = typeErrors({
      'mistakes.ts': [prelude, ...MISTAKES.map(([call]) => `${owner}.of(row).${call};`)].join('\n'),
    });
  });

  test.each(MISTAKES.map((mistake, i) => [...mistake, i]))('of %s is about the mistake', (_, expected, i) => {
    const error = errors.find((text) => text.includes(`(${i + 2},`));
    const lines = error.replace(/^.*?error TS\d+: /, '').split(/\n\s*/);
    expect(lines.find((line) => !/^(No overload|Overload \d|The last overload)/.test(line))).toMatch(
      expected,
    );
    expect(error).not.toMatch(/'this' of type 'never'/);
  });
});
