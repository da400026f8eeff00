import fc from 'fast-check';
import { MODES, setMode } from '../support/modes';
import { build, check, named, pipelinesWith, runAll } from './cases';
import { STAGES, TERMINALS } from './table';
import { World } from './world';

const faults = fc.record({ failAt: fc.integer({ min: -1, max: 30 }), failClosing: fc.boolean() });

function expectCleanEnd(world, action) {
  let thrown;
  try {
    action();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBe(world.errors[0]);
  world.expectAllClosed();
}

afterAll(() => setMode('auto'));

test.each(named([...STAGES, ...TERMINALS]))(
  '%s closes once wherever a stop or a throw falls, with the same events in every compile mode',
  (_, row) => {
    check(200, pipelinesWith(row), faults, (pipeline, fault) => {
      const [reference, ...traces] = MODES.map((mode) => {
        setMode(mode);
        const world = new World(fault);
        expectCleanEnd(world, () => runAll(pipeline, world));
        return { events: world.events, calls: world.calls };
      });
      for (const trace of traces) expect(trace).toEqual(reference);
    });
  },
);

test.each(named(STAGES))('a cursor over %s closes once, after any steps from either end', (_, row) => {
  const moves = fc.array(fc.constantFrom('next', 'nextBack', 'peek', 'peekBack'));
  check(200, pipelinesWith(row), faults, moves, (pipeline, fault, steps) => {
    const world = new World(fault);
    expectCleanEnd(world, () => {
      const cursor = build(pipeline, world).iter();
      for (const step of steps) cursor[step]();
      cursor.close();
      cursor.close();
    });
  });
});
