import { holdsElements } from '../../reference/catalogue';
import { format } from './format';
import type { Column } from './picture';

export type Chain = Record<PropertyKey, (...args: unknown[]) => unknown>;

/** One call in a chain, as the visitor wrote it: a source, a stage or a terminal. */
export interface Call {
  readonly key: PropertyKey;
  /** With each callback wrapped, so that its calls are counted. */
  args: unknown[];
  readonly input: Call | undefined;
  readonly isAsync: boolean;
  hasCallback: boolean;
  /** The sequence that it returned. */
  sequence?: Chain;
}

/** Whether a stage that takes an element and gives nothing has let it go, or else holds it. */
export function drops({ key, args }: Call): boolean {
  const countsFromBack = args.some((arg) => typeof arg === 'number' && arg < 0);
  return !holdsElements(String(key)) && !countsFromBack;
}

const TESTING = [
  'find',
  'findIndex',
  'findLast',
  'findLastIndex',
  'first',
  'last',
  'single',
  'some',
  'any',
  'every',
  'all',
  'count',
  'partition',
];

/** Whether it is a terminal whose callback says yes or no to each element. */
export function tests({ key }: Call): boolean {
  return TESTING.includes(String(key));
}

/** Whether it takes more elements while it works on one. */
export function isConcurrent({ isAsync, args }: Call): boolean {
  return isAsync && ((args[1] as { concurrency?: number } | undefined)?.concurrency ?? 1) > 1;
}

/** The source first. */
export function callsUpTo(last: Call): Call[] {
  return last.input ? [...callsUpTo(last.input), last] : [last];
}

export function columnOf({ key, args, hasCallback }: Call): Column {
  const name = typeof key === 'symbol' ? 'for…of' : String(key);
  const isShort = args.length > 0 && args.length <= 2 && args.every((arg) => typeof arg === 'number');
  return { label: isShort ? `${name}(${args.map((arg) => format(arg, 20)).join(', ')})` : name, hasCallback };
}
