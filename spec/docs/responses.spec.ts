// What the recipe for streaming a response says about a client that goes away.
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { PassThrough, pipeline, Readable } from 'node:stream';
import Fastify from 'fastify';
import { AsyncSeq } from '../../lib';
import { settle } from '../support/async';

test.each([
  ['Readable.from(seq) closes', (seq) => Readable.from(seq), true],
  ['toStream() closes', (seq) => Readable.fromWeb(seq.toStream()), true],
  ['the sequence itself does not close', (seq) => seq, false],
])('%s a silent source', async (_, toBody, isClosed) => {
  const source = new PassThrough();
  source.write('first');
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const request = get({ host: '127.0.0.1', port: server.address().port }, () => request.destroy()).on(
    'error',
    () => {},
  );
  const [, response] = await once(server, 'request');
  pipeline(toBody(AsyncSeq.from(source)), response, () => {});
  await once(response, 'close');
  await settle();
  expect(source.destroyed).toBe(isClosed);
  source.destroy();
  server.close();
});

test('Fastify closes a silent source behind toStream() after a HEAD request', async () => {
  const source = new PassThrough();
  const app = Fastify().get('/', (_request, reply) => reply.send(AsyncSeq.from(source).toStream()));
  await fetch(await app.listen({ host: '127.0.0.1', port: 0 }), { method: 'HEAD' });
  await settle();
  expect(source.destroyed).toBe(true);
  await app.close();
});
