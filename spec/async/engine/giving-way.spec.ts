import { AsyncSeq, HashMap, Option, Seq } from '../../../lib';
import { applyAll, named } from '../../laws/cases';
import { STAGES } from '../../laws/table';
import { World } from '../../laws/world';

const same = (value) => value;

describe('a ready run lets other promises in', () => {
  let reads;
  beforeEach(() => (reads = 0));

  /** It throws where the pass would otherwise hang. */
  function counted(value) {
    if (++reads > 20_000) throw new Error('The pass does not give way.');
    return value;
  }

  const endless = () => AsyncSeq.iterate(0, (n) => counted(n + 1));

  async function expectAbort(seq, options?) {
    const controller = new AbortController();
    const pass = seq.withSignal(controller.signal).forEach(same, options);
    controller.abort('stop');
    await expect(pass).rejects.toBe('stop');
    expect(reads).toBeLessThan(2500);
  }

  describe.each([
    endless,
    () => AsyncSeq.unfold(0, (n) => Option.some([n, counted(n)])),
    () => AsyncSeq.from(() => Option.some(counted(1))),
    () => AsyncSeq.from({ next: () => ({ value: counted(1), done: false }) }),
    () => AsyncSeq.from(Seq.range(0, 1e15)).map(counted),
    () => AsyncSeq.from(Seq.range(0, 1e6)).map(counted),
    () => AsyncSeq.of(1).cycle().map(counted),
    () => AsyncSeq.walk(0, (n) => [counted(n)]),
    () => AsyncSeq.walk(0, (n) => [counted(n)], { order: 'breadth', concurrency: 2 }),
    () => AsyncSeq.paginate((n = 0) => ({ items: [n], next: counted(n + 1) })),
    () => AsyncSeq.pages(counted, { start: 0, next: (n) => n + 1 }),
    () => AsyncSeq.lines(Seq.repeat('a\n').map(counted)),
    () => endless().cache(),
  ])('over %p', (make) => {
    test('so that an abort ends it', () => expectAbort(make()));

    test('so that an abort ends its tasks', () => expectAbort(make(), { concurrency: 2 }));

    test('so that a flag ends it', async () => {
      let isWanted = true;
      void Promise.resolve().then(() => (isWanted = false));
      expect(
        await make()
          .takeWhile(() => isWanted)
          .count(),
      ).toBeLessThan(2500);
    });

    test.each([
      (seq) => seq.filter(() => false),
      (seq) => seq.filter(() => false, { concurrency: 2 }),
      (seq) => seq.flatMap(() => []),
      (seq) => seq.chunks(1e9),
    ])('so that merge hears another source beside %p', async (silence) => {
      expect(await AsyncSeq.merge(silence(make()), ['a']).first()).toEqual(Option.some('a'));
    });
  });

  test.each(named(STAGES.filter(({ name }) => name in AsyncSeq.prototype)))('through %s', async (_, row) => {
    // The library cannot tell that this one is endless, so no stage refuses it.
    const source = AsyncSeq.from(() => Option.some(counted(reads)));
    await expectAbort(applyAll(source, [{ row, count: 3, position: 3 }], new World()));
  });
});

const numbers = () => Seq.range(0, 5000).toArray();

test.each([
  ['an array', numbers(), (array) => array.splice(0)],
  ['a typed array', Float64Array.from(numbers()), (array) => array.fill(0)],
  ['a Set', new Set(numbers()), (set) => set.clear()],
  ['a Map', new Map(numbers().entries()), (map) => map.clear()],
  ['a HashMap', HashMap.from(numbers().entries()), (map) => map.clear()],
])('steps that are ready have read %s when the terminal returns', async (_, collection, empty) => {
  const expected = [...collection];
  const pass = AsyncSeq.from(collection).map(same).toArray();
  empty(collection);
  expect(await pass).toEqual(expected);
});

test.each([
  (set) => AsyncSeq.from(set.values()),
  (set) => AsyncSeq.from(Seq.from(set).filter(() => true)),
  (set) => AsyncSeq.from(set).flatMap((n) => [n]),
  (set) => AsyncSeq.empty().chain(set),
  (set) => AsyncSeq.defer(() => set),
  (set) => AsyncSeq.from(set).cache(),
  (set) =>
    AsyncSeq.from(set)
      .zip(Seq.range(0, 1e5))
      .map(([n]) => n),
  (set) => AsyncSeq.from(set).chunks(7).flat(),
  (set) =>
    AsyncSeq.from(set)
      .zip(numbers())
      .map(([n]) => n),
])('so has %p', async (make) => {
  const set = new Set(numbers());
  const pass = make(set).toArray();
  set.clear();
  expect(await pass).toEqual(numbers());
});

describe('recursion goes deeper than the stack would allow', () => {
  test.each([
    (below, f) => below.flatMap(f),
    (below, f) => below.map(f).flatten(),
    (below, f) => below.map(f).flat(),
    (below, f) => below.flatMap((n) => AsyncSeq.defer(() => f(n))),
    (below, f) => below.flatMap((n) => AsyncSeq.paginate(() => ({ items: f(n) }))),
  ])('through %p', async (descend) => {
    const f = (n) => (n ? descend(AsyncSeq.of(n - 1), f).chain(n % 1000 ? [] : [n]) : AsyncSeq.of(0));
    expect(await f(3000).toArray()).toEqual([0, 1000, 2000, 3000]);
  });

  test('with an element at every level', async () => {
    const f = (n) =>
      AsyncSeq.from(n ? [n - 1] : [])
        .flatMap(f)
        .chain([n]);
    expect(await f(1500).count()).toBe(1501);
  });

  test('through the children of a walk', async () => {
    const f = (n) => AsyncSeq.walk(n, (node, i) => (i === 0 && node > 0 ? f(node - 1) : null)).takeLast(1);
    expect(await f(3000).toArray()).toEqual([0]);
  });

  test('through callbacks that start passes', async () => {
    const depthOf = (n) =>
      AsyncSeq.from(n ? [n - 1] : [])
        .map(depthOf)
        .sum(1);
    expect(await depthOf(20_000)).toBe(20_001);
  });

  test('and a stop at the bottom closes every level', async () => {
    const onClose = jest.fn();
    function* below(n) {
      try {
        yield n - 1;
      } finally {
        onClose();
      }
    }
    const f = (n) => (n ? AsyncSeq.from(below(n)).flatMap(f) : ['bottom']);
    expect(await f(20_000).first()).toEqual(Option.some('bottom'));
    expect(onClose).toHaveBeenCalledTimes(20_000);
  });
});

test.each([1, 2, 3])(
  'a callback beneath a cache may start another pass over it, at element %d',
  async (at) => {
    const seen = [];
    let sum;
    const cached = AsyncSeq.of(1, 2, 3)
      .inspect((n) => {
        seen.push(n);
        if (n === at) sum = cached.sum();
      })
      .cache();
    expect([await cached.toArray(), await sum, seen]).toEqual([[1, 2, 3], 6, [1, 2, 3]]);
  },
);
