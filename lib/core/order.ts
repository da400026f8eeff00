import { hasMethod, tagOf } from './brand';
import { checkComparator } from './callbacks';
import { describe } from './checks';
import { cyclicKeyError, MAX_DEPTH } from './limits';

/** Negative if `a` comes first, positive if `b` does, and zero for a tie. */
export type Comparator<T> = (a: T, b: T) => number;

/** Zero for an ordinary value; otherwise its place among those that come after all others. */
export function lateness(value: unknown): number {
  if (value === undefined) return 3;
  if (value === null) return 2;
  return Number.isNaN(value) ? 1 : 0;
}

/** For two numbers, two strings or two booleans. */
export function compareWithOperators(a: unknown, b: unknown): number {
  if (a! < b!) return -1;
  return a! > b! ? 1 : 0;
}

function family(value: unknown): string {
  const type = typeof value;
  return type === 'bigint' ? 'number' : type;
}

function compareNaturally(method: string, a: unknown, b: unknown, depth: number): number {
  if (lateness(a) || lateness(b)) return lateness(a) - lateness(b);
  const type = family(a);
  if (type === family(b)) {
    if (type === 'number' || type === 'string' || type === 'boolean') {
      return compareWithOperators(a, b);
    }
    if (hasMethod(a, 'compare') && hasMethod(b, 'compare')) {
      return (a as { compare(other: unknown): number }).compare(b);
    }
    if (Array.isArray(a) && Array.isArray(b)) {
      if (depth > MAX_DEPTH) throw cyclicKeyError(method, MAX_DEPTH);
      for (let i = 0; i < a.length && i < b.length; i++) {
        const order = compareNaturally(method, a[i], b[i], depth + 1);
        if (order) return order;
      }
      return a.length - b.length;
    }
    if (tagOf(a) === 'Date' && tagOf(b) === 'Date') return compareNaturally(method, +a!, +b!, depth);
  }
  throw new TypeError(
    `${method}: ${describe(a)} and ${describe(b)} have no natural order; pass a comparator`,
  );
}

/**
 * The given comparator, checked, or else the natural order.
 * @param advice What to write instead of passing a key.
 */
export function orderOf<T>(
  method: string,
  compare: Comparator<T> | undefined,
  advice?: string,
): Comparator<T> {
  if (compare !== undefined) return checkComparator(method, compare, advice);
  return (a, b) => {
    // Unequal numbers, the commonest case, are settled by their difference.
    const difference = typeof a === 'number' && typeof b === 'number' ? a - b : 0;
    return difference || compareNaturally(method, a, b, 1);
  };
}
