// Runs and type-checks every `@example` in the source and every ```ts block in the docs, against the build.
// A statement may end in `// => value`, where `Some(…)` and `None` stand for Options, or `// throws Name`.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { Tracer } from '../../docs/site/playground/tracing/tracer';
import { loadEdgeBuild, loadScript } from '../support/build';
import { lint } from '../support/lint';
import { ROOT } from '../support/script';
import { errorsOf, programOf } from '../support/type-check';

const load = createRequire(join(ROOT, 'package.json'));
const seqwise = load('seqwise');
const IMPORT = `import { ${Object.keys(seqwise).join(', ')} } from 'seqwise';`;

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const filesIn = (folder, ending, recursive) =>
  readdirSync(join(ROOT, folder), { recursive })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

function extract(files, pattern, clean) {
  return files.flatMap((file) => {
    const text = read(file);
    return [...text.matchAll(pattern)].map((match) => {
      const code = clean(match[1]);
      const line = text.slice(0, match.index).split('\n').length;
      return [`${file}:${line}`, code.includes("from 'seqwise'") ? code : `${IMPORT}\n${code}`];
    });
  });
}

const examples = [
  ...extract(filesIn('lib', '.ts', true), /@example\n([^]*?)\*\//g, (code) => code.replace(/^ *\* ?/gm, '')),
  ...extract(
    ['README.md', 'docs/site/index.md', ...filesIn('docs', '.md', false)],
    /^```ts\n([^]*?)^```/gm,
    (code) => code,
  ),
];

/** Turns each statement that has a claim after it into an assertion. */
function withAssertions(code) {
  let result = code;
  for (const statement of ts
    .createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true)
    .statements.toReversed()) {
    const [, value, error] = /^\s*\/\/ (?:=> (.*)|throws (\w+))/.exec(code.slice(statement.end)) ?? [];
    if (!value && !error) continue;
    const actual = statement.expression.getText();
    const assertion = value
      ? `expect(${actual}).toEqual(${value});`
      : `await expect((async () => ${actual})()).rejects.toMatchObject({ name: '${error}' });`;
    result = result.slice(0, statement.getStart()) + assertion + result.slice(statement.end);
  }
  return result;
}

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
    // Every claim must be checked, and an example must make one.
    expect.assertions(Math.max(1, code.match(/\/\/ (=>|throws) /g)?.length ?? 0));
    const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
    const { outputText } = ts.transpileModule(withAssertions(code), { compilerOptions });
    const run = new Function(
      'require',
      'exports',
      'expect',
      'Some',
      'None',
      `return (async () => {${outputText}\n})()`,
    );
    const build = getBuild();
    build.configure({ compile });
    await run(
      (name) => (name === 'seqwise' ? build : load(name)),
      {},
      expect,
      build.Option.some,
      build.Option.none(),
    );
  });
});

describe('the examples', () => {
  const modules = Object.fromEntries(
    examples.map(([place, code]) => [`${place.replace(/\W/g, '-')}.ts`, code]),
  );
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
    read('dist/seqwise.d.cts'),
    ts.ScriptTarget.Latest,
    true,
  );
  const implementedByUsers = ['PullSource', 'Signal', 'Hasher'];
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
