import { describe } from './checks';

/** The function that Node hands to an `INSPECT` method, to print the object's contents with. */
export type Inspect = (value: unknown, options: object) => string;

/** Prints an object's contents for its `INSPECT` method. Vitest and Chai pass their function among the options. */
export function inspected(value: unknown, depth: number | null, options?: object, inspect?: Inspect): string {
  const print = inspect ?? (options as { inspect?: Inspect } | undefined)?.inspect;
  if (typeof print === 'function') return print(value, { ...options, depth });
  if (value instanceof Map) return `Map(${value.size})`;
  return Array.isArray(value) ? `[ ${value.map(describe).join(', ')} ]` : describe(value);
}
