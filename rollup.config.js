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

// esbuild keeps every class that has a symbol-keyed method, used or not, unless it is told otherwise.
const droppableClasses = {
  name: 'droppable-classes',
  renderChunk: (code) =>
    code.replace(/^class (\w+) [^]*?^\}/gm, (text, name) =>
      /^ +(get )?\[.+\]\(.*\{$/m.test(text) ? `const ${name} = /*#__PURE__*/ (() => ${text})();` : text,
    ),
};

export default [
  {
    input,
    plugins: [typescript({ noEmitOnError: true })],
    output: [
      { file: 'dist/seqwise.js', format: 'es', plugins: [droppableClasses] },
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
    plugins: [dts(), esTypes],
    output: { file: 'dist/seqwise.d.cts', banner: typesBanner },
  },
];
