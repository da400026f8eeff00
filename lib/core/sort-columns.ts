// Finds out what a sort's keys are, and so whether it needs a comparator.
import { lateness, type Comparator } from './order';

/** One key for each element, and how to order them. */
export interface Column {
  readonly keys: readonly unknown[];
  readonly order: Comparator<unknown>;
  /** 1 or -1 if `order` is the natural one in that direction, and 0 if it is the user's. */
  readonly direction: number;
}

/** In natural order, what all the keys are that do not come last. A comparator is needed only for `'other'`. */
type KeyType = 'number' | 'string' | 'other';

export interface TypedColumn extends Column {
  readonly type: KeyType;
  /** Whether a key is NaN, `null` or `undefined`. */
  readonly hasLate: boolean;
}

/** Longer arrays as keys are compared as they are. */
const MAX_TUPLE_LENGTH = 8;

function isPlain(key: unknown): boolean {
  return (key as { compare?: unknown }).compare === undefined;
}

/** The column with its type, or simpler columns that give the same order. */
export function analyse(column: Column): TypedColumn[] {
  const { keys, order, direction } = column;
  if (direction === 0) return [{ keys, order, direction, type: 'other', hasLate: false }];
  let numbers = 0;
  let strings = 0;
  let late = 0;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (typeof key === 'string') strings++;
    else if (lateness(key) > 0) late++;
    else if (typeof key === 'number') numbers++;
  }
  const typed = (type: KeyType): TypedColumn[] => [{ keys, order, direction, type, hasLate: late > 0 }];
  if (numbers + late === keys.length) return typed('number');
  if (strings + late === keys.length) return typed('string');
  if (keys.every((key) => lateness(key) > 0 || (key instanceof Date && isPlain(key) && !Number.isNaN(+key))))
    return analyse({ keys: keys.map((key) => (key instanceof Date ? +key : key)), order, direction });
  return (direction > 0 && splitTuples(column)) || typed('other');
}

function splitTuples({ keys, order, direction }: Column): TypedColumn[] | undefined {
  const length = Array.isArray(keys[0]) ? keys[0].length : Infinity;
  const isTuple = (key: unknown): boolean => Array.isArray(key) && key.length === length && isPlain(key);
  if (length > MAX_TUPLE_LENGTH || !keys.every(isTuple)) return undefined;
  const columns: TypedColumn[] = [];
  for (let part = 0; part < length; part++) {
    const parts = keys.map((key) => (key as unknown[])[part]);
    // Arrays within are left to the natural order, which notices a cycle.
    if (Array.isArray(parts[0])) return undefined;
    columns.push(...analyse({ keys: parts, order, direction }));
  }
  return columns;
}
