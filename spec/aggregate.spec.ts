import fc from 'fast-check';
import { Aggregate, AsyncSeq, configure, Option, Seq } from '../lib';
import { inEachMode } from './support/modes';
import { boom, res, throws } from './support/resource';

const { some } = Option;
const NONE = Option.none();
const same = (value) => value;

afterEach(() => configure({ compile: 'auto' }));

describe.each([
  ['Seq', Seq, 'never'],
  ['a generated function', Seq, 'always'],
  ['AsyncSeq', AsyncSeq, 'never'],
])('in %s', (_, type, compile) => {
  beforeEach(() => configure({ compile }));
  const figureOf = async (values, figure) => (await type.from(values).aggregate({ figure })).figure;

  test.each([
    ['count', Aggregate.count(), 0, 5, 3],
    ['sum', Aggregate.sum(same), 0, 6, NaN],
    ['average', Aggregate.average(same), NONE, some(2), some(NaN)],
    ['min', Aggregate.min(same), NONE, some(0), some(1)],
    ['max', Aggregate.max(same), NONE, some(4), some(NaN)],
    ['top', Aggregate.top(2, same), [], [4, 2], [NaN, 2]],
    ['top of none', Aggregate.top(0, same), [], [], []],
    ['bottom', Aggregate.bottom(Infinity, same), [], [0, 2, 4], [1, 2, NaN]],
    ['quantile', Aggregate.quantile(same, 0.25), NONE, some(1), some(NaN)],
    [
      'quantiles',
      Aggregate.quantile(same, [0, 1], { relativeError: 0.1 }),
      [NONE, NONE],
      [some(0), some(4)],
      [some(NaN), some(NaN)],
    ],
    ['countDistinct', Aggregate.countDistinct(same), 0, 3, 3],
    ['first', Aggregate.first(), NONE, some(null), some(1)],
    ['last', Aggregate.last(), NONE, some(undefined), some(2)],
    ['toArray', Aggregate.toArray(), [], [null, 4, 0, 2, undefined], [1, NaN, 2]],
    ['where', Aggregate.where((n) => Option.from(n), Aggregate.count()), 0, 3, 3],
    [
      'by',
      Aggregate.by((n) => n > 1, { n: Aggregate.count() }),
      [],
      [
        [false, { n: 3 }],
        [true, { n: 2 }],
      ],
      [
        [false, { n: 2 }],
        [true, { n: 1 }],
      ],
    ],
    [
      'fold',
      Aggregate.fold(
        () => '',
        (text, n) => text + (n ?? '-'),
      ),
      '',
      '-402-',
      '1NaN2',
    ],
  ])('%s, over nothing, nullish values and NaN', async (_, figure, ...expected) => {
    const inputs = [[], [null, 4, 0, 2, undefined], [1, NaN, 2]];
    expect(await Promise.all(inputs.map((values) => figureOf(values, figure)))).toEqual(expected);
  });

  test('of equals the earlier wins, also by a comparator', async () => {
    const words = ['b', 'aa', 'c', 'dd', 'e', 'ff'];
    const byLength = (a, b) => a.length - b.length;
    const figures = {
      top: Aggregate.top(4, (word) => word.length),
      bottom: Aggregate.bottom(2, same, byLength),
      min: Aggregate.min(same, byLength),
      max: Aggregate.max(same, byLength),
    };
    expect(await type.from(words).aggregate(figures)).toEqual({
      top: ['aa', 'dd', 'ff', 'b'],
      bottom: ['b', 'c'],
      min: some('b'),
      max: some('aa'),
    });
  });

  test('bigints add up, and keys may compare by value', async () => {
    expect(await figureOf([null, 2n ** 64n, 1n], Aggregate.sum(same))).toBe(2n ** 64n + 1n);
    const pairs = [[1], [1], [2]];
    expect(await figureOf(pairs, Aggregate.countDistinct(same, { byValue: true }))).toBe(2);
    const groups = [
      [[1], { n: 2 }],
      [[2], { n: 1 }],
    ];
    const figures = { n: Aggregate.count() };
    expect(await figureOf(pairs, Aggregate.by(same, figures, { byValue: true }))).toEqual(groups);
    expect(await type.from(pairs).aggregateBy(same, figures, { byValue: true }).toArray()).toEqual(groups);
  });

  test('a callback gets the element alone, and no this', async () => {
    const select = jest.fn(() => 1);
    const makers = ['sum', 'average', 'min', 'max', 'countDistinct', 'toArray'].map((name) =>
      Aggregate[name](select),
    );
    const others = [
      Aggregate.top(1, select),
      Aggregate.quantile(select, 1),
      Aggregate.by(select, {}),
      Aggregate.where(select, makers[0]),
    ];
    await type.of('x').aggregate({ ...[...makers, ...others] });
    expect(select.mock.calls).toEqual(Array(11).fill(['x']));
    expect(new Set(select.mock.contexts)).toEqual(new Set([undefined]));
  });

  test('any name is a name, and results print as JSON', async () => {
    const rows = Aggregate.count();
    for (const figures of [
      { ['__proto__']: rows, constructor: Aggregate.max(same) },
      { __proto__: rows, constructor: Aggregate.max(same) },
    ]) {
      const results = await type.of(7).aggregate(figures);
      expect(JSON.stringify(results)).toBe('{"__proto__":1,"constructor":7}');
      expect(Object.getPrototypeOf(results)).toBe(Object.prototype);
    }
  });

  test.each([
    [Aggregate.sum(same), '12', /^aggregate \(figure\): expected only numbers or only bigints, got "12"/],
    [Aggregate.quantile(same, 0.5), '12', /^aggregate \(figure\): expected only numbers, got "12"/],
    [Aggregate.countDistinct(same), new Date(), /^aggregate \(figure\): .*byValue/],
    [Aggregate.countDistinct(same), some(1), /got an Option.*byValue/],
    [Aggregate.by(same, {}), NONE, /got an Option.*byValue/],
    [Aggregate.by(same, {}), [1], /^aggregate \(figure\): .*byValue/],
    [
      Aggregate.where(() => Promise.resolve(false), Aggregate.count()),
      1,
      /^aggregate \(figure\): .*gave a promise/,
    ],
    [Aggregate.max(() => Promise.resolve(1)), 1, /gave a promise/],
    [Aggregate.average(throws), 1, boom.message],
  ])('a bad value is named, and closes the source: %#', async (figure, value, message) => {
    const source = res(3);
    await expect(
      figureOf(
        type === Seq ? Seq.from(source).map(() => value) : AsyncSeq.from(source).map(() => value),
        figure,
      ),
    ).rejects.toThrow(message);
    expect(source.closed).toBe(1);
  });

  test('an Option as key needs byValue', async () => {
    // eslint-disable-next-line seqwise/no-identity-key -- That is the mistake being tested.
    await expect((async () => type.of(1).aggregateBy(some, {}).count())()).rejects.toThrow(
      /^aggregateBy: .*byValue/,
    );
  });

  test('a figure that is no aggregate is refused by its name', () => {
    expect(() => type.of(1).aggregate({ rows: Aggregate.count })).toThrow(
      /^aggregate \(rows\): expected an aggregate/,
    );
    expect(() => type.of(1).aggregateBy(same, { total: 0 })).toThrow(/^aggregateBy \(total\): .*got 0/);
  });
});

test.each([
  ...['sum', 'average', 'min', 'max', 'countDistinct', 'toArray', 'quantile', 'where', 'by', 'fold'].map(
    (name) => [
      () => Aggregate[name](async () => 1),
      TypeError,
      `Aggregate.${name}: expected a function that answers at once`,
    ],
  ),
  [() => Aggregate.top(1, same, async (a, b) => a - b), TypeError, 'answers at once'],
  [() => Aggregate.top(-1, same), RangeError, 'Aggregate.top: '],
  [() => Aggregate.max(same, same), TypeError, 'comparator of two'],
  [() => Aggregate.sum('ms'), TypeError, 'got "ms"'],
  [() => Aggregate.quantile(same, 95), RangeError, 'from 0 to 1, got 95'],
  [() => Aggregate.quantile(same, [0.5, NaN]), RangeError, 'got NaN'],
  [() => Aggregate.quantile(same, 0.5, { relativeError: 0 }), RangeError, '(relativeError)'],
  [() => Aggregate.where(same, { n: Aggregate.count() }), TypeError, 'expected an aggregate'],
  [() => Aggregate.fold(0, same), TypeError, 'write () => 0'],
])('%s is refused', (make, error, message) => {
  expect(make).toThrow(error);
  expect(make).toThrow(message);
});

describe('quantile', () => {
  const quantileOf = (values, q, options) =>
    Seq.from(values)
      .aggregate({ value: Aggregate.quantile(same, q, options) })
      .value.unwrap();

  test('interpolates beside infinite and huge values', () => {
    const medians = [
      [Infinity, Infinity],
      [1, Infinity],
      [-Infinity, 1],
      [-Infinity, Infinity],
      [-1e308, 1e308],
    ];
    expect(medians.map((values) => quantileOf(values, 0.5))).toEqual([Infinity, Infinity, -Infinity, NaN, 0]);
  });

  const errors = fc.constantFrom(0.9, 0.25, 0.01, 1e-6, 1e-15, 1e-30);

  /** Between the infinities, no value is held to the range of the values. */
  const roundedOf = (value, relativeError) =>
    quantileOf([-Infinity, value, Infinity], 0.5, { relativeError });

  test('is never outside the range of the values', () => {
    expect(
      [[999], [-999], [999, 999.5]].map((values) => quantileOf(values, 1, { relativeError: 0.01 })),
    ).toEqual([999, -999, 999.5]);
    expect(quantileOf([1001, 5000], 0, { relativeError: 0.01 })).toBe(1001);
  });

  test('rounds any number by at most its relative error', () => {
    const law = (value, relativeError) => {
      const rounded = roundedOf(value, relativeError);
      return rounded === value || Math.abs((rounded - value) / value) <= relativeError;
    };
    fc.assert(fc.property(fc.double({ noNaN: true }), errors, law), { numRuns: 20_000, seed: 1 });
  });

  test('is the exact quantile of the rounded values, however they are spread', () => {
    const skewed = fc.double({ min: -20, max: 20, noNaN: true }).map(Math.exp);
    const value = fc.oneof(
      skewed,
      skewed.map((n) => -n),
      fc.constantFrom(0, 1, Infinity, -Infinity),
    );
    const law = (values, percent, relativeError) => {
      const rounded = values.map((one) =>
        Math.min(Math.max(roundedOf(one, relativeError), Math.min(...values)), Math.max(...values)),
      );
      expect(quantileOf(values, percent / 100, { relativeError })).toBe(quantileOf(rounded, percent / 100));
    };
    fc.assert(fc.property(fc.array(value, { minLength: 1, maxLength: 60 }), fc.nat(100), errors, law), {
      numRuns: 500,
      seed: 1,
    });
  });
});

describe('variance', () => {
  const spreadOf = (values, options) =>
    Object.values(
      Seq.from(values).aggregate({
        variance: Aggregate.variance(same, options),
        deviation: Aggregate.standardDeviation(same, options),
      }),
    ).map((figure) => figure.toUndefined());
  const POPULATION = { population: true };

  test.each([
    [[], undefined, undefined],
    [[7, null], undefined, 0],
    [[1, undefined, 5], 8, 4],
    [[1, NaN], NaN, NaN],
    [[1, Infinity], NaN, NaN],
    ...[0, 1e9, 2 ** 53 - 20].map((base) => [[4, 7, 13, 16].map((n) => base + n), 30, 22.5]),
    [[4n, 7n, 13n, 16n].map((n) => 10n ** 30n + n), 30, 22.5],
  ])('of %p', (values, sample, population) => {
    expect([spreadOf(values), spreadOf(values, POPULATION)]).toEqual(
      [sample, population].map((n) => [n, n && Math.sqrt(n)]),
    );
  });

  test('refuses what is no number, and a misspelt option', () => {
    expect(() => spreadOf(['1'])).toThrow('aggregate (variance): expected only numbers or bigints, got "1"');
    expect(() => spreadOf([], { sample: true })).toThrow('expected the option population');
    expect(() => spreadOf([], { population: 1 })).toThrow('(population): expected a boolean');
  });
});

test.each(['count', 'first', 'last'])('%s refuses a predicate, and points to where', (name) => {
  expect(() => Aggregate[name]((n) => n > 2)).toThrow(TypeError);
  expect(() => Aggregate[name]((n) => n > 2)).toThrow(
    `write Aggregate.where(predicate, Aggregate.${name}())`,
  );
});

test('fold refuses a reducer that turns the total into a promise, and lets a promise be the total', async () => {
  const totalOf = (start, reducer) => Seq.of(1, 2).aggregate({ total: Aggregate.fold(start, reducer) }).total;
  expect(() =>
    totalOf(
      () => 0,
      (total, n) => Promise.resolve(total + n),
    ),
  ).toThrow(/Aggregate.fold: .*gave a promise/);
  expect(
    await totalOf(
      () => Promise.resolve(0),
      (total, n) => total.then((sum) => sum + n),
    ),
  ).toBe(3);
});

inEachMode(() => {
  test.each([Seq, AsyncSeq])('in %p, a start of fold that throws leaves nothing open', async (type) => {
    const source = res(1);
    const close = jest.fn();
    const stage = jest.fn(() => ({ next: (n) => [n], close }));
    const pass = async () =>
      type
        .from(source)
        .transform(stage)
        .aggregate({ total: Aggregate.fold(throws, same) });
    await expect(pass()).rejects.toBe(boom);
    expect([source.closed, close.mock.calls.length]).toEqual([source.opened, stage.mock.calls.length]);
  });
});
