// A pass that needs the end of an endless input is refused, whatever stands between them.
import fc from 'fast-check';
import { AsyncSeq, Seq } from '../../lib';
import { inEachMode, setMode } from '../support/modes';
import { applyAll, named, parameters, useOf } from './cases';
import { STAGES, TERMINALS } from './table';
import { World } from './world';

const ok = (_value) => true;

/** Each has `guard` in it, and some are seen to be endless only during the pass. */
const ENDLESS = {
  range: (type, guard) => type.from(Seq.range(0, Infinity)).inspect(guard),
  cycle: (type, guard) => type.of(1, 2).filter(ok).cycle().inspect(guard),
  defer: (type, guard) => type.defer(() => ENDLESS.range(type, guard)),
  'deferred cycle': (type, guard) => type.defer(() => ENDLESS.cycle(type, guard)),
  'two cycles, zipped': (type, guard) => ENDLESS.cycle(type, guard).zip(ENDLESS.defer(type, guard)),
  product: (type, guard) => type.from(Seq.product(ENDLESS.defer(Seq, guard), 'a')),
  'merge of a lazy list': (type, guard) => type.from(Seq.mergeSorted(Seq.of(ENDLESS.cycle(Seq, guard)))),
};

/** A search, or `forEach`, may rightly run for ever. */
const needingEnd = TERMINALS.filter((row) => !row.reads && row.name !== 'forEach');

/** What turns up as an element is not looked at for its length. */
const SPREADING = ['flatten', 'flatMap'];

class EndlessWorld extends World {
  /** @param makePartner Makes each other sequence that a stage is given, if those are to be endless. */
  constructor(makePartner) {
    super();
    if (makePartner) this.iterable = makePartner;
  }

  // Every predicate gives both answers soon, so a stage that stops at either does.
  toolsFor(stage) {
    return { ...super.toolsFor(stage, false), predicate: () => (_value, index) => index % 2 === 0 };
  }
}

function law(type, row, before) {
  const has = (rows) => rows.filter(({ name }) => name in type.prototype);
  const isStage = STAGES.includes(row);
  const scenario = fc.record({
    kind: fc.constantFrom(...Object.keys(ENDLESS)),
    stage: isStage ? useOf(row) : useOf(...has(STAGES)),
    terminal: isStage ? useOf(...has(needingEnd)) : useOf(row),
    isPartner: fc.boolean(),
  });
  const property = fc.asyncProperty(scenario, async ({ kind, stage, terminal, isPartner }) => {
    before?.();
    let pulled = 0;
    // A sorted join checks a thousand keys past its last row.
    const guard = (_value) => ++pulled < 2500 || expect(pulled).toBeLessThan(2500);
    const makeEndless = () => ENDLESS[kind](type, guard);
    const hasPartners = isPartner && !SPREADING.includes(stage.row.name);
    const world = new EndlessWorld(hasPartners && makeEndless);
    try {
      await applyAll(hasPartners ? type.of(1, 2) : makeEndless(), [stage, terminal], world);
    } catch (error) {
      expect(error.message).toMatch(/^\S+: expected (a sequence that ends|equal lengths)/);
    }
  });
  return fc.assert(property, parameters(240));
}

const rows = [...STAGES, ...needingEnd];

inEachMode((mode) => {
  test.each(named(rows))('%s ends or is refused', (_, row) => law(Seq, row, () => setMode(mode)));
});

test.each(named(rows.filter(({ name }) => name in AsyncSeq.prototype)))(
  "AsyncSeq's %s ends or is refused",
  (_, row) => law(AsyncSeq, row),
);
