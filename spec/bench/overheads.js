// Shows that compiling does not hurt: on a first run, with very many pipelines, and with awkward callbacks.
import { scope } from './contenders.js';
import { inFreshProcess, ownCopy, race, report } from './measure.js';
import { integers } from './workloads.js';

const PROCESSES = 9;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median of each mode's milliseconds, over fresh processes that take turns. */
function freshTimes(processes, setup, work) {
  const samples = Array.from({ length: processes }, () =>
    ['auto', 'never'].map((compile) =>
      inFreshProcess(`
        configure({ compile: '${compile}' });
        ${setup};
        const start = performance.now();
        ${work};
        console.log(performance.now() - start);`),
    ),
  );
  return [0, 1].map((mode) => median(samples.map((pair) => pair[mode])));
}

const FIRST_RUNS = {
  'Array, to `reduce`':
    'Seq.from(data).map((x) => x * 3).filter((x) => x % 2 === 0).reduce((a, x) => a + x, 0)',
  'Range, to `sum`': 'Seq.range(0, data.length).filter((x) => x % 3 === 0).map((x) => x & 255).sum()',
  'Iterator, to `sum`': 'Seq.from(data.values()).map((x) => x * 3).sum()',
  'Array, to an early `find`': 'Seq.from(data).map((x) => x * 3).find((x) => x > 3)',
};
const SIZES = process.env.SIZES?.split(',').map(Number) ?? [16, 1e3, 1e5, 2.5e5, 1e6];

const firstRuns = Object.entries(FIRST_RUNS).map(([name, work]) => [
  name,
  ...SIZES.map((size) => {
    const [auto, never] = freshTimes(
      PROCESSES,
      `const data = []; for (let i = 0; i < ${size}; i++) data.push(i % 1000)`,
      work,
    );
    return auto / never;
  }),
]);

const MANY = `
  const data = Array.from({ length: 1000 }, (_, i) => i);
  const callbacks = Array.from({ length: 10000 }, (_, i) => new Function('x', 'return x + ' + i))`;
const [manyAuto, manyNever] = freshTimes(
  3,
  MANY,
  'for (let round = 0; round < 10; round++) for (const fn of callbacks) Seq.from(data).map(fn).sum()',
);

function autoOverNever(makeCallback, size) {
  const entrant = (S) => {
    const run = ownCopy(
      scope,
      'data',
      `return ${S}.from(data.items).map(data.callbacks[data.turn++ % 8]).sum();`,
    );
    return {
      run,
      data: { items: integers(size), callbacks: Array.from({ length: 8 }, makeCallback), turn: 0 },
    };
  };
  const { auto, never } = race({ auto: entrant('Seq'), never: entrant('PullSeq') });
  return auto / never;
}
const CALLBACKS = {
  'Eight bound functions in turn': (_, i) => ownCopy({}, 'k, x', `return x * k + ${i};`).bind(null, 3),
  'Callbacks of 100,000 characters': (_, i) =>
    ownCopy({}, 'x', `/* ${'words '.repeat(16_667)} */ return x + ${i};`),
};

report({
  'first run': [
    ["Time over `'never'`, by elements", ...SIZES.map((size) => size.toLocaleString('en'))],
    ...firstRuns,
  ],
  awkward: [
    ["Time over `'never'`, by elements", '16', '1,000', '100,000'],
    ...Object.entries(CALLBACKS).map(([name, make]) => [
      name,
      ...[16, 1e3, 1e5].map((size) => autoOverNever(make, size)),
    ]),
    ['10,000 pipelines in turn', undefined, manyAuto / manyNever, undefined],
  ],
});
