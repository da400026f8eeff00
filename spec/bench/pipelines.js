// Times every workload in every spelling. ONLY, SIZES and WHO narrow the run while tuning.
import { CONTENDERS, scope, spell } from './contenders.js';
import { geometricMean, ownCopy, race, report } from './measure.js';
import { warmUps, WORKLOADS } from './workloads.js';

const sizes = (process.env.SIZES ?? '16,1000,100000').split(',').map(Number);
const chosen = WORKLOADS.filter(({ name, core }) =>
  new RegExp(process.env.ONLY ?? '').test(core ? `core ${name}` : name),
);
const contenders = Object.entries(CONTENDERS).filter(([name]) =>
  new RegExp(process.env.WHO ?? '').test(name),
);

/** Gives a function from a size to each contender's run. Each has one call site, and data of its own. */
function prepare({ data, steps, loop }) {
  const bodies = [['loop', loop], ...contenders.map(([name, contender]) => [name, spell(contender, steps)])];
  const copies = bodies
    .filter(([, body]) => body)
    .map(([name, body]) => [name, ownCopy(scope, 'data, size', body)]);
  return (size) => Object.fromEntries(copies.map(([name, run]) => [name, { run, data: data?.(size), size }]));
}

const prepared = new Map([...warmUps(), ...WORKLOADS].map((pipeline) => [pipeline, prepare(pipeline)]));
for (const runsAt of prepared.values()) {
  for (const { run, data, size } of [12, 300].flatMap((size) => Object.values(runsAt(size)))) {
    for (let i = 0; i < 60; i++) run(data, size);
  }
}

const results = sizes.map((size) => chosen.map((workload) => race(prepared.get(workload)(size))));
const names = contenders.map(([name]) => name);
const ratio = (times, name) => times[name] && times[name] / times.loop;
const coreMean = (name, bySize) =>
  geometricMean(bySize.filter((_, i) => chosen[i].core).map((times) => ratio(times, name)));
const meanBy = (terminal, bySize) =>
  geometricMean(
    bySize
      .filter((_, i) => chosen[i].core && chosen[i].steps.at(-1)[0] === terminal)
      .map((times) => ratio(times, 'seqwise')),
  );
const bestLibrary = (times) =>
  names
    .filter((name) => times[name] && !/^(seqwise|Array)/.test(name))
    .sort((a, b) => times[a] - times[b])[0];

report({
  summary: [
    ['Elements', ...sizes.map((size) => size.toLocaleString('en'))],
    ...names.map((name) => [name, ...results.map((bySize) => coreMean(name, bySize))]),
  ],
  terminals: [
    ["Our time over the loop's", ...sizes.map((size) => size.toLocaleString('en'))],
    ...['toArray', 'reduce'].map((name) => [
      `Ending in \`${name}\``,
      ...results.map((bySize) => meanBy(name, bySize)),
    ]),
  ],
  ...Object.fromEntries(
    sizes.map((size, s) => [
      `at ${size}`,
      [
        ['Workload', 'Loop, µs', 'seqwise', "'never'", 'Array', 'Best other', ''],
        ...results[s].map((times, i) => [
          chosen[i].name,
          times.loop * 1000,
          ...['seqwise', "seqwise, 'never'", 'Array methods', bestLibrary(times)].map((name) =>
            ratio(times, name),
          ),
          bestLibrary(times),
        ]),
      ],
    ]),
  ),
});
