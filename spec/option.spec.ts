import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { Option } from '../lib';
import { throws } from './support/resource';

const { some, none } = Option;

test.each([
  ['isSome', [], true, false],
  ['isNone', [], false, true],
  ['unwrapOr', [9], 1, 9],
  ['unwrapOrElse', [() => 9], 1, 9],
  ['toUndefined', [], 1, undefined],
  ['toNullable', [], 1, null],
  ['map', [() => undefined], some(undefined), none()],
  ['andThen', [(n) => some(n + 1)], some(2), none()],
  ['andThen', [none], none(), none()],
  ['filter', [(n) => n === 1], some(1), none()],
  ['filter', [(n) => n === 2], none(), none()],
  ['or', [some(9)], some(1), some(9)],
  ['orElse', [() => some(9)], some(1), some(9)],
  ['zip', [some(9)], some([1, 9]), none()],
  ['zip', [none()], none(), none()],
  ['match', [{ some: (n) => n + 1, none: () => 0 }], 2, 0],
  ['equals', [some(1)], true, false],
  ['equals', [some('1'), (a, b) => `${a}` === b], true, false],
  ['equals', [none()], false, true],
  ['toString', [], 'Some(1)', 'None'],
])('%s', (method, args, onSome, onNone) => {
  expect([some(1)[method](...args), none()[method](...args)]).toEqual([onSome, onNone]);
});

test('unwrap and expect throw only on None', () => {
  expect([some(null).unwrap(), some(0).expect('gone')]).toEqual([null, 0]);
  expect(() => none().unwrap()).toThrow(/^unwrap: .*None/);
  expect(() => none().expect('gone')).toThrow(new Error('gone'));
});

test('fallbacks are lazy', () => {
  expect([some(1).unwrapOrElse(throws), some(1).orElse(throws), none().map(throws)]).toEqual([
    1,
    some(1),
    none(),
  ]);
});

test('from drops only null and undefined', () => {
  expect([null, undefined, 0, '', NaN].map(Option.from)).toEqual([
    none(),
    none(),
    some(0),
    some(''),
    some(NaN),
  ]);
});

test('deep equality tells Options apart', () => {
  for (const [a, b] of [
    [some('a'), some('b')],
    [some(undefined), none()],
    [some(some(1)), some(1)],
  ]) {
    expect(a).not.toEqual(b);
    notDeepStrictEqual(a, b);
  }
  deepStrictEqual(some([1]), some([1]));
});

test('it prints and serialises whatever it holds', () => {
  expect([some(3), some('a'), some(some([1])), none()].map((o) => inspect(o))).toEqual([
    'Some(3)',
    "Some('a')",
    'Some(Some([ 1 ]))',
    'None',
  ]);
  expect([some(Symbol('s')), some(Object.create(null)), some(null)].map(String)).toEqual([
    'Some(Symbol(s))',
    'Some(an Object)',
    'Some(null)',
  ]);
  expect(JSON.stringify([some(new Date(0)), some(some(0)), none()])).toBe(
    '["1970-01-01T00:00:00.000Z",0,null]',
  );
  const cyclic = {};
  cyclic.self = some(cyclic);
  expect(inspect(cyclic)).toContain('Some(');
});

test.each([(o) => o >= 0, (o) => o + 1, (o) => -o, (o) => [1].slice(o), (o) => o == -1])(
  'use as a number throws: %s',
  (use) => {
    for (const option of [some(1), none()]) expect(() => use(option)).toThrow(/not a number.*unwrapOr/);
  },
);

test.each(['expect', 'unwrapOrElse', 'map', 'andThen', 'filter', 'or', 'orElse', 'zip', 'match', 'equals'])(
  '%s checks its argument on both kinds',
  (method) => {
    for (const option of [some(1), none()])
      expect(() => option[method](7)).toThrow(new RegExp(`^${method}: expected .*, got 7`));
  },
);

test('callbacks that must return an Option are held to it', () => {
  expect(() => some(1).andThen(() => 2)).toThrow(TypeError);
  expect(() => none().orElse(() => 2)).toThrow(TypeError);
});

test('the shared None cannot be changed', () => {
  expect(() => (none().value = 1)).toThrow(TypeError);
});
