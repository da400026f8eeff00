import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const { option, seq, script } = JSON.parse(
  execFileSync(process.execPath, [join(__dirname, 'bundles.js')], { encoding: 'utf8' }),
);

test('the whole script is at most 56 kB', () => {
  expect(script.bytes).toBeLessThanOrEqual(56_000);
});

test('Seq and Option are at most 31 kB', () => {
  expect(seq.Rollup.bytes).toBeLessThanOrEqual(31_000);
});

describe.each(['Rollup', 'esbuild', 'webpack'])('with %s', (bundler) => {
  test('Option alone is at most 2 kB', () => {
    expect(option[bundler].text).toContain('unwrapOrElse');
    expect(option[bundler].bytes).toBeLessThanOrEqual(2000);
  });

  test.each(['withSignal', 'maxWaitMs', 'perMs', 'getReader', 'intoSortedArray', 'rehash', 'wrappingAdd'])(
    'the code that has %s drops out of a bundle of Seq and Option',
    (marker) => {
      expect([script.text.includes(marker), seq[bundler].text.includes(marker)]).toEqual([true, false]);
    },
  );
});
