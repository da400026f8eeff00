import fc from 'fast-check';
import { SOURCES } from './sources';
import { STAGES, TERMINALS } from './table';
import { World } from './world';

const SYMBOL = Symbol('element');

export const elements = fc.array(
  fc.oneof(
    { weight: 6, arbitrary: fc.nat(20) },
    fc.constantFrom(undefined, null, NaN, SYMBOL, 'text', [3, 4]),
  ),
  { maxLength: 12, size: 'max' },
);

/** One use of one of the rows, with generated arguments. */
export const useOf = (...rows) =>
  fc.record({
    row: fc.constantFrom(...rows),
    count: fc.nat(6),
    position: fc.integer({ min: -8, max: 8 }),
    unary: fc.boolean(),
  });

const neighbours = (stages) => fc.array(useOf(...stages), { maxLength: 2 });

/** Pipelines that contain the row, among up to four other stages. */
export function pipelinesWith(row, { stages = STAGES, terminals = TERMINALS, sources = SOURCES } = {}) {
  const isStage = STAGES.includes(row);
  return fc
    .record({
      source: fc.constantFrom(...sources),
      values: elements,
      before: neighbours(stages),
      middle: isStage ? fc.tuple(useOf(row)) : fc.constant([]),
      after: neighbours(stages),
      terminal: isStage ? useOf(...terminals) : useOf(row),
    })
    .map(({ source, values, before, middle, after, terminal }) => ({
      source,
      values: source.fit?.(values) ?? values,
      stages: [...before, ...middle, ...after],
      terminal,
    }));
}

/** Long pipelines of any rows: some faults take several stages to show. */
export function longPipelines({ stages = STAGES, terminals = TERMINALS, sources = SOURCES } = {}) {
  return fc
    .record({
      source: fc.constantFrom(...sources),
      values: elements,
      stages: fc.array(useOf(...stages), { minLength: 3, maxLength: 8 }),
      terminal: useOf(...terminals),
    })
    .map((pipeline) => ({ ...pipeline, values: pipeline.source.fit?.(pipeline.values) ?? pipeline.values }));
}

export function applyAll(input, uses, world, firstId = 0) {
  return uses.reduce(
    (seq, { row, count, position, unary }, i) =>
      row.apply({ seq, tools: world.toolsFor(firstId + i, unary), count, position }),
    input,
  );
}

export function build({ source, values, stages }, world) {
  return applyAll(source.make(values, world), stages, world);
}

export function runAll({ source, values, stages, terminal }, world) {
  return applyAll(source.make(values, world), [...stages, terminal], world);
}

/** The model's result. Array methods pass the array as one more argument, which is left out of the record. */
export function modelOf(values, uses, world = new World()) {
  return uses.reduce((array, { row, count, position, unary }, i) => {
    const tools = world.toolsFor(i, unary);
    const firstOf = (length, make) => (fn) => {
      const made = make(fn);
      return (...args) => made(...args.slice(0, length));
    };
    const trimmed = {
      ...tools,
      callback: firstOf(2, tools.callback),
      predicate: firstOf(2, tools.callback),
      reducer: firstOf(3, tools.reducer),
      iterable: (list) => list,
    };
    return (row.model ?? row.apply)({ seq: array, array, tools: trimmed, count, position });
  }, values);
}

/** A long chain of spreading stages would otherwise take most of the time. */
export const isSmall = ({ values, stages }) =>
  stages.every(
    (_, i) =>
      JSON.stringify(modelOf(values, stages.slice(0, i + 1)), (_key, value) =>
        typeof value === 'bigint' ? 0 : value,
      ).length < 2000,
  );

/** A law names the cases that CI runs. LAW_RUNS is the share of them to run, and LAW_SEED picks others. */
export const parameters = (runs) => ({
  seed: Number(process.env.LAW_SEED ?? 20261220),
  numRuns: Math.ceil(runs * Number(process.env.LAW_RUNS ?? 0.125)),
});

export function check(runs, ...arbitrariesAndLaw) {
  fc.assert(fc.property(...arbitrariesAndLaw), parameters(runs));
}

export const named = (rows) => rows.map((row) => [String(row.name), row]);
