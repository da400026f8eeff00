// The example job, and the same job through a real SDK, against a service that enforces a quota, stalls and drops connections.
import { once } from 'node:events';
import { appendFileSync, existsSync, mkdtempSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { sleep } from '../support/async';
import { startChild } from '../support/child';
import { scratchFolder } from '../support/files';
import { ROOT, runScript } from '../support/script';
import { typeErrors } from '../support/type-check';

const { folder, write } = scratchFolder();
const SERVICE = "import { startFileService } from './docs/examples/file-service.js';";
const children = [];

afterEach(() => children.splice(0).forEach((child) => child.kill('SIGKILL')));

function node(...args) {
  children.push(startChild(process.execPath, args, { cwd: ROOT }));
  return children.at(-1);
}

async function serve(options) {
  const service = node(
    '--input-type=module',
    '--eval',
    `${SERVICE} console.log((await startFileService(${JSON.stringify(options)})).url)`,
  );
  return String(await once(service.stdout, 'data')).trim();
}

function start(place, url, flags = []) {
  const job = node(...flags, 'docs/examples/sync-files.js', place, url);
  const ended = Promise.all([once(job, 'close'), text(job.stdout), text(job.stderr)]);
  return { job, outcome: ended.then(([[status], stdout, stderr]) => ({ status, stdout, stderr })) };
}

const idsUpTo = (count) => Array.from({ length: count }, (_, i) => i + 1);

function expectEachOnce(place, count) {
  const rowsOf = (name) =>
    readFileSync(join(place, name), 'utf8')
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  expect(rowsOf('files.jsonl')).toEqual(
    idsUpTo(count).flatMap((id) => (id % 50 ? { id: `${id}`, bytes: 7 * id } : [])),
  );
  expect(rowsOf('failed.jsonl').map(({ id }) => Number(id))).toEqual(
    idsUpTo(count).filter((id) => id % 50 === 0),
  );
}

test('killed at random moments and started again, it writes every row exactly once', async () => {
  const [place, url] = [join(folder, 'killed'), await serve({ files: 900 })];
  let kills = 0;
  for (const ms of fc.sample(fc.noBias(fc.integer({ min: 50, max: 800 })), { numRuns: 10, seed: 1 })) {
    const { job, outcome } = start(place, url);
    await sleep(ms);
    job.kill('SIGKILL');
    if ((await outcome).status === null) kills++;
    // The moment between a write and its checkpoint is short, so it is made sure of.
    if (existsSync(join(place, 'files.jsonl'))) appendFileSync(join(place, 'files.jsonl'), '{"id":"1"}\n{"i');
  }
  expect(kills).toBeGreaterThan(5);
  // The second run finds the job done.
  for (let run = 0; run < 2; run++) {
    expect(await start(place, url).outcome).toEqual({
      status: 0,
      stdout: `Wrote 882 files to ${place}, and set 18 aside\n`,
      stderr: '',
    });
    expectEachOnce(place, 900);
  }
});

test('under a lower quota than it expects, it pauses, and shows progress on a terminal', async () => {
  const [place, url] = [join(folder, 'slow'), await serve({ files: 110, quota: { limit: 50, perMs: 1000 } })];
  const { status, stdout } = await start(place, url, [
    '--import',
    'data:text/javascript,process.stdout.isTTY=true',
  ]).outcome;
  expect([status, stdout]).toEqual([0, expect.stringContaining('59 files so far, 1 set aside')]);
  expectEachOnce(place, 110);

  truncateSync(join(place, 'files.jsonl'), 10);
  expect(await start(place, url).outcome).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('shorter than its checkpoint'),
  });
});

test.each([
  ['checkpoint.json', 'null', 'a size for each file'],
  ['checkpoint.json', '{"state":{},"sizes":[]}', 'a size for each file'],
  ['checkpoint.json', '{"state":{},"sizes":[-1,0]}', 'a size for each file'],
  ['checkpoint.json', '{"state":{},"sizes":[2,0]}', 'has been changed'],
  [`lock-${process.pid}`, '', 'in use by process'],
])('it changes nothing where %s holds %j', async (name, content, message) => {
  const place = mkdtempSync(join(folder, 'damaged-'));
  writeFileSync(join(place, 'files.jsonl'), '{}\n');
  writeFileSync(join(place, name), content);
  expect(await start(place, 'unused').outcome).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
  expect(readFileSync(join(place, 'files.jsonl'), 'utf8')).toBe('{}\n');
});

test('it leaves alone a file that is not its own', async () => {
  const file = write('files.jsonl', 'mine');
  expect(await start(folder, 'unused').outcome).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('without a checkpoint'),
  });
  expect(readFileSync(file, 'utf8')).toBe('mine');
});

describe("through OpenAI's client", () => {
  const program = (limit) => `${SERVICE}
    import OpenAI from 'openai';
    import { AsyncSeq, RateLimiter } from 'seqwise';

    const service = await startFileService({ files: 220, quota: { limit: 100, perMs: 1000 } });
    const client = new OpenAI({ baseURL: service.url, apiKey: 'unused', maxRetries: 0 });
    const rate = new RateLimiter({ limit: ${limit}, perMs: 100 });

    const ids = await AsyncSeq.pages((after, { signal }) => client.files.list({ after }, { signal }), {
      next: (page) => page.has_more && page.data.at(-1)?.id,
      rate,
      timeoutMs: 1000,
      retry: { attempts: 8 },
    })
      .flatMap((page) => page.data)
      .settleTasks((file, { signal }) => client.files.retrieve(file.id, { signal }), {
        concurrency: 4,
        rate,
        timeoutMs: 1000,
        retry: {
          attempts: 8,
          when(error) {
            if (error instanceof OpenAI.RateLimitError) rate.pause(1000 * Number(error.headers.get('retry-after')));
            return !(error instanceof OpenAI.NotFoundError);
          },
        },
      })
      .map((result) => (result.status === 'fulfilled' ? result.value.bytes / 7 : -result.input.id))
      .toArray();
    service.stop();
    console.log(JSON.stringify([ids, service.counts.refused]));`;
  const expected = idsUpTo(220).map((id) => (id % 50 ? id : -id));

  test('the job compiles with no cast or annotation', () => {
    expect(typeErrors({ 'job.ts': program(1) }, { allowJs: true })).toEqual([]);
  });

  test('within the quota, no request is refused', () => {
    expect(runScript(program(7))).toEqual([expected, 0]);
  });

  test('above it, a 429 pauses the rest, so few are', () => {
    const [ids, refused] = runScript(program(100));
    expect(ids).toEqual(expected);
    expect(refused).toBeLessThan(30);
  });
});
