import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/script';
import { typeErrors } from '../support/type-check';

test.each(readdirSync(__dirname).filter((name) => name.endsWith('.types.ts')))('%s', (name) => {
  expect(typeErrors({ [`spec/types/${name}`]: readFileSync(join(__dirname, name), 'utf8') })).toEqual([]);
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
