// Runs concurrent pipelines under seeded schedules and faults. It is a script, run by schedules.spec.ts,
// because only a real process can see an unhandled rejection or a timer that is left behind.
import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { AsyncSeq } from 'seqwise';
import '../../support/mode.js';

const unhandled = [];
process.on('unhandledRejection', (error) => unhandled.push(error));

// Timers fire when the schedule says so, not by the clock.
const timers = new Set();
let scheduleTimer;
globalThis.setTimeout = (callback) => {
  const id = {};
  timers.add(id);
  scheduleTimer().then(() => timers.delete(id) && callback());
  return id;
};
globalThis.clearTimeout = (id) => timers.delete(id);

const settle = () => new Promise((resolve) => setImmediate(resolve));

async function* copying(input) {
  for await (const x of input) yield x;
}

/** Each stage, with what it does to an array. `w` is the world, and `o` the concurrency options. */
const STAGES = {
  map: [(s, w, o) => s.map((x) => w.callback(x + 1), o), (a) => a.map((x) => x + 1)],
  filter: [(s, w, o) => s.filter((x) => w.callback(x % 3 > 0), o), (a) => a.filter((x) => x % 3 > 0)],
  flatMap: [
    (s, w, o) => s.flatMap((x) => w.callback(x % 2 ? w.source([x, -x]) : [x]), o),
    (a) => a.flatMap((x) => (x % 2 ? [x, -x] : [x])),
  ],
  transform: [
    (s, w) =>
      s.transform(() => ({
        next: (x) => w.callback(x % 2 ? w.source([x, -x]) : [x]),
        end: () => w.callback([60]),
        close: w.resource(),
      })),
    (a) => [...a.flatMap((x) => (x % 2 ? [x, -x] : [x])), 60],
  ],
  compose: [(s) => s.compose(copying), (a) => a],
  'compose with a chain': [
    (s) => s.compose((input) => AsyncSeq.from(copying(input)).take(4)),
    (a) => a.slice(0, 4),
  ],
  chunks: [(s, _, o) => s.chunks(o.concurrency, { maxWaitMs: 5 }).flatten(), (a) => a],
  merge: [(s, w) => AsyncSeq.merge(s, w.source([70, 80])), (a) => [...a, 70, 80]],
  chain: [(s, w) => s.chain(w.source([90])), (a) => [...a, 90]],
  zip: [(s, w) => s.zip(w.source(Array(300).fill(0))).map(([x]) => x), (a) => a],
  sort: [(s, w) => s.sort((x, y) => w.callback(x - y)), (a) => a.toSorted((x, y) => x - y)],
  difference: [(s, w) => s.difference(w.source([1])), (a) => [...new Set(a)].filter((x) => x !== 1)],
};

const CONSUMERS = {
  toArray: (seq, _, count) => seq.take(count).toArray(),
  async forEach(seq, world, count) {
    const seen = [];
    await seq.take(count).forEach((x) => world.callback(seen.push(x)), { concurrency: 2 });
    return seen;
  },
  async loop(seq, _, count) {
    const seen = [];
    for await (const x of seq) if (seen.push(x) === count) break;
    return seen;
  },
  async overlapping(seq, _, count) {
    const iterator = seq.take(count)[Symbol.asyncIterator]();
    const results = await Promise.allSettled(Array.from({ length: count + 1 }, () => iterator.next()));
    const failures = results.filter(({ status }) => status === 'rejected');
    assert.ok(failures.length <= 1, 'a failure is reported once');
    if (failures.length) throw failures[0].reason;
    return results.filter(({ value }) => !value.done).map(({ value }) => value.value);
  },
};

function makeWorld(scheduler, faults) {
  const world = {
    sources: [],
    resources: [],
    errors: [],
    stuck: false,
    settled: false,
    lateStarts: 0,
    unfinished: 0,
  };
  let events = 0;
  const outcome = (value) => {
    const fault = faults[events++];
    if (fault === 'hang') {
      world.stuck = true;
      return new Promise(() => {});
    }
    return scheduler.schedule(Promise.resolve()).then(() => {
      if (fault !== 'reject') return value;
      world.errors.push(new Error('injected'));
      throw world.errors.at(-1);
    });
  };
  const counted = (promise) => {
    world.unfinished++;
    const finish = () => world.unfinished--;
    promise.then(finish, finish);
    return promise;
  };
  world.callback = (value) => {
    world.lateStarts += world.settled;
    return counted(outcome(value));
  };
  world.resource = () => {
    const state = { closed: 0 };
    world.resources.push(state);
    return () => ++state.closed && counted(outcome());
  };
  world.source = (values) => ({
    [Symbol.asyncIterator]() {
      const state = { reading: false, ended: false, closed: 0, misused: false };
      const left = [...values];
      world.sources.push(state);
      return {
        async next() {
          state.misused ||= state.reading || state.ended || state.closed > 0;
          world.lateStarts += world.settled;
          state.reading = true;
          const done = left.length === 0;
          try {
            const value = await outcome(left.shift());
            state.ended = done;
            return { value, done };
          } catch (error) {
            state.ended = true;
            throw error;
          } finally {
            state.reading = false;
          }
        },
        return() {
          state.closed++;
          return counted(outcome({ done: true }));
        },
      };
    },
  });
  return world;
}

const scenario = fc.record({
  length: fc.nat(6),
  stages: fc.array(
    fc.record({
      name: fc.constantFrom(...Object.keys(STAGES)),
      concurrency: fc.integer({ min: 1, max: 3 }),
      ordered: fc.boolean(),
    }),
    { maxLength: 3 },
  ),
  consumer: fc.constantFrom(...Object.keys(CONSUMERS)),
  count: fc.constantFrom(1, 2, 4, 99),
  faults: fc.dictionary(fc.nat(25).map(String), fc.constantFrom('reject', 'reject', 'hang'), { maxKeys: 3 }),
  signalAt: fc.nat(3),
  awaitsCleanup: fc.boolean(),
  abortAt: fc.option(fc.integer({ min: -1, max: 30 }), { freq: 2 }),
});

const endings = { fulfilled: 0, failed: 0, aborted: 0 };

async function law(scheduler, { length, stages, consumer, count, faults, signalAt, abortAt, awaitsCleanup }) {
  // A pass that awaits its cleanup rightly waits for ever on a callback that hangs.
  if (awaitsCleanup) faults = Object.fromEntries(Object.keys(faults).map((at) => [at, 'reject']));
  scheduleTimer = () => scheduler.schedule(Promise.resolve());
  const world = makeWorld(scheduler, faults);
  const controller = new AbortController();
  let expected = Array.from({ length }, (_, i) => i);
  let seq = AsyncSeq.from(world.source(expected));
  if (awaitsCleanup) seq = seq.awaitCleanup();
  for (const [i, { name, ...options }] of stages.entries()) {
    seq = STAGES[name][0](i === signalAt ? seq.withSignal(controller.signal) : seq, world, options);
    expected = STAGES[name][1](expected);
  }
  if (signalAt >= stages.length) seq = seq.withSignal(controller.signal);

  if (abortAt === -1) controller.abort();
  let outcome;
  const finish = (result) => Object.assign(world, { settled: true }) && (outcome = result);
  CONSUMERS[consumer](seq, world, count).then(
    (value) => finish({ value }),
    (error) => finish({ error }),
  );

  for (let step = 0; await settle().then(() => !outcome); step++) {
    if (step !== abortAt && scheduler.count() > 0) await scheduler.waitNext(1);
    else {
      assert.ok(step === abortAt || world.stuck, 'the pass stalled though nothing hangs');
      controller.abort();
      await settle();
      assert.ok(outcome || awaitsCleanup, 'an abort settles the pass at once');
    }
  }
  if (awaitsCleanup) assert.equal(world.unfinished, 0, 'every callback and closing has settled');
  assert.equal(timers.size, 0, 'no timer is left');
  assert.equal(getEventListeners(controller.signal, 'abort').length, 0, 'no listener is left');

  const wasAborted = controller.signal.aborted;
  controller.abort();
  await scheduler.waitIdle();
  await settle();
  assert.deepEqual([unhandled.splice(0), world.lateStarts, timers.size], [[], 0, 0]);
  for (const { ended, closed, misused } of world.sources) {
    assert.ok((closed === 1 || (ended && closed === 0)) && !misused, 'each source ends or is closed, once');
  }

  // A stage's `close` rightly waits for a handler that hangs.
  for (const { closed } of world.resources)
    assert.ok(closed === 1 || (world.stuck && closed === 0), 'a stage closes once');

  if ('error' in outcome) {
    assert.ok(
      world.errors.includes(outcome.error) || (wasAborted && outcome.error === controller.signal.reason),
      outcome.error,
    );
    endings[world.errors.includes(outcome.error) ? 'failed' : 'aborted']++;
    return;
  }
  endings.fulfilled++;
  const inOrder = stages.every(({ name, ordered }) => ordered && name !== 'merge');
  if (inOrder) assert.deepEqual(outcome.value, expected.slice(0, count));
  else if (stages.some(({ name }) => name === 'compose with a chain')) return;
  else if (count > expected.length) assert.deepEqual(outcome.value.toSorted(), expected.toSorted());
  else assert.equal(outcome.value.length, count);
}

const [seed, numRuns] = process.argv.slice(2).map(Number);
await fc.assert(fc.asyncProperty(fc.scheduler(), scenario, law), { seed, numRuns });
console.log(JSON.stringify(endings));
