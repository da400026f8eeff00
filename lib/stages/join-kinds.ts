// What each join makes of an element and its matches.
import type { KeyOptions } from '../core/keys';
import { NONE, some } from '../option';

export type JoinName = 'innerJoin' | 'leftJoin' | 'groupJoin' | 'fullJoin';

/** What the joins accept. `K` is the key, and `R` what a comparator gives. */
export interface JoinOptions<K = unknown, R = number> extends KeyOptions {
  /** Says that both sides ascend by key, in natural order or by this comparator, so that both can stream. */
  sorted?: boolean | ((a: K, b: K) => R);
  /** With `sorted`, says that both sides end, so that a generator, a cursor or a stream is checked for order to its end. */
  checkAll?: boolean;
}

/** The options with which a key may be an array or a Date. */
export type AnyKeyJoinOptions<K, R = number> =
  | { byValue: boolean; sorted?: JoinOptions<K, R>['sorted']; checkAll?: boolean }
  | { byValue?: boolean; sorted: true | ((a: K, b: K) => R); checkAll?: boolean };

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
  fullJoin: {
    count: (matches) => matches.length || 1,
    row: (value, matches, position) => [some(value), matches.length > 0 ? some(matches[position]) : NONE],
  },
};

/** The row of a full join for an element of the other side that matches nothing. */
export function unmatchedRow(other: unknown): unknown {
  return [NONE, some(other)];
}

export function rowsOf(kind: JoinKind, value: unknown, matches: readonly unknown[]): unknown[] {
  const rows: unknown[] = [];
  for (let i = 0; i < kind.count(matches); i++) rows.push(kind.row(value, matches, i));
  return rows;
}
