// The rules of `sort`, `sortBy` and `orderBy`: checked, brought into one form, and applied to keys.
import { checkComparator, type Callback } from '../core/callbacks';
import { checkFunction, wrongArgument, wrongType } from '../core/checks';
import { lateness, orderOf, type Comparator } from '../core/order';
import { sortByColumns } from '../core/sort';
import { sortByNumbers } from '../core/sort-numbers';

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

/** NaN, `null` and `undefined` come last in either direction, without the comparator seeing them. */
function directedRule(key: Rule['key'], isAscending: boolean, compare: Comparator<unknown>): Rule {
  const order: Comparator<unknown> = (a, b) => {
    if (lateness(a) + lateness(b) > 0) return lateness(a) - lateness(b);
    return isAscending ? compare(a, b) : compare(b, a);
  };
  return { key, compare, order, direction: 0 };
}

function toRule(given: unknown): Rule {
  const name = 'orderBy';
  if (typeof given === 'function') return naturalRule(name, given as Callback<never>, 1);
  if (!Array.isArray(given) || given.length < 2 || given.length > 3 || typeof given[0] !== 'function')
    throw wrongType(name, "a key function, or one in an array, as in [key, 'desc']", given);
  const [key, order, compare] = given as [Callback<never>, unknown, unknown];
  const checked = (fn: unknown): Comparator<unknown> =>
    checkComparator(name, fn as Comparator<unknown>, 'give each key as an argument of its own');
  if (order === 'asc' || order === 'desc') {
    if (compare !== undefined) return directedRule(key, order === 'asc', checked(compare));
    return naturalRule(name, key, order === 'asc' ? 1 : -1);
  }
  if (given.length === 2 && typeof order === 'function') return comparingRule(key, checked(order));
  throw wrongArgument(
    'string',
    name,
    given.length === 2 ? "'asc', 'desc' or a comparator" : "'asc' or 'desc'",
    order,
  );
}

/** With no rules, all keys are equal, which keeps the order. */
export function byRules(given: readonly unknown[]): Sorting {
  return { name: 'orderBy', rules: (given.length > 0 ? given : [() => 0]).map(toRule) };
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

export function isOrdinaryNumber(key: unknown): boolean {
  return typeof key === 'number' && !Number.isNaN(key);
}

/** @param areNumbers Whether every key is a number other than NaN. */
export function sortByKeys<T>({ rules }: Sorting, values: T[], keys: unknown[], areNumbers: boolean): T[] {
  const { order, direction } = rules[0];
  if (areNumbers && direction !== 0) {
    const numbers = keys as number[];
    return sortByNumbers(values, direction > 0 ? numbers : numbers.map((number) => -number));
  }
  if (rules.length === 1) return sortByColumns(values, [{ keys, order, direction }]);
  const columns = rules.map((rule, i) => ({
    keys: keys.map((all) => (all as unknown[])[i]),
    order: rule.order,
    direction: rule.direction,
  }));
  return sortByColumns(values, columns);
}
