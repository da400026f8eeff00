// Terminals that take each element apart as a pair.
import { checkPair } from '../core/checks';
import { loop, type Loop } from '../engine/loop';
import { sinkLoop, Terminal, type Sink } from '../engine/terminal';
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

export function toMap<K, V>(): Terminal<PairOf<K, V>, Map<K, V>> {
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

export function toObject<K extends PropertyKey, V, R>(): Terminal<PairOf<K, V>, R> {
  return new Terminal('toObject', 'room', TO_OBJECT_LOOP, openObject<K, V, R>);
}
