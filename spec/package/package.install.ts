import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync, transformSync } from 'esbuild';
import { outcomeOf, outputOf, startChild } from '../support/child';
import { ROOT } from '../support/script';

const [[, first], [, second]] = readFileSync(join(ROOT, 'README.md'), 'utf8').matchAll(/```ts\n([^]*?)```/g);
const example = first + second;
const claims = [...example.matchAll(/\/\/ => (.*)/g)].map((match) => new Function(`return ${match[1]}`)());
// Each runtime prints values in its own way, so they are printed as JSON.
const printing = example.replace(/^(\S.*(?:\n .*)*); \/\/ => .*$/gm, 'console.log(JSON.stringify($1));');

function expectClaims(output) {
  expect(claims.length).toBeGreaterThan(0);
  expect(output.trim().split('\n')).toEqual(claims.map((claim) => JSON.stringify(claim)));
}

/** An install takes minutes on a busy machine. */
const timeout = 540_000;

let folder;
const run = (command, args, cwd = folder) => outputOf(command, args, { cwd, stdio: 'pipe', timeout });

beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'seqwise-'))));
afterEach(() => rmSync(folder, { recursive: true }));

const pack = () => `./${run('npm', ['pack', '--silent', '--pack-destination', folder], ROOT).trim()}`;
const write = (name, text) => writeFileSync(join(folder, name), text);

test.each([
  ['a tarball', pack],
  ['a git URL, at the last commit', () => `git+${pathToFileURL(ROOT)}`],
])(
  "installed from %s, it runs the README's first examples by import and by require",
  (_, locate) => {
    writeFileSync(join(folder, 'package.json'), '{}');
    run('npm', ['install', locate()]);
    writeFileSync(join(folder, 'example.mjs'), printing);
    writeFileSync(
      join(folder, 'example.cjs'),
      `(async () => { ${printing.replace(/import (.*) from ('seqwise')/g, 'const $1 = require($2)')} })();`,
    );
    for (const file of ['example.mjs', 'example.cjs']) expectClaims(run('node', [file]));
  },
  600_000,
);

test.each([
  ['bun', 'bun@1'],
  ['deno', 'deno@2'],
])(
  "%s runs the README's first examples",
  (runtime, version) => {
    write('package.json', JSON.stringify({ type: 'module', allowScripts: { [runtime]: true } }));
    run('npm', ['install', pack(), version]);
    write('example.ts', printing);
    expectClaims(run('npx', ['--no', runtime, 'run', 'example.ts']));
  },
  600_000,
);

test('the tutorial runs in an empty project', () => {
  write('package.json', '{ "type": "module" }');
  run('npm', ['install', pack()]);
  const steps = [...readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8').matchAll(/```ts\n([^]*?)```/g)].map(
    (match) => match[1],
  );
  const [opening] = steps[0].split('\n');
  for (const step of steps) {
    write('step.js', transformSync(`${opening}\n${step.replace(opening, '')}`, { loader: 'ts' }).code);
    expect(outcomeOf('node', ['step.js'], { cwd: folder })).toMatchObject({
      status: 0,
      stderr: '',
    });
  }
}, 600_000);

const HANDLER = `
  import { Aggregate, AsyncSeq, configure, RateLimiter, Seq } from 'seqwise';
  configure({ compile: 'always' });
  export default {
    fetch(request) {
      const encoder = new TextEncoder();
      const lines = AsyncSeq.lines(request.body)
        .mapTasks(async (line) => Seq.range(0, Number(line)).sum(), { rate: new RateLimiter({ limit: 2, perMs: 20 }) })
        .chunks(2)
        .map((sums) => encoder.encode(JSON.stringify(Seq.from(sums).aggregate({ most: Aggregate.max((n) => n) })) + '\\n'));
      return new Response(lines.toStream());
    },
  };`;

const WORKERD_CONFIG = `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    services = [(name = "main", worker = (modules = [(name = "worker", esModule = embed "workerd.js")], compatibilityDate = "2025-01-01"))],
    sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]
  );`;

test('for edge runtimes it generates no code, and streams a response in workerd', async () => {
  write('package.json', JSON.stringify({ type: 'module', allowScripts: { workerd: true } }));
  run('npm', ['install', pack(), 'workerd@1']);
  write('handler.js', HANDLER);
  const generates = ['browser', 'edge-light', 'workerd'].map((condition) => {
    const outfile = join(folder, `${condition}.js`);
    buildSync({
      entryPoints: [join(folder, 'handler.js')],
      bundle: true,
      format: 'esm',
      conditions: [condition, 'module'],
      outfile,
    });
    return /\bFunction\(|\beval\(|break pass|recipe\$/.test(readFileSync(outfile, 'utf8'));
  });
  expect(generates).toEqual([true, false, false]);

  write('config.capnp', WORKERD_CONFIG);
  const program = run('node', ['-p', "require('workerd').default"]).trim();
  const server = startChild(program, ['serve', 'config.capnp', '--control-fd=3'], {
    cwd: folder,
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  });
  try {
    const { port } = JSON.parse(await once(server.stdio[3], 'data', { signal: AbortSignal.timeout(30_000) }));
    const response = await fetch(`http://127.0.0.1:${port}`, { method: 'POST', body: '3\n1000000\n4' });
    expect(await response.text()).toBe('{"most":499999500000}\n{"most":6}\n');
  } finally {
    server.kill('SIGKILL');
  }
}, 600_000);

const { devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const asWeUse = (...names) => names.map((name) => `${name}@${devDependencies[name]}`);

test('the types work in TypeScript 5.4, the oldest that the README names', () => {
  write('package.json', '{ "type": "module" }');
  run('npm', ['install', pack(), 'typescript@5.4', ...asWeUse('expect-type', '@types/node')]);
  cpSync(join(ROOT, 'spec/types'), join(folder, 'types'), { recursive: true });
  const compilerOptions = { strict: true, noEmit: true, module: 'NodeNext', target: 'ES2022' };
  write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['types/*.types.ts'] }));
  expect(run('npx', ['tsc', '--version'])).toMatch(/^Version 5\.4\./);
  expect(outcomeOf('npx', ['tsc'], { cwd: folder, timeout })).toMatchObject({
    status: 0,
    stdout: '',
  });
}, 600_000);

test('the lint config in the docs works in a fresh project, and says when type information is missing', () => {
  const [, config] = /```js\n(\/\/ eslint.config.js[^]*?)```/.exec(
    readFileSync(join(ROOT, 'docs/coming-from.md'), 'utf8'),
  );
  write('package.json', '{ "type": "module" }');
  run('npm', ['install', pack(), ...asWeUse('eslint', 'typescript', 'typescript-eslint')]);
  write('tsconfig.json', '{ "compilerOptions": { "strict": true, "module": "NodeNext" } }');
  write('app.ts', "import { Seq } from 'seqwise';\nif (Seq.of(1).first()) Seq.of(1).sort();\n");
  const lint = (text) => {
    write('eslint.config.js', text);
    return outcomeOf('npx', ['eslint', '.'], { cwd: folder, timeout });
  };
  expect(lint(config).stdout).toMatch(/seqwise\/no-option-as-value[^]*seqwise\/no-unused-seq[^]*2 problems/);
  expect(lint(config.replace('projectService: true', '')).stderr).toMatch(/needs type information/);
  expect(run('node', ['-p', "require('seqwise/eslint').configs.recommended.name"])).toBe(
    'seqwise/recommended\n',
  );
}, 600_000);
