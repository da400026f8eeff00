// node docs/examples/sync-files.js folder [url]
// Pages through a service's files, asks for the details of each, and writes them to files.jsonl in the folder. Those that
// are gone are set aside in failed.jsonl. Stop it in any way and start it again: each file is written exactly once.
// Without a URL, it starts the service beside it.
import { AsyncSeq, RateLimiter } from 'seqwise';
import { startFileService } from './file-service.js';
import { openJournal } from './journal.js';

// Pages and details count against one quota. The limit stays below it, as requests bunch up on their way.
const rate = new RateLimiter({ limit: 20, perMs: 100 });
const isGone = (error) => error.status === 404;
const CALLS = { rate, timeoutMs: 1000, retry: { attempts: 6, when: (error) => !isGone(error) } };

async function get(url, signal) {
  const response = await fetch(url, { signal });
  if (response.status === 429) rate.pause(1000 * (Number(response.headers.get('retry-after')) || 1));
  const text = await response.text();
  if (response.ok) return JSON.parse(text);
  throw Object.assign(new Error(`the service answered ${response.status}`), { status: response.status });
}

const nextCursor = (page) => page.has_more && page.data.at(-1).id;

/** Writes over the last line of progress. A pipe or a file gets none. */
function showProgress(text) {
  if (process.stdout.isTTY) process.stdout.write(`\r\x1b[K${text}`);
}

async function detailsOf(page, url, signal) {
  const [found, failed] = await AsyncSeq.from(page.data)
    .settleTasks(({ id }, task) => get(`${url}/files/${encodeURIComponent(id)}`, task.signal), {
      ...CALLS,
      concurrency: 8,
    })
    .withSignal(signal)
    .inspect(({ status, reason }) => {
      // If the service is down, the job stops, and the next run does this page again.
      if (status === 'rejected' && !isGone(reason)) throw reason;
    })
    .partition(({ status }) => status === 'fulfilled');
  return [
    found.map(({ value }) => value),
    failed.map(({ input, reason }) => ({ ...input, error: reason.message })),
  ];
}

async function sync(journal, url, signal) {
  let { state } = journal;
  // The last page has no cursor, and starting without one would begin again.
  if (state.isDone) return state;
  const list = (after, task) => get(`${url}/files?${new URLSearchParams(after && { after })}`, task.signal);

  await AsyncSeq.pages(list, { ...CALLS, start: state.cursor, next: nextCursor })
    .withSignal(signal)
    // A write that is under way must finish before the files are closed.
    .awaitCleanup()
    .forEach(async (page) => {
      const [found, failed] = await detailsOf(page, url, signal);
      const cursor = nextCursor(page);
      state = {
        cursor,
        isDone: !cursor,
        written: state.written + found.length,
        failed: state.failed + failed.length,
      };
      await journal.commit([found, failed], state);
      showProgress(`${state.written} files so far, ${state.failed} set aside`);
    });
  return state;
}

const interrupt = new AbortController();
process.once('SIGINT', () => interrupt.abort(new Error('Stopped. Run it again to go on.')));
const [folder, url] = process.argv.slice(2);
let journal, service;
try {
  if (!folder) throw new Error('Usage: node sync-files.js folder [url]');
  journal = await openJournal(folder, ['files.jsonl', 'failed.jsonl'], { written: 0, failed: 0 });
  if (!url) service = await startFileService();
  const { written, failed } = await sync(journal, url ?? service.url, interrupt.signal).finally(() =>
    showProgress(''),
  );
  console.log(`Wrote ${written} files to ${folder}, and set ${failed} aside`);
} catch (error) {
  // `fetch` keeps what went wrong in the cause.
  console.error(
    error instanceof TypeError && error.cause ? `${error.message}: ${error.cause.message}` : error.message,
  );
  process.exitCode = 1;
} finally {
  service?.stop();
  await journal?.close();
}
