// What each join makes of an element and its matches.
import { NONE, some } from '../option';

export type JoinName = 'innerJoin' | 'leftJoin' | 'groupJoin';

export interface JoinKind {
  /** How many rows an element gives. */
  count(matches: readonly unknown[]): number;
  row(value: unknown, matches: readonly unknown[], position: number): unknown;
}

export const JOIN_KINDS: Record<JoinName, JoinKind> = {
  innerJoin: {
    count: (matches) => matches.length,
    row: (value, matches, position) => [value, matches[position]],
  },
  leftJoin: {
    count: (matches) => matches.length || 1,
    row: (value, matches, position) => [value, matches.length > 0 ? some(matches[position]) : NONE],
  },
  groupJoin: {
    count: () => 1,
    row: (value, matches) => [value, matches.slice()],
  },
};

export function rowsOf(kind: JoinKind, value: unknown, matches: readonly unknown[]): unknown[] {
  const rows: unknown[] = [];
  for (let i = 0; i < kind.count(matches); i++) rows.push(kind.row(value, matches, i));
  return rows;
}
