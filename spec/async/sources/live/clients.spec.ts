// Cases from real clients that the law of real inputs does not reach.
import { on, once } from 'node:events';
import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import http from 'node:http';
import http2 from 'node:http2';
import { compose, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { createGunzip, gzipSync } from 'node:zlib';
import { Minipass } from 'minipass';
import ReadableStream3 from 'readable-stream';
import streamx from 'streamx';
import { AsyncSeq, Option, Seq } from '../../../../lib';
import { settle, sleep, until } from '../../../support/async';
import { startChild } from '../../../support/child';
import { scratchFolder } from '../../../support/files';
import { boom } from '../../../support/resource';
import { runScript } from '../../../support/script';

const { write } = scratchFolder();
const TEXT = Seq.range(0, 200_000).join('\n');
const long = write('long', TEXT);

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

test('bodies that wait their turn outlive a collection of their responses', () => {
  const script = `
    import { once } from 'node:events';
    import { createServer } from 'node:http';
    import { setTimeout as sleep } from 'node:timers/promises';
    import { AsyncSeq, Seq } from 'seqwise';
    const server = createServer((_, response) => response.end('line\\n'.repeat(20_000)));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const get = async () => AsyncSeq.lines((await fetch('http://127.0.0.1:' + server.address().port)).body);
    const lines = AsyncSeq.from(Seq.range(0, 40)).map(get, { concurrency: 4 }).flatten();
    console.log(await lines.inspect((_, i) => i % 100_000 || sleep(20).then(() => gc())).count());
    server.close();
    server.closeAllConnections();`;
  expect(runScript(script, ['--expose-gc'])).toBe(800_000);
});

describe('readLines', () => {
  test('of two files are chained', async () => {
    const [a, b] = [await open(long), await open(long)];
    expect(await AsyncSeq.from(a.readLines()).chain(b.readLines()).count()).toBe(400_000);
  });

  test('that has dropped lines rejects', async () => {
    const lines = (await open(long)).readLines();
    await once(lines, 'line');
    await expect(AsyncSeq.from(lines).count()).rejects.toThrow(/has dropped lines/);
  });

  test('without autoClose leaves the handle to its opener', async () => {
    const handle = await open(long);
    await AsyncSeq.from(handle.readLines({ autoClose: false })).first();
    expect((await handle.stat()).size).toBe(TEXT.length);
    await handle.close();
  });
});

describe.each([
  [
    'HTTP/1',
    http,
    (url) => [http.request(url, { method: 'POST', agent: new http.Agent({ keepAlive: true }) })],
  ],
  ['HTTP/2', http2, (url, session = http2.connect(url)) => [session.request({ ':method': 'POST' }), session]],
])('an upload over %s that is answered first', (_, protocol, post) => {
  async function upload(handle, send = (client) => client.end(TEXT)) {
    const server = protocol.createServer();
    const [client, connection = client.agent] = post(await listening(server));
    send(client.on('error', () => {}).on('response', () => client.resume?.()));
    const answered = new Promise((resolve) => client.on('response', resolve));
    try {
      const [request, response] = await once(server, 'request');
      const answer = () => {
        response.writeHead(202).end();
        return answered;
      };
      return await handle(request, answer, connection);
    } finally {
      connection.destroy();
      server.close();
    }
  }

  test('is read whole, even if its buffer was full when it was handed over', async () => {
    const count = await upload(async (request, answer) => {
      await sleep(20);
      const rows = AsyncSeq.lines(request);
      await answer();
      await sleep(20);
      return rows.count();
    });
    expect(count).toBe(200_000);
  });

  test('is left whole by a chain that never runs', async () => {
    const body = await upload(async (request) => {
      await sleep(20);
      void AsyncSeq.lines(request);
      return text(request);
    });
    expect(body).toBe(TEXT);
  });

  test('rejects if it is handed over after the server has discarded it', async () => {
    const pass = upload(async (request, answer) => {
      await answer();
      // HTTP/2 closes the stream, and HTTP/1 lets the body flow away.
      await until(() => request.stream?.closed ?? request.readableFlowing);
      return AsyncSeq.lines(request).count();
    });
    await expect(pass).rejects.toThrow(/answered before it was read/);
  });

  test('rejects if the client then hangs up', async () => {
    const handle = async (request, answer, connection) => {
      const pass = AsyncSeq.lines(request).count();
      await answer();
      connection.destroy();
      return pass;
    };
    await expect(upload(handle, (client) => client.write(TEXT))).rejects.toMatchObject({
      code: 'ERR_STREAM_PREMATURE_CLOSE',
    });
  });
});

test('the error that closing a composed stream causes is not a failure', async () => {
  const lines = AsyncSeq.lines(compose(createReadStream(write('long.gz', gzipSync(TEXT))), createGunzip()));
  expect(await lines.awaitCleanup().first()).toEqual(Option.some('0'));
});

test('a stream that closes once all of its data has been read is whole, as it is to for await', async () => {
  const stream = new Readable({ objectMode: true, read() {} });
  stream.push(1);
  stream.push(null);
  expect(
    await AsyncSeq.from(stream)
      .inspect(() => stream.destroy())
      .toArray(),
  ).toEqual([1]);
});

describe.each([
  ['minipass', () => new Minipass()],
  ['streamx', () => new streamx.PassThrough()],
  ['readable-stream 3', () => new ReadableStream3.PassThrough()],
])('a stream of %s', (_, make) => {
  test('that has flowed to its end rejects', async () => {
    const stream = make().on('data', () => {});
    stream.end('a\n');
    await settle();
    await expect(AsyncSeq.lines(stream).count()).rejects.toThrow(/already been read/);
  });

  test('that a loop has read to its end rejects', async () => {
    const stream = make();
    stream.end('a\n');
    await text(stream);
    await settle();
    await expect(AsyncSeq.lines(stream).count()).rejects.toThrow(/already been read/);
  });

  test('that has ended empty is empty', async () => {
    const stream = make();
    stream.end();
    await settle();
    expect(await AsyncSeq.lines(stream).count()).toBe(0);
  });

  test.each([
    ['its error', boom, /boom/],
    ['an early close', undefined, /destroyed/],
  ])('rejects with %s between two reads', async (_, error, message) => {
    const stream = make();
    stream.write('a\n');
    await expect(AsyncSeq.lines(stream).forEach(() => void stream.destroy(error))).rejects.toThrow(message);
  });
});

test("the output of a subprocess that is its own iterable, as execa's is, waits for a late pass", async () => {
  const child = startChild('echo', ['a']);
  const output = () => on(child.stdout, 'data', { close: ['end'] });
  const seq = AsyncSeq.from(Object.assign(child, { pipe() {}, [Symbol.asyncIterator]: output }));
  await once(child, 'close');
  expect(await seq.join()).toBe('a\n');
});

describe('a web stream', () => {
  test.each([
    ['has been read to its end', (stream) => stream.pipeTo(new WritableStream())],
    ['has been cancelled', (stream) => stream.cancel()],
  ])('that %s rejects', async (_, use) => {
    const stream = new Blob(['a']).stream();
    await use(stream);
    await expect(AsyncSeq.from(stream).count()).rejects.toThrow(/read to its end, or cancelled/);
    expect(stream.locked).toBe(false);
  });

  test('that is empty is empty', async () => {
    const stream = new ReadableStream({ start: (controller) => controller.close() });
    expect([await AsyncSeq.from(stream).count(), stream.locked]).toEqual([0, false]);
  });

  test('gives the rest, if its reader lets go before the pass', async () => {
    const stream = AsyncSeq.of(1, 2).toStream();
    const reader = stream.getReader();
    const rest = AsyncSeq.from(stream);
    await reader.read();
    reader.releaseLock();
    expect(await rest.toArray()).toEqual([2]);
  });

  test('that is a clone lets the pass settle, and leaves the original whole', async () => {
    const response = new Response(AsyncSeq.from(['a\n', 'b\n', 'c\n', 'd']).map(Buffer.from).toStream());
    expect(await AsyncSeq.lines(response.clone().body).first()).toEqual(Option.some('a'));
    expect(await response.text()).toBe('a\nb\nc\nd');
  });
});

describe('what is both a promise and an async iterable', () => {
  const list = (first = Promise.resolve({ data: [1] })) =>
    Object.assign(first, {
      async *[Symbol.asyncIterator]() {
        await first.then(() => {});
        yield* [1, 2];
      },
    });

  test.each([
    () => AsyncSeq.from(list()),
    () => AsyncSeq.defer(list),
    () => AsyncSeq.of(0).flatMap(() => list()),
    () => AsyncSeq.of(0).flatMap(() => list(), { concurrency: 2 }),
    () => AsyncSeq.of(list()).flatten(),
    () =>
      AsyncSeq.of(0)
        .map(() => list(), { concurrency: 2 })
        .flatten(),
    () => AsyncSeq.empty().chain(list()),
    () => AsyncSeq.empty().concat(list()),
    () => AsyncSeq.merge(list()),
    () =>
      AsyncSeq.of(0, 0)
        .zip(list())
        .map(([, n]) => n),
    () => AsyncSeq.paginate(() => ({ items: list() })),
    () => AsyncSeq.walk(0, (n) => (n ? null : list())).skip(1),
  ])('is iterated by %p', async (make) => {
    expect(await make().toArray()).toEqual([1, 2]);
  });

  test('is awaited where an element is expected', async () => {
    expect(await AsyncSeq.of(list()).toArray()).toEqual([{ data: [1] }]);
    expect(
      await AsyncSeq.of(0)
        .map(() => list())
        .flat()
        .toArray(),
    ).toEqual([{ data: [1] }]);
  });

  test('keeps its failure for its turn', async () => {
    const seq = AsyncSeq.of(sleep(20)).chain(list(Promise.reject(boom)));
    await expect(seq.count()).rejects.toBe(boom);
  });
});
