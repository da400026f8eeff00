import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { outputOf } from '../support/child';

const { option, seq, count, asyncSeq, smallScript, script } = JSON.parse(
  outputOf(process.execPath, [join(__dirname, 'bundles.js')], { maxBuffer: Infinity }),
);

test('the whole script is at most 71 kB', () => {
  expect(script.bytes).toBeLessThanOrEqual(71_000);
});

test('the small script is at most 31 kB, and has no generator and no loop text', () => {
  const generating = /seqwisePass|break pass|recipe\$|terminal\.arg/;
  expect(smallScript.bytes).toBeLessThanOrEqual(31_000);
  expect([script, smallScript].map(({ text }) => generating.test(text))).toEqual([true, false]);
});

test.each(['seq.min.js', 'seqwise.min.js'])('the source map of %s leads to the source', (name) => {
  const read = (file) => readFileSync(join(__dirname, '../../dist', file), 'utf8');
  const [code, payload] = [read(name), JSON.parse(read(`${name}.map`))];
  const place = new SourceMap(payload).findEntry(0, code.indexOf('"unwrap: expected a value'));
  const lines = payload.sourcesContent[payload.sources.indexOf(place.originalSource)].split('\n');
  expect(code).toContain(`sourceMappingURL=${name}.map`);
  expect([place.originalSource, lines[place.originalLine]]).toEqual([
    '../lib/option.ts',
    expect.stringContaining('unwrap: expected a value'),
  ]);
});

test('the small script takes nothing away from the whole one', () => {
  const counting = 'Seq.of(1).aggregate({ rows: seqwise.Aggregate.count() }).rows';
  expect(runInNewContext([script.text, smallScript.text, counting].join('\n'))).toBe(1);
});

test('Seq and Option are at most 37 kB', () => {
  expect(seq.Rollup.bytes).toBeLessThanOrEqual(37_000);
});

describe.each(['Rollup', 'esbuild', 'webpack'])('with %s', (bundler) => {
  test('Option alone is at most 2 kB', () => {
    expect(option[bundler].text).toContain('unwrapOrElse');
    expect(option[bundler].bytes).toBeLessThanOrEqual(2000);
  });

  test.each([
    'withSignal',
    'maxWaitMs',
    'perMs',
    'getReader',
    'intoSortedArray',
    'rehash',
    'wrappingAdd',
    'relativeError',
    'Stage.perKey',
  ])('the code that has %s drops out of a bundle of Seq and Option', (marker) => {
    expect([script.text.includes(marker), seq[bundler].text.includes(marker)]).toEqual([true, false]);
  });
});

// esbuild keeps every member of a module that another has re-exported by name.
test.each(['Rollup', 'webpack'])('with %s, an aggregate brings no other', (bundler) => {
  expect(count[bundler].text).toContain('seqwise.aggregate');
  expect(count[bundler].text).not.toMatch(/relativeError|Aggregate\.(?!count|where\(predicate)\w/);
});

test.each(['Rollup', 'esbuild', 'webpack'])(
  'with %s, AsyncSeq brings neither RateLimiter nor Stage',
  (bundler) => {
    expect(asyncSeq[bundler].text).not.toMatch(/Stage\.\w/);
    expect([script, asyncSeq[bundler]].map(({ text }) => text.includes('RateLimiter.pause'))).toEqual([
      true,
      false,
    ]);
  },
);
