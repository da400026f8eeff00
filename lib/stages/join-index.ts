// The other side of a join, by key.
import type { Callback } from '../core/callbacks';
import { checkStrictKey, keyMap, type KeyMap } from '../core/keys';
import { SKIP } from '../core/markers';
import { sinkLoop, Terminal, type Sink } from '../engine/terminal';
import type { Loop } from '../engine/loop';
import { addToGroup, grouping } from './group-by';
import type { JoinName } from './join-kinds';

export interface Index {
  get(key: unknown): unknown[] | undefined;
  /** For a full join: the elements that `get` has never given, in their order. */
  unmatched?(): unknown[];
}

function openFull(fn: Callback<never>, byValue: boolean | undefined): Sink<never, Index> {
  const groups = keyMap<unknown, unknown[]>('fullJoin', byValue);
  const elements: unknown[] = [];
  const groupOfEach: unknown[][] = [];
  const matched = new Set<unknown[] | undefined>();
  const index: Index = {
    get(key) {
      const group = groups.get(key);
      matched.add(group);
      return group;
    },
    unmatched: () => elements.filter((_, i) => !matched.has(groupOfEach[i])),
  };
  return {
    fn,
    accept(value, key) {
      checkStrictKey('fullJoin', key, byValue);
      elements.push(value);
      groupOfEach.push(addToGroup(groups, key, value));
      return SKIP;
    },
    result: () => index,
  };
}

const FULL_LOOP: Loop = sinkLoop();

/** The terminal that reads the other side. */
export function indexing(
  name: JoinName,
  key: Callback<never>,
  byValue: boolean | undefined,
): Terminal<never, Index> {
  if (name === 'fullJoin') return new Terminal(name, 'room', FULL_LOOP, () => openFull(key, byValue), key);
  return grouping(name, key, { byValue }, (groups: KeyMap<unknown, unknown[]>) => {
    if (byValue === undefined)
      for (const indexed of (groups as Map<unknown, unknown>).keys()) checkStrictKey(name, indexed, byValue);
    return groups;
  });
}
