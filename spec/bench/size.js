import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { report } from './measure.js';

const bundles = JSON.parse(
  execFileSync(process.execPath, [fileURLToPath(new URL('../package/bundles.js', import.meta.url))]),
);

report({
  bundles: [
    ['Minified and gzipped', 'kB'],
    ['`Seq` and `Option`, by Rollup and Terser', bundles.rollup.bytes / 1000],
    ['`Seq` and `Option`, by esbuild', bundles.esbuild.bytes / 1000],
    ['The script, with everything', bundles.script.bytes / 1000],
  ],
});
