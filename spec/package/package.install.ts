import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../support/script';

const example = /```ts\n([^]*?)```/.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'))[1];
const claims = [...example.matchAll(/\/\/ => (.*)/g)].map((match) => match[1]);
const printing = example.replace(/^(.*); \/\/ => .*$/gm, 'console.log($1);');

let folder;
const run = (command, args, cwd = folder) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'seqwise-'))));
afterEach(() => rmSync(folder, { recursive: true }));

test.each([
  ['a tarball', () => `./${run('npm', ['pack', '--silent', '--pack-destination', folder], ROOT).trim()}`],
  ['a git URL, at the last commit', () => `git+${pathToFileURL(ROOT)}`],
])(
  "installed from %s, it runs the README's first example by import and by require",
  (_, locate) => {
    writeFileSync(join(folder, 'package.json'), '{}');
    run('npm', ['install', locate()]);
    writeFileSync(join(folder, 'example.mjs'), printing);
    writeFileSync(
      join(folder, 'example.cjs'),
      printing.replace(/import (.*) from ('seqwise')/, 'const $1 = require($2)'),
    );
    expect(claims.length).toBeGreaterThan(0);
    for (const file of ['example.mjs', 'example.cjs'])
      expect(run('node', [file]).trim().split('\n')).toEqual(claims);
  },
  600_000,
);
