// The arguments of `sort`, `sortBy` and `orderBy`, checked and brought into one form.
import { checkComparator, type Callback } from '../core/callbacks';
import { checkFunction, wrongArgument, wrongType } from '../core/checks';
import { lateness, orderOf, type Comparator } from '../core/order';

/** A key; a key and a direction; or a key and a comparator for its results. */
export type OrderRule<T, K = unknown> =
  | ((value: T, index: number) => K)
  | readonly [key: (value: T, index: number) => K, order: 'asc' | 'desc' | Comparator<K>];

export interface Rule {
  /** Undefined if the elements are their own keys. */
  readonly key: Callback<never> | undefined;
  /** The user's comparator, if there is one. */
  readonly compare: Comparator<unknown> | undefined;
  readonly order: Comparator<unknown>;
  /** As in a `Column`. */
  readonly direction: number;
}

export interface Sorting {
  readonly name: string;
  /** With several, an element's key is an array that has one for each. */
  readonly rules: readonly Rule[];
}

function naturalRule(name: string, key: Rule['key'], direction: number): Rule {
  const natural = orderOf<unknown>(name, undefined);
  if (direction > 0) return { key, compare: undefined, order: natural, direction };
  const descending: Comparator<unknown> = (a, b) =>
    lateness(a) + lateness(b) > 0 ? natural(a, b) : natural(b, a);
  return { key, compare: undefined, order: descending, direction };
}

function comparingRule(key: Rule['key'], compare: Comparator<unknown>): Rule {
  // As on arrays, `undefined` goes last without the comparator seeing it.
  const order: Comparator<unknown> = (a, b) =>
    a === undefined || b === undefined ? Number(a === undefined) - Number(b === undefined) : compare(a, b);
  return { key, compare, order, direction: 0 };
}

/** As on arrays, any function will do as its comparator. */
export function byElements(name: string, compare: unknown): Sorting {
  if (compare === undefined) return { name, rules: [naturalRule(name, undefined, 1)] };
  return { name, rules: [comparingRule(undefined, checkFunction(name, compare) as Comparator<unknown>)] };
}

export function byKey<T>(key: Callback<T>, compare: unknown): Sorting {
  const name = 'sortBy';
  checkFunction(name, key);
  if (compare === undefined) return { name, rules: [naturalRule(name, key, 1)] };
  checkComparator(name, compare, 'to sort by several keys, use orderBy()');
  return { name, rules: [comparingRule(key, compare as Comparator<unknown>)] };
}

function toRule(given: unknown): Rule {
  const name = 'orderBy';
  if (typeof given === 'function') return naturalRule(name, given as Callback<never>, 1);
  if (!Array.isArray(given) || given.length !== 2 || typeof given[0] !== 'function')
    throw wrongType(name, 'a key function, or one in a pair with its direction or comparator', given);
  const [key, order] = given as [Callback<never>, unknown];
  if (order === 'asc' || order === 'desc') return naturalRule(name, key, order === 'asc' ? 1 : -1);
  if (typeof order !== 'function')
    throw wrongArgument('string', name, "'asc', 'desc' or a comparator", order);
  return comparingRule(
    key,
    checkComparator(name, order as Comparator<unknown>, 'give each key as an argument of its own'),
  );
}

export function byRules(given: readonly unknown[]): Sorting {
  if (given.length === 0) throw wrongType('orderBy', 'at least one rule', undefined);
  return { name: 'orderBy', rules: given.map(toRule) };
}

/** Orders two elements' keys. */
export function orderOfKeys({ rules }: Sorting): Comparator<unknown> {
  if (rules.length === 1) return rules[0].order;
  return (a, b) => {
    for (let i = 0; i < rules.length; i++) {
      const ranking = rules[i].order((a as unknown[])[i], (b as unknown[])[i]);
      if (ranking < 0 || ranking > 0) return ranking;
    }
    return 0;
  };
}
