import fc from 'fast-check';
import { isDeepStrictEqual } from 'node:util';
import { Option, Seq } from '../../lib';
import { inEachMode, setMode } from '../support/modes';
import { applyAll, build, check, modelOf, named, pipelinesWith, useOf } from './cases';
import { STAGES, TERMINALS } from './table';
import { World } from './world';

const distinct = fc.uniqueArray(fc.nat(30), { maxLength: 12, size: 'max' });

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
    '%s pulls only what its output depends on',
    (_, row) => {
      check(100, distinct, useOf(row), fc.nat(8), (values, use, count) => {
        setMode(mode);
        const wanted = modelOf(values, [use]).slice(0, count);
        fc.pre(wanted.length === count);
        const decides = (length) =>
          isDeepStrictEqual(modelOf(values.slice(0, length), [use]).slice(0, count), wanted);
        let needed = values.length;
        while (needed > 0 && decides(needed - 1)) needed--;

        const world = new World();
        let pulled = 0;
        const source = Seq.from(world.iterable(values)).inspect(() => pulled++);
        expect(applyAll(source, [use], world).take(count).toArray()).toEqual(wanted);
        const ahead = typeof row.ahead === 'function' ? row.ahead(use) : (row.ahead ?? 0);
        expect(pulled).toBeLessThanOrEqual(count && needed + ahead);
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
