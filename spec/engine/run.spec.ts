import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { configure, Option, Seq } from '../../lib';
import { settings } from '../../lib/engine/settings';
import { MAX_SITES, sites } from '../../lib/engine/sites';
import { watchGeneratedTexts } from '../support/generated';
import { ok, res } from '../support/resource';
import { ROOT, runScript } from '../support/script';

const r = Seq.range;
const LONG = settings.workToCompile + 1000;
const RealFunction = Function;
const texts = watchGeneratedTexts();

const inLoop = () => /seqwisePass/.test(new Error().stack);

test.each([
  ['a long range', () => r(0, LONG), true],
  ['a long array', () => Seq.from(new Array(LONG)), true],
  ['an iterator, which may be long', () => Seq.from(res(1)), true],
  ['a short array', () => Seq.of(1), false],
])('a first pass over %s is generated: %#', (_, source, isGenerated) => {
  expect([source().filter(ok).any(inLoop), texts.length]).toEqual([isGenerated, Number(isGenerated)]);
});

test('guesses that an iterator is long are rationed', () => {
  const script = `
    import { Seq } from 'seqwise';
    const callbacks = Array.from({ length: 500 }, (_, i) => new Function('n', 'return n' + ' + 1'.repeat(i)));
    let made = 0;
    globalThis.Function = new Proxy(Function, { construct(target, args) { made++; return new target(...args); } });
    Date.now = () => 1e12;
    for (const callback of callbacks) Seq.from([1].values()).map(callback).sum();
    console.log(made);`;
  expect(runScript(script)).toBe(65);
});

test.each([
  ['a Set', () => Seq.from(new Set([1])), 'toArray', []],
  ["a Map's values", () => Seq.from(new Map([[0, 1]]).values()), 'join', []],
  ['a reversed range', () => r(0, 2).rev().skip(1), 'maxBy', [Number]],
  ['a chain', () => Seq.of(1).chain([2]), 'toGroups', [Number]],
  ['a slice', () => Seq.of(1, 2).filter(ok).slice(1, 2), 'countBy', [Number]],
  ['a zip', () => Seq.of(1).zip([2]), 'toMap', []],
  ['groups', () => Seq.of(1).groupBy(Number), 'first', []],
])('%s and its terminal have text of their own', (_, source, terminal, args) => {
  configure({ compile: 'always' });
  source()
    .inspect(ok)
    [terminal](...args);
  expect(texts.length).toBeGreaterThan(0);
  expect(texts.filter((text) => /needOnly|\.accept\(/.test(text))).toEqual([]);
});

test('the function in the docs is the one that is generated', () => {
  configure({ compile: 'always' });
  Seq.of(1).filter(ok).map(String).take(3).toArray();
  const unnumbered = (text) => text.replace(/seqwisePass\d+/, '');
  const shown = unnumbered(readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8'));
  expect(shown).toContain(unnumbered(texts[0].slice(texts[0].indexOf('function'))));
});

test.each([
  [
    'shapes',
    "[...i.toString(3)].reduce((seq, digit) => seq[['map', 'filter', 'inspect'][digit]](Number), Seq.of(1)).sum()",
  ],
  ['callback texts', "Seq.of(1).map(new Function('n', 'return n + ' + i)).sum()"],
])('a hundred thousand %s leave memory flat', (_, pass) => {
  const script = `
    import { Seq } from 'seqwise';
    const used = [];
    for (let i = 1; i <= 100_000; i++) {
      ${pass};
      if (i % 20_000 > 0) continue;
      for (let round = 0; round < 3; round++) gc();
      used.push(process.memoryUsage().heapUsed);
    }
    console.log(used.at(-1) - used[0]);`;
  expect(runScript(script, ['--expose-gc', '--no-compilation-cache'])).toBeLessThan(3e6);
});

test('a chain that was built long ago still runs after its shape has been dropped', () => {
  configure({ compile: 'always' });
  const old = Seq.of(1, 2).map((n) => n * 2);
  for (let i = 0; i < 10_000; i++)
    [...i.toString(2)].reduce((seq, bit) => (bit === '1' ? seq.compact() : seq.keys()), old);
  expect(old.filter(ok).sum()).toBe(6);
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
    callers.add(new Error().stack.split('\n')[2].includes('seqwisePass'));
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
    globalThis.Function = new Proxy(Function, { construct: (target, args) => { attempts++; return new target(...args); } });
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
