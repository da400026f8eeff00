import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';

const ROUNDS = Number(process.env.ROUNDS ?? 15);
const ROUND_MS = 3;
const WARM_UP_MS = Number(process.env.WARM_UP_MS ?? 80);

let serial = 0;

/** Keeps the engine from dropping work whose result is unused. */
const kept = { result: undefined };

/** A function with a source text of its own, so that it shares no type feedback with another. */
export function ownCopy(scope, parameters, body) {
  const text = `return function run${++serial}(${parameters}) { ${body} }`;
  return new Function(...Object.keys(scope), text)(...Object.values(scope));
}

function timeCalls({ run, data, size }, calls) {
  const start = performance.now();
  for (let i = 0; i < calls; i++) kept.result = run(data, size);
  return (performance.now() - start) / calls;
}

/** Runs until the engine has settled, and finds how many calls fill a round. */
function warmUp(entrant) {
  let calls = 1;
  for (const start = performance.now(); performance.now() - start < WARM_UP_MS;) {
    calls = Math.ceil(Math.min(calls * 4, ROUND_MS / timeCalls(entrant, calls)));
  }
  return calls;
}

function checkAgreement(names, results) {
  results.forEach((result, i) =>
    deepStrictEqual(result, results[0], `${names[i]} disagrees with ${names[0]}`),
  );
}

/** Checks that the named `{ run, data, size }` agree, then times them in turn.
 * Gives each one's best milliseconds a call. */
export function race(runs) {
  const names = Object.keys(runs);
  checkAgreement(
    names,
    names.map((name) => runs[name].run(runs[name].data, runs[name].size)),
  );
  const calls = names.map((name) => warmUp(runs[name]));
  const best = Object.fromEntries(names.map((name) => [name, Infinity]));
  for (let round = 0; round < ROUNDS; round++) {
    names.forEach((name, i) => (best[name] = Math.min(best[name], timeCalls(runs[name], calls[i]))));
  }
  return best;
}

/** As `race`, for named functions that return promises and take a few milliseconds or more. */
export async function raceAsync(runs, rounds = ROUNDS) {
  const names = Object.keys(runs);
  const results = [];
  for (const name of names) results.push(await runs[name]());
  checkAgreement(names, results);
  const best = Object.fromEntries(names.map((name) => [name, Infinity]));
  for (let round = 0; round < rounds; round++) {
    for (const name of names) {
      const start = performance.now();
      await runs[name]();
      best[name] = Math.min(best[name], performance.now() - start);
    }
  }
  return best;
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Runs an ES module in a fresh process, with the library in scope, and parses the JSON it prints. */
export function inFreshProcess(code, flags = []) {
  const build = new URL('../../dist/seqwise.js', import.meta.url);
  const module = `import { Aggregate, AsyncSeq, Seq, configure } from '${build}'; ${code}`;
  return JSON.parse(execFileSync(process.execPath, [...flags, '--input-type=module', '--eval', module]));
}

/** Hands a section's tables to main.js. Each is a list of rows, the heading first. */
export function report(tables) {
  console.log(JSON.stringify(tables));
}
