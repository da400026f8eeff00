// Two jobs that must fit a heap of 64 MB. The second writes two files of 1 GB.
import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Seq } from '../../dist/seqwise.js';
import { inFreshProcess, report } from './measure.js';

const folder = mkdtempSync(join(tmpdir(), 'seqwise-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

const LINES = 5_000_000;

/** Sorted lines of 200 bytes, without every id that is `missing` modulo a thousand. */
async function writeExport(missing) {
  const file = join(folder, `${missing}`);
  const text = Seq.range(0, LINES)
    .filter((id) => id % 1000 !== missing)
    .map((id) => `${String(id).padStart(9, '0')},${'x'.repeat(190)}\n`)
    .chunks(1000)
    .map((lines) => lines.join(''));
  await pipeline(text, createWriteStream(file));
  return JSON.stringify(file);
}

function measured(code, expected) {
  return inFreshProcess(
    `import { createReadStream } from 'node:fs';
    const start = performance.now();
    const result = await (async () => { ${code} })();
    if (result !== ${expected}) throw new Error('wrong result: ' + result);
    console.log(JSON.stringify([(performance.now() - start) / 1000, process.resourceUsage().maxRSS / 1024]));`,
    ['--max-old-space-size=64'],
  );
}

const REPORT = `
  function* rows() { for (let id = 0; id < 5e7; id++) yield { route: id % 200, ms: Math.exp((id * 0.618034) % 9) }; }
  return Seq.from(rows()).aggregateBy((row) => row.route, {
    rows: Aggregate.count(),
    mean: Aggregate.average((row) => row.ms),
    quantiles: Aggregate.quantile((row) => row.ms, [0.5, 0.95, 0.99], { relativeError: 0.01 }),
    slowest: Aggregate.top(3, (row) => row.ms),
  }).sumBy(([, figures]) => figures.rows);`;

const DIFF = `
  const [before, after] = [${await writeExport(1)}, ${await writeExport(2)}].map((file) => AsyncSeq.lines(createReadStream(file)));
  const id = (line) => line.slice(0, 9);
  return before.fullJoin(after, id, id, { sorted: true }).count(([old, now]) => old.toUndefined() !== now.toUndefined());`;

report({
  memory: [
    ['With a heap of 64 MB', 'Seconds', 'Peak process size, MB'],
    ['A report with quantiles over 50 million rows', ...measured(REPORT, 5e7)],
    ['A diff of two sorted files of 1 GB', ...measured(DIFF, (2 * LINES) / 1000)],
  ],
});
