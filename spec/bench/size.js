import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { report } from './measure.js';

const bundles = JSON.parse(
  execFileSync(process.execPath, [fileURLToPath(new URL('../package/bundles.js', import.meta.url))], {
    maxBuffer: Infinity,
  }),
);

const kilobytes = (byBundler) => Object.values(byBundler).map(({ bytes }) => bytes / 1000);

report({
  bundles: [
    ['kB, minified and gzipped', ...Object.keys(bundles.seq)],
    ['`Option`', ...kilobytes(bundles.option)],
    ['`Seq` and `Option`', ...kilobytes(bundles.seq)],
    ['The script, with everything', bundles.script.bytes / 1000, undefined, undefined],
  ],
});
