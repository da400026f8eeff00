// Runs the programs on standard input against the build in the given folder, and prints a report of each.
import { json } from 'node:stream/consumers';
import { setImmediate as settle } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import FakeTimers from '@sinonjs/fake-timers';
import { Failure, Recorder, show, toolsFor } from './tools.js';

const library = await import(pathToFileURL(`${process.argv[2]}/dist/seqwise.js`));
const AsyncFunction = (async () => {}).constructor;
const clock = FakeTimers.install({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });

let unhandled;
process.on('unhandledRejection', (error) => unhandled.push(describe(error)));

/** The library may reword its own errors, so only their kind counts. */
function describe(error) {
  if (error instanceof Failure || !(error instanceof Error)) return show(error);
  return error.message.includes('call stack') ? 'a stack overflow' : error.name;
}

/** Fires one timer at a time, until there is none or `isDone`. */
async function runTimers(isDone) {
  await settle();
  while (!isDone() && clock.countTimers() > 0) {
    clock.next();
    await settle();
  }
}

async function reportOf(program, compile) {
  const recorder = new Recorder();
  const names = { ...library, ...toolsFor(recorder, library) };
  let outcome, closed;
  unhandled = [];
  clock.reset();
  library.configure({ compile });
  new AsyncFunction(...Object.keys(names), program)(...Object.values(names))
    .then(
      (value) => `gives ${show(value)}`,
      (error) => `throws ${describe(error)}`,
    )
    .then((text) => ([outcome, closed] = [text, show(recorder.closed)]));
  await runTimers(() => outcome);
  await runTimers(() => false);
  const listed = (events) => events.map((event) => event.join(' ')).join('; ');
  return {
    outcome: outcome === undefined || recorder.fuel < 0 ? 'hangs' : outcome,
    events: listed(recorder.events),
    calls: listed(recorder.events.toSorted(([a], [b]) => a - b)),
    closed,
    closedLater: show(recorder.closed),
    unhandled: show(unhandled),
  };
}

const reports = [];
// A program that does not choose a path takes each in turn, so that no run depends on the real clock.
for (const program of await json(process.stdin))
  reports.push(await reportOf(program, reports.length % 2 ? 'always' : 'never'));
console.log(JSON.stringify(reports));
