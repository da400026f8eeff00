import { inspect } from 'node:util';
import { AsyncSeq, Option, Seq } from '../../lib';
import { MAX_DEPTH } from '../../lib/core/limits';
import { asyncRes, gate, settle } from '../support/async';
import { boom, ok, res, throws } from '../support/resource';
import { runScript } from '../support/script';

const { some, none } = Option;
const REUSE = /cache\(\).*iter\(\)/;

describe('sources', () => {
  test.each([
    ['an async iterator', () => asyncRes(1, 2)],
    ['a bare async iterator', () => ({ next: asyncRes(1, 2).next })],
    ['a sync iterator of promises', () => res(Promise.resolve(1), 2)],
    ['a promise of an iterator', async () => asyncRes(1, 2)],
    [
      'an async pull function',
      (left = [1, 2]) =>
        async () =>
          Option.from(left.shift()),
    ],
    ['an inner iterator', () => AsyncSeq.of(asyncRes(1, 2)).flatten()],
  ])('%s runs once', async (_, make) => {
    const seq = AsyncSeq.from(make());
    expect(await seq.toArray()).toEqual([1, 2]);
    await expect(seq.map(ok).toArray()).rejects.toThrow(REUSE);
  });

  test.each([
    ['an array', AsyncSeq.from([1, Promise.resolve(2)])],
    ['a promise of an array', AsyncSeq.from(Promise.resolve([1, 2]))],
    ['an async factory', AsyncSeq.defer(async () => asyncRes(1, 2))],
    [
      'a step that emits a promise',
      AsyncSeq.of(1, 0)
        .with(1, Promise.resolve(2))
        .map((n) => n * 1),
    ],
  ])('%s runs again', async (_, seq) => {
    expect(await Promise.all([seq.toArray(), seq.toArray()])).toEqual([
      [1, 2],
      [1, 2],
    ]);
  });

  test('a rejected element closes its sync source', async () => {
    const source = res(Promise.reject(boom), 2);
    await expect(AsyncSeq.from(source).toArray()).rejects.toBe(boom);
    expect(source.closed).toBe(1);
  });

  test('an array element that rejects before its turn is not unhandled', () => {
    const script = `
      import { AsyncSeq } from 'seqwise';
      const slow = new Promise((resolve) => setTimeout(resolve, 20));
      console.log(await AsyncSeq.of(slow, Promise.reject(7)).toArray().catch((error) => error));`;
    expect(runScript(script)).toBe(7);
  });

  test('what is no source is refused', async () => {
    expect(() => AsyncSeq.from(5)).toThrow(/^AsyncSeq.from: .*got 5/);
    expect(() => AsyncSeq.from(async function* () {})).toThrow(/use AsyncSeq.defer/);
    expect(() => AsyncSeq.merge([], 5)).toThrow(/^AsyncSeq.merge: /);
    expect(() => AsyncSeq.defer([])).toThrow(TypeError);
    expect(() => new AsyncSeq([])).toThrow(/use AsyncSeq.from/);
    const broken = [
      async () => 5,
      { next: async () => 5 },
      { next: async () => some(1) },
      { [Symbol.asyncIterator]: () => ({ next: () => 5 }) },
    ];
    for (const source of broken)
      await expect(AsyncSeq.from(source).count()).rejects.toThrow(/^AsyncSeq.from: expected/);
    await expect(AsyncSeq.of(1).flatten().count()).rejects.toThrow(/^flatten: /);
  });
});

test('every bad first argument throws at the call, as it does on a Seq', () => {
  const errorOf = (seq, method, argument) => {
    try {
      seq[method](argument)?.catch?.(ok);
    } catch (error) {
      return `${method}: ${error.name}: ${error.message}`;
    }
  };
  const methods = Object.getOwnPropertyNames(AsyncSeq.prototype).filter(
    (name) => name !== 'constructor' && name in Seq.prototype,
  );
  for (const argument of [-1.5, 1n, null]) {
    const errors = (seq) => methods.map((method) => errorOf(seq, method, argument));
    const expected = errors(Seq.of().filter(ok));
    expect(expected.filter(Boolean).length).toBeGreaterThan(40);
    expect(errors(AsyncSeq.from(Seq.of().filter(ok)))).toEqual(expected);
  }
});

test('what cannot finish is refused', async () => {
  const endless = AsyncSeq.from(Seq.repeat(1)).map(throws);
  expect(() => endless.sort()).toThrow(/^sort: .*endless/);
  expect(() => endless.rev()).toThrow(/^rev: .*endless/);
  for (const seq of [
    endless,
    AsyncSeq.merge([], endless),
    AsyncSeq.of(1).cycle(),
    AsyncSeq.from(asyncRes(1)).cycle(),
  ]) {
    await expect(seq.toArray()).rejects.toThrow(/^toArray: .*endless/);
  }
  await expect(endless.indexOf(0, -1)).rejects.toThrow(/^indexOf: .*endless/);
  await expect(
    AsyncSeq.from(Seq.range(0, 2 ** 32))
      .map(throws)
      .toArray(),
  ).rejects.toThrow(/at most 4294967295/);
});

describe('depth', () => {
  test.each([(s, i) => s.chain([i]), (s, i) => AsyncSeq.of(i).concat(s)])(
    '100,000 chains: %s',
    async (step) => {
      expect(await Seq.range(0, 100_000).fold(AsyncSeq.empty(), step).count()).toBe(100_000);
    },
  );

  test.each([
    (s) => s.map(ok),
    (s) => s.map(ok, { concurrency: 2 }),
    (s) => s.flatMap((x) => [x]),
    (s) => s.flatMap((x) => [x], { concurrency: 2 }),
    (s) => s.zip([0]),
    (s) => s.zipLongest([0]),
    (s) => s.toSpliced(0, 0),
    (s) => s.chunks(2),
    (s) => s.sort(),
    (s) => s.with(-1, 0),
    (s) => s.cache(),
    (s) => AsyncSeq.merge(s),
  ])('nests to the limit: %s', async (step) => {
    const seq = Seq.range(0, MAX_DEPTH).fold(AsyncSeq.of(0), (s) => step(s));
    expect(await seq.count()).toBe(1);
    expect(() => step(seq)).toThrow(`${MAX_DEPTH} deep`);
  });
});

describe('the cursor', () => {
  test('serves overlapping calls in order, and can be read in parts', async () => {
    const source = asyncRes(1, 2, 3, 4, 5);
    const cursor = AsyncSeq.from(source).peekable();
    expect(await Promise.all([cursor.peek(), cursor.next(), cursor.next()])).toEqual([
      some(1),
      some(1),
      some(2),
    ]);
    const part = AsyncSeq.from(cursor).take(1);
    expect([await part.toArray(), await part.toArray(), source.closed]).toEqual([[3], [4], 0]);
    await cursor[Symbol.asyncDispose]();
    expect([await cursor.next(), source.closed]).toEqual([none(), 1]);
  });

  test('keeps the element that an aborted borrower was waiting for', async () => {
    const slow = gate();
    const cursor = AsyncSeq.from(asyncRes(() => slow.promise)).iter();
    await expect(AsyncSeq.from(cursor).withSignal(AbortSignal.timeout(5)).first()).rejects.toMatchObject({
      name: 'TimeoutError',
    });
    slow.resolve('late');
    expect(await cursor.next()).toEqual(some('late'));
  });
});

describe('cache', () => {
  test('shares one pass, and never passes off a part as the whole', async () => {
    const source = asyncRes(1, 2, 3);
    const cached = AsyncSeq.from(source).cache();
    expect(await Promise.all([cached.take(2).sum(), cached.take(2).sum()])).toEqual([3, 3]);
    await cached.close();
    expect(source).toMatchObject({ pulls: 2, closed: 1 });
    await expect(cached.sum()).rejects.toThrow(/^cache: .*closed/);
  });

  test('remembers an end and a failure', async () => {
    const [whole, failing] = [asyncRes(1), asyncRes(1, throws)].map((source) =>
      AsyncSeq.from(source).cache(),
    );
    for (let pass = 0; pass < 2; pass++) {
      expect(await whole.toArray()).toEqual([1]);
      await expect(failing.toArray()).rejects.toBe(boom);
      await Promise.all([whole.close(), failing.close()]);
    }
  });
});

test('printing starts no pass', async () => {
  const source = asyncRes(1);
  expect(inspect(AsyncSeq.from(source).take(1))).toBe('AsyncSeq(iterable → take)');
  await settle();
  expect(source.opened).toBe(0);
});

test.each([
  [1, 2, 'ab'],
  [2, 1, 'ba'],
])('zip of %d and %d elements closes the shorter side first', async (left, right, expected) => {
  let closed = '';
  const side = (name, count) =>
    AsyncSeq.from({ next: () => ({ value: 0 }), return: () => (closed += name) }).take(count);
  await side('a', left).zip(side('b', right)).count();
  expect(closed).toBe(expected);
});
