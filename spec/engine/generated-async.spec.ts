// Which async passes and reports get a generated function. That both paths behave alike is tested by running every
// async spec on each.
import { Aggregate, AsyncSeq, Seq, Stage } from '../../lib';
import { settings } from '../../lib/engine/settings';
import { asyncRes } from '../support/async';
import { watchGeneratedTexts } from '../support/generated';
import { setMode } from '../support/modes';

const same = (value) => value;
const texts = watchGeneratedTexts();

/** Makes a callback that notes whether a generated function has called it directly. */
function spy(answer = same) {
  const callback = (...args) => {
    callback.isGenerated = /seqwisePass/.test(new Error().stack.split('\n')[2]);
    return answer(...args);
  };
  return callback;
}

test.each([
  ['a long array', () => new Array(settings.workToCompile), true],
  ['an async iterator, which may be long', () => asyncRes(1), true],
  ['a short array', () => [1], false],
])('a first pass over %s is generated: %#', async (_, source, isGenerated) => {
  const callback = spy(() => true);
  await AsyncSeq.from(source()).map(same).any(callback);
  expect([callback.isGenerated, texts.length]).toEqual([isGenerated, Number(isGenerated)]);
});

test.each([
  (seq) => seq.filter(same).take(5).skip(0).enumerate(),
  (seq) => seq.flatMap((n) => [n]),
  (seq) => seq.zip(Seq.range(0, Infinity)).chain([[0, 0]]),
  (seq) => seq.transform(Stage.withPrevious()),
  (seq) => seq.foldBy(same, () => 0, same),
  (seq) => seq.aggregateBy(same, { rows: Aggregate.count() }),
  ...['innerJoin', 'leftJoin', 'groupJoin'].map((name) => (seq) => seq[name]([1], same, same)),
])('a callback before %s runs in the function', async (add) => {
  setMode('always');
  const callback = spy();
  await add(AsyncSeq.of(1).map(callback)).count();
  expect(callback.isGenerated).toBe(true);
});

test('a stage without text feeds the function as a pull', async () => {
  setMode('always');
  const [before, after] = [spy(), spy()];
  await AsyncSeq.of(1).map(before).chunks(2).map(after).count();
  expect([before.isGenerated, after.isGenerated]).toEqual([false, true]);
});

test('a chain that is longer than one function gives the same', async () => {
  setMode('always');
  const chain = Seq.range(0, 60).fold(AsyncSeq.of(0, 1), (seq, i) =>
    i % 9 ? seq.map((n) => n + 1) : seq.chain([]),
  );
  expect(await chain.toArray()).toEqual([53, 54]);
});

describe.each([Seq, AsyncSeq])('a report in %p', (type) => {
  beforeEach(() => setMode('always'));

  test.each([
    (seq, figures) => seq.aggregate(figures),
    (seq, figures) => seq.aggregateBy(same, figures).count(),
  ])(
    'calls its selectors and predicates from the function, and keeps their names out of it: %s',
    async (run) => {
      const callbacks = [spy(), spy(), spy()];
      await run(type.of(1), {
        secretName: Aggregate.max(callbacks[0]),
        other: Aggregate.where(callbacks[1], Aggregate.where(same, Aggregate.sum(callbacks[2]))),
      });
      expect(callbacks.map(({ isGenerated }) => isGenerated)).toEqual([true, true, true]);
      expect(texts.join()).not.toMatch(/secretName|isGenerated/);
    },
  );
});

// Last, as it uses up the texts.
describe.each([Seq, AsyncSeq])('a large report in %p', (type) => {
  beforeEach(() => setMode('always'));

  test('is right with more figures, and more builds of them, than get a text of their own', async () => {
    const figuresOf = (bits, length) => ({
      ...Array.from({ length }, (_, i) => ((bits >> i) & 1 ? Aggregate.sum(same) : Aggregate.count())),
    });
    for (const [bits, length] of [[5, 40], ...Seq.range(0, 300).map((bits) => [bits, 9])]) {
      const expected = Array.from({ length }, (_, i) => ((bits >> i) & 1 ? 7 : 2));
      expect(Object.values(await type.of(3, 4).aggregate(figuresOf(bits, length)))).toEqual(expected);
    }
  });
});
