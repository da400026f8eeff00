// Runs and type-checks every example in the source and in the docs, against the build.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { Tracer } from '../../docs/site/playground/tracing/tracer';
import { loadEdgeBuild, loadScript } from '../support/build';
import { examplesIn, modulesOf, runExample } from '../support/examples';
import { lint } from '../support/lint';
import { ROOT } from '../support/script';
import { errorsOf, programOf } from '../support/type-check';

const examples = examplesIn(ROOT);
const seqwise = jest.requireActual('seqwise');
const script = loadScript();
const edge = loadEdgeBuild();
const BUILDS = {
  'the build without a generator': [() => edge, 'always'],
  'the CommonJS build': [() => seqwise, 'auto'],
  'the minified script, compiling everything': [() => script, 'always'],
  "the script under the playground's tracer": [() => new Tracer(loadScript(), () => {}).library, 'never'],
};

describe.each(Object.entries(BUILDS))('%s', (_, [getBuild, compile]) => {
  test.each(examples)('%s', async (_, code) => {
    const build = getBuild();
    build.configure({ compile });
    await runExample(code, build);
  });
});

describe('the examples', () => {
  const modules = modulesOf(examples);
  const program = programOf(modules);

  test('type-check', () => {
    expect(errorsOf(program)).toEqual([]);
  });

  test("pass the package's own lint rules", () => {
    const problems = Object.entries(modules).flatMap(([name, code]) =>
      lint(program, name, code).map(({ message }) => `${name}: ${message}`),
    );
    expect(problems).toEqual([]);
  });
});

test('every public method has a comment with an example', () => {
  const declarations = ts.createSourceFile(
    'seqwise.d.cts',
    readFileSync(join(ROOT, 'dist/seqwise.d.cts'), 'utf8'),
    ts.ScriptTarget.Latest,
    true,
  );
  const implementedByUsers = ['PullSource', 'Signal', 'Hasher', 'StageHandlers', 'AsyncStageHandlers'];
  const documented = new Map();
  const visit = (node) => {
    const isMethod = ts.isMethodDeclaration(node) || ts.isMethodSignature(node);
    const owner = node.parent?.name?.getText();
    // A method that is at once looked up is only a way to write a function's type.
    if (isMethod && !ts.isIndexedAccessTypeNode(node.parent.parent) && !implementedByUsers.includes(owner)) {
      const name = `${owner} ${node.modifiers?.[0].getText() ?? ''} ${node.name.getText()}`;
      documented.set(name, documented.get(name) || node.getFullText().includes('@example'));
    }
    ts.forEachChild(node, visit);
  };
  visit(declarations);
  expect(documented.size).toBeGreaterThan(50);
  expect([...documented].filter(([, hasExample]) => !hasExample)).toEqual([]);
});
