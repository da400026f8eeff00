// The examples of a checkout: every `@example` in its source and every ```ts block in its docs.
// A statement may end in `// => value`, where `Some(…)` and `None` stand for Options, or `// throws Name`.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import ts from 'typescript';
import { ROOT } from './script';

const load = createRequire(join(ROOT, 'package.json'));

/** Node's own `require`. Jest's cannot load a package that requires an ES module, as Fastify does. */
const loadNatively = runInThisContext('process')
  .getBuiltinModule('node:module')
  .createRequire(join(ROOT, 'package.json'));

/** Pairs of a place and a module's text. One that imports nothing from the package gets all of its exports. */
export function examplesIn(root) {
  const importAll = `import { ${Object.keys(load(join(root, 'dist/seqwise.cjs'))).join(', ')} } from 'seqwise';`;
  const filesIn = (folder, ending, recursive) =>
    readdirSync(join(root, folder), { recursive })
      .filter((name) => name.endsWith(ending))
      .map((name) => `${folder}/${name}`);
  const extract = (files, pattern, clean) =>
    files.flatMap((file) => {
      const text = readFileSync(join(root, file), 'utf8');
      return [...text.matchAll(pattern)].map((match) => {
        const code = clean(match[1]);
        const line = text.slice(0, match.index).split('\n').length;
        return [`${file}:${line}`, code.includes("from 'seqwise'") ? code : `${importAll}\n${code}`];
      });
    });
  const pages = ['README.md', 'docs/site/index.md', ...filesIn('docs', '.md', false)];
  return [
    ...extract(filesIn('lib', '.ts', true), /@example\n([^]*?)\*\//g, (code) =>
      code.replace(/^ *\* ?/gm, ''),
    ),
    ...extract(
      pages.filter((page) => existsSync(join(root, page))),
      /^```ts\n([^]*?)^```/gm,
      (code) => code,
    ),
  ];
}

/** The examples as the modules of one project. */
export const modulesOf = (examples) =>
  Object.fromEntries(examples.map(([place, code]) => [`${place.replace(/\W/g, '-')}.ts`, code]));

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

/** Runs an example against a build, inside a test. */
export async function runExample(code, build) {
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
  await run(
    (name) => (name === 'seqwise' ? build : loadNatively(name)),
    {},
    expect,
    build.Option.some,
    build.Option.none(),
  );
}
