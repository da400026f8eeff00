// The rules keep lists of methods. A new method fails here until the lists that it belongs in have it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { WITH_PREDICATE } from '../../lib/eslint/conditions';
import { WITH_KEY_OPTION, WITH_KEYS } from '../../lib/eslint/no-identity-key';
import { WITH_ANSWER } from '../../lib/eslint/no-unawaited-promise';

function methodsOf(file) {
  const text = readFileSync(join(__dirname, '../../lib', file), 'utf8');
  const { statements } = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const isStatic = (member) => member.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.StaticKeyword);
  return statements
    .find(ts.isClassDeclaration)
    .members.filter((member) => ts.isMethodDeclaration(member) && !isStatic(member));
}

test.each([
  ['a predicate', 'seq.ts', /^predicate\b/, WITH_PREDICATE],
  ['a predicate', 'async/async-seq.ts', /^predicate\b/, WITH_PREDICATE],
  // The key of `toObject` cannot be a promise, and a join's is not its first argument.
  [
    'a predicate or a key',
    'seq.ts',
    /^(predicate|key)\b/,
    [...WITH_ANSWER, 'toObject', 'innerJoin', 'leftJoin', 'groupJoin', 'fullJoin'],
  ],
  ['byValue', 'seq.ts', /\b(KeyOptions|JoinOptions)\b/, [...WITH_KEYS.keys()]],
  ['the option key', 'async/async-seq.ts', /\b(Concurrency|Task)Options\b/, WITH_KEY_OPTION],
])('the rules know every method that takes %s in %s', (_, file, pattern, known) => {
  const names = methodsOf(file)
    .filter(({ parameters }) => parameters.some((parameter) => pattern.test(parameter.getText())))
    .map(({ name }) => name.getText());
  expect(names.length).toBeGreaterThan(5);
  expect(names.filter((name) => !known.includes(name))).toEqual([]);
});
