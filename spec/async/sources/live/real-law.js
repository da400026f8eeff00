// The law of real inputs: whatever happens to one, a pass gives all of its lines or rejects, settles, and leaves the
// other end usable. A plain `for await` runs beside it as the oracle, where that can do the same.
//
// A kind is `async (script, take) => input`. It calls `take(value)` in the tick in which it makes the value.
//   script: 'whole', 'stalls' after its lines, 'fails before' its turn, or 'fails during' it.
//   input.fail(): makes the failure happen, if the script cannot do so by itself.
//   input.meanwhile(): what may happen to it while it waits for a late pass.
//   input.unstall(): ends a stall that closing would have to wait for. It is called after an abort.
//   input.isReleased(): whether it has been closed, or its peer has got an answer.
//   input.dispose(): takes down what is left.
//   kind.givesLines: whether its elements are lines already, and not chunks.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { AsyncSeq } from 'seqwise';

export const LINES = Array.from({ length: 20_000 }, (_, i) => `line ${i}`);
export const TEXT = `${LINES.join('\n')}\n`;

const REASON = new Error('aborted');
const HUNG = { hung: true };

async function within(ms, promise) {
  const timer = new AbortController();
  try {
    return await Promise.race([promise, sleep(ms, HUNG, { signal: timer.signal })]);
  } finally {
    timer.abort();
  }
}

async function eventually(ms, isDone) {
  const until = Date.now() + ms;
  while (!(await isDone()) && Date.now() < until) await sleep(5);
  return isDone();
}

async function collectGarbage() {
  (globalThis.gc ?? globalThis.Bun.gc)(true);
  // Finalizers run in a later turn.
  await sleep(30);
}

const lineOf = (element) => (typeof element === 'string' ? element : element.line);

/** The language's own loop, which splits chunks by hand. */
async function plainLoop(kind, value, visit) {
  const decoder = new TextDecoder();
  let partial = '';
  for await (const chunk of value) {
    const text = kind.givesLines ? `${[chunk].flat().map(lineOf).join('\n')}\n` : chunk;
    const lines = (partial + (typeof text === 'string' ? text : decoder.decode(text))).split('\n');
    partial = lines.pop();
    if (!lines.every((line) => visit(line))) break;
  }
}

/**
 * `visit(count, input, abort)` sees how many lines have come, and stops the pass by returning false.
 * `ends`: 'whole', 'early', 'failed' or 'aborted'. `hasOracle`: whether a plain loop can do the same.
 */
const SCENARIOS = {
  'read at once': { script: 'whole', ends: 'whole', hasOracle: true },
  'read late': {
    script: 'whole',
    ends: 'whole',
    async before(input) {
      await input.meanwhile?.();
      await collectGarbage();
    },
  },
  'left unread': {
    script: 'stalls',
    ends: 'early',
    before: () => sleep(30),
    // Using up the iterator dooms the chain, and so releases the input.
    wrap: (seq) => AsyncSeq.from([LINES[0]].values()).chain(seq).take(1),
  },
  'failed before its turn': {
    script: 'fails before',
    ends: 'failed',
    async before(input) {
      input.fail?.();
      await sleep(50);
    },
  },
  'failed during its turn': {
    script: 'fails during',
    ends: 'failed',
    hasOracle: true,
    visit: (count, input) => void (count === 1 && input.fail?.()),
  },
  'stopped between reads': { script: 'stalls', ends: 'early', hasOracle: true, visit: (count) => count < 3 },
  'stopped during a read': {
    script: 'stalls',
    ends: 'aborted',
    // A file cannot stall, so it is stopped as it goes.
    visit(count, input, abort) {
      if (input.neverStalls) return void abort();
      if (count !== LINES.length) return;
      setTimeout(() => {
        abort();
        input.unstall?.();
      }, 20);
    },
  },
};

/** Runs one scenario, and tells how it ended and whether the input was released. */
async function observe(kind, scenario, take, read, patienceMs) {
  let taken;
  const input = await kind(scenario.script, (value) => (taken = take(value)));
  const controller = new AbortController();
  const seen = [];
  const visit = (line) => scenario.visit?.(seen.push(line), input, () => controller.abort(REASON)) !== false;
  const see = scenario.visit ? visit : (line) => seen.push(line) > 0;
  try {
    if (scenario.before) await scenario.before(input);
    const pass = read(taken, see, controller.signal).then(
      () => (seen.length === LINES.length ? 'whole' : 'early'),
      (error) => (error === REASON ? 'aborted' : 'failed'),
    );
    const ends = await within(patienceMs, pass);
    const isInOrder = seen.every((line, i) => line === LINES[i] || ends === 'failed');
    const isReleased = await within(patienceMs, eventually(patienceMs, input.isReleased));
    return { ends, isInOrder, isReleased: isReleased === true };
  } finally {
    await input.dispose?.();
  }
}

function observePlainLoop(kind, scenario) {
  // An input that nobody holds may start to flow, so the loop starts as soon as it is made.
  let visit = () => true;
  const early = [];
  const take = (value) => {
    visit = (line) => early.push(line);
    const loop = plainLoop(kind, value, (line) => visit(line));
    loop.catch(() => {});
    return { loop };
  };
  const read = ({ loop }, see) => {
    const goesOn = early.every((line) => see(line));
    visit = (line) => goesOn && see(line);
    return loop;
  };
  return observe(kind, scenario, take, read, 1500);
}

function observePass(kind, scenario, concurrency, isAwaited) {
  const take = (value) => (kind.givesLines ? AsyncSeq.from(value).flat().map(lineOf) : AsyncSeq.lines(value));
  const read = (lines, see, signal) => {
    const seq = (scenario.wrap?.(lines) ?? lines).map(async (line) => line, { concurrency });
    return (isAwaited ? seq.awaitCleanup() : seq).withSignal(signal).all((line) => see(line));
  };
  return observe(kind, scenario, take, read, 15_000);
}

/** Gives how many cases ran, and the kinds and scenarios in which the plain loop did worse than a pass must. */
export async function runLaw(kinds) {
  const report = { cases: 0, beyondPlainLoop: [] };
  for (const [kindName, kind] of Object.entries(kinds)) {
    for (const [name, scenario] of Object.entries(SCENARIOS)) {
      const expected = { ends: scenario.ends, isInOrder: true, isReleased: true };
      const runs = [1, 4].flatMap((concurrency) =>
        [false, true].map(async (isAwaited) => {
          const label = `${kindName}, ${name}, concurrency ${concurrency}, awaitCleanup ${isAwaited}`;
          const outcome = await observePass(kind, scenario, concurrency, isAwaited);
          assert.deepEqual({ label, ...outcome }, { label, ...expected });
        }),
      );
      const [oracle] = await Promise.all([scenario.hasOracle && observePlainLoop(kind, scenario), ...runs]);
      if (oracle && !isDeepStrictEqual(oracle, expected)) report.beyondPlainLoop.push(`${kindName}, ${name}`);
      report.cases += runs.length;
    }
  }
  return report;
}
