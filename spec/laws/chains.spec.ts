// Chains of three to eight operators, over every source and the awkward ones too.
import fc from 'fast-check';
import { AsyncSeq } from '../../lib';
import { inEachMode, setMode } from '../support/modes';
import { AsyncWorld } from './async-world';
import { AWKWARD_SOURCES } from './awkward-sources';
import { applyAll, build, check, isSmall, longPipelines, modelOf, named, parameters } from './cases';
import { SOURCES } from './sources';
import { STAGES, TERMINALS } from './table';
import { World } from './world';

const REUSE = /cache\(\).*iter\(\)/;
const sources = [...SOURCES, ...AWKWARD_SOURCES, ...AWKWARD_SOURCES];
const onlyAsync = (rows) => rows.filter(({ name }) => name in AsyncSeq.prototype);

const pipelines = (options) => longPipelines({ sources, ...options }).filter(isSmall);

function expectRightOrLoud(source, outcome, expected) {
  if (!('error' in outcome)) return expect(outcome.value).toEqual(expected);
  expect([source.once, outcome.error.message]).toEqual([true, expect.stringMatching(REUSE)]);
}

function attempt(action) {
  try {
    return { value: action() };
  } catch (error) {
    return { error };
  }
}

inEachMode((mode) => {
  test('a chain gives what the model does, and a second pass gives the same or throws', () => {
    check(2500, pipelines(), (pipeline) => {
      setMode(mode);
      const { source, values, stages, terminal } = pipeline;
      const world = new World();
      const seq = build(pipeline, world);
      const run = () => applyAll(seq, [terminal], world, stages.length);
      const expected = modelOf(values, [...stages, terminal]);
      expect(run()).toEqual(expected);
      if (!source.resumes) expectRightOrLoud(source, attempt(run), expected);
    });
  });
});

test('so does an async chain', () =>
  fc.assert(
    fc.asyncProperty(
      pipelines({ stages: onlyAsync(STAGES), terminals: onlyAsync(TERMINALS) }),
      async ({ source, values, stages, terminal }) => {
        const world = new AsyncWorld({}, false);
        const seq = applyAll(AsyncSeq.from(source.make(values, world)), stages, world);
        const run = async () => {
          const result = applyAll(seq, [terminal], world, stages.length);
          return Array.isArray(result) ? Promise.all(result) : result;
        };
        const expected = modelOf(values, [...stages, terminal]);
        expect(await run()).toEqual(expected);
        if (!source.resumes)
          expectRightOrLoud(
            source,
            await run().then(
              (value) => ({ value }),
              (error) => ({ error }),
            ),
            expected,
          );
      },
    ),
    parameters(2500),
  ));

const ENTRIES = [
  ...['next', 'nextBack', 'peek', 'peekBack'].map((name) => ({ name, open: (seq) => seq.iter() })),
  { name: 'next', open: (seq) => seq[Symbol.iterator]() },
];

test.each(named(ENTRIES))('a call of %s from inside the pass throws, and loses nothing', (name, { open }) => {
  check(300, pipelines(), (pipeline) => {
    const world = new World();
    const reader = open(build(pipeline, world));
    const outcomes = [];
    world.onEvent = () => outcomes.push(attempt(() => reader[name]()).error?.name);
    expect([...reader]).toEqual(modelOf(pipeline.values, pipeline.stages));
    expect(outcomes).toEqual(outcomes.map(() => 'TypeError'));
  });
});
