import { isDeepStrictEqual } from 'node:util';
import { inEachMode, setMode } from '../support/modes';
import { applyAll, build, check, elements, modelOf, named, pipelinesWith, runAll, useOf } from './cases';
import { SOURCES } from './sources';
import { STAGES, TERMINALS } from './table';
import { World } from './world';

const toArray = { row: TERMINALS[0] };

inEachMode((mode) => {
  describe.each(named([...STAGES, ...TERMINALS]))('%s', (_, row) => {
    test('agrees with the array model over every source, in results and callback arguments', () => {
      check(8, elements, useOf(row), (generated, use) => {
        const uses = STAGES.includes(row) ? [use, toArray] : [use];
        for (const source of SOURCES) {
          setMode(mode);
          const values = source.fit?.(generated) ?? generated;
          const [world, modelWorld] = [new World(), new World()];
          expect(applyAll(source.make(values, world), uses, world)).toEqual(
            modelOf(values, uses, modelWorld),
          );
          expect(world.calls[0]).toEqual(modelWorld.calls[0]);
        }
      });
    });

    test('agrees with the array model inside any pipeline', () => {
      check(120, pipelinesWith(row), (pipeline) => {
        setMode(mode);
        const { values, stages, terminal } = pipeline;
        const [world, modelWorld] = [new World(), new World()];
        expect(runAll(pipeline, world)).toEqual(modelOf(values, [...stages, terminal], modelWorld));
        // Being lazy it may make fewer calls, but none that the model does not make.
        const strays = world.calls.flatMap((calls, stage) =>
          calls.filter(
            (args) =>
              !modelWorld.calls[stage].some((known) => isDeepStrictEqual(args, known.slice(0, args.length))),
          ),
        );
        expect(strays).toEqual([]);
      });
    });
  });

  test.each(named(STAGES))('%s runs again if its source can, and throws if not', (_, row) => {
    check(60, pipelinesWith(row, { sources: SOURCES.filter((source) => !source.resumes) }), (pipeline) => {
      const seq = build(pipeline, new World());
      const expected = modelOf(pipeline.values, pipeline.stages);
      expect(seq.toArray()).toEqual(expected);
      let again;
      try {
        again = seq.toArray();
      } catch (error) {
        expect(pipeline.source.once).toBe(true);
        expect(error.message).toMatch(/cache\(\).*iter\(\)/);
        return;
      }
      expect(again).toEqual(expected);
    });
  });
});
