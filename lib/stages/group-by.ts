import type { Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { checkByValue, keyMap, type KeyMap, type KeyOptions } from '../core/keys';
import { SKIP } from '../core/markers';
import { loop, type Loop } from '../engine/loop';
import { Terminal, type Request, type Sink } from '../engine/terminal';

export type MakeGroup<K, T, G> = (key: K, items: T[]) => G;

interface Grouping<K, T, R> {
  readonly byValue: boolean | undefined;
  /** Makes the result from the items under each key. */
  readonly finish: (groups: KeyMap<K, T[]>) => R;
}

/** Gives the group. */
export function addToGroup<K, T>(groups: KeyMap<K, T[]>, key: K, value: T): T[] {
  let items = groups.get(key);
  if (items) items.push(value);
  else {
    items = [value];
    groups.set(key, items);
  }
  return items;
}

const GROUPING_LOOP: Loop = loop({
  suitsAsync: true,
  uses: { addToGroup, keyMap },
  setup: `
    const keyOf = terminal.fn;
    const groups = keyMap(terminal.name, terminal.arg.byValue);
    let index = 0;`,
  body: () => `
    const key = await keyOf(value, index++);
    addToGroup(groups, key, value);`,
  result: 'terminal.arg.finish(groups)',
});

function open<T, K, R>({
  name,
  fn,
  arg: { byValue, finish },
}: Request<Callback<T>, Grouping<K, T, R>>): Sink<T, R> {
  const groups = keyMap<K, T[]>(name, byValue);
  return {
    fn,
    accept(value, key: K) {
      addToGroup(groups, key, value);
      return SKIP;
    },
    result: () => finish(groups),
  };
}

export function grouping<T, K, R>(
  name: string,
  key: Callback<T>,
  options: KeyOptions | undefined,
  finish: Grouping<K, T, R>['finish'],
): Terminal<T, R> {
  checkFunction(name, key);
  return new Terminal(name, 'room', GROUPING_LOOP, open<T, K, R>, key, {
    byValue: checkByValue(name, options),
    finish,
  });
}

export function groupsOf<T, K, G>(
  key: Callback<T>,
  options: KeyOptions | undefined,
  makeGroup: MakeGroup<K, T, G>,
): Terminal<T, G[]> {
  return grouping('groupBy', key, options, (groups: KeyMap<K, T[]>) => {
    const list: G[] = [];
    for (const [groupKey, items] of groups) list.push(makeGroup(groupKey, items));
    return list;
  });
}
