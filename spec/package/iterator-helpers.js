// Compares the methods that share a name with the native iterator helpers. It needs Node 22 or later:
// node --test spec/package/iterator-helpers.js
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { configure, Option, Seq } from 'seqwise';

/** Runs the calls over an iterator that logs what happens to it. Event number `failAt` throws. */
function trace(wrap, values, calls, failAt) {
  const events = [];
  const record = (...event) => {
    if (events.push(event) - 1 === failAt) throw new Error(`at ${event}`);
  };
  const logged = (name, items) => {
    const rest = [...items];
    return {
      next: () => {
        record('next', name);
        return { done: rest.length === 0, value: rest.shift() };
      },
      return: () => {
        record('return', name);
        return {};
      },
      [Symbol.iterator]() {
        return this;
      },
    };
  };
  const spy =
    (name, fn) =>
    (...args) => {
      record(name, ...args);
      return fn(...args);
    };
  const argumentsFor = (name, n) =>
    ({
      map: [spy(name, (x, i) => x + i + n)],
      flatMap: [spy(name, (x) => logged('inner', [x, x + 1, x + 2].slice(n % 4)))],
      take: [n],
      drop: [n],
      reduce: [spy(name, (total, x, i) => total * 2 + x + i), ...(n % 2 ? [n] : [])],
      toArray: [],
    })[name] ?? [spy(name, (x, i) => (x + i + n) % 3 === 0)];

  try {
    const result = calls.reduce(
      (s, [name, n]) => s[name](...argumentsFor(name, n)),
      wrap(logged('source', values)),
    );
    return { events, result: Option.isOption(result) ? result.toUndefined() : result };
  } catch (error) {
    return { events, error: error.name === 'Error' ? error.message : error.name };
  }
}

const LAZY = ['map', 'filter', 'take', 'drop', 'flatMap'];
const TERMINAL = ['reduce', 'toArray', 'forEach', 'some', 'every', 'find'];
const callOf = (names) => fc.tuple(fc.constantFrom(...names), fc.nat(5));

test('every shared name is compared', () => {
  const shared = Object.getOwnPropertyNames(Iterator.prototype).filter(
    (name) => name !== 'constructor' && name in Seq.prototype,
  );
  assert.deepEqual(shared.sort(), [...LAZY, ...TERMINAL].sort());
});

for (const compile of ['never', 'always']) {
  test(`results, pulls, callbacks and closing are the same, with compile: '${compile}'`, () => {
    configure({ compile });
    const law = (values, lazy, terminal, failAt) => {
      const calls = [...lazy, terminal];
      assert.deepEqual(
        trace(Seq.from, values, calls, failAt),
        trace((it) => Iterator.from(it), values, calls, failAt),
      );
    };
    const property = fc.property(
      fc.array(fc.nat(9)),
      fc.array(callOf(LAZY), { maxLength: 4 }),
      callOf(TERMINAL),
      fc.nat(60),
      law,
    );
    fc.assert(property, { seed: 20261220, numRuns: 20_000 });
  });
}

test('the deliberate differences', () => {
  const native = () => [1, 2].values();
  const ours = Seq.of(1, 2);

  assert.deepEqual([native().find((n) => n > 5), ours.find((n) => n > 5)], [undefined, Option.none()]);

  assert.deepEqual(native().take('1.5').toArray(), [1]);
  assert.throws(() => ours.take(1.5), RangeError);
  assert.throws(() => ours.drop('1'), TypeError);

  assert.throws(() => native().flatMap(String).toArray(), TypeError);
  assert.deepEqual(ours.flatMap(String).toArray(), ['1', '2']);

  const [helper, once] = [native().map(String), Seq.from(native()).map(String)];
  assert.deepEqual([helper.toArray(), helper.toArray(), once.toArray()], [['1', '2'], [], ['1', '2']]);
  assert.throws(() => once.toArray(), /one-shot/);

  const unclosed = Seq.from(native());
  assert.throws(() => unclosed.map(5), TypeError);
  assert.deepEqual(unclosed.toArray(), [1, 2]);
});
