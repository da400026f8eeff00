// AsyncSeq against Seq, over the same table.
import fc from 'fast-check';
import { AsyncSeq, Seq } from '../../lib';
import { ASYNC_SOURCES } from './async-sources';
import { AsyncWorld } from './async-world';
import { applyAll, elements, named, parameters, pipelinesWith, runAll, useOf } from './cases';
import { SOURCES } from './sources';
import { STAGES, TERMINALS } from './table';
import { World } from './world';

const ONLY_SYNC = {
  combinations: 'It needs all of its input, so collect that first.',
  permutations: 'The same.',
  sizeHint: 'An async source does not tell its size.',
  toJSON: 'JSON.stringify cannot wait.',
};
const ONLY_ASYNC = {
  mapTasks: 'Retries and timeouts need timers.',
  settleTasks: 'The same.',
  compose: 'A sync generator has no signal or cleanup to lose, so pipe serves.',
  withSignal: 'Nothing can abort a sync pass while it runs.',
  withIdleTimeout: 'A sync pass never waits.',
  awaitCleanup: 'A sync pass has nothing left running when it ends.',
  toStream: 'A stream is async; AsyncSeq.from takes a Seq.',
};

const methodsOf = (type) => Object.getOwnPropertyNames(type.prototype);

test('the two have the same methods, but for those listed with a reason', () => {
  const missingFrom = (type, other) => methodsOf(other).filter((name) => !methodsOf(type).includes(name));
  expect(missingFrom(AsyncSeq, Seq)).toEqual(Object.keys(ONLY_SYNC));
  expect(missingFrom(Seq, AsyncSeq)).toEqual(Object.keys(ONLY_ASYNC));
});

const terminals = TERMINALS.filter((row) => typeof row.name === 'string' && !(row.name in ONLY_SYNC));
const stages = STAGES.filter((row) => !(row.name in ONLY_SYNC));
const rows = named([...stages, ...terminals]);
const [iterable] = ASYNC_SOURCES;
const sources = [...SOURCES, ...ASYNC_SOURCES];

async function runAsync({ source, values, stages, terminal }, world) {
  const input = (source.makeAsync ?? source.make)(values, world);
  const result = applyAll(AsyncSeq.from(input), [...stages, terminal], world);
  return Array.isArray(result) ? Promise.all(result) : result;
}

const check = (runs, ...rest) => fc.assert(fc.asyncProperty(...rest), parameters(runs));

test.each(rows)('%s gives what it gives on a Seq, inside any pipeline', (_, row) =>
  check(150, pipelinesWith(row, { stages, terminals, sources }), fc.boolean(), async (pipeline, always) => {
    expect(await runAsync(pipeline, new AsyncWorld({}, always))).toEqual(runAll(pipeline, new World()));
  }),
);

test.each(rows)('%s pulls and calls back as it does on a Seq', (_, row) =>
  check(
    60,
    elements,
    useOf(row),
    useOf(STAGES.find(({ name }) => name === 'take')),
    async (values, use, take) => {
      const [stages, terminal] = STAGES.includes(row) ? [[use, take], { row: TERMINALS[0] }] : [[], use];
      const pipeline = { source: iterable, values, stages, terminal };
      const [world, syncWorld] = [new AsyncWorld({}, true), new World()];
      await runAsync(pipeline, world);
      runAll(pipeline, syncWorld);
      const given = ({ resources }) => resources.map((resource) => resource.given).filter(Boolean);
      expect([given(world), world.calls]).toEqual([given(syncWorld), syncWorld.calls]);
    },
  ),
);

test.each(rows)('%s closes once, wherever a stop or a failure falls', (_, row) => {
  const faults = fc.record({ failAt: fc.integer({ min: -1, max: 30 }), failClosing: fc.boolean() });
  return check(
    150,
    pipelinesWith(row, { stages, terminals, sources: ASYNC_SOURCES }),
    faults,
    fc.boolean(),
    async (pipeline, fault, always) => {
      const world = new AsyncWorld(fault, always);
      let thrown;
      await runAsync(pipeline, world).catch((error) => (thrown = error));
      // Sources are closed side by side, so of several failures to close any may be the first.
      if (world.errors[0]?.message === 'failed at close') expect(world.errors).toContain(thrown);
      else expect(thrown).toBe(world.errors[0]);
      await world.expectAllClosedLater();
    },
  );
});

test.each(named(stages))('building %s touches nothing', (_, row) =>
  check(20, elements, useOf(row), fc.constantFrom(...ASYNC_SOURCES), async (values, use, source) => {
    const world = new AsyncWorld({}, true);
    String(applyAll(source.makeAsync(values, world), [use], world));
    await Promise.resolve();
    expect(world.events).toEqual([]);
  }),
);
