// For every use of a source, with each kind of live input in each position and each way of ending: no line is
// lost, the pass settles, and nothing is left. It is a script, because a crash or a hang shows only in a process.
import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import '../../../support/mode.js';
import { isInjected, KINDS } from './kinds.js';
import { USES } from './uses.js';

const THROWN = new Error('thrown');
const REASON = new Error('aborted');

/** `visit` sees each line, and stops the pass by returning false. */
const ENDINGS = {
  'runs out': { isWhole: true },
  'exits early': { visit: () => false },
  'a callback throws': { visit: () => Promise.reject(THROWN), rejects: (error) => error === THROWN },
  'the first input fails before its turn': { faults: ['before'], rejects: isInjected },
  'the first input fails during its turn': { faults: ['during'], rejects: isInjected },
  'the second input fails before its turn': { faults: [undefined, 'before'], rejects: isInjected },
  'the second input fails during its turn': { faults: [undefined, 'during'], rejects: isInjected },
  'an abort before': { abortsFirst: true, rejects: (error) => error === REASON },
  'an abort during': {
    visit: (controller) => controller.abort(REASON),
    rejects: (error) => error === REASON,
  },
};

const openDescriptors = () => readdirSync('/dev/fd').length;
const timers = () => process.getActiveResourcesInfo().filter((type) => type === 'Timeout').length;

async function eventually(isDone) {
  for (let tries = 0; tries < 1000 && !isDone(); tries++) await sleep(2);
}

async function runCase(row, kinds, ending, isAwaited) {
  const inputs = [];
  const makers = ['a', 'b'].map((name, i) => () => {
    inputs.push(KINDS[kinds[i]](name, ending.faults?.[i]));
    return inputs.at(-1).value;
  });
  const built = row.use(...makers);
  const controller = new AbortController();
  if (ending.abortsFirst) controller.abort(REASON);
  const signalled = (row.isEquals ? built[0] : built).withSignal(controller.signal);
  const seq = isAwaited ? signalled.awaitCleanup() : signalled;
  // Time for the inputs to emit, end or fail while nothing reads them.
  await sleep(5);

  const seen = [];
  const visit = async (...lines) => {
    seen.push(...lines.map((line) => line.trim()));
    await sleep(1);
    return (await ending.visit?.(controller)) !== false;
  };
  const pass = row.isEquals ? seq.equals(built[1], visit) : seq.all((line) => visit(line));
  await (ending.rejects ? assert.rejects(pass, ending.rejects) : pass);
  if (row.isCache) await built.close();

  const isPrompt = controller.signal.aborted && !isAwaited;
  // The inputs of a cache belong to the pass beneath it, which has no `awaitCleanup` here.
  const isWaitedFor = (input) => !isPrompt && (!input.isLate || (isAwaited && !row.isCache));
  assert.ok(
    inputs.filter(isWaitedFor).every((input) => input.isClosed()),
    'it settles after its inputs have closed',
  );
  await eventually(() => inputs.every((input) => input.isClosed() && !input.listeners?.().length));
  assert.ok(
    inputs.every((input) => input.isClosed()),
    'every input is closed',
  );
  assert.deepEqual(
    inputs.flatMap((input) => input.listeners?.() ?? []),
    [],
    'no listener is left on an input',
  );
  assert.deepEqual(getEventListeners(controller.signal, 'abort'), []);
  if (ending.isWhole) assert.deepEqual(row.inAnyOrder ? seen.toSorted() : seen, row.gives);
  else if (!row.inAnyOrder) assert.deepEqual(seen, row.gives.slice(0, seen.length));
}

let cases = 0;
const running = new Set();
process.on('beforeExit', () => assert.deepEqual([...running], [], 'every pass settles'));

// The first use of the file system opens descriptors of Node's own.
await runCase(USES[0], ['file stream'], ENDINGS['runs out'], false);
const descriptors = openDescriptors();

for (const row of USES) {
  const kinds = row.kinds ?? Object.keys(KINDS);
  const pairs = kinds.flatMap((first) =>
    row.inputs === 1 ? [[first]] : kinds.map((second) => [first, second]),
  );
  for (const [name, ending] of Object.entries(ENDINGS)) {
    if (ending.faults?.length > (row.inputs ?? 2)) continue;
    const runs = pairs.flatMap((pair) =>
      [false, true].map(async (isAwaited) => {
        const label = `${row.use}; ${name}; ${pair.join(', ')}; awaitCleanup: ${isAwaited}`;
        running.add(label);
        await runCase(row, pair, ending, isAwaited).catch((cause) => {
          throw new Error(label, { cause });
        });
        running.delete(label);
      }),
    );
    cases += (await Promise.all(runs)).length;
    assert.deepEqual([openDescriptors(), timers()], [descriptors, 0], `${row.use}; ${name}`);
  }
}
console.log(JSON.stringify({ cases, names: [...new Set(USES.map((row) => row.name))] }));
