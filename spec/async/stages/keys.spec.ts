// The options `key` and `readAhead`, and `concurrency: Infinity`.
import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { AsyncSeq, Option, Seq } from '../../../lib';
import { parameters } from '../../laws/cases';
import { asyncRes, gate, never, sleep } from '../../support/async';
import { boom, throws } from '../../support/resource';
import { runScript } from '../../support/script';

beforeEach(() => jest.useFakeTimers({ now: 0 }));
afterEach(() => jest.useRealTimers());

const same = (value) => value;
const tick = () => jest.advanceTimersByTimeAsync(0);

const scenarios = fc.record({
  method: fc.constantFrom(
    'map',
    'filter',
    'filterMap',
    'inspect',
    'flatMap',
    'forEach',
    'mapTasks',
    'settleTasks',
  ),
  elements: fc.array(
    fc.record({
      key: fc.constantFrom('a', 'a', 'b', 'c', NaN, undefined),
      arrivesIn: fc.constantFrom(0, 0, 0, 7),
      takes: fc.constantFrom(0, 3, 10, 25),
      failures: fc.constantFrom(...Array(12).fill(0), 1, 2),
    }),
    { maxLength: 16, size: 'max' },
  ),
  concurrency: fc.constantFrom(1, 2, 3, Infinity),
  ordered: fc.boolean(),
  readAhead: fc.constantFrom(undefined, 1, 2, 5),
  attempts: fc.constantFrom(1, 2),
  rate: fc.constantFrom(undefined, undefined, { limit: 2, perMs: 11 }),
  sourceFails: fc.constantFrom(false, false, false, true),
  abortAt: fc.option(fc.nat(60), { freq: 2 }).map((at) => (at % 2 ? at : undefined)),
});

async function law({
  method,
  elements,
  concurrency,
  ordered,
  readAhead,
  attempts,
  rate,
  sourceFails,
  abortAt,
}) {
  const isTask = method.endsWith('Tasks');
  const tries = isTask ? attempts : 1;
  // Each element is waiting, running from its first attempt to its last, or over.
  const states = [];
  const startOrder = [];
  const problems = [];
  const results = [];
  let [isReading, hasSourceEnded, hasFailed] = [false, false, false];
  const isSameKey = (i, j) => Object.is(elements[i].key, elements[j].key);
  const isFatal = (i) => elements[i].failures >= tries && method !== 'settleTasks';
  const earlierOf = (i) => states.slice(0, i).flatMap((state, j) => (isSameKey(i, j) ? [[state, j]] : []));

  async function* source() {
    for (const [index, { arrivesIn }] of elements.entries()) {
      isReading = true;
      if (arrivesIn) await sleep(arrivesIn);
      isReading = false;
      yield states.push('waiting') && index;
    }
    hasSourceEnded = true;
    if (sourceFails) throw boom;
  }

  function call(i, context) {
    const { takes, failures } = elements[i];
    const attempt = context.attempt ?? 1;
    if (attempt === 1) {
      if (earlierOf(i).some(([state, j]) => state !== 'over' || isFatal(j)))
        problems.push(`${i} started too soon`);
      states[i] = 'running';
      startOrder.push(i);
    }
    if (states.filter((state) => state === 'running').length > concurrency) problems.push('too many calls');
    const finish = () => {
      if (attempt > failures || attempt === tries) states[i] = 'over';
      hasFailed ||= attempt === tries && isFatal(i);
      if (attempt <= failures) throw new Error(`element ${i}`);
      return { filter: true, filterMap: Option.some(i), flatMap: [i] }[method] ?? i;
    };
    return takes ? sleep(takes).then(finish) : finish();
  }

  const controller = new AbortController();
  const options = {
    concurrency,
    ordered,
    readAhead,
    key: (i) => elements[i].key,
    ...(isTask && { rate, retry: { attempts, delayMs: 4 } }),
  };
  const seq = AsyncSeq.from(source()).withSignal(controller.signal).awaitCleanup();
  const pass =
    method === 'forEach'
      ? seq.forEach(call, options)
      : seq[method](call, options).forEach((result) => results.push(result.input ?? result));
  let outcome;
  pass.then(
    () => (outcome = 'done'),
    (error) => (outcome = error),
  );

  const bound = readAhead ?? (concurrency === 1 ? 1 : 1000);
  for (let time = 0; !outcome; time++) {
    if (time === abortAt) controller.abort('aborted');
    await jest.advanceTimersByTimeAsync(time && 1);
    expect(time).toBeLessThan(2000);
    const count = (wanted) => states.filter((state) => state === wanted).length;
    const held = states.length - (method === 'forEach' ? count('over') : results.length);
    expect(held).toBeLessThanOrEqual(bound);
    // A task that waits for the rate limit has its slot, but has not been called.
    if (hasFailed || controller.signal.aborted || (isTask && rate) || count('running') === concurrency)
      continue;
    const couldStart = states.some(
      (state, i) => state === 'waiting' && earlierOf(i).every(([other]) => other === 'over'),
    );
    const couldRead = !isReading && !hasSourceEnded && held < bound;
    expect({ couldStart, couldRead }).toEqual({ couldStart: false, couldRead: false });
  }

  expect(problems).toEqual([]);
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  expect(jest.getTimerCount()).toBe(0);
  if (controller.signal.aborted) return;
  const all = [...elements.keys()];
  const failed = all.find(isFatal);
  if (failed === undefined) {
    expect([outcome, startOrder.length]).toEqual([sourceFails ? boom : 'done', all.length]);
    if (method !== 'forEach') expect(ordered ? results : results.toSorted((a, b) => a - b)).toEqual(all);
  } else if (ordered && method !== 'forEach')
    expect([outcome.message, results]).toEqual([`element ${failed}`, all.slice(0, failed)]);
  else expect(outcome.message).toMatch(/^element/);
}

test('each key keeps its order, no slot is idle, the read-ahead is bounded, and nothing is left', () =>
  fc.assert(fc.asyncProperty(scenarios, law), parameters(2000)));

test('a busy key holds one slot, and a thousand of its elements wait without holding up another', async () => {
  const started = [];
  const keys = [...Array(998).fill('busy'), 'other', 'busy', 'beyond'];
  void AsyncSeq.from(keys).forEach((key) => started.push(key) && never(), { concurrency: 3, key: same });
  await tick();
  expect(started).toEqual(['busy', 'other']);
});

test("an inner sequence of flatMap is a part of its key's call", async () => {
  const slowly = (n) => AsyncSeq.of(n, -n).inspect(() => sleep(5 / n));
  const pass = AsyncSeq.of(1, 2)
    .flatMap(slowly, { concurrency: 2, ordered: false, key: () => 0 })
    .toArray();
  await jest.runAllTimersAsync();
  expect(await pass).toEqual([1, -1, 2, -2]);
});

test('a long queue of calls that answer at once does not overflow the stack', async () => {
  const first = gate();
  const pass = AsyncSeq.from(Seq.range(0, 50_000))
    .map((n) => (n ? n : first.promise), { concurrency: 2, key: () => 0, readAhead: Infinity })
    .count();
  await tick();
  first.resolve();
  expect(await pass).toBe(50_000);
});

test('keys compare as those of aggregateBy, and a bad key fails after the elements before it', async () => {
  const seen = [];
  const run = (key, byValue) =>
    AsyncSeq.of(1, 2, 3).forEach((n) => seen.push(n) && sleep(1), { concurrency: 3, key, byValue });
  await expect(run(() => [0])).rejects.toThrow(/^forEach \(key\): .*byValue/);
  await expect(run(() => Promise.resolve(0))).rejects.toThrow('answers at once');
  const failing = run((n) => (n < 3 ? [0] : throws()), true).catch(same);
  await tick();
  expect(seen).toEqual([1]);
  await jest.runAllTimersAsync();
  expect([await failing, seen]).toEqual([boom, [1, 2]]);
});

test.each([{ key: 'id' }, { key: async () => 0 }, { readAhead: 0 }, { readAhead: '5' }, { byValue: 1 }])(
  '%p is refused at the call',
  (options) => {
    for (const method of ['map', 'mapTasks', 'forEach'])
      expect(() => AsyncSeq.of(1)[method](same, options)).toThrow(
        new RegExp(`^${method} \\(${Object.keys(options)}\\)`),
      );
  },
);

test('readAhead lets a single call run ahead of its consumer', async () => {
  const source = asyncRes(...Seq.range(0, 20));
  void AsyncSeq.from(source).map(same, { readAhead: 5 }).forEach(never);
  await tick();
  expect(source.pulls).toBe(6);
});

describe.each(['map', 'filter', 'filterMap', 'inspect', 'flatMap', 'forEach', 'mapTasks', 'settleTasks'])(
  '%s with concurrency: Infinity',
  (method) => {
    const run = async (seq, fn, options) => {
      const result = seq[method](fn, { concurrency: Infinity, ...options });
      return method === 'forEach' ? result : result.first();
    };

    test('starts every call at once', async () => {
      const call = jest.fn(never);
      const result = AsyncSeq.from(Seq.range(0, 3000))[method](call, { concurrency: Infinity });
      void result.count?.();
      await tick();
      expect(call).toHaveBeenCalledTimes(3000);
    });

    test('refuses an endless source, unless readAhead bounds it', async () => {
      const endless = AsyncSeq.iterate(0, (n) => n + 1);
      for (const seq of [
        endless,
        AsyncSeq.defer(() => endless),
        AsyncSeq.defer(() => endless, { retry: { attempts: 3 } }),
      ])
        await expect(run(seq, never)).rejects.toThrow(
          `${method} (concurrency: Infinity, with no readAhead): expected a sequence that ends`,
        );
      await expect(
        run(endless, () => Promise.reject(boom), { readAhead: 9 }).then(
          (first) => first.unwrap().reason,
          same,
        ),
      ).resolves.toBe(boom);
    });
  },
);

test('a million distinct keys pass through a 64 MB heap', () => {
  const script = `
    import { AsyncSeq, Seq } from 'seqwise';
    const countWith = (options) => AsyncSeq.from(Seq.range(0, 1e6)).map(async (n) => n, { concurrency: 8, ...options }).count();
    console.log(JSON.stringify([await countWith({ key: (n) => 'customer ' + n }), await countWith({ key: (n) => [n], byValue: true })]));`;
  expect(runScript(script, ['--max-old-space-size=64'])).toEqual([1e6, 1e6]);
});
