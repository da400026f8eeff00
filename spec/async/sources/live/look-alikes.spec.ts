// Streams that resemble another kind, or that close in a way of their own.
import { once } from 'node:events';
import net from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { Minipass } from 'minipass';
import yauzl from 'yauzl';
import yazl from 'yazl';
import { AsyncSeq, Option } from '../../../../lib';
import { settle } from '../../../support/async';
import { scratchFolder } from '../../../support/files';
import { boom } from '../../../support/resource';

const { folder, write } = scratchFolder();

describe.each([PassThrough, Minipass])('an error of a %p is dropped', (Stream) => {
  test.each([
    ['an early stop', (stream) => AsyncSeq.from(stream).first()],
    ['its end', (stream) => AsyncSeq.lines(stream.end()).count()],
    [
      'its failure',
      (stream) =>
        AsyncSeq.from(stream)
          .forEach(() => stream.destroy(boom))
          .catch(String),
    ],
    ['a pass that never reached it', (stream) => AsyncSeq.from([1].values()).chain(stream).first()],
  ])('after %s', async (_, read) => {
    const stream = new Stream();
    stream.write('one\n');
    await read(stream);
    await settle();
    expect(() => stream.emit('error', boom)).not.toThrow();
    expect(stream.listenerCount('error')).toBeGreaterThan(0);
  });
});

test("an error of a readline's input is dropped after an early stop", async () => {
  const input = new PassThrough();
  input.write('one\n');
  await AsyncSeq.from(createInterface({ input })).first();
  await settle();
  expect(input.emit('error', boom)).toBe(true);
});

test("neither end of a Unix socket is taken for a child's output because of a listener's text", async () => {
  const maybeCloseServer = jest.fn();
  const server = net.createServer();
  await once(server.listen(join(folder, 'socket')), 'listening');
  const client = net.connect(join(folder, 'socket'));
  const [[socket]] = await Promise.all([once(server, 'connection'), once(client, 'connect')]);
  for (const end of [client, socket]) end.on('close', () => maybeCloseServer()).write('one\n');
  await Promise.all([client, socket].map((end) => AsyncSeq.lines(end).first()));
  expect([client.destroyed, socket.destroyed]).toEqual([false, false]);
  client.end();
  server.close();
  await once(server, 'close');
});

test.each([{ respond() {} }, { submit() {}, cursor: 0 }, { close: jest.fn() }])(
  'a plain stream with %p is only destroyed',
  async (members) => {
    const stream = Object.assign(Readable.from([1, 2, 3]), members);
    expect([await AsyncSeq.from(stream).first(), stream.destroyed]).toEqual([Option.some(1), true]);
    expect(members.close?.mock.calls ?? []).toEqual([]);
  },
);

test.each([true, false])(
  'an entry of yauzl 2 settles, and its file is closed: compressed %p',
  async (compress) => {
    const archive = new yazl.ZipFile();
    archive.addBuffer(Buffer.from('one\n'.repeat(500_000)), 'lines.txt', { compress });
    archive.end();
    const path = write('archive.zip', await buffer(archive.outputStream));
    for (const validateEntrySizes of [true, false]) {
      const zip = await promisify(yauzl.open)(path, { lazyEntries: true, validateEntrySizes });
      zip.readEntry();
      const [entry] = await once(zip, 'entry');
      const stream = await promisify(zip.openReadStream.bind(zip))(entry);
      expect(await AsyncSeq.lines(stream).awaitCleanup().first()).toEqual(Option.some('one'));
      zip.close();
      await once(zip, 'close');
    }
  },
);
