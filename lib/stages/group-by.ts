import type { Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { group, type Group } from '../core/group';
import { checkByValue, keyMap, type KeyMap, type KeyOptions } from '../core/keys';
import { SKIP } from '../core/markers';
import { loop, type Loop } from '../engine/loop';
import type { Recipe } from '../engine/recipe';
import { Terminal, type Request, type Sink } from '../engine/terminal';
import { gathered } from './gathered';

type Grouping<T> = Request<Callback<T>, boolean | undefined>;

/** @param result An expression of `groups`, the items under each key. */
/*#__NO_SIDE_EFFECTS__*/
export function groupingLoop(result: string, uses: Record<string, unknown>): Loop {
  return loop({
    uses: { keyMap, ...uses },
    setup: `
      const keyOf = terminal.fn;
      const groups = keyMap(terminal.arg);
      let index = 0;`,
    body: () => `
      const key = keyOf(value, index++);
      const items = groups.get(key);
      if (items === undefined) groups.set(key, [value]);
      else items.push(value);`,
    result,
  });
}

export function groupingSink<T, K, R>(
  { fn, arg: byValue }: Grouping<T>,
  finish: (groups: KeyMap<K, T[]>) => R,
): Sink<T, R> {
  const groups = keyMap<K, T[]>(byValue);
  return {
    fn,
    accept(value, key: K) {
      const items = groups.get(key);
      if (items === undefined) groups.set(key, [value]);
      else items.push(value);
      return SKIP;
    },
    result: () => finish(groups),
  };
}

function listGroups<K, T>(groups: KeyMap<K, T[]>): Group<K, T>[] {
  const list: Group<K, T>[] = [];
  for (const [key, items] of groups) list.push(group(key, items));
  return list;
}

const GROUP_BY_LOOP: Loop = groupingLoop('listGroups(groups)', { listGroups });

export function groupsOf<T, K>(key: Callback<T>, options?: KeyOptions): Terminal<T, Group<K, T>[]> {
  const open = (request: Grouping<T>): Sink<T, Group<K, T>[]> => groupingSink(request, listGroups<K, T>);
  return new Terminal(
    'groupBy',
    'room',
    GROUP_BY_LOOP,
    open,
    checkFunction('groupBy', key),
    checkByValue('groupBy', options),
  );
}

export function groupBy<T, K>(
  input: Recipe<T>,
  key: Callback<T, K>,
  options?: KeyOptions,
): Recipe<Group<K, T>> {
  const terminal = groupsOf<T, K>(key, options);
  return gathered('groupBy', input, () => terminal);
}
