import { isObject, kindOf, tagOf } from './brand';
import { handled } from './promises';

/** Names a value for an error message, without running any of its own conversions. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'function' && !isObject(value)) return String(value);
  const name = kindOf(value) ?? tagOf(value);
  return `${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name}`;
}

function complaint(method: string, wanted: string, got: unknown, advice?: string): string {
  return `${method}: expected ${wanted}, got ${describe(got)}${advice ? `; ${advice}` : ''}`;
}

export function wrongType(method: string, wanted: string, got: unknown, advice?: string): TypeError {
  return new TypeError(complaint(method, wanted, handled(got), advice));
}

export function wrongValue(method: string, wanted: string, got: unknown, advice?: string): RangeError {
  return new RangeError(complaint(method, wanted, got, advice));
}

export function checkFunction<F>(method: string, fn: F): F {
  if (typeof fn !== 'function') throw wrongType(method, 'a function', fn);
  return fn;
}

export function checkOptionalFunction<F>(method: string, fn: F | undefined): F | undefined {
  return fn === undefined ? fn : checkFunction(method, fn);
}

export function checkBoolean(method: string, value: boolean): boolean {
  if (typeof value !== 'boolean') throw wrongType(method, 'a boolean', value);
  return value;
}

export function checkCount(
  method: string,
  count: number,
  least: number = 0,
  orInfinity: boolean = false,
): number {
  // Adding zero turns -0 into 0.
  if ((Number.isInteger(count) && count >= least) || (orInfinity && count === Infinity)) return count + 0;
  const wanted = `${least ? 'a positive' : 'a non-negative'} integer${orInfinity ? ' or Infinity' : ''}`;
  throw wrongArgument('number', method, wanted, count);
}

/** Rejects unknown names too: a misspelt option would otherwise be ignored in silence. */
export function checkOptions<O extends object>(method: string, options: O, names: readonly string[]): O {
  if (!isObject(options)) throw wrongType(method, 'an options object', options);
  for (const name of Object.keys(options)) {
    if (!names.includes(name)) throw wrongType(method, `the option ${names.join(' or ')}`, name);
  }
  return options;
}

/** Reads a position as Array methods do: towards zero, with NaN as 0. */
export function toInteger(method: string, position: number | undefined, fallback: number = 0): number {
  if (position === undefined) return fallback;
  if (typeof position === 'bigint' || typeof position === 'symbol')
    throw wrongType(method, 'a number', position);
  return Math.trunc(position) || 0;
}

export function checkPair<P>(method: string, pair: P): P {
  if (!isObject(pair) || !(0 in pair || 'length' in pair))
    throw wrongType(method, 'every element to be a pair', pair);
  return pair;
}

/** A `RangeError` for a value of the right type, and a `TypeError` for any other. */
export function wrongArgument(
  type: 'number' | 'string',
  method: string,
  wanted: string,
  got: unknown,
): Error {
  return typeof got === type ? wrongValue(method, wanted, got) : wrongType(method, wanted, got);
}
