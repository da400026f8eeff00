// A stage beside the same logic as a generator, in both classes.
import { AsyncSeq, Seq } from '../../dist/seqwise.js';
import { ownCopy, race, raceAsync, report } from './measure.js';

const SIZE = 100_000;

/** Each has its state, what it does with `x` as a stage and as a generator, and what it emits last. */
const STEPS = {
  'Pairs of neighbours': {
    state: 'let held = [];',
    next: 'if (held.push(x) < 2) return; const pair = held; held = []; return [pair];',
    each: 'if (held.push(x) === 2) { yield held; held = []; }',
    last: 'held.length > 0 ? [held] : []',
    weigh: 'output.length',
  },
  'The change since the previous element': {
    state: 'let previous = 0;',
    next: 'const change = x - previous; previous = x; return [change];',
    each: 'yield x - previous; previous = x;',
    last: '[]',
    weigh: 'output',
  },
  'Sessions of about ten': {
    state: 'let session = [];',
    next: `let ended; if (session.length > 0 && x - session[session.length - 1] > 5) { ended = [session]; session = []; }
      session.push(x); return ended;`,
    each: 'if (session.length > 0 && x - session[session.length - 1] > 5) { yield session; session = []; } session.push(x);',
    last: '[session]',
    weigh: 'output.length',
  },
};

const times = Array.from({ length: SIZE }, (_, i) => i + 9 * Math.floor(i / 10));

function textsOf(type, { state, next, each, last, weigh }) {
  const source = `${type}.from(data).map((x) => x + 1)`;
  const terminal = `sumBy((output) => ${weigh})`;
  const body = (loop) => `${state} ${loop} (const x of input) { ${each} } yield* ${last};`;
  return {
    stage: `return ${source}.transform(() => { ${state} return { next(x) { ${next} }, end: () => ${last} }; }).${terminal};`,
    generator:
      type === 'Seq'
        ? `return Seq.from((function* (input) { ${body('for')} })(${source})).${terminal};`
        : `return ${source}.compose(async function* (input) { ${body('for await')} }).${terminal};`,
  };
}

const runsOf = (type, step, wrap) =>
  Object.fromEntries(
    Object.entries(textsOf(type, step)).map(([name, text]) => [
      name,
      wrap(ownCopy({ Seq, AsyncSeq }, 'data', text)),
    ]),
  );

// Every step has run before any is timed, as in a program that has them all.
for (const step of Object.values(STEPS)) {
  for (const type of ['Seq', 'AsyncSeq'])
    await Promise.all(Object.values(runsOf(type, step, (run) => run(times))));
}

const rows = [];
for (const [name, step] of Object.entries(STEPS)) {
  const sync = race(runsOf('Seq', step, (run) => ({ run, data: times })));
  const async = await raceAsync(runsOf('AsyncSeq', step, (run) => () => run(times)));
  rows.push([name, sync.stage / sync.generator, async.stage / async.generator]);
}

report({ ratios: [["A stage's time over a generator's", 'Seq', 'AsyncSeq'], ...rows] });
