import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import net from 'node:net';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { AsyncSeq } from '../../../../lib';

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { host: '127.0.0.1', port: server.address().port };
}

/** Resolves only once every connection has gone. */
function stopped(server) {
  server.close();
  return once(server, 'close');
}

const READERS = {
  'the input itself': (input) => AsyncSeq.from(input).map(String),
  'a readline': (input) => AsyncSeq.from(createInterface({ input })),
  'AsyncSeq.lines': (input) => AsyncSeq.lines(input),
};

const STOPS = {
  'a timeout during a read': (seq) => seq.withSignal(AbortSignal.timeout(20)).count(),
  'an abort before the pass': (seq) => seq.withSignal(AbortSignal.abort()).count(),
  'a bad line': (seq) => seq.map((line) => JSON.parse(line)).count(),
  'an early exit with a read in flight': (seq) =>
    seq.filter(Boolean, { concurrency: 2 }).awaitCleanup().first(),
};

const cases = (...readers) =>
  readers.flatMap((reader) =>
    Object.entries(STOPS).map(([name, stop]) => [
      reader,
      name,
      (input) => stop(READERS[reader](input)).catch(String),
    ]),
  );

const refusing = (read) => async (request, response) => {
  if (request.method === 'POST') await read(request);
  response.writeHead(request.method === 'POST' ? 400 : 200).end();
};

describe.each(cases(...Object.keys(READERS)))(
  'reading %s of a request, stopped by %s',
  (_reader, _stop, read) => {
    test('the client gets its 400 while it is still sending, and can use the connection again', async () => {
      const server = http.createServer(refusing(read));
      const options = {
        ...(await listening(server)),
        agent: new http.Agent({ keepAlive: true, maxSockets: 1 }),
      };
      const request = http.request({ ...options, method: 'POST' });
      request.write('bad\n');
      const [response] = await once(request, 'response');
      expect(response.resume().statusCode).toBe(400);
      await once(request.end(Buffer.alloc(5_000_000)), 'close');
      const next = http.get(options);
      expect([(await once(next, 'response'))[0].statusCode, next.socket]).toEqual([200, request.socket]);
      options.agent.destroy();
      await stopped(server);
    });

    test('so it does over HTTP/2', async () => {
      const server = http2.createServer(refusing(read));
      const session = http2.connect(`http://127.0.0.1:${(await listening(server)).port}`);
      const request = session.request({ ':method': 'POST' });
      request.write('bad\n');
      expect((await once(request, 'response'))[0][':status']).toBe(400);
      session.destroy();
      await stopped(server);
    });
  },
);

test.each(cases('a readline', 'AsyncSeq.lines'))(
  'a socket read by %s can answer after %s',
  async (_reader, _stop, read) => {
    const server = net.createServer((socket) => read(socket).then(() => socket.end('refused')));
    const client = net.connect(await listening(server));
    client.write('bad\n');
    await once(client, 'readable');
    client.write(Buffer.alloc(1_000_000));
    expect(await text(client)).toBe('refused');
    await stopped(server);
  },
);

test.each(['a readline', 'AsyncSeq.lines'])(
  'a half-open socket read to its end by %s can answer',
  async (reader) => {
    const server = net.createServer({ allowHalfOpen: true }, async (socket) =>
      socket.end(await READERS[reader](socket).join('+')),
    );
    expect(await text(net.connect(await listening(server)).end('1\n2'))).toBe('1+2');
    await stopped(server);
  },
);

test('a socket that is read as it is, is destroyed', async () => {
  const server = net.createServer((socket) => socket.write('hello'));
  const client = net.connect(await listening(server));
  await AsyncSeq.from(client).first();
  expect(client.closed).toBe(true);
  await stopped(server);
});

test('a reset after the pass has ended is dropped', async () => {
  const server = net.createServer();
  const client = net.connect(await listening(server));
  const [socket] = await once(server, 'connection');
  client.write('one\n');
  await AsyncSeq.lines(socket).first();
  client.resetAndDestroy();
  await new Promise((resolve) => socket.on('close', resolve));
  expect([socket.errored.code, socket.listenerCount('error')]).toEqual(['ECONNRESET', 1]);
  await stopped(server);
});

test.each(Object.keys(READERS))('a client that hangs up rejects the pass over %s', async (reader) => {
  const server = http.createServer();
  const client = http.request({ ...(await listening(server)), method: 'POST' }).on('error', () => {});
  client.write('one\n');
  const [request] = await once(server, 'request');
  await expect(READERS[reader](request).forEach(() => client.destroy())).rejects.toMatchObject({
    code: 'ECONNRESET',
  });
  await stopped(server);
});

test.each([
  ['fetch', async (url) => (await fetch(url)).body],
  ['http.get', async (url) => (await once(http.get(url), 'response'))[0]],
])('leaving a response from %s closes its connection', async (_, get) => {
  let closing;
  const server = http.createServer((_request, response) => {
    closing = once(response, 'close');
    response.write('one\ntw');
  });
  const { port } = await listening(server);
  expect(
    await AsyncSeq.lines(get(`http://127.0.0.1:${port}`))
      .take(1)
      .toArray(),
  ).toEqual(['one']);
  await closing;
  server.close();
  server.closeAllConnections();
});
