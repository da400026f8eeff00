// node docs/examples/enrich-log.js in.jsonl out.jsonl
// Reads a JSON Lines log of any size, whose rows are like {"user": 7, "status": 500}. Looks up the user of each
// failed request, eight at a time, and writes the rows to a new file in batches. Ctrl-C stops it cleanly.
import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { AsyncSeq } from 'seqwise';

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

async function enrich(from, to, signal) {
  const batches = AsyncSeq.defer(() =>
    createInterface({ input: createReadStream(from), crlfDelay: Infinity }),
  )
    .map(parse)
    .compact()
    .filter((row) => row.status >= 500)
    .map(async (row) => ({ ...row, name: await lookUpName(row.user, signal) }), { concurrency: 8 })
    .chunks(200, { maxWaitMs: 1000 })
    .withSignal(signal);

  const output = await open(to, 'wx');
  try {
    return await batches
      .inspect((batch) => output.appendFile(batch.map((row) => `${JSON.stringify(row)}\n`).join('')))
      .fold(0, (total, batch) => total + batch.length);
  } finally {
    await output.close();
  }
}

const [from, to] = process.argv.slice(2);
const interrupt = new AbortController();
process.once('SIGINT', () => interrupt.abort());
try {
  if (!to) throw new Error('Usage: node enrich-log.js in.jsonl out.jsonl');
  console.log(`Wrote ${await enrich(from, to, interrupt.signal)} rows to ${to}`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
