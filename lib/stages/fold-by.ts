import type { Sequencer, Callback, Reducer } from '../core/callbacks';
import { checkFunction, wrongType } from '../core/checks';
import { checkByValue, checkKey, keyMap, type KeyOptions } from '../core/keys';
import { SKIP } from '../core/markers';
import { loop, type Loop } from '../engine/loop';
import { Terminal, type Request, type Sink } from '../engine/terminal';

export interface Folding<T, K, A, R> {
  readonly start: (key: K) => unknown;
  readonly reducer: Reducer<T, A, unknown>;
  readonly byValue: boolean | undefined;
  readonly finish: (pairs: [K, A][]) => R;
}

const FOLD_BY_LOOP: Loop = loop({
  suitsAsync: true,
  uses: { checkKey, keyMap },
  setup: `
    const keyOf = terminal.fn;
    const { start, reducer, byValue } = terminal.arg;
    const byKey = keyMap(terminal.name, byValue);
    const pairs = [];
    let index = 0;`,
  body: () => `
    const key = await keyOf(value, index);
    let pair = byKey.get(key);
    if (pair === undefined) {
      checkKey(terminal.name, key, byValue);
      const first = await start(key);
      pair = [key, first];
      byKey.set(key, pair);
      pairs.push(pair);
    }
    const total = await reducer(pair[1], value, index++);
    pair[1] = total;`,
  result: 'terminal.arg.finish(pairs)',
});

export function openFolding<T, K, A, R>(
  { name, fn: keyOf, arg: { start, reducer, byValue, finish } }: Request<Callback<T>, Folding<T, K, A, R>>,
  inTurn: Sequencer,
): Sink<T, R> {
  const byKey = keyMap<K, [K, A]>(name, byValue);
  const pairs: [K, A][] = [];
  // The element at hand is kept here, so that none needs a closure of its own.
  let value: T;
  let index: number;
  let current: [K, A];

  const reduceInto = (pair: [K, A]): unknown => {
    current = pair;
    return reducer(pair[1], value, index);
  };

  const reduceIntoNew = (key: K): unknown => {
    checkKey(name, key, byValue);
    return inTurn(start(key), (total: A) => {
      const pair: [K, A] = [key, total];
      byKey.set(key, pair);
      pairs.push(pair);
      return reduceInto(pair);
    });
  };

  const reduceUnder = (key: K): unknown => {
    const pair = byKey.get(key);
    return pair ? reduceInto(pair) : reduceIntoNew(key);
  };

  return {
    call(element, position) {
      value = element;
      index = position;
      return inTurn(keyOf(value, index), reduceUnder);
    },
    accept(_, total: A) {
      current[1] = total;
      return SKIP;
    },
    result: () => finish(pairs),
  };
}

export function foldBy<T, K, A>(
  key: Callback<T>,
  start: (key: K) => unknown,
  reducer: Reducer<T, A, unknown>,
  options: KeyOptions | undefined,
): Terminal<T, [K, A][]> {
  checkFunction('foldBy', key);
  if (typeof start !== 'function')
    throw wrongType('foldBy', "a function that makes a group's first total", start, 'write () => 0');
  checkFunction('foldBy', reducer);
  const byValue = checkByValue('foldBy', options);
  const how: Folding<T, K, A, [K, A][]> = { start, reducer, byValue, finish: (pairs) => pairs };
  return new Terminal('foldBy', 'end', FOLD_BY_LOOP, openFolding<T, K, A, [K, A][]>, key, how);
}
