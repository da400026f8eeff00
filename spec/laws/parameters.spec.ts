// What a callback gets does not depend on how its parameters are declared.
import fc from 'fast-check';
import { Option, Seq } from '../../lib';
import { applyAll, check, elements, modelOf, named, useOf } from './cases';
import { STAGES, TERMINALS } from './table';
import { World } from './world';

/** Each passes two arguments on, although its `length` is 1. */
const STYLES = {
  'a default':
    (fn) =>
    (a, b = 0) =>
      fn(a, b),
  'a rest parameter':
    (fn) =>
    (a, ...rest) =>
      fn(a, ...rest),
  arguments: (fn) =>
    function (a) {
      // eslint-disable-next-line prefer-rest-params -- It is what is tested.
      return fn(a, arguments[1]);
    },
  'spread arguments': (fn) =>
    function (_a) {
      // eslint-disable-next-line prefer-rest-params -- The same.
      return fn(...arguments);
    },
  'a bound function': (fn) => ((_, a, b = 0) => fn(a, b)).bind(null, 0),
  'a proxy': (fn) => new Proxy((a) => a, { apply: (_target, _this, args) => fn(...args) }),
  'a method': (fn) =>
    ({
      ['('](a /* ) */, b = ')') {
        return fn(a, b);
      },
    })['('],
};

class StyledWorld extends World {
  constructor(style) {
    super();
    this.style = style;
  }

  toolsFor(stage) {
    const tools = super.toolsFor(stage, false);
    const styled = (make) => (fn) => this.style(make(fn));
    return {
      ...tools,
      callback: styled(tools.callback),
      predicate: styled(tools.predicate),
      comparing: styled(tools.comparing),
      neverTied: styled(tools.neverTied),
      comparator: this.style(tools.comparator),
    };
  }
}

const [filter, rev] = ['filter', 'rev'].map((name) => STAGES.find((row) => row.name === name));

describe.each(Object.entries(STYLES))('with %s', (_, style) => {
  test.each(named([...STAGES, ...TERMINALS]))('%s agrees with the model, also from the back', (_, row) => {
    check(24, elements, fc.tuple(useOf(filter), useOf(row)), (values, generated) => {
      const rest = STAGES.includes(row) ? [{ row: rev }, { row: TERMINALS[0] }] : [];
      const uses = [...generated, ...rest].map((use) => ({ ...use, unary: false }));
      expect(applyAll(Seq.from(values), uses, new StyledWorld(style))).toEqual(modelOf(values, uses));
    });
  });
});

// prettier-ignore
test.each([
  Boolean,
  String,
  Math.abs,
  n => n,
  (n) => n,
  (n /* , index */,) => n,
  ({ length = [1, ','] }) => length,
  function (n) { return n; },
  function (n) { return n.arguments ?? n; },
  function größe(n) { return Math.max(n, 1); },
  { method(n) { return n; } }.method,
])('%p is read lazily from the back, and is no comparator', (fn) => {
  const long = Seq.range(0, 1e15).filter(fn);
  expect(long.filter(fn).inspect(fn).rev().first()).toEqual(Option.some(1e15 - 1));
  expect(long.findLast(fn)).toEqual(Option.some(1e15 - 1));
  expect(() => long.max(fn)).toThrow(/two parameters/);
});

test.each([String.fromCharCode, Array])('the built-in %p gets its index from the back', (fn) => {
  const seq = Seq.of(97, 98).filter(Boolean).map(fn);
  expect(seq.rev().toArray()).toEqual(seq.toArray().reverse());
});

// These are made from text, which no compiler can then rewrite.
const compiled = (source) => new Function(`return ${source}`)();

test.each([
  'function (n) { /* no other arguments */ return n; }',
  'function (n) { // no other arguments\n return n; }',
  'function (n) { return "arguments" && \'arguments\' && n; }',
  'function (n) { return "\\" arguments" && n; }',
  'function (n) { return `arguments ${n} arguments ${{ a: `arguments` }.a} arguments` && n; }',
  'function (n) { return n / 1; /* arguments */ }',
  'function (n) { const quote = /["/]arguments/; return quote && n; } ',
  'function /* (a, b) */ named(n) { return n; }',
  'function (n) { return (n + n) / 2 / 1 || n.arguments; }',
  'n /* , index */ => n',
  'function (n) { /* no arguments */ return (n + n) / 4 + Math.abs(n) / 2; }',
  'function (n) { /* a quick eval of it */ return { eval: n, arguments: n }.eval; }',
])('%j takes one argument', (source) => {
  expect(() => Seq.of(1).max(compiled(source))).toThrow(/two parameters/);
  const calls = jest.fn(Boolean);
  const counted = Seq.range(1, 100).filter((n) => calls(n));
  expect(counted.map(compiled(source)).rev().first()).toEqual(Option.some(99));
  expect(calls).toHaveBeenCalledTimes(1);
});

test.each([
  'function (n) { return [...arguments][1]; }',
  'function (n) { return +`${arguments[1]}`; }',
  'function (n) { return +`${`${{ a: 1 }.a && arguments[1]}`}`; }',
  "function (n) { return /'/.test(n) ? 0 : arguments[1] + +'0'; }",
  "function (n) { if (n) /'/.test(n); return arguments[1] + +'0'; }",
  'function (n) { return /[/*]/.test(n) ? 0 : arguments[1]; /* */ }',
  'function (n) { return n++ / 1 && arguments[1] / 1; }',
  "function (n) { return '//' && arguments[1]; }",
  'function (n) { return (n ? arguments : [])[1]; }',
  "function (n) { for (; !n; ) /'/.test(n); return arguments[1] + +'0'; }",
  "function (n) { return eval('arguments[1]'); }",
  '({ a = /\\)\\}\\)/ }, i = -1) => i',
  '({ a = () => { if (1) /[}})]/.test(); } }, i = -1) => i',
])('%j gets its index from the back', (source) => {
  expect(Seq.of(5, 6).filter(Boolean).map(compiled(source)).rev().toArray()).toEqual([1, 0]);
});
