import type { Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { checkByValue, keyMap, toNativeMap, type KeyOptions } from '../core/keys';
import { SKIP } from '../core/markers';
import { loop, type Loop } from '../engine/loop';
import { Terminal, type Request, type Sink } from '../engine/terminal';
import { grouping } from '../stages/group-by';

export function toGroups<T, K>(key: Callback<T>, options?: KeyOptions): Terminal<T, Map<K, T[]>> {
  return grouping('toGroups', key, options, toNativeMap<K, T[]>);
}

const COUNT_BY_LOOP: Loop = loop({
  suitsAsync: true,
  uses: { keyMap, toNativeMap },
  setup: `
    const keyOf = terminal.fn;
    const counts = keyMap('countBy', terminal.arg);
    let index = 0;`,
  body: () => `
    const key = await keyOf(value, index++);
    counts.set(key, (counts.get(key) ?? 0) + 1);`,
  result: 'toNativeMap(counts)',
});

function openCounts<T, K>({
  fn,
  arg: byValue,
}: Request<Callback<T>, boolean | undefined>): Sink<T, Map<K, number>> {
  const counts = keyMap<K, number>('countBy', byValue);
  return {
    fn,
    accept(_, key: K) {
      counts.set(key, (counts.get(key) ?? 0) + 1);
      return SKIP;
    },
    result: () => toNativeMap(counts),
  };
}

export function countBy<T, K>(key: Callback<T>, options?: KeyOptions): Terminal<T, Map<K, number>> {
  checkFunction('countBy', key);
  return new Terminal(
    'countBy',
    'end',
    COUNT_BY_LOOP,
    openCounts<T, K>,
    key,
    checkByValue('countBy', options),
  );
}
