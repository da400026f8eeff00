import { EventEmitter } from 'node:events';
import fc from 'fast-check';
import { AsyncSeq, Option, Seq } from '../../lib';
import { check } from '../laws/cases';
import { inEachMode } from '../support/modes';
import { ok, res } from '../support/resource';

const { some, none } = Option;
const REUSE = /cache\(\).*iter\(\)/;

test.each([
  [(async function* () {})(), /an AsyncGenerator; use AsyncSeq.from/],
  [Promise.resolve([]), /a Promise; await it/],
  [{ a: 1 }, /an Object; use Seq.entries/],
  [function* () {}, /use Seq.defer/],
  [async () => none(), /use AsyncSeq/],
  [5, /got 5; use Seq.of/],
  [undefined, /got undefined/],
  [{ length: -1 }, /length.*got -1/],
])('from(%p) names the right call', (source, message) => {
  expect(() => Seq.from(source)).toThrow(message);
});

test('a string reads by code point from both ends, lone surrogates too', () => {
  check(500, fc.string({ unit: fc.constantFrom('a', '\ud83d', '\ude00') }), (text) => {
    expect([Seq.from(text).toArray(), Seq.from(text).rev().toArray()]).toEqual([
      [...text],
      [...text].reverse(),
    ]);
  });
});

inEachMode(() => {
  test.each([
    [{ next: () => some(1) }, /use Seq.fromPull/],
    [{ next: async () => ({}) }, /use AsyncSeq.from/],
    [{ next: () => 5 }, /got 5/],
    [{ [Symbol.iterator]: () => ({ next: () => 5 }) }, /got 5/],
    [{ [Symbol.iterator]: () => 5 }, /return an iterator/],
    [() => 5, /expected an Option, got 5/],
  ])('a source that breaks its protocol is an error, not an endless loop: %#', (source, message) => {
    expect(() => Seq.from(source).count()).toThrow(message);
  });

  test.each([
    (it) => Seq.from(it),
    (it) => Seq.from({ [Symbol.iterator]: () => it }),
    (it) => Seq.from({ next: it.next }),
    (it) => Seq.of(0).chain(it),
    (it) => Seq.of(0, 1, 2).zip(it),
    (it) => Seq.of(0).mergeSorted(it),
    (it) => Seq.mergeSorted(new Set([it])),
    (it) => Seq.defer(() => it),
    (it) => Seq.of(it).flatten(),
    (it) => Seq.of(0).flatMap(() => it),
    (it) => Seq.from(Seq.from(it)),
  ])('a second pass over a one-shot source throws: %s', (make) => {
    const seq = make(res(1, 2));
    expect(seq.count()).toBeGreaterThan(0);
    expect(() => seq.toArray()).toThrow(REUSE);
    expect(() => [...seq.filter(ok)]).toThrow(REUSE);
  });
});

test('a refused second pass leaves the first one open', () => {
  const source = res(1, 2);
  const seq = Seq.from(source);
  const cursor = seq.iter();
  expect(() => seq.iter()).toThrow(REUSE);
  expect([[...cursor], source.closed]).toEqual([[1, 2], 0]);
});

describe('fromPull', () => {
  class Countdown {
    left = 5;
    next() {
      return this.left > 0 ? some(this.left--) : none();
    }
    sizeHint() {
      return some(this.left);
    }
  }

  test('calls an object as an object', () => {
    const seq = Seq.fromPull(new Countdown());
    expect([seq.sizeHint(), seq.toArray()]).toEqual([some(5), [5, 4, 3, 2, 1]]);
    expect(() => seq.toArray()).toThrow(REUSE);
  });

  test('closes a source that was opened but never pulled, or that returned junk', () => {
    const close = jest.fn();
    Seq.fromPull({ next: none, close }).take(0).toArray();
    expect(() => Seq.fromPull({ next: () => ({ done: true }), close }).toArray()).toThrow(TypeError);
    expect(close).toHaveBeenCalledTimes(2);
  });

  test.each([[{}], [null], [{ next: none, close: 1 }], ['text']])('refuses %p', (source) => {
    expect(() => Seq.fromPull(source)).toThrow(/^Seq.fromPull/);
  });
});

test('unfold wants an Option of a pair', () => {
  expect(() => Seq.unfold(0, () => [1, 2]).first()).toThrow(/^Seq.unfold: expected an Option/);
  expect(() => Seq.unfold(0, () => some(1)).first()).toThrow(/^Seq.unfold: .*pair/);
});

test('iterate and unfold call back only when an element is wanted, with the index', () => {
  const next = jest.fn((n) => n * 2);
  const step = jest.fn((n) => some([n, n + 1]));
  expect([Seq.iterate(1, next).take(3).toArray(), Seq.unfold(5, step).take(2).toArray()]).toEqual([
    [1, 2, 4],
    [5, 6],
  ]);
  expect([next.mock.calls, step.mock.calls]).toEqual([
    [
      [1, 0],
      [2, 1],
    ],
    [
      [5, 0],
      [6, 1],
    ],
  ]);
});

test.each([new EventEmitter(), new EventTarget()])('%p gets the advice to use events.on', (emitter) => {
  for (const type of [Seq, AsyncSeq]) expect(() => type.from(emitter)).toThrow('events.on(');
});
