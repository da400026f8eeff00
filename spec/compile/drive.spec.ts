import { configure, Option, Seq } from '../../lib';
import { MAX_SITES, sites } from '../../lib/compile/cache';
import { settings } from '../../lib/compile/settings';
import { setMode } from '../support/modes';
import { ok, res } from '../support/resource';
import { runScript } from '../support/script';

const r = Seq.range;
const LONG = settings.workToCompile + 1000;
const RealFunction = Function;
let texts;

const inLoop = () => /seqwiseLoop/.test(new Error().stack);

beforeEach(() => {
  setMode('auto');
  sites.clear();
  texts = [];
  globalThis.Function = new Proxy(RealFunction, {
    construct: (target, args) => (texts.push(args.at(-1)), new target(...args)),
  });
});
afterEach(() => (globalThis.Function = RealFunction));

test('a long pass starts on the pull path and moves over, even if nothing gets through its filter', () => {
  const paths = [];
  r(0, LONG)
    .filter((n) => void ((n === 0 || n === LONG - 1) && paths.push(inLoop())))
    .first();
  expect([paths, texts.length]).toEqual([[false, true], 1]);
});

test('an early exit compiles nothing', () => {
  expect(
    Seq.from(new Int32Array(1e6))
      .map((_, i) => i)
      .find((n) => n === 2),
  ).toEqual(Option.some(2));
  expect(texts).toEqual([]);
});

test('short passes add up, and each call site gets one loop of its own', () => {
  for (let i = 0; i < (2 * LONG) / 1000; i++) {
    expect([
      r(0, 1000)
        .map((n) => n + i)
        .sum(),
      r(0, 1000)
        .map((n) => n - i)
        .sum(),
    ]).toEqual([499500 + 1000 * i, 499500 - 1000 * i]);
  }
  expect(new Set(texts).size).toBe(2);
  expect(texts).toHaveLength(2);
});

test("'never' makes no attempt", () => {
  configure({ compile: 'never' });
  expect([r(0, LONG).filter(ok).count(), texts]).toEqual([LONG, []]);
});

test.each([
  ['an array', () => Seq.of(1, 2, 3)],
  ['a typed array', () => Seq.from(Float64Array.of(1, 2, 3))],
  ['a range', () => r(1, 4)],
  ['an iterator', () => Seq.from(res(1, 2, 3))],
])('every streaming stage runs in the loop over %s', (_, source) => {
  configure({ compile: 'always' });
  const callers = new Set();
  function note(value) {
    callers.add(new Error().stack.split('\n')[2].includes('seqwiseLoop'));
    return value;
  }
  const result = source()
    .map(note)
    .filter(note)
    .inspect(note)
    .take(9)
    .skip(1)
    .takeWhile(note)
    .skipWhile(() => false)
    .stepBy(2)
    .filterMap(Option.some)
    .enumerate()
    .flatMap(note)
    .zip([0, 0])
    .toArray();
  expect([result, [...callers], texts.length]).toEqual([
    [
      [0, 0],
      [2, 0],
    ],
    [true],
    1,
  ]);
});

test("users' values and callback text stay out of the generated code", () => {
  configure({ compile: 'always' });
  r(31337, 42424)
    .map((secretName) => secretName + '*/`')
    .skip(7777)
    .take(5555)
    .fold('secretValue', (a) => a);
  expect(texts).toHaveLength(1);
  expect(texts[0]).not.toMatch(/secret|31337|42424|7777|5555/);
});

test('callbacks with the same text, or none, keep their own meaning', () => {
  configure({ compile: 'always' });
  const add = (a, b) => a + b;
  const hostile = Object.assign((n) => n + 3, { toString: null });
  const callbacks = [add.bind(null, 1), add.bind(null, 2), hostile, new Proxy((n) => n + 4, {})];
  expect(callbacks.map((fn) => Seq.of(0).map(fn).sum())).toEqual([1, 2, 3, 4]);
});

test('ten thousand pipelines leave the cache bounded, and a busy loop in it', () => {
  const busy = (length) =>
    r(0, length)
      .map((n) => n * 2)
      .count();
  busy(LONG);
  for (let i = 0; i < 10_000; i++) {
    r(0, 300)
      .map(new RealFunction('n', `return n + ${i}`))
      .count();
    if (i % 100 === 0) busy(300);
  }
  busy(LONG);
  expect(sites.size).toBeLessThanOrEqual(MAX_SITES);
  expect(texts).toHaveLength(1);
});

test('the first refusal switches compiling off, silently', () => {
  const script = `
    import { Seq, configure } from 'seqwise';
    let attempts = 0;
    globalThis.Function = new Proxy(Function, { construct: (target, args) => (attempts++, new target(...args)) });
    const long = Seq.range(0, 1e6).filter((n) => n % 2).sum();
    configure({ compile: 'always' });
    console.log(JSON.stringify([long, Seq.of(1, 2).map((n) => -n).toArray(), attempts]));`;
  expect(runScript(script, ['--disallow-code-generation-from-strings'])).toEqual([25e10, [-1, -2], 1]);
});

test('the cache keeps no data or callback alive', () => {
  const script = `
    import { Seq } from 'seqwise';
    function work() {
      const data = Array.from({ length: 1e6 }, (_, id) => ({ id }));
      const callback = (row) => row.id + data.length;
      return [data, callback, Seq.from(data).map(callback).toArray()].map((value) => new WeakRef(value));
    }
    const refs = work();
    for (let i = 0; i < 20 && refs.some((ref) => ref.deref()); i++) {
      await new Promise((resolve) => setTimeout(resolve, 50));
      gc();
    }
    console.log(JSON.stringify(refs.map((ref) => ref.deref() === undefined)));`;
  expect(runScript(script, ['--expose-gc'])).toEqual([true, true, true]);
});

test('pipelines that start with the same callback still get a loop each', () => {
  const data = r(0, 100).toArray();
  for (let i = 0; i < (2 * LONG) / 100; i++) {
    const sums = [
      Seq.from(data)
        .filter(ok)
        .map((n) => n + 1)
        .sum(),
      Seq.from(data)
        .filter(ok)
        .map((n) => n + 2)
        .sum(),
    ];
    if (i % 1000 === 0) expect(sums).toEqual([5050, 5150]);
  }
  expect(texts).toHaveLength(2);
});

test('a short script looks for no loop', () => {
  settings.allowance = 10_000;
  expect([r(0, 1000).filter(ok).count(), sites.size]).toEqual([1000, 0]);
});
