import { once } from 'node:events';
import { closeSync, createReadStream as read, fstatSync, openSync } from 'node:fs';
import { opendir } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { AsyncSeq, Option, Seq } from '../../../../lib';
import { asyncRes, never, settle, sleep } from '../../../support/async';
import { startChild } from '../../../support/child';
import { scratchFolder } from '../../../support/files';
import { boom, res } from '../../../support/resource';
import { runScript } from '../../../support/script';

const { folder, write } = scratchFolder();
const a = write('a', 'a1\na2\n');
const b = write('b', 'b1\nb2\n');
const long = write('long', Seq.range(0, 500_000).join('\n'));
const missing = join(folder, 'missing');
const lines = (file) => createInterface({ input: read(file) });
const REUSE = /cache\(\).*iter\(\)/;

describe('nothing is lost', () => {
  test('of two chained readlines, also behind a slow stage', async () => {
    const slowly = (line) => sleep(10).then(() => line);
    expect(await AsyncSeq.from(lines(a)).chain(lines(b)).map(slowly).join()).toBe('a1,a2,b1,b2');
  });

  test('of a readline that waits for its pass, and it stops reading meanwhile', async () => {
    const input = read(long);
    const seq = AsyncSeq.from(createInterface({ input }));
    await sleep(100);
    expect(input.bytesRead).toBeLessThan(500_000);
    expect(await seq.map(Number).equals(Seq.range(0, 500_000))).toBe(true);
  });

  test('of a readline whose iterator was asked for in time', async () => {
    const readline = lines(a);
    await readline[Symbol.asyncIterator]().next();
    await sleep(30);
    expect(await AsyncSeq.from(readline).toArray()).toEqual(['a2']);
  });

  test('of a readline that a callback makes over data in memory', async () => {
    const make = () => createInterface({ input: new PassThrough().end('x\ny') });
    const inTimer = new Promise((resolve) => setTimeout(() => resolve(AsyncSeq.defer(make).join())));
    expect(await inTimer).toBe('x,y');
  });

  test('of a stream that is flowing', async () => {
    const seq = AsyncSeq.from(read(a, 'utf8').on('data', () => {}));
    await sleep(30);
    expect(await seq.join()).toBe('a1\na2\n');
  });

  test('of the output of a child process that has exited', async () => {
    const child = startChild(process.execPath, ['-p', '42']);
    const seq = AsyncSeq.lines(child.stdout);
    await once(child, 'exit');
    await sleep(30);
    expect(await seq.toArray()).toEqual(['42']);
  });

  test('of what came before a failure', async () => {
    const stream = new PassThrough({ objectMode: true });
    const seen = [];
    const seq = AsyncSeq.from(stream).inspect((n) => seen.push(n));
    stream.write(1);
    stream.destroy(boom);
    await expect(seq.count()).rejects.toBe(boom);
    expect(seen).toEqual([1]);
  });

  test("of a stream with a package's own iterator", async () => {
    const stream = Object.assign(new PassThrough(), { [Symbol.asyncIterator]: () => asyncRes(1, 2) });
    expect([await AsyncSeq.from(stream).first(), stream.destroyed]).toEqual([Option.some(1), true]);
  });
});

describe('what can no longer be read in full rejects', () => {
  test.each([
    [
      'a closed readline',
      /readline interface is closed/,
      async (readline = lines(a)) => once(readline, 'close').then(() => readline),
    ],
    [
      'a readline that has dropped lines',
      /has dropped lines.*AsyncSeq.lines/,
      async (readline = lines(long)) => once(readline, 'line').then(() => readline),
    ],
    [
      'a readline over an input that has ended',
      /input has ended/,
      async (input = read(a).resume()) => once(input, 'close').then(() => createInterface({ input })),
    ],
    ['a readline over a destroyed input', /destroyed/, () => createInterface({ input: read(a).destroy() })],
    [
      'a stream that has been read',
      /already been read/,
      async (stream = read(a).resume()) => once(stream, 'close').then(() => stream),
    ],
    ['a destroyed stream', /destroyed before its end/, () => read(a).destroy()],
    ['a stream that has just failed', /boom/, () => new PassThrough().destroy(boom)],
  ])('%s', async (_, message, make) => {
    await expect(AsyncSeq.defer(() => make()).toArray()).rejects.toThrow(message);
  });

  test('a readline whose input is destroyed during the pass', async () => {
    const input = new PassThrough();
    input.write('one\n');
    const pass = AsyncSeq.from(createInterface({ input })).forEach(() => input.destroy());
    await expect(pass).rejects.toMatchObject({ code: 'ERR_STREAM_PREMATURE_CLOSE' });
  });

  test('a stream that another chain has used', async () => {
    const stream = new Blob(['x']).stream();
    await AsyncSeq.from(stream).count();
    await expect(AsyncSeq.from(stream).count()).rejects.toThrow(REUSE);
  });
});

test.each([
  ['a zip partner', `await A.from(read(a)).zip(read(missing)).toArray()`, 'ENOENT'],
  [
    'a stream of the chain',
    `const s = A.from(read(missing)).toStream(); await sleep(30); await s.getReader().read()`,
    'ENOENT',
  ],
  ['a promise in a Set', `await A.from(new Set([sleep(30), failSoon()])).toArray()`, 'SOON'],
  [
    'a promise in an array that waits for its pass',
    `const s = A.of(failSoon()); await sleep(30); await s.count()`,
    'SOON',
  ],
  ['a promise in a partner', `await A.of(sleep(30)).chain([failSoon()]).count()`, 'SOON'],
  ['a promise in an inner array', `await A.of([sleep(30)], [failSoon()]).flatten().count()`, 'SOON'],
  [
    'a promise that a callback returns late',
    `await A.of(0, 9).flatMap((n) => sleep(n).then(() => [n && failSoon()]), { concurrency: 2 }).first()`,
    null,
  ],
  [
    'a promise given as an element',
    `await A.of(sleep(30), 1).with(1, failSoon()).intersperse(failSoon()).count()`,
    'SOON',
  ],
  [
    'a partner that is never reached',
    `await A.from(read(a)).chain(read(missing)).awaitCleanup().first()`,
    null,
  ],
  [
    'a stream as it closes',
    `await A.from(new Readable({ read() { this.push('x'); }, destroy: (_, done) => failSoon().catch(done) })).first()`,
    null,
  ],
])('the failure of %s does not end the process', (_, code, expected) => {
  const script = `
    import { createReadStream as read } from 'node:fs';
    import { Readable } from 'node:stream';
    import { setTimeout as sleep } from 'node:timers/promises';
    import { AsyncSeq as A } from 'seqwise';
    const [a, missing] = ${JSON.stringify([a, missing])};
    const failSoon = () => sleep(1).then(() => Promise.reject(Object.assign(new Error(), { code: 'SOON' })));
    let code = null;
    try { ${code}; } catch (error) { code = error.code; }
    await sleep(30);
    console.log(JSON.stringify(code));`;
  expect(runScript(script)).toBe(expected);
});

describe('an unread input', () => {
  test.each([
    ['a stream', () => read(a)],
    ['an async iterator', () => asyncRes(1)],
    ['a sync iterator', () => Seq.from(res(1)).map(String)],
    ['a pull function', () => async () => Option.some(1)],
    ['a promise of an iterator', async () => asyncRes(1)],
  ])('is released when the pass has used up %s', async (_, make) => {
    const unread = read(b);
    await AsyncSeq.from(make()).chain(unread).first();
    expect(unread.closed).toBe(true);
  });

  test.each([
    ['an array', () => [1]],
    ['a factory', () => AsyncSeq.defer(() => asyncRes(1))],
    ['a cache', () => Seq.from(res(1)).cache()],
    ['an iterator that was not reached', () => Seq.of(1).chain(res())],
  ])('is kept while the chain can run again, after %s', async (_, make) => {
    const seq = AsyncSeq.from(make()).chain(lines(b));
    expect(await seq.first()).toEqual(Option.some(1));
    expect(await seq.toArray()).toEqual([1, 'b1', 'b2']);
  });

  test('is left to another pass that is reading it', async () => {
    const shared = AsyncSeq.from(lines(b));
    const pass = AsyncSeq.from(read(a)).chain(shared).first();
    const cursor = shared.iter();
    await pass;
    expect(await AsyncSeq.from(cursor).toArray()).toEqual(['b1', 'b2']);
  });

  test('belongs to its cache, until that is closed', async () => {
    const stream = read(b);
    const cached = AsyncSeq.from(stream).cache();
    await AsyncSeq.from(read(a)).chain(cached).first();
    expect(stream.destroyed).toBe(false);
    await cached.close();
    expect(stream.closed).toBe(true);
  });

  test('is waited for behind an aborted cache, when it comes late', async () => {
    let stream;
    const late = new Promise((resolve) => setTimeout(() => resolve((stream = read(a))), 20));
    const cached = AsyncSeq.from(late).withSignal(AbortSignal.abort(boom)).cache();
    await expect(cached.awaitCleanup().first()).rejects.toBe(boom);
    expect(stream.closed).toBe(true);
  });

  test('is released from behind a cache whose signal has aborted', async () => {
    const stream = read(b);
    const cached = AsyncSeq.from(stream).withSignal(AbortSignal.abort(boom)).cache();
    await expect(cached.first()).rejects.toBe(boom);
    expect(stream.destroyed).toBe(true);
  });

  test('is released by the copy of the library that holds it', async () => {
    let Other;
    jest.isolateModules(() => (Other = jest.requireActual('../../../../lib').AsyncSeq));
    const stream = read(b);
    await AsyncSeq.from(read(a)).chain(Other.from(stream)).first();
    expect(stream.destroyed).toBe(true);
  });

  test('that a concurrent callback has opened is closed', async () => {
    const opened = [];
    const open = async (path) => opened[opened.push(await opendir(path)) - 1];
    await AsyncSeq.of(folder, folder, folder, folder)
      .flatMap(open, { concurrency: 4 })
      .awaitCleanup()
      .first();
    expect(opened).toHaveLength(4);
    for (const directory of opened) expect(() => directory.closeSync()).toThrow(/closed/);
  });

  test('that a promise brings after the pass has stopped waiting for it is closed', async () => {
    const stream = read(a);
    await AsyncSeq.merge(
      sleep(10).then(() => stream),
      [1],
    )
      .awaitCleanup()
      .first();
    expect(stream.closed).toBe(true);
  });

  test('that is only an element is not touched', async () => {
    const stream = read(a);
    const [same] = await AsyncSeq.of(stream).flat().toArray();
    expect(await AsyncSeq.lines(same).count()).toBe(2);
  });
});

test('building a chain reads no stream and runs no lazy thenable', async () => {
  const [pull, then] = [jest.fn(), jest.fn()];
  void AsyncSeq.from(new Readable({ read: pull })).chain({ then }, [{ then }]);
  await settle();
  expect([pull.mock.calls, then.mock.calls]).toEqual([[], []]);
});

describe('the pass settles', () => {
  test.each([true, false])('after a slow stream has closed, with emitClose %s', async (emitClose) => {
    const stream = new Readable({ read() {}, destroy: (_, done) => setTimeout(done, 150), emitClose });
    stream.push('x');
    await AsyncSeq.from(stream).first();
    expect(stream.closed).toBe(true);
  });

  test("after the finally of a stream's generator", async () => {
    let isFinished = false;
    async function* numbers() {
      try {
        for (;;) yield await sleep(5).then(() => 1);
      } finally {
        await sleep(150);
        isFinished = true;
      }
    }
    await AsyncSeq.from(Readable.from(numbers())).first();
    expect(isFinished).toBe(true);
  });

  test.each([
    ['has a silent generator', () => Readable.from(asyncRes(1, never))],
    [
      'never closes',
      () =>
        new Readable({
          objectMode: true,
          read() {
            this.push(1);
          },
          destroy() {},
        }),
    ],
  ])('though its stream %s', async (_, make) => {
    const stream = make();
    expect([await AsyncSeq.from(stream).first(), stream.destroyed]).toEqual([Option.some(1), true]);
  });
});

test("a descriptor that was opened with autoClose off is its opener's after a whole read", async () => {
  const fd = openSync(a);
  await AsyncSeq.from(read('', { fd, autoClose: false })).count();
  expect(fstatSync(fd).size).toBe(6);
  closeSync(fd);
});

describe('an error thrown into a generator that delegates to a sequence', () => {
  test('closes the pass and comes out as it is', async () => {
    const source = asyncRes(...Seq.range(0, 100));
    const stream = Readable.from(
      (async function* () {
        yield* AsyncSeq.from(source);
      })(),
    );
    await once(stream, 'readable');
    expect((await once(stream.destroy(boom), 'error'))[0]).toBe(boom);
    expect(source.closed).toBe(1);
  });

  test('does so for a Seq too', () => {
    const source = res(1, 2);
    const generator = (function* () {
      yield* Seq.from(source);
    })();
    generator.next();
    expect(() => generator.throw(boom)).toThrow(boom);
    expect(source.closed).toBe(1);
  });
});
