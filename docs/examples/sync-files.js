// node docs/examples/enrich-log.js [--encoding windows-1252] in.jsonl out.jsonl
// Reads a JSON Lines log of any size, whose rows are like {"user": 7, "status": 500}. Asks a flaky service for the
// user of each failed request, and writes the rows to a new file in batches. A row whose lookup fails is reported,
// and written with a null name. Ctrl-C stops it cleanly.
import { open, rm } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { explain, linesOf } from './text-files.js';
import { startUserService } from './user-service.js';

const LOOKUPS = {
  concurrency: 8,
  timeoutMs: 1000,
  rate: { limit: 2000, perMs: 1000 },
  retry: { attempts: 5, when: (error) => error.status !== 404 },
};

async function lookUpName(service, user, signal) {
  const response = await fetch(`${service.url}/users/${encodeURIComponent(user)}`, { signal });
  const text = await response.text();
  if (response.ok) return text;
  throw Object.assign(new Error(`the service answered ${response.status}`), { status: response.status });
}

/** Writes over the last line of progress. A pipe or a file gets none. */
function showProgress(text) {
  if (process.stdout.isTTY) process.stdout.write(`\r\x1b[K${text}`);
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
  const service = await startUserService();
  const counts = { written: 0, failed: 0 };

  function toRow({ status, input, value, reason }) {
    if (status === 'rejected') {
      counts.failed++;
      showProgress('');
      console.error(`No name for user ${JSON.stringify(input.user)}: ${reason.message}`);
    }
    return { ...input, name: value ?? null };
  }

  try {
    await linesOf(from, encoding)
      .map(parse)
      .compact()
      .filter((row) => row.status >= 500)
      .settleTasks((row, { signal }) => lookUpName(service, row.user, signal), LOOKUPS)
      .map(toRow)
      .chunks(200, { maxWaitMs: 250 })
      .withSignal(signal)
      // A write that is under way must finish before the file is closed.
      .awaitCleanup()
      .forEach(async (batch) => {
        await output.appendFile(batch.map((row) => `${JSON.stringify(row)}\n`).join(''));
        counts.written += batch.length;
        showProgress(`${counts.written} rows so far, ${counts.failed} without a name`);
      });
    return counts;
  } catch (error) {
    // An empty file would only stand in the way of the next try.
    if (counts.written === 0) await rm(to);
    throw error;
  } finally {
    showProgress('');
    service.stop();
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
  const { written, failed } = await enrich(from, to, values.encoding, interrupt.signal);
  console.log(`Wrote ${written} rows to ${to}, ${failed} without a name`);
} catch (error) {
  console.error(explain(error));
  process.exitCode = 1;
}
