// The tables of docs/coming-from.md, run against lodash, the compiler and the documented lint set-up.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import _ from 'lodash';
import ts from 'typescript';
import * as seqwise from '../../lib';
import plugin from '../../lib/eslint';
import { lint } from '../support/lint';
import { ROOT } from '../support/script';
import { programOf } from '../support/type-check';

const page = readFileSync(join(ROOT, 'docs/coming-from.md'), 'utf8');
const codeOf = (cell) => /`(.*?)`/.exec(cell)[1];

/** The rows of the first table under a heading. */
function tableUnder(heading) {
  const [table] = /^\|[^]*?\n\n/m.exec(page.slice(page.indexOf(`# ${heading}\n`)));
  const rows = table.trim().split('\n').slice(2);
  return rows.map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

const PRELUDE = `
  import { AsyncSeq, HashMap, Option, Seq } from 'seqwise';
  class ObjectId { equals(other: ObjectId) { return other === this; } }
  const row = (id: number, price: number | null) => ({ id, price, date: new Date(id), objectId: new ObjectId() });
  type Row = ReturnType<typeof row>;
  const a = [row(10, 5), row(9, null), row(2, 5), row(9, 0), row(1, 7), row(2, null)];
  const [s, later] = [Seq.from(a), AsyncSeq.from(a)];
  const n = [0, 1, 1, 3, 3];
  const o = { ada: a[0], bo: a[1], cy: a[3] };
  const f = (x: Row) => x.price;
  const g = (x: Row) => x.id;
  const save = async (x: Row) => {};
  const isLive = async (id: number) => id > 2;
  const list = async (token?: string) => ({ items: a, nextPageToken: token ? undefined : 'second' });
  let total = 0;
`;

function evaluate(expression) {
  const text = `${PRELUDE.replace(/import .*/, '')} return ${expression};`;
  const script = ts.transpile(`async () => {${text}}`, { target: ts.ScriptTarget.ES2022 });
  const run = new Function('_', ...Object.keys(seqwise), `return ${script.replace(/^"use strict";\s*/, '')}`);
  return run(_, ...Object.values(seqwise))();
}

const ports = tableUnder('From lodash').map((cells) => cells.map(codeOf));
const mistakes = tableUnder('Mistakes').map(([wrong, caught, right]) => [
  codeOf(wrong),
  caught,
  codeOf(right),
]);

const lines = [...ports.map((row) => row[1]), ...mistakes.flatMap(([wrong, , right]) => [wrong, right])];
const modules = Object.fromEntries(lines.map((line, i) => [`line-${i}.ts`, `${PRELUDE}\n${line};`]));
const program = programOf(modules);

/** What the compiler and the plugin say of a line. */
function objectionsTo(line) {
  const name = `line-${lines.indexOf(line)}.ts`;
  const errors = program.getSemanticDiagnostics(program.getSourceFile(join(ROOT, name)));
  if (errors.length > 0) return ['The compiler'];
  return lint(program, name, modules[name]).map(({ ruleId }) => `\`${ruleId.replace('seqwise/', '')}\``);
}

test.each(ports)('%s is %s', async (lodash, ours) => {
  const [expected, actual] = await evaluate(`[${lodash}, ${ours}]`);
  expect([actual, objectionsTo(ours)]).toEqual([expected, []]);
});

test.each(mistakes)('%s is caught by: %s', async (wrong, caught, right) => {
  if (caught === 'A `TypeError`') await expect(evaluate(wrong)).rejects.toThrow(TypeError);
  else expect(objectionsTo(wrong)).toEqual(caught === 'Nothing' ? [] : [caught]);
  expect(objectionsTo(right)).toEqual([]);
  await evaluate(right);
});

test('every rule has a mistake on the page', () => {
  const named = mistakes.map(([, caught]) => caught);
  expect(Object.keys(plugin.rules).filter((name) => !named.includes(`\`${name}\``))).toEqual([]);
});
