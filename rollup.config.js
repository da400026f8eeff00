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
      /^ +(get |\*)?\[.+\]\(.*\{$/m.test(text) ? `const ${name} = /*#__PURE__*/ (() => ${text})();` : text,
    ),
};

// Internal names that the script may shorten, because no user and no generated loop refers to them.
// The examples run against the script too, and would notice a name that does not belong here.
const internalNames =
  `accept allowance announce backGap backIndex backOf backWanted buckets build clearTimer closing
  createSink discard expectEnd feedLater fragments gathered handedOn hasBack hasCall hashes inputs isReading isSource
  isTwoEnded lapIsEmpty lastLength limitTo mayRead needOnly needs needsEnd onAbort onRead overdue plan queues readied
  readMore readyBack refusing restride shortInput spreading started stateless stepped traits unchecked unpack unstarted
  waiting watched watcher workToCompile`.split(/\s+/);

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
        plugins: [
          terser({
            ecma: 2020,
            compress: { passes: 2, sequences: false },
            mangle: { properties: { regex: new RegExp(`^(${internalNames.join('|')})$`) } },
          }),
        ],
      },
    ],
  },
  {
    input,
    plugins: [dts(), esTypes],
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
