// Runs the law of real inputs on Node (with --expose-gc), Bun or Deno. Arguments name the kinds to run, if not all.
import '../../../support/mode.js';
import { BUILT_IN_KINDS, PACKAGE_KINDS } from './real-kinds.js';
import { runLaw } from './real-law.js';

const isNode = !('Bun' in globalThis || 'Deno' in globalThis);
const names = process.argv.slice(2);
const kinds = Object.entries({ ...BUILT_IN_KINDS, ...(isNode && PACKAGE_KINDS) }).filter(
  ([name]) => names.length === 0 || names.includes(name),
);

console.log(JSON.stringify(await runLaw(Object.fromEntries(kinds))));
