import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { AsyncSeq, Option } from '../../../../lib';
import { parameters } from '../../../laws/cases';
import { asyncRes, never, sleep } from '../../../support/async';
import { boom, throws } from '../../../support/resource';

beforeEach(() => jest.useFakeTimers({ now: 0, doNotFake: ['nextTick'] }));
afterEach(() => jest.useRealTimers());

async function outcomeOf(pass) {
  const outcome = pass.catch((error) => error);
  await jest.runAllTimersAsync();
  return outcome;
}

const RETRY = { retry: { attempts: 3, delayMs: 10 } };

test('it gives every element of every attempt, and gives up after so many failures in a row', () => {
  const connection = fc.record({
    length: fc.constantFrom(0, 0, 1, 3),
    fault: fc.constantFrom('throws', 'rejects', 'fails', 'stalls'),
  });
  return fc.assert(
    fc.asyncProperty(fc.array(connection, { maxLength: 8 }), async (connections) => {
      const [seen, sources, expected] = [[], [], []];
      const factory = () => {
        expect(sources.filter((source) => source?.isOpen())).toEqual([]);
        const id = sources.push(undefined) - 1;
        if (id === connections.length) return ['last'];
        const { length, fault } = connections[id];
        if (fault === 'throws') throw new Error(id);
        if (fault === 'rejects') return Promise.reject(new Error(id));
        const source = asyncRes(
          ...Array(length).fill(id),
          fault === 'stalls' ? never : () => Promise.reject(new Error(id)),
        );
        sources[id] = { isOpen: () => fault === 'stalls' && source.closed !== 1 };
        return AsyncSeq.from(source).withIdleTimeout(5);
      };
      let failures = 0;
      const gaveUpAt = connections.findIndex(({ length, fault }, id) => {
        const given = ['fails', 'stalls'].includes(fault) ? length : 0;
        expected.push(...Array(given).fill(id));
        failures = given > 0 ? 1 : failures + 1;
        return failures === 3;
      });
      const error = await outcomeOf(AsyncSeq.defer(factory, RETRY).forEach((value) => seen.push(value)));
      expect(seen).toEqual(gaveUpAt < 0 ? [...expected, 'last'] : expected);
      expect(error?.message).toEqual(
        gaveUpAt < 0 ? undefined : expect.stringMatching(new RegExp(`^${gaveUpAt}$|no element came`)),
      );
      expect(jest.getTimerCount()).toBe(0);
    }),
    parameters(2000),
  );
});

test('it waits as a task does, and asks retry.when', async () => {
  const times = [];
  const retry = { attempts: 9, delayMs: (_, attempt) => 100 * attempt, when: () => times.length < 3 };
  expect(await outcomeOf(AsyncSeq.defer(() => times.push(Date.now()) && throws(), { retry }).count())).toBe(
    boom,
  );
  expect(times).toEqual([0, 100, 300]);
});

test.each([
  ['an error further down the chain', () => [1], (seq) => seq.map(throws)],
  ['an abort during a read', () => asyncRes(never), (seq, signal) => seq.withSignal(signal)],
  ['an abort during the delay', throws, (seq, signal) => seq.withSignal(signal)],
  [
    "an abort of the source's own signal",
    (signal) => AsyncSeq.from(asyncRes(never)).withSignal(signal),
    (seq) => seq,
  ],
  [
    'a signal of the source that had already aborted',
    () => AsyncSeq.of(1).withSignal(AbortSignal.abort(boom)),
    (seq) => seq,
  ],
])('%s is never retried', async (_, make, add) => {
  const controller = new AbortController();
  const factory = jest.fn(() => make(controller.signal));
  const pass = add(AsyncSeq.defer(factory, RETRY), controller.signal)
    .count()
    .catch((error) => error);
  await jest.advanceTimersByTimeAsync(5);
  controller.abort(boom);
  expect([await pass, factory.mock.calls.length, jest.getTimerCount()]).toEqual([boom, 1, 0]);
});

test('a failed source is closed before the next is made, and with awaitCleanup its callbacks have settled', async () => {
  const [stream, log] = [new PassThrough(), []];
  const failing = AsyncSeq.of(1, 2).map(
    (n) => (n === 1 ? sleep(50).then(() => log.push('write')) : throws()),
    { concurrency: 2, ordered: false },
  );
  const attempts = [failing.chain(stream), []];
  await outcomeOf(
    AsyncSeq.defer(() => log.push(`closed ${stream.closed}`) && attempts.shift(), RETRY)
      .awaitCleanup()
      .count(),
  );
  expect(log).toEqual(['closed false', 'write', 'closed true']);
});

test('each pass counts for itself, and the factory gets no argument', async () => {
  const factory = jest.fn(() => (factory.mock.calls.length % 3 ? throws() : [1]));
  const seq = AsyncSeq.defer(factory, RETRY);
  expect([await outcomeOf(seq.first()), await outcomeOf(seq.first())]).toEqual([
    Option.some(1),
    Option.some(1),
  ]);
  expect(factory.mock.calls.flat()).toEqual([]);
});

test('bad options are refused at the call, and it can still be given to map', async () => {
  expect(() => AsyncSeq.defer(throws, { attempts: 3 })).toThrow('AsyncSeq.defer: expected the option retry');
  expect(() => AsyncSeq.defer(throws, { retry: { attempts: 0 } })).toThrow('AsyncSeq.defer (retry.attempts)');
  expect(await [() => [1]].map(AsyncSeq.defer)[0].toArray()).toEqual([1]);
});
