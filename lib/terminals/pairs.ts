// Terminals that collect pairs: the elements themselves, or a key and a value made from each.
import type { Sequencer, Callback } from '../core/callbacks';
import { checkFunction, checkOptionalFunction, checkPair, wrongType } from '../core/checks';
import { loop, type Loop } from '../engine/loop';
import { sinkLoop, Terminal, type Request, type Sink } from '../engine/terminal';
import { collecting } from './collect';

type PairOf<A, B> = readonly [A, B, ...unknown[]];

function collectingPairs<A, B, R>(
  name: string,
  target: R,
  add: (first: A, second: B) => unknown,
): Sink<PairOf<A, B>, R> {
  return collecting(target, (pair) => add(checkPair(name, pair)[0], pair[1]));
}

const UNZIP_LOOP: Loop = sinkLoop();

function openUnzip<A, B>(): Sink<PairOf<A, B>, [A[], B[]]> {
  const sides: [A[], B[]] = [[], []];
  return collectingPairs('unzip', sides, (first, second) => {
    sides[0].push(first);
    sides[1].push(second);
  });
}

export function unzip<A, B>(): Terminal<PairOf<A, B>, [A[], B[]]> {
  return new Terminal('unzip', 'room', UNZIP_LOOP, openUnzip<A, B>);
}

const TO_MAP_LOOP: Loop = loop({
  uses: { checkPair },
  setup: 'const map = new Map();',
  body: () => `
    if (!Array.isArray(value)) checkPair('toMap', value);
    map.set(value[0], value[1]);`,
  result: 'map',
});

function openMap<K, V>(): Sink<PairOf<K, V>, Map<K, V>> {
  const map = new Map<K, V>();
  return collectingPairs('toMap', map, (key, value) => map.set(key, value));
}

function toMap<K, V>(): Terminal<PairOf<K, V>, Map<K, V>> {
  return new Terminal('toMap', 'room', TO_MAP_LOOP, openMap<K, V>);
}

const TO_OBJECT_LOOP: Loop = sinkLoop();

function openObject<K extends PropertyKey, V, R>(): Sink<PairOf<K, V>, R> {
  // It gets its prototype only at the end, so that `__proto__` is assigned like any other key.
  const object = Object.create(null) as Record<K, V>;
  const sink = collectingPairs('toObject', object, (key: K, value: V) => {
    object[key] = value;
  });
  return { ...sink, result: () => Object.setPrototypeOf(object, Object.prototype) as R };
}

function toObject<K extends PropertyKey, V, R>(): Terminal<PairOf<K, V>, R> {
  return new Terminal('toObject', 'room', TO_OBJECT_LOOP, openObject<K, V, R>);
}

interface Keying {
  /** Undefined if the element is the value. */
  readonly entryOf: Callback<never> | undefined;
}

/** Any other key would be turned into a text such as '[object Object]', and overwrite the rest. */
function checkPropertyKey(key: unknown): unknown {
  if (typeof key === 'object' || key === undefined)
    throw wrongType('toObject', 'a string, a number or a symbol as key', key);
  return key;
}

/** Feeds a sink of pairs with each element's key and value. */
function keyedSink<T, R>(
  { name, fn: keyOf, arg: { entryOf } }: Request<Callback<T>, Keying>,
  inTurn: Sequencer,
): Sink<T, R> {
  const pairs = (name === 'toMap' ? openMap() : openObject()) as Sink<PairOf<unknown, unknown>, R>;
  let key: unknown;
  return {
    call: (value, index) =>
      inTurn(keyOf(value, index), (result: unknown) => {
        key = name === 'toMap' ? result : checkPropertyKey(result);
        return entryOf ? entryOf(value as never, index) : value;
      }),
    accept: (_, entryValue, index) => pairs.accept([key, entryValue], undefined as never, index),
    result: () => pairs.result(),
  };
}

const KEYED_LOOPS: Record<'toMap' | 'toObject', Loop> = {
  toMap: loop({
    setup: `
      const keyOf = terminal.fn;
      const { entryOf } = terminal.arg;
      const map = new Map();
      let index = 0;`,
    body: () => `
      map.set(keyOf(value, index), entryOf ? entryOf(value, index) : value);
      index++;`,
    result: 'map',
  }),
  toObject: sinkLoop(),
};

/** `toMap` or `toObject`: of the elements as pairs, or by a key if one is given. */
export function toEntries<T, R>(
  name: 'toMap' | 'toObject',
  key: Callback<T> | undefined,
  value: Callback<T> | undefined,
): Terminal<T, R> {
  if (key === undefined && value === undefined)
    return (name === 'toMap' ? toMap() : toObject()) as Terminal<T, R>;
  checkFunction(name, key);
  const keying: Keying = { entryOf: checkOptionalFunction(name, value) };
  return new Terminal(name, 'room', KEYED_LOOPS[name], keyedSink<T, R>, key, keying);
}
