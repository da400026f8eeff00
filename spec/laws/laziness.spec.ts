import fc from 'fast-check';
import { isDeepStrictEqual } from 'node:util';
import { Option, Seq } from '../../lib';
import { inEachMode, setMode } from '../support/modes';
import { applyAll, build, check, modelOf, named, pipelinesWith, useOf } from './cases';
import { STAGES, TERMINALS } from './table';
import { World } from './world';

const distinct = fc.uniqueArray(fc.nat(30), { maxLength: 12, size: 'max' });

const OTHER_ENDINGS = [
  [],
  ...Array.from({ length: 12 }, (_, i) => Array.from({ length: 20 }, (_, j) => i + 7 * j)),
];

/** How many of the values settle the first `count` elements of the output, whatever may follow them. */
function deciding(values, use, count) {
  const outputOf = (input) => modelOf(input, [use]).slice(0, count);
  const output = outputOf(values);
  const decides = (length) =>
    OTHER_ENDINGS.every((ending) =>
      isDeepStrictEqual(outputOf([...values.slice(0, length), ...ending]), output),
    );
  let length = values.length;
  while (length > 0 && decides(length - 1)) length--;
  return length;
}

test.each(named(STAGES))('building %s, printing it and asking its size touch nothing', (_, row) => {
  check(60, pipelinesWith(row), (pipeline) => {
    const world = new World();
    const seq = build(pipeline, world);
    String(seq);
    seq.sizeHint();
    expect(world.events).toEqual([]);
  });
});

inEachMode((mode) => {
  test.each(named(STAGES.filter((row) => !row.buffers)))(
    '%s pulls only what its output depends on, also where it stops',
    (_, row) => {
      check(100, distinct, useOf(row), fc.oneof(fc.nat(8), fc.constant(Infinity)), (values, use, count) => {
        setMode(mode);
        const world = new World();
        const seq = applyAll(Seq.from(world.iterable(values)), [use], world);
        const output = seq.take(count).toArray();
        expect(output).toEqual(modelOf(values, [use]).slice(0, count));
        // Only a stage that stops can know that nothing more will come out.
        if (output.length < count && !row.stops) return;
        const ahead = typeof row.ahead === 'function' ? row.ahead(use) : (row.ahead ?? 0);
        const given = world.resources.find(({ values: read }) => read === values)?.given ?? 0;
        expect(given).toBeLessThanOrEqual(count && deciding(values, use, count) + ahead);
      });
    },
  );

  test.each(named(TERMINALS))('%s pulls what it needs and no more', (_, row) => {
    check(60, distinct, useOf(row), (values, use) => {
      setMode(mode);
      const world = new World();
      applyAll(Seq.from(world.iterable(values)), [use], world);
      const reads = row.reads ? modelOf(values, [{ ...use, row: { model: row.reads } }]) : Infinity;
      expect(world.resources[0].given).toBe(Math.min(reads, values.length));
    });
  });

  test.each(named([...STAGES, ...TERMINALS].filter((row) => !row.reads && !row.fromBack && !row.stops)))(
    '%s skips no earlier callback going forward',
    (_, row) => {
      check(30, distinct, useOf(row), (values, use) => {
        const seen = [];
        const result = applyAll(
          Seq.from(values).inspect((value) => seen.push(value)),
          [use],
          new World(),
        );
        if (STAGES.includes(row)) result.count();
        expect(seen.toSorted((a, b) => values.indexOf(a) - values.indexOf(b))).toEqual(values);
      });
    },
  );

  test.each(named([...STAGES, ...TERMINALS]))('a wrong hint does not change %s going forward', (_, row) => {
    check(
      40,
      distinct,
      useOf(row),
      fc.constantFrom(0, 1, 3, 20, 1e12, -1, 0.5, Infinity),
      (values, use, hint) => {
        const world = new World();
        const uses = STAGES.includes(row) ? [use, { row: TERMINALS[0] }] : [use];
        const source = Seq.fromPull({ next: world.open(values).next, sizeHint: () => Option.some(hint) });
        expect(applyAll(source, uses, world)).toEqual(modelOf(values, uses));
      },
    );
  });
});
