import fc from 'fast-check';
import { Option } from '../../lib';
import { build, check, modelOf, named, pipelinesWith } from './cases';
import { STAGES } from './table';
import { World } from './world';

const moves = fc.array(fc.constantFrom('next', 'nextBack', 'peek', 'peekBack'), {
  maxLength: 24,
  size: 'max',
});

test.each(named(STAGES))('any mix of ends yields each element of %s once, under an exact hint', (_, row) => {
  check(400, pipelinesWith(row), moves, (pipeline, steps) => {
    const left = [...modelOf(pipeline.values, pipeline.stages)];
    const mustKnow = pipeline.source.sized && pipeline.stages.every((use) => use.row.keepsSize);
    const expectExact = (hint) =>
      expect(mustKnow ? hint : hint.or(Option.some(left.length))).toEqual(Option.some(left.length));

    const world = new World();
    const seq = build(pipeline, world);
    expectExact(seq.sizeHint());
    const cursor = seq.iter();
    for (const step of steps) {
      expectExact(cursor.sizeHint());
      const at = step.endsWith('Back') ? left.length - 1 : 0;
      expect(cursor[step]()).toEqual(left.length ? Option.some(left[at]) : Option.none());
      if (step.startsWith('next')) left.splice(at, 1);
    }
    expect([...cursor]).toEqual(left);
    expect(cursor.sizeHint()).toEqual(Option.some(0));
    world.expectAllClosed();
  });
});

test('stages that work by position agree with the model when stacked deep', () => {
  const positional = STAGES.filter((row) => row.keepsSize);
  const rev = STAGES.find((row) => row.name === 'rev');
  const stages = [...positional, rev, rev, rev];
  check(5000, pipelinesWith(rev, { stages }), fc.nat(4), fc.nat(4), (pipeline, skipped, taken) => {
    const seq = build(pipeline, new World()).skip(skipped).rev().skip(taken).rev();
    const expected = modelOf(pipeline.values, pipeline.stages).slice(skipped);
    expect(seq.toArray()).toEqual(expected.slice(0, Math.max(0, expected.length - taken)));
  });
});
