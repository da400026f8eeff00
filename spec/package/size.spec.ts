import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const bundles = JSON.parse(
  execFileSync(process.execPath, [join(__dirname, 'bundles.js')], { encoding: 'utf8' }),
);

test('the whole script is at most 38 kB', () => {
  expect(bundles.script.bytes).toBeLessThanOrEqual(38_000);
});

test('Seq and Option are at most 23 kB', () => {
  expect(bundles.rollup.bytes).toBeLessThanOrEqual(23_000);
});

test.each(['withSignal', 'maxWaitMs', 'getReader', 'intoSortedArray', 'rehash', 'wrappingAdd'])(
  'the code that has %s drops out of a bundle of Seq and Option',
  (marker) => {
    expect(
      [bundles.script, bundles.rollup, bundles.esbuild].map(({ text }) => text.includes(marker)),
    ).toEqual([true, false, false]);
  },
);
