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

const withoutGenerator = swapping({
  'lib/engine/figure-loops.ts': 'lib/engine/no-generator/figure-loops.ts',
  'lib/engine/loop.ts': 'lib/engine/no-generator/loop.ts',
  'lib/engine/pass-function.ts': 'lib/engine/no-generator/pass-function.ts',
});

const compiling = (options) =>
  typescript({
    noEmitOnError: true,
    exclude: ['lib/eslint/*'],
    sourceMap: true,
    inlineSources: true,
    ...options,
  });

const script = (file) => ({
  file,
  format: 'iife',
  name: 'seqwise',
  // `Option` is not made a global: browsers have one of their own.
  footer: 'var Seq = seqwise.Seq;',
  sourcemap: true,
  plugins: [terser()],
});

export default [
  {
    input,
    plugins: [compiling()],
    output: [
      { file: 'dist/seqwise.js', format: 'es' },
      // Bundlers get the modules as they are, so that each can drop the unused. Node loads one file faster.
      { dir: 'dist/modules', format: 'es', preserveModules: true },
      { file: 'dist/seqwise.cjs', format: 'cjs' },
      script('dist/seqwise.min.js'),
    ],
  },
  // The first build has checked the types.
  {
    input,
    plugins: [withoutGenerator, compiling({ noCheck: true })],
    // Otherwise a module that only loop texts used stays as a bare import, of which esbuild warns.
    treeshake: { moduleSideEffects: false },
    output: { dir: 'dist/edge', format: 'es', preserveModules: true },
  },
  {
    input: 'lib/small-script.ts',
    plugins: [withoutGenerator, compiling({ noCheck: true })],
    // Loaded after the whole script, it leaves the other exports in place.
    output: { ...script('dist/seq.min.js'), extend: true },
  },
  {
    input,
    plugins: [
      swapping({
        'lib/aggregate/aggregate.ts': 'lib/aggregate/declared.ts',
        'lib/ready-made/stage.ts': 'lib/ready-made/declared.ts',
      }),
      dts(),
      esTypes,
    ],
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
