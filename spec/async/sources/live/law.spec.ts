import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { outputOf } from '../../../support/child';
import { ROOT } from '../../../support/script';

/** The methods of AsyncSeq whose signature names a source. */
function methodsWithSources() {
  const text = readFileSync(join(ROOT, 'lib/async/async-seq.ts'), 'utf8');
  const { statements } = ts.createSourceFile('async-seq.ts', text, ts.ScriptTarget.Latest, true);
  return statements
    .find(ts.isClassDeclaration)
    .members.filter((member) => /\b(Partner|AnyIterable|AsyncSource|AsyncSpread)</.test(member.getText()))
    .map((member) => member.name.getText());
}

test('no live input loses a line, hangs, crashes or stays open, in any method and however the pass ends', () => {
  const output = outputOf(process.execPath, [join(__dirname, 'law.js')]);
  const { cases, names } = JSON.parse(output);
  expect(cases).toBeGreaterThan(10_000);
  expect(methodsWithSources()).toContain('zip');
  expect(methodsWithSources().filter((name) => !names.includes(name))).toEqual([]);
});
