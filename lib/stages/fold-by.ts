import { atOnce, type AndThen, type Callback, type Reducer } from '../core/callbacks';
import { checkFunction, wrongType } from '../core/checks';
import { checkByValue, checkKey, keyMap, type KeyOptions } from '../core/keys';
import { SKIP } from '../core/markers';
import { loop, type Loop } from '../engine/loop';
import { Terminal, type Request, type Sink } from '../engine/terminal';

interface Folding<T, K, A> {
  readonly start: (key: K) => unknown;
  readonly reducer: Reducer<T, A, unknown>;
  readonly byValue: boolean | undefined;
  readonly andThen: AndThen;
}

const FOLD_BY_LOOP: Loop = loop({
  uses: { checkKey, keyMap },
  setup: `
    const keyOf = terminal.fn;
    const { start, reducer, byValue } = terminal.arg;
    const byKey = keyMap(byValue);
    const pairs = [];
    let index = 0;`,
  body: () => `
    const key = keyOf(value, index);
    let pair = byKey.get(key);
    if (pair === undefined) {
      checkKey('foldBy', key, byValue);
      pair = [key, start(key)];
      byKey.set(key, pair);
      pairs.push(pair);
    }
    pair[1] = reducer(pair[1], value, index++);`,
  result: 'pairs',
});

function open<T, K, A>({ fn: keyOf, arg }: Request<Callback<T>, Folding<T, K, A>>): Sink<T, [K, A][]> {
  const { start, reducer, byValue, andThen } = arg;
  const byKey = keyMap<K, [K, A]>(byValue);
  const pairs: [K, A][] = [];
  let current: [K, A];

  const addPair = (key: K): unknown => {
    checkKey('foldBy', key, byValue);
    return andThen(start(key), (total: A) => {
      const pair: [K, A] = [key, total];
      byKey.set(key, pair);
      pairs.push(pair);
      return pair;
    });
  };

  return {
    call(value, index) {
      const found = andThen(keyOf(value, index), (key: K) => byKey.get(key) ?? addPair(key));
      return andThen(found, (pair: [K, A]) => {
        current = pair;
        return reducer(pair[1], value, index);
      });
    },
    accept(_, total: A) {
      current[1] = total;
      return SKIP;
    },
    result: () => pairs,
  };
}

export function foldBy<T, K, A>(
  key: Callback<T>,
  start: (key: K) => unknown,
  reducer: Reducer<T, A, unknown>,
  options: KeyOptions | undefined,
  andThen: AndThen = atOnce,
): Terminal<T, [K, A][]> {
  checkFunction('foldBy', key);
  if (typeof start !== 'function')
    throw wrongType('foldBy', "a function that makes a group's first total", start, 'write () => 0');
  checkFunction('foldBy', reducer);
  const folding: Folding<T, K, A> = { start, reducer, byValue: checkByValue('foldBy', options), andThen };
  return new Terminal('foldBy', 'end', FOLD_BY_LOOP, open<T, K, A>, key, folding);
}
