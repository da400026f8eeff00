import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from './script';

const script = new Function(`${readFileSync(join(ROOT, 'dist/seqwise.min.js'), 'utf8')}\nreturn seqwise;`);

/** A fresh copy of the library, from the minified script. */
export const loadScript = () => script();

/** The build for edge runtimes, found as a bundler finds it. */
export function loadEdgeBuild() {
  const [{ text }] = buildSync({
    stdin: { contents: "export * from 'seqwise';", resolveDir: ROOT },
    conditions: ['workerd'],
    bundle: true,
    globalName: 'seqwise',
    write: false,
  }).outputFiles;
  return new Function(`${text}; return seqwise;`)();
}
