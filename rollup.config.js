import { resolve } from 'node:path';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const input = 'lib/index.ts';

// Cursors have a `Symbol.dispose` method, whatever `lib` the user's own project sets.
const typesBanner = '/// <reference lib="es2020" />\n/// <reference lib="esnext.disposable" />';

// Both builds share one set of declarations, so that a Seq from either has the same type.
const esTypes = {
  name: 'es-types',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'seqwise.d.ts', source: "export * from './seqwise.cjs';\n" });
  },
};

/** Puts one module in the place of another. Both are named by their paths. */
function swapping(replacements) {
  const byPath = new Map(Object.entries(replacements).map((paths) => paths.map((path) => resolve(path))));
  return {
    name: 'swapping',
    resolveId: (source, importer) => importer && byPath.get(resolve(importer, '..', `${source}.ts`)),
  };
}

export default [
  {
    input,
    plugins: [typescript({ noEmitOnError: true, exclude: ['lib/eslint/*'] })],
    output: [
      { file: 'dist/seqwise.js', format: 'es' },
      // Bundlers get the modules as they are, so that each can drop the unused. Node loads one file faster.
      { dir: 'dist/modules', format: 'es', preserveModules: true },
      { file: 'dist/seqwise.cjs', format: 'cjs' },
      {
        file: 'dist/seqwise.min.js',
        format: 'iife',
        name: 'seqwise',
        // `Option` is not made a global: browsers have one of their own.
        footer: 'var Seq = seqwise.Seq;',
        plugins: [terser()],
      },
    ],
  },
  {
    input,
    plugins: [swapping({ 'lib/aggregate/aggregate.ts': 'lib/aggregate/declared.ts' }), dts(), esTypes],
    output: { file: 'dist/seqwise.d.cts', banner: typesBanner },
  },
  {
    input: 'lib/eslint/index.ts',
    plugins: [typescript({ noEmitOnError: true })],
    output: [
      { file: 'dist/eslint.js', format: 'es' },
      { file: 'dist/eslint.cjs', format: 'cjs', exports: 'named' },
    ],
  },
  {
    input: 'lib/eslint/index.ts',
    external: ['eslint'],
    plugins: [dts()],
    output: [{ file: 'dist/eslint.d.ts' }, { file: 'dist/eslint.d.cts' }],
  },
];
