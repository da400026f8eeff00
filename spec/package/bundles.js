// Bundles the package as a user's project would, and prints each bundle's minified text and gzipped size.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { buildSync } from 'esbuild';
import { rollup } from 'rollup';
import webpack from 'webpack';

const root = fileURLToPath(new URL('../..', import.meta.url));
const project = mkdtempSync(join(tmpdir(), 'seqwise-'));
process.on('exit', () => rmSync(project, { recursive: true }));
mkdirSync(join(project, 'node_modules'));
symlinkSync(root, join(project, 'node_modules/seqwise'), 'junction');

const BUNDLERS = {
  async Rollup(entry) {
    const bundle = await rollup({ input: entry, plugins: [nodeResolve()] });
    return (await bundle.generate({ format: 'es', plugins: [terser()] })).output[0].code;
  },
  esbuild: (entry) =>
    buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false }).outputFiles[0].text,
  async webpack(entry) {
    const stats = await promisify(webpack)({
      entry,
      mode: 'production',
      output: { path: project, filename: 'out.js' },
    });
    if (stats.hasErrors()) throw new Error(stats.toString());
    return readFileSync(join(project, 'out.js'), 'utf8');
  },
};

const measured = (text) => ({ text, bytes: gzipSync(text, { level: 9 }).length });

async function bundlesOf(names, used = `{ ${names} }`) {
  const entry = join(project, 'entry.mjs');
  writeFileSync(entry, `import { ${names} } from 'seqwise'; globalThis.used = ${used};`);
  const bundles = {};
  for (const [name, bundle] of Object.entries(BUNDLERS)) bundles[name] = measured(await bundle(entry));
  return bundles;
}

console.log(
  JSON.stringify({
    option: await bundlesOf('Option'),
    seq: await bundlesOf('Seq, Option'),
    asyncSeq: await bundlesOf('AsyncSeq'),
    count: await bundlesOf('Aggregate', 'Aggregate.count()'),
    smallScript: measured(readFileSync(join(root, 'dist/seq.min.js'), 'utf8')),
    script: measured(readFileSync(join(root, 'dist/seqwise.min.js'), 'utf8')),
  }),
);
