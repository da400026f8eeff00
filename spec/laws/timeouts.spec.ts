// A failure by timeout takes its turn like any other failure of a source.
import fc from 'fast-check';
import { AsyncSeq } from '../../lib';
import { asyncRes, never, sleep } from '../support/async';
import { parameters } from './cases';

beforeEach(() => jest.useFakeTimers({ now: 0 }));
afterEach(() => jest.useRealTimers());

const WAIT_MS = 10.5;
const timedOut = () => Promise.reject(Object.assign(new Error('late'), { name: 'TimeoutError' }));

/** Each gives the values, and fails after a wait. The first does so by itself. */
const SOURCES = [
  (values) => AsyncSeq.from(asyncRes(...values, () => sleep(WAIT_MS).then(timedOut))),
  (values) => AsyncSeq.from(asyncRes(...values, never)).withIdleTimeout(WAIT_MS),
  (values) =>
    AsyncSeq.from([...values, 'stalls']).mapTasks((value) => (value === 'stalls' ? never() : value), {
      timeoutMs: WAIT_MS,
    }),
];

const STAGES = [
  (seq, call) => seq.map(call),
  (seq) => seq.chunks(5, { flushOnError: true }),
  (seq) => seq.chunks(2, { flushOnError: true, maxWaitMs: 4 }),
  (seq) => seq.take(3),
  (seq) => seq.awaitCleanup(),
  (seq) => AsyncSeq.merge(seq, []),
  ...[true, false].flatMap((ordered) =>
    ['map', 'flatMap', 'mapTasks'].map((name) => (seq, call) => seq[name](call, { concurrency: 3, ordered })),
  ),
];

const use = fc.record({
  stage: fc.constantFrom(...STAGES),
  delays: fc.array(fc.constantFrom(0, 3, 40, 100), { minLength: 4, maxLength: 4 }),
  failsAt: fc.nat(6),
});

async function historyOf(seq, uses) {
  const history = [];
  const callFor = ({ delays, failsAt }, id) => {
    let calls = 0;
    return async (value) => {
      const index = calls++;
      history.push(`call ${id} of ${value}`);
      await sleep(delays[index % delays.length]);
      if (index === failsAt) throw new Error(`stage ${id} failed at ${index}`);
      return value;
    };
  };
  const pass = uses
    .reduce((input, one, id) => one.stage(input, callFor(one, id)), seq)
    .forEach((value) => history.push(`gives ${value}`))
    .catch((error) => history.push(error.name === 'Error' ? error.message : error.name));
  await jest.runAllTimersAsync();
  await pass;
  return history;
}

test('the calls, the results and the error are those of a source that fails by itself', () =>
  fc.assert(
    fc.asyncProperty(fc.nat(4), fc.array(use, { minLength: 1, maxLength: 3 }), async (count, uses) => {
      const values = Array.from({ length: count }, (_, i) => () => sleep(1).then(() => i));
      const histories = [];
      for (const make of SOURCES.slice(0, 2)) histories.push(await historyOf(make(values), uses));
      expect(histories[1]).toEqual(histories[0]);
    }),
    parameters(2000),
  ));

describe.each(SOURCES)('%s', (make) => {
  test.each([
    [
      'a failed write of the last chunk',
      [{ stage: STAGES[1] }, { stage: STAGES[0], delays: [0], failsAt: 0 }],
      'stage 1 failed at 0',
    ],
    ["an earlier element's error", [{ stage: STAGES[6], delays: [40], failsAt: 0 }], 'stage 0 failed at 0'],
  ])('does not hide %s', async (_, uses, error) => {
    expect((await historyOf(make([1, 2]), uses)).at(-1)).toBe(error);
  });
});
