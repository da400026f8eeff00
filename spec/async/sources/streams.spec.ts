import { once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { AsyncSeq, Option, Seq } from '../../../lib';
import { asyncRes, never, settle } from '../../support/async';
import { boom, throws } from '../../support/resource';

const REUSE = /cache\(\).*iter\(\)/;

describe('a file through readline', () => {
  const folder = mkdtempSync(join(tmpdir(), 'seqwise-'));
  const file = join(folder, 'numbers.txt');
  beforeAll(() => writeFileSync(file, Seq.range(0, 200_000).join('\r\n')));
  afterAll(() => rmSync(folder, { recursive: true }));

  test('is read whole, once', async () => {
    const lines = AsyncSeq.from(createInterface({ input: createReadStream(file), crlfDelay: Infinity }));
    expect(await lines.map(Number).equals(Seq.range(0, 200_000))).toBe(true);
    await expect(lines.count()).rejects.toThrow(REUSE);
  });

  test('is destroyed on an early exit', async () => {
    const input = createReadStream(file);
    expect(await AsyncSeq.from(createInterface({ input })).take(2).toArray()).toEqual(['0', '1']);
    expect([input.destroyed, input.bytesRead < 500_000]).toEqual([true, true]);
  });

  test('that is missing rejects the pass', async () => {
    const lines = AsyncSeq.defer(() => createInterface({ input: createReadStream(join(folder, 'absent')) }));
    await expect(lines.count()).rejects.toMatchObject({ code: 'ENOENT' });
  });
});

const EXITS = [
  ['before the first read', (seq) => seq.take(0).count()],
  ['between reads', (seq) => seq.first()],
  ['during a read', (seq) => seq.filter(Boolean, { concurrency: 2 }).first()],
  ['by a throw', (seq) => seq.forEach(throws).catch(String)],
  ['by an abort', (seq) => seq.withSignal(AbortSignal.timeout(10)).count().catch(String)],
];

test.each(EXITS)('a Node Readable is destroyed on an exit %s', async (_, exit) => {
  const stream = new PassThrough({ objectMode: true });
  stream.write('one');
  const seq = AsyncSeq.from(stream);
  await exit(seq);
  await settle();
  expect(stream.destroyed).toBe(true);
  await expect(seq.count()).rejects.toThrow(REUSE);
});

test.each(EXITS)('a web stream is cancelled and unlocked on an exit %s', async (_, exit) => {
  const cancel = jest.fn();
  const stream = new ReadableStream({ start: (controller) => controller.enqueue('one'), cancel });
  const seq = AsyncSeq.from(stream);
  await exit(seq);
  await settle();
  expect([cancel.mock.calls.length, stream.locked]).toEqual([1, false]);
  await expect(seq.count()).rejects.toThrow(REUSE);
});

test("a stream's error rejects the pass", async () => {
  const web = new ReadableStream({ pull: (controller) => controller.error(boom) });
  for (const stream of [web, Readable.from(asyncRes(1, throws))])
    await expect(AsyncSeq.from(stream).count()).rejects.toBe(boom);
  expect(web.locked).toBe(false);
});

test.each([
  ['', (seq) => seq],
  [', with awaitCleanup', (seq) => seq.awaitCleanup()],
])('an error in cancelling a web stream rejects an early exit%s', async (_, wrap) => {
  const stream = new ReadableStream({ start: (controller) => controller.enqueue('one'), cancel: throws });
  await expect(wrap(AsyncSeq.from(stream)).first()).rejects.toBe(boom);
  expect(stream.locked).toBe(false);
});

describe('as a stream', () => {
  test('toStream pulls only when read, and cancelling closes even a stuck source', async () => {
    const source = asyncRes(1, never);
    const reader = AsyncSeq.from(source).toStream().getReader();
    await settle();
    expect(source.pulls).toBe(0);
    expect(await reader.read()).toEqual({ value: 1, done: false });
    await settle();
    expect(source.pulls).toBe(1);
    const stuck = reader.read();
    await settle();
    await reader.cancel();
    expect([(await stuck).done, source.closed]).toEqual([true, 1]);
  });

  test('toStream passes on elements and errors', async () => {
    expect(await AsyncSeq.from(AsyncSeq.of(1, undefined).toStream()).toArray()).toEqual([1, undefined]);
    await expect(AsyncSeq.of(1).map(throws).toStream().getReader().read()).rejects.toBe(boom);
  });

  test('Readable.from takes it as it is', async () => {
    const source = asyncRes(...Seq.range(0, 1000));
    const stream = Readable.from(AsyncSeq.from(source).map(String));
    expect(await once(stream, 'data')).toEqual(['0']);
    await once(stream.destroy(), 'close');
    expect(source.closed).toBe(1);
  });
});

describe('a paged HTTP API', () => {
  let server, url, requests;

  beforeAll(async () => {
    server = createServer(async (request, response) => {
      if (request.method === 'POST')
        return response.end(
          (
            await AsyncSeq.from(request)
              .map((chunk) => chunk[0])
              .first()
          ).toString(),
        );
      const page = Number(request.url.slice(1));
      requests.push(page);
      response.end(
        JSON.stringify({ rows: Seq.range(10 * page, 10 * page + 10), next: page < 29 ? page + 1 : null }),
      );
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    url = `http://127.0.0.1:${server.address().port}`;
  });
  beforeEach(() => (requests = []));
  afterAll(() => {
    server.close();
    server.closeAllConnections();
  });

  const fetchPage = async (page) => (await fetch(`${url}/${page}`)).json();
  const rows = AsyncSeq.defer(async function* () {
    for (let page = { next: 0 }; page.next !== null;) yield (page = await fetchPage(page.next));
  }).flatMap((page) => page.rows);

  test('is read to its end, or only as far as needed', async () => {
    expect([await rows.take(20).count(), requests.splice(0)]).toEqual([20, [0, 1]]);
    expect(await rows.equals(Seq.range(0, 300))).toBe(true);
  });

  test('is fetched no further than the read-ahead', async () => {
    const found = await AsyncSeq.from(Seq.range(0, 30))
      .map(fetchPage, { concurrency: 2 })
      .flatMap((page) => page.rows)
      .find((n) => n === 15);
    expect(found).toEqual(Option.some(15));
    expect(requests.length).toBeLessThanOrEqual(2 + 8);
  });

  test('a handler can still respond after reading part of a request', async () => {
    expect(await (await fetch(url, { method: 'POST', body: 'A' })).text()).toBe('Some(65)');
  });
});
