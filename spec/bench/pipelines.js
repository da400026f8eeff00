// Times every workload in every spelling. ONLY, SIZES and WHO narrow the run while tuning.
import { CONTENDERS, scope, spell } from './contenders.js';
import { ownCopy, race } from './measure.js';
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
  return (size) =>
    Object.fromEntries(copies.map(([name, run]) => [name, run.bind(null, data?.(size), size)]));
}

export function measure() {
  const prepared = new Map([...warmUps(), ...WORKLOADS].map((pipeline) => [pipeline, prepare(pipeline)]));
  for (const runsAt of prepared.values()) {
    for (const run of [12, 300].flatMap((size) => Object.values(runsAt(size)))) {
      for (let i = 0; i < 60; i++) run();
    }
  }
  return sizes.flatMap((size) =>
    chosen.map((workload) => ({
      name: workload.name,
      core: workload.core,
      size,
      times: race(prepared.get(workload)(size)),
    })),
  );
}
