// Bundles the build as a user's project would, and prints each bundle's minified text and gzipped size.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import terser from '@rollup/plugin-terser';
import { buildSync } from 'esbuild';
import { rollup } from 'rollup';

const inDist = (name) => fileURLToPath(new URL(`../../dist/${name}`, import.meta.url));
const entryFor = (names) => `export { ${names} } from ${JSON.stringify(inDist('seqwise.js'))};`;
const measured = (text) => ({ text, bytes: gzipSync(text, { level: 9 }).length });

async function withRollup(names) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) => (id === 'entry' ? entryFor(names) : null),
  };
  const bundle = await rollup({ input: 'entry', plugins: [entry] });
  return measured((await bundle.generate({ format: 'es', plugins: [terser()] })).output[0].code);
}

function withEsbuild(names) {
  const stdin = { contents: entryFor(names), resolveDir: inDist('') };
  return measured(
    buildSync({ stdin, bundle: true, format: 'esm', minify: true, write: false }).outputFiles[0].text,
  );
}

const bundles = {
  rollup: await withRollup('Seq, Option'),
  esbuild: withEsbuild('Seq, Option'),
  script: measured(readFileSync(inDist('seqwise.min.js'), 'utf8')),
};
console.log(JSON.stringify(bundles));
