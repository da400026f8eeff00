// node docs/examples/enrich-log.js [--encoding windows-1252] in.jsonl out.jsonl
// Reads a JSON Lines log of any size, whose rows are like {"user": 7, "status": 500}. Looks up the user of each
// failed request, eight at a time, and writes the rows to a new file in batches. Ctrl-C stops it cleanly.
import { open, rm } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { explain, linesOf } from './text-files.js';

/** Stands in for a database or an HTTP call. */
async function lookUpName(user, signal) {
  await sleep(1, undefined, { signal });
  return `user-${user}`;
}

function parse(line, index) {
  try {
    return line.trim() ? JSON.parse(line.trim()) : null;
  } catch (cause) {
    throw new Error(`Line ${index + 1} is not JSON: ${cause.message}`, { cause });
  }
}

async function enrich(from, to, encoding, signal) {
  const output = await open(to, 'wx');
  let written = 0;
  try {
    await linesOf(from, encoding)
      .map(parse)
      .compact()
      .filter((row) => row.status >= 500)
      .map(async (row) => ({ ...row, name: await lookUpName(row.user, signal) }), { concurrency: 8 })
      .chunks(200, { maxWaitMs: 1000 })
      .withSignal(signal)
      // A write that is under way must finish before the file is closed.
      .awaitCleanup()
      .forEach(async (batch) => {
        await output.appendFile(batch.map((row) => `${JSON.stringify(row)}\n`).join(''));
        written += batch.length;
      });
    return written;
  } catch (error) {
    // An empty file would only stand in the way of the next try.
    if (written === 0) await rm(to);
    throw error;
  } finally {
    await output.close();
  }
}

const interrupt = new AbortController();
process.once('SIGINT', () => interrupt.abort());
try {
  const { values, positionals } = parseArgs({
    options: { encoding: { type: 'string' } },
    allowPositionals: true,
  });
  const [from, to] = positionals;
  if (!to) throw new Error('Usage: node enrich-log.js [--encoding name] in.jsonl out.jsonl');
  console.log(`Wrote ${await enrich(from, to, values.encoding, interrupt.signal)} rows to ${to}`);
} catch (error) {
  console.error(explain(error));
  process.exitCode = 1;
}
