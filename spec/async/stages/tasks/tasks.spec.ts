import fc from 'fast-check';
import { AsyncSeq, Option, RateLimiter, Seq } from '../../../../lib';
import { parameters } from '../../../laws/cases';
import { never, sleep } from '../../../support/async';
import { boom, throws } from '../../../support/resource';
import { runScript } from '../../../support/script';

beforeEach(() => jest.useFakeTimers({ now: 0 }));
afterEach(() => jest.useRealTimers());

/** Runs the timers until the pass has settled, and gives its outcome and when that was. */
async function finish(pass) {
  let outcome;
  const settle = (result) => {
    outcome = { ...result, at: Date.now() };
  };
  pass.then(
    (value) => settle({ value }),
    (error) => settle({ error }),
  );
  await jest.advanceTimersByTimeAsync(0);
  while (!outcome && jest.getTimerCount() > 0) await jest.advanceTimersToNextTimerAsync();
  return outcome;
}

const untilAborted = (signal) =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

test.each([
  [{ timeoutMs: 2 ** 31 }, RangeError],
  [{ timeoutMs: 0 }, RangeError],
  [{ timeoutMs: '5' }, TypeError],
  [{ timeout: 5 }, TypeError],
  [{ concurrency: 0 }, RangeError],
  [{ retry: 3 }, TypeError],
  [{ retry: null }, TypeError],
  [{ retry: {} }, TypeError],
  [{ retry: { attempts: 0 } }, RangeError],
  [{ retry: { attempts: 2, retries: 2 } }, TypeError],
  [{ retry: { attempts: 2, delayMs: 2 ** 31 } }, RangeError],
  [{ retry: { attempts: 2, when: true } }, TypeError],
  [{ rate: { limit: 5 } }, TypeError],
  [{ rate: { limit: 0.5, perMs: 1 } }, RangeError],
  [{ rate: { limit: 1, perMs: 0 } }, RangeError],
  [{ rate: { limit: 1, perMs: Infinity } }, RangeError],
])('%j is refused at the call', (options, type) => {
  for (const method of ['mapTasks', 'settleTasks']) {
    expect(() => AsyncSeq.of(1)[method](String, options)).toThrow(type);
    expect(() => AsyncSeq.of(1)[method](String, options)).toThrow(new RegExp(`^${method}`));
  }
});

test.each([
  [0, [100, 200, 400, 800, 1600, 3200, 6400, 10_000, 10_000]],
  [1, [50, 100, 200, 400, 800, 1600, 3200, 5000, 5000]],
])('with a random number of %i, the default delays are %j', async (random, delays) => {
  const spy = jest.spyOn(Math, 'random').mockReturnValue(random);
  const starts = [];
  const task = (_, { attempt }) => Promise.reject(starts.push(Date.now()) && attempt);
  const outcome = await finish(
    AsyncSeq.of(1)
      .mapTasks(task, { retry: { attempts: 10 } })
      .count(),
  );
  spy.mockRestore();
  expect([outcome.error, starts.slice(1).map((time, i) => time - starts[i])]).toEqual([10, delays]);
});

test('when and delayMs see the error, may be async, and None is no', async () => {
  const when = jest.fn(async (error) => (error < 3 ? Option.some(0) : Option.none()));
  const delayMs = jest.fn(async (_error, attempt) => 10 * attempt);
  const task = (_, { attempt }) => Promise.reject(attempt);
  expect(
    await finish(
      AsyncSeq.of(1)
        .mapTasks(task, { retry: { attempts: Infinity, when, delayMs } })
        .count(),
    ),
  ).toEqual({ error: 3, at: 30 });
  expect([when.mock.calls, delayMs.mock.calls]).toEqual([
    [[1], [2], [3]],
    [
      [1, 1],
      [2, 2],
    ],
  ]);
});

test.each([
  [{ when: throws }, /boom/],
  [{ delayMs: throws }, /boom/],
  [{ delayMs: () => '5' }, /retry.delayMs.*"5"/],
])('a fault in %j fails the pass, also of settleTasks', async (retry, message) => {
  const { error } = await finish(
    AsyncSeq.of(1)
      .settleTasks(() => Promise.reject(1), { retry: { attempts: 2, ...retry } })
      .count(),
  );
  expect(error.message).toMatch(message);
});

test('a timeout fails an attempt that ignores its signal, which is aborted whenever it is read', async () => {
  const contexts = [];
  const task = (_, context) => contexts.push(context) && never();
  const { error, at } = await finish(
    AsyncSeq.of(1)
      .mapTasks(task, { timeoutMs: 50, retry: { attempts: 2, delayMs: 5 } })
      .count(),
  );
  expect([error.name, at, { ...contexts[1] }.signal.reason]).toEqual(['TimeoutError', 105, error]);
});

test('a signal is made only when it is read, and is left alone after a success', async () => {
  const made = jest.spyOn(AbortController.prototype, 'signal', 'get');
  const { value } = await finish(
    AsyncSeq.of(0, 1, 2)
      .mapTasks(async (n, context) => n === 1 && context.signal, { timeoutMs: 5 })
      .find(Boolean),
  );
  expect([new Set(made.mock.contexts).size, value.unwrap().aborted]).toEqual([1, false]);
  made.mockRestore();
});

test('in order, a failure lets the earlier tasks finish and stops the later ones at once', async () => {
  const seen = [];
  const tasks = [
    () => sleep(50),
    () => sleep(10).then(throws),
    (signal) => untilAborted(signal).finally(() => seen.push(Date.now())),
  ];
  const pass = AsyncSeq.from(tasks)
    .mapTasks((task, { signal }) => task(signal), { concurrency: 3 })
    .forEach(() => seen.push('first'));
  expect([await finish(pass), seen]).toEqual([{ error: boom, at: 50 }, [10, 'first']]);
});

test.each([
  ['an early exit waits for a running attempt', (seq) => seq.some(Boolean), {}, 300],
  ['for no longer than its timeout', (seq) => seq.some(Boolean), { timeoutMs: 100 }, 100],
  ['with awaitCleanup, also past that', (seq) => seq.awaitCleanup().some(Boolean), { timeoutMs: 100 }, 300],
  ['a failure waits too', (seq) => seq.forEach(throws), {}, 300],
  ['an abort does not', (seq, signal) => seq.withSignal(signal).count(), {}, 20],
  [
    'unless there is an awaitCleanup',
    (seq, signal) => seq.withSignal(signal).awaitCleanup().count(),
    {},
    300,
  ],
])('%s', async (_, end, options, settlesAt) => {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 20);
  const seq = AsyncSeq.of(1, 300).mapTasks((ms) => sleep(ms).then(() => ms), { concurrency: 2, ...options });
  expect((await finish(end(seq, controller.signal))).at).toBe(settlesAt);
});

test('the rate counts retries, and each pass has a window of its own', async () => {
  const starts = [];
  const task = (n, { attempt }) =>
    starts.push(Date.now()) && n === 0 && attempt === 1 ? Promise.reject() : n;
  const seq = AsyncSeq.from(Seq.range(0, 4)).mapTasks(task, {
    concurrency: 4,
    rate: { limit: 2, perMs: 100 },
    retry: { attempts: 2, delayMs: 1 },
  });
  expect([(await finish(seq.toArray())).value, starts.splice(0)]).toEqual([
    [0, 1, 2, 3],
    [0, 0, 100, 100, 200],
  ]);
  await finish(seq.count());
  expect(starts.slice(0, 2)).toEqual([200, 200]);
});

const script = fc.record({
  ms: fc.nat(30),
  end: fc.constantFrom(
    'succeeds',
    'succeeds',
    'rejects',
    'rejects with undefined',
    'throws',
    'stalls',
    'stalls until aborted',
  ),
});

const scenario = fc.record({
  method: fc.constantFrom('mapTasks', 'settleTasks'),
  scripts: fc.array(fc.array(script, { minLength: 3, maxLength: 3 }), { maxLength: 6 }),
  concurrency: fc.integer({ min: 1, max: 3 }),
  ordered: fc.boolean(),
  attempts: fc.integer({ min: 1, max: 3 }),
  delayMs: fc.nat(20),
  rate: fc.option(
    fc.record({ limit: fc.integer({ min: 1, max: 3 }), perMs: fc.integer({ min: 1, max: 50 }) }),
    { nil: undefined },
  ),
  stopAfter: fc.constantFrom(1, 2, Infinity, Infinity),
  abortAt: fc.option(fc.nat(150), { freq: 2 }),
});

const TIMEOUT_MS = 26;

async function law({ method, scripts, attempts, delayMs, stopAfter, abortAt, ...options }) {
  jest.clearAllTimers();
  const ours = new Set();
  const after = (ms, callback) => {
    const timer = setTimeout(() => ours.delete(timer) && callback(), ms);
    ours.add(timer);
  };
  const [starts, running, seen] = [[], new Set(), []];
  let isStopping = false;
  let mostRunning = 0;

  function task(input, { index, attempt, signal }) {
    const { ms, end } = scripts[index][attempt - 1];
    starts.push({ input, attempt, at: Date.now(), isLate: isStopping });
    if (end === 'throws') throw `${input}`;
    mostRunning = Math.max(mostRunning, running.add(signal).size);
    signal.addEventListener('abort', () => running.delete(signal));
    if (end.startsWith('stalls')) return end === 'stalls' ? never() : untilAborted(signal);
    return new Promise((resolve, reject) =>
      after(ms < 25 ? ms : 40, () => {
        running.delete(signal);
        if (end === 'succeeds') resolve(-input);
        else reject(end === 'rejects' ? `${input}` : undefined);
      }),
    );
  }

  const expected = scripts.map((list, input) => {
    const made = list.slice(0, attempts);
    const isLate = ({ end, ms }) => end !== 'throws' && (ms >= 25 || end.startsWith('stalls'));
    if (made.some((one) => one.end === 'succeeds' && !isLate(one)))
      return { status: 'fulfilled', value: -input, input };
    const last = made.at(-1);
    const thrown = last.end === 'rejects with undefined' ? undefined : `${input}`;
    return {
      status: 'rejected',
      reason: isLate(last) ? expect.objectContaining({ name: 'TimeoutError' }) : thrown,
      input,
    };
  });

  const controller = new AbortController();
  if (abortAt !== null) {
    after(abortAt, () => {
      isStopping = true;
      controller.abort(boom);
    });
  }
  const seq = AsyncSeq.from(scripts.keys())[method](task, {
    ...options,
    timeoutMs: TIMEOUT_MS,
    retry: { attempts, delayMs },
  });
  async function consume() {
    for await (const result of seq.withSignal(controller.signal)) {
      seen.push(method === 'mapTasks' ? { status: 'fulfilled', value: result, input: -result } : result);
      isStopping ||= seen.length === stopAfter;
      if (seen.length === stopAfter) break;
    }
  }
  const outcome = await finish(consume());
  isStopping = true;

  expect([outcome === undefined, jest.getTimerCount() - ours.size, running.size]).toEqual([false, 0, 0]);
  await jest.runAllTimersAsync();
  expect(starts.filter((start) => start.isLate)).toEqual([]);
  expect(mostRunning).toBeLessThanOrEqual(options.concurrency);
  expect(new Set(starts.map(({ input, attempt }) => `${input} ${attempt}`)).size).toBe(starts.length);
  const { limit = Infinity, perMs } = options.rate ?? {};
  expect(starts.filter((start, i) => i >= limit && start.at - starts[i - limit].at < perMs)).toEqual([]);

  expect(seen).toEqual(seen.map(({ input }, i) => expected[options.ordered ? i : input]));
  expect(new Set(seen.map(({ input }) => input)).size).toBe(seen.length);
  if (!('error' in outcome)) return expect(seen.length).toBe(Math.min(stopAfter, scripts.length));
  const failures = method === 'mapTasks' ? expected.filter(({ status }) => status === 'rejected') : [];
  const allowed = [
    ...failures.slice(0, options.ordered ? 1 : Infinity).map(({ reason }) => reason),
    ...(abortAt === null ? [] : [boom]),
  ];
  expect([outcome.error]).toEqual([expect.toBeOneOf(allowed)]);
}

expect.extend({
  toBeOneOf(value, allowed) {
    return { pass: allowed.some((other) => this.equals(value, other)), message: () => `unexpected ${value}` };
  },
});

test('whatever fails, stalls or aborts, each element has one outcome or the pass rejects, and nothing is left', () =>
  fc.assert(fc.asyncProperty(scenario, law), parameters(3000)));

test('a million tasks use flat memory and raise no warning, and an abort leaves no timer', () => {
  const code = `
    import { AsyncSeq, Seq } from 'seqwise';
    process.on('warning', (warning) => { throw warning; });
    const hour = 3_600_000;
    const options = { concurrency: 64, timeoutMs: hour, retry: { attempts: 2, delayMs: hour }, rate: { limit: 1e6, perMs: 1 } };
    const seq = AsyncSeq.from(Seq.range(0, 1e6)).withSignal(new AbortController().signal);
    const count = await seq.mapTasks(async (n, context) => n % 100 || context.signal.addEventListener('abort', () => {}), options).count();
    const stuck = (n) => (n ? new Promise(() => {}) : Promise.reject());
    const slow = { ...options, rate: { limit: 2, perMs: hour } };
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 5);
    await seq.mapTasks(stuck, slow).withSignal(controller.signal).count().catch(() => {});
    await new Promise(setImmediate);
    console.log(JSON.stringify([count, process.getActiveResourcesInfo().filter((type) => type === 'Timeout')]));
    process.exit();`;
  expect(runScript(code, ['--max-old-space-size=32'])).toEqual([1e6, []]);
});

describe('a delay that a server may have chosen', () => {
  const failsOnce = (n, { attempt }) => (n === 1 && attempt === 1 ? Promise.reject(boom) : n);
  const run = (method, delay) =>
    finish(
      AsyncSeq.of(1, 2)
        [method](failsOnce, { retry: { attempts: 2, delayMs: () => delay } })
        .toArray(),
    );

  test.each([
    [-1, 0],
    [-Infinity, 0],
    [NaN, 100],
    [null, 100],
  ])('of %p waits %i ms', async (delay, at) => {
    const random = jest.spyOn(Math, 'random').mockReturnValue(0);
    expect(await run('mapTasks', delay)).toEqual({ value: [1, 2], at });
    random.mockRestore();
  });

  test.each([2 ** 31, Infinity])('of %p fails only its task, with its error as the cause', async (delay) => {
    const reason = expect.objectContaining({ name: 'RangeError', cause: boom });
    expect((await run('settleTasks', delay)).value).toEqual([
      { status: 'rejected', reason, input: 1 },
      { status: 'fulfilled', value: 2, input: 2 },
    ]);
    expect((await run('mapTasks', delay)).error).toEqual(reason);
  });
});

describe.each(['mapTasks', 'settleTasks'])('of the tasks that %s has finished', (method) => {
  test.each([
    ['an early exit', true, (seq) => seq.some(Boolean)],
    ['an early exit', false, (seq) => seq.some(Boolean)],
    ['a failure downstream', true, (seq) => seq.forEach(throws)],
    [
      'an abort',
      true,
      (seq, stop = new AbortController()) => seq.withSignal(stop.signal).forEach(() => stop.abort()),
    ],
  ])('%s aborts those that were not handed on; ordered: %s', async (_, ordered, end) => {
    const signals = [];
    const task = (_, { signal }) => signals.push(signal) && sleep(5);
    const seq = AsyncSeq.of(0, 1, 2, 3)[method](task, { concurrency: 4, ordered });
    await finish(end(seq.map(() => sleep(10).then(() => true))));
    expect(signals.map((signal) => signal.aborted)).toEqual([false, true, true, true]);
  });
});

test('delayMs is not called once the pass has been aborted during when', async () => {
  const [controller, delayMs] = [new AbortController(), jest.fn()];
  const when = async () => !controller.abort();
  const seq = AsyncSeq.of(1).mapTasks(throws, { retry: { attempts: 2, when, delayMs } });
  await finish(seq.withSignal(controller.signal).count());
  await jest.runAllTimersAsync();
  expect([controller.signal.aborted, delayMs.mock.calls]).toEqual([true, []]);
});

test("the rate follows node:test's mock timers, which leave performance.now alone", () => {
  const script = `
    import { mock } from 'node:test';
    import { AsyncSeq, Seq } from 'seqwise';
    mock.timers.enable({ apis: ['setTimeout'] });
    let started = 0;
    AsyncSeq.from(Seq.range(0, 6)).mapTasks(() => started++, { concurrency: 6, rate: { limit: 2, perMs: 60_000 } }).count();
    const counts = [];
    for (const ms of [30_000, 30_000, 30_000, 30_000, 0]) {
      await new Promise(setImmediate);
      counts.push(started);
      mock.timers.tick(ms);
    }
    console.log(JSON.stringify(counts));`;
  expect(runScript(script, ['--no-warnings'])).toEqual([2, 2, 4, 4, 6]);
});

test('aborting a child process that was never handed on does not end our own', () => {
  const script = `
    import { spawn } from 'node:child_process';
    import { AsyncSeq } from 'seqwise';
    const timeout = 50_000;
    // A child that times out reports no error, but it has kept this process alive until then.
    process.on('exit', () => performance.now() > timeout && process.exit(1));
    const start = (_, { signal }) => spawn('sleep', ['60'], { signal, timeout });
    const first = await AsyncSeq.of(1, 2, 3).mapTasks(start, { concurrency: 3 }).find(() => new Promise((resolve) => setTimeout(resolve, 20, true)));
    console.log(first.unwrap().kill());`;
  expect(runScript(script)).toBe(true);
});

test.each([
  ['under a limiter', (read) => [read, { rate: new RateLimiter({ limit: 1, perMs: 10 }) }]],
  [
    'on a retry',
    (read) => [(_, { attempt }) => (attempt < 2 ? throws() : read()), { retry: { attempts: 2 } }],
  ],
  ['in retry.when', (read) => [throws, { retry: { attempts: 2, when: read } }]],
  ['in retry.delayMs', (read) => [throws, { retry: { attempts: 2, delayMs: read } }]],
])('a task that reads its own pass %s gets a TypeError', async (_, argumentsFor) => {
  const cursor = AsyncSeq.of(1, 2)
    .mapTasks(...argumentsFor(() => cursor.next()))
    .iter();
  expect((await finish(cursor.next())).error).toEqual(
    expect.objectContaining({ name: 'TypeError', message: expect.stringContaining('already reading') }),
  );
});
