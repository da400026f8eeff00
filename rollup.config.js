import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const input = 'lib/index.ts';

// Cursors have a `Symbol.dispose` method, whatever `lib` the user's own project sets.
const typesBanner = '/// <reference lib="es2020" />\n/// <reference lib="esnext.disposable" />';

export default [
  {
    input,
    plugins: [typescript({ noEmitOnError: true })],
    output: [
      { file: 'dist/seqwise.js', format: 'es' },
      { file: 'dist/seqwise.cjs', format: 'cjs' },
      {
        file: 'dist/seqwise.min.js',
        format: 'iife',
        name: 'seqwise',
        // `Option` is not made a global: browsers have one of their own.
        footer: 'var Seq = seqwise.Seq;',
        plugins: [terser({ ecma: 2020 })],
      },
    ],
  },
  {
    input,
    plugins: [dts()],
    output: [
      { file: 'dist/seqwise.d.ts', banner: typesBanner },
      { file: 'dist/seqwise.d.cts', banner: typesBanner },
    ],
  },
];
