// Against a real HTTP server, which does its own counting.
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { text } from 'node:stream/consumers';
import { AsyncSeq, Option, Seq } from '../../../../lib';

const FAULTS = {
  stall() {},
  reset: (response) => response.socket.resetAndDestroy(),
  busy: (response) => response.writeHead(503).end(),
  limited: (response) => response.writeHead(429, { 'Retry-After': '1' }).end(),
  endless: (response) => response.write('more to come'),
  fine: (response, id) => setTimeout(() => response.end(id), 5),
};

let server, requests, inFlight, mostInFlight;

beforeAll(async () => {
  server = createServer((request, response) => {
    const [, id, fault] = request.url.split('/');
    const closed = once(response, 'close').then(() => {
      inFlight--;
      return response.writableEnded ? 'answered' : 'cancelled';
    });
    requests.push({ id, fault, at: performance.now(), closed });
    mostInFlight = Math.max(mostInFlight, ++inFlight);
    FAULTS[fault](response, id);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
});
beforeEach(() => {
  [requests, inFlight, mostInFlight] = [[], 0, 0];
});
afterEach(() => Promise.all(requests.map(({ closed }) => closed)));
afterAll(() => {
  server.close();
  server.closeAllConnections();
});

/** A task whose attempts meet the faults that `faultsOf` lists for its element, and then succeed. */
const calling =
  (faultsOf) =>
  async (id, { attempt, signal }) => {
    // The server may hear of a cancelled attempt only after its retry, and would count both as in flight.
    await Promise.all(requests.filter((request) => request.id === `${id}`).map(({ closed }) => closed));
    const path = `/${id}/${faultsOf(id)[attempt - 1] ?? 'fine'}`;
    const [response] = await once(
      get({ host: '127.0.0.1', port: server.address().port, path, signal }),
      'response',
    );
    const body = await text(response);
    if (response.statusCode === 200) return Number(body);
    throw Object.assign(new Error('refused'), {
      status: response.statusCode,
      retryAfter: response.headers['retry-after'],
    });
  };

const ids = (count) => AsyncSeq.from(Seq.range(0, count));

test('stalls, resets, 503 and 429 are all retried, within the concurrency and after Retry-After', async () => {
  const faults = [['stall'], ['reset', 'busy'], ['limited'], [], ['busy', 'stall']];
  const delayMs = (error) => (error.retryAfter ? 1000 * error.retryAfter : 50);
  const seq = ids(10).mapTasks(
    calling((id) => faults[id % 5]),
    { concurrency: 4, timeoutMs: 500, retry: { attempts: 3, delayMs } },
  );
  expect(await seq.equals(ids(10))).toBe(true);
  const [refused, again] = requests.filter(({ id }) => id === '2');
  expect([requests.length, mostInFlight <= 4, again.at - refused.at > 990]).toEqual([22, true, true]);
  const stalls = requests.filter(({ fault }) => fault === 'stall');
  expect(await Promise.all(stalls.map(({ closed }) => closed))).toEqual(new Array(4).fill('cancelled'));
});

test('the server sees no more than the limit in any window, retries included', async () => {
  const options = { concurrency: 20, rate: { limit: 5, perMs: 1000 }, retry: { attempts: 2, delayMs: 0 } };
  await ids(10)
    .mapTasks(
      calling((id) => (id % 2 ? ['busy'] : [])),
      options,
    )
    .count();
  // A request takes a varying time to arrive, so the server's window is the shorter one.
  const inWindow = requests.map(
    ({ at }) => requests.filter((other) => other.at >= at && other.at < at + 500).length,
  );
  expect([requests.length, Math.max(...inWindow) <= 5]).toEqual([15, true]);
});

test('settleTasks reports what finally failed, and goes on', async () => {
  const faults = [['busy', 'busy'], ['reset', 'reset'], ['busy']];
  const results = await ids(3)
    .settleTasks(
      calling((id) => faults[id]),
      { retry: { attempts: 2, delayMs: 0 } },
    )
    .toArray();
  expect(results).toMatchObject([
    { status: 'rejected', input: 0, reason: { status: 503 } },
    { status: 'rejected', input: 1, reason: { code: 'ECONNRESET' } },
    { status: 'fulfilled', input: 2, value: 2 },
  ]);
});

test.each([
  ['an early exit', (seq) => expect(seq.find(() => true)).resolves.toEqual(Option.some(0))],
  ['a failure', (seq) => expect(seq.forEach(() => Promise.reject(7))).rejects.toBe(7)],
  [
    'an abort',
    (seq, controller = new AbortController()) =>
      expect(seq.withSignal(controller.signal).forEach(() => controller.abort(7))).rejects.toBe(7),
  ],
])('%s closes the requests in flight', async (_, end) => {
  const stalling = calling(() => ['stall']);
  const afterTwoRequests = async () => {
    while (requests.length < 2) await once(server, 'request');
    return 0;
  };
  await end(
    ids(3).mapTasks((id, context) => (id ? stalling(id, context) : afterTwoRequests()), { concurrency: 3 }),
  );
  expect(await Promise.all(requests.map(({ closed }) => closed))).toEqual(['cancelled', 'cancelled']);
});

test('the connections of responses that were never handed on are closed', async () => {
  const url = (id) => `http://127.0.0.1:${server.address().port}/${id}/endless`;
  const responses = [];
  const get = async (id, { signal }) => responses[responses.push(await fetch(url(id), { signal })) - 1];
  for await (const first of AsyncSeq.of(0, 1, 2, 3).mapTasks(get, { concurrency: 4 })) {
    while (responses.length < 4) await new Promise(setImmediate);
    await first.body.cancel();
    break;
  }
  expect(await Promise.all(requests.map(({ closed }) => closed))).toEqual(Array(4).fill('cancelled'));
}, 5000);
