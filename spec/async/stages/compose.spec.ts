import { pipeline } from 'node:stream';
import { createGzip, gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { AsyncSeq, Option, Stage } from '../../../lib';
import { ASYNC_SOURCES } from '../../laws/async-sources';
import { AsyncWorld } from '../../laws/async-world';
import { applyAll, longPipelines, parameters } from '../../laws/cases';
import { STAGES, TERMINALS } from '../../laws/table';
import { asyncRes, gate, never, settle, sleep } from '../../support/async';
import { boom, throws } from '../../support/resource';
import { runScript } from '../../support/script';

async function* copying(input) {
  for await (const value of input) yield value;
}

test('a generator that only copies changes no result, error or closing', () => {
  const has = (rows) => rows.filter(({ name }) => typeof name === 'string' && name in AsyncSeq.prototype);
  const pipelines = longPipelines({
    stages: has(STAGES).filter(({ name }) => name !== 'cycle'),
    terminals: has(TERMINALS),
    sources: ASYNC_SOURCES,
  });
  const faults = fc.record({ failAt: fc.integer({ min: -1, max: 40 }) });
  return fc.assert(
    fc.asyncProperty(
      pipelines,
      fc.nat(3),
      faults,
      async ({ source, values, stages, terminal }, at, fault) => {
        const run = async (between) => {
          const world = new AsyncWorld(fault, true);
          const before = applyAll(AsyncSeq.from(source.makeAsync(values, world)), stages.slice(0, at), world);
          const result = applyAll(between(before), [...stages.slice(at), terminal], world, at);
          const outcome = await Promise.all([result].flat()).catch((error) => error.message);
          await world.expectAllClosedLater();
          return outcome;
        };
        // `flatMap` takes away the same shortcuts, which decide how many callbacks a sort makes.
        const plain = await run((seq) => seq.flatMap((value) => [value]).takeWhile(() => true));
        expect(await run((seq) => seq.compose(copying))).toEqual(plain);
      },
    ),
    parameters(4000),
  );
});

/** Passes its input on inside a transaction. */
const transaction = (log) =>
  async function* (input, { signal }) {
    try {
      yield* input;
      log.push('commit');
    } catch (error) {
      log.push(`rollback, aborted ${signal.aborted}`);
      throw error;
    }
  };

describe.each([
  ['before', (input, fn, add) => add(input).compose(fn)],
  ['after', (input, fn, add) => add(input.compose(fn))],
])('with the other stage %s it', (_, chain) => {
  test('an abort rejects the waiting read, and closes the source', async () => {
    const [controller, source, log] = [new AbortController(), asyncRes(1, never), []];
    const pass = chain(AsyncSeq.from(source), transaction(log), (seq) =>
      seq.withSignal(controller.signal),
    ).count();
    await settle();
    controller.abort(boom);
    await expect(pass).rejects.toBe(boom);
    await settle();
    expect([log, source.closed]).toEqual([['rollback, aborted true'], 1]);
  });

  test('an idle timeout does the same', async () => {
    const [source, log] = [asyncRes(never), []];
    await expect(
      chain(AsyncSeq.from(source), transaction(log), (seq) => seq.withIdleTimeout(1)).count(),
    ).rejects.toThrow('no element came');
    await settle();
    expect([log, source.closed]).toEqual([[expect.stringContaining('rollback')], 1]);
  });

  test.each(['a failure', 'an abort', 'a timeout'])(
    'with awaitCleanup, no write lands after the rollback for %s',
    async (cause) => {
      const [controller, slow, log] = [new AbortController(), gate(), []];
      const write = (n) =>
        n === 1 ? slow.promise.then(() => log.push('write')) : cause === 'a failure' && throws();
      const writes = AsyncSeq.of(1, 2)
        .map(write, { concurrency: 2, ordered: false })
        .withIdleTimeout(cause === 'a timeout' ? 1 : 1e6);
      const pass = chain(writes, transaction(log), (seq) => seq.awaitCleanup())
        .withSignal(controller.signal)
        .count()
        .catch(() => log.push('settled'));
      await sleep(20);
      if (cause === 'an abort') controller.abort();
      await settle();
      slow.resolve();
      await pass;
      expect(log).toEqual(['write', expect.stringContaining('rollback'), 'settled']);
    },
  );

  test('take(0) opens no generator that it does not need, and releases a live input', async () => {
    const stream = createGzip();
    await chain(AsyncSeq.from(stream), copying, (seq) => seq.take(0)).count();
    expect(stream.destroyed).toBe(true);
  });
});

test('a generator may catch the failure of its input, and go on with something else', async () => {
  const recovering = AsyncSeq.from(asyncRes(1, throws)).compose(async function* (input) {
    try {
      yield* input;
    } catch (error) {
      yield error;
      yield await input.next().catch(() => 'still failed');
    }
  });
  expect(await recovering.toArray()).toEqual([1, boom, 'still failed']);
});

test('an input that is never read, or is left early, is closed once', async () => {
  const [unread, left] = [asyncRes(1), asyncRes(1, 2)];
  expect(
    await AsyncSeq.from(unread)
      .compose(() => ['own'])
      .toArray(),
  ).toEqual(['own']);
  const closedBy = AsyncSeq.from(left).compose(async function* (input) {
    for await (const value of input) if (value) break;
    yield left.closed;
  });
  expect([await closedBy.toArray(), unread.closed, left.closed]).toEqual([[1], 1, 1]);
});

test('overlapping reads are served in order', async () => {
  const three = AsyncSeq.from(asyncRes(1, 2)).compose((input) =>
    Promise.all([input.next(), input.next(), input.next()]),
  );
  expect(await three.map(({ value }) => value).toArray()).toEqual([1, 2, undefined]);
});

test('an early stop runs the finally, and a later read cannot be taken for the end', async () => {
  let late;
  const first = AsyncSeq.of(1, 2).compose(async function* (input) {
    try {
      yield (await input.next()).value;
    } finally {
      late = await input.next().catch((error) => error.name);
    }
  });
  expect([await first.first(), late]).toEqual([Option.some(1), 'AbortError']);
});

test('it may return a stream, and a stream in place of the function is told so', async () => {
  const zipped = await AsyncSeq.of('a', 'b')
    .compose((input) => pipeline(input, createGzip(), () => {}))
    .toArray();
  expect(String(gunzipSync(Buffer.concat(zipped)))).toBe('ab');
  expect(() => AsyncSeq.of('a').compose(createGzip())).toThrow('write (input) => pipeline(input, stream');
  await expect(
    AsyncSeq.of('a')
      .compose(async () => {})
      .count(),
  ).rejects.toThrow(/^compose: expected the function to return a source/);
  await expect(
    AsyncSeq.of('a')
      .compose(() => createGzip())
      .count(),
  ).rejects.toThrow('fed by the input');
  await expect(AsyncSeq.of('a').compose(Stage.trailing(2)).count()).rejects.toThrow(
    'give a stage to transform()',
  );
});

test('a read ahead that the generator never awaits does not crash the process at a stop', () => {
  const script = `
    import { AsyncSeq } from 'seqwise';
    const ahead = AsyncSeq.of(1, new Promise(() => {})).compose(async function* (input) {
      const { value } = await input.next();
      input.next();
      yield value;
    });
    console.log(JSON.stringify(await ahead.first()));`;
  expect(runScript(script)).toBe(1);
});
