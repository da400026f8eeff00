import { checkCount, wrongType, wrongValue } from '../core/checks';
import { hashOwn } from '../core/hashing';
import { compareWithOperators } from '../core/order';
import { NONE, some, type Option } from '../option';
import type { Unsigned } from './unsigned';

/** What numbers and bigints do differently. */
export interface Arithmetic<N> {
  readonly of: (n: number) => N;
  /** Keeps the low bits. */
  readonly wrap: (x: N) => N;
  /** Exact at least in the low bits. */
  readonly multiply: (a: N, b: N) => N;
  readonly divide: (a: N, b: N) => N;
  readonly shiftRight: (x: N, count: N) => N;
  readonly bitLength: (x: N) => number;
}

function checkRadix(method: string, radix: number): number {
  if (checkCount(method, radix) < 2 || radix > 36) throw wrongValue(method, 'a radix from 2 to 36', radix);
  return radix;
}

/** The operators used here mean the same for bigints, but the types cannot say so: they are those of numbers. */
export function define<N extends number | bigint>(width: number, arithmetic: Arithmetic<N>): Unsigned<N> {
  const { of, wrap, multiply, divide, shiftRight, bitLength } = arithmetic as unknown as Arithmetic<number>;
  const [zero, one, byte] = [of(0), of(1), of(256)];
  const max = wrap(-one);
  const nameOf = (method: string): string => `u${width}.${method}`;
  const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

  function check(method: string, x: number): number {
    if (typeof x !== typeof zero) throw wrongType(nameOf(method), `a ${typeof zero}`, x);
    if (wrap(x) !== x) throw wrongValue(nameOf(method), `an integer from 0 to ${max}`, x);
    // Adding zero turns -0 into 0.
    return x + zero;
  }

  function swapBytes(x: number): number {
    let swapped = zero;
    for (let bit = 0; bit < width; bit += 8, x = divide(x, byte)) swapped = swapped * byte + (x % byte);
    return swapped;
  }

  function countOnes(x: number): number {
    let count = 0;
    for (; x; x &= x - one) count++;
    return count;
  }

  const same = (x: number): number => x;
  const leadingZeros = (x: number): number => width - bitLength(x);
  const trailingOnes = (x: number): number => countOnes(x & ~(x + one));
  const rotate = (x: number, left: number): number => wrap((x << of(left)) | shiftRight(x, of(width - left)));
  const fitting = (x: number): Option<number> => (x >= 0 && x <= max ? some(x) : NONE);

  const unary =
    <R>(method: string, fn: (x: number) => R) =>
    (x: number): R =>
      fn(check(method, x));
  const binary =
    <R>(method: string, fn: (a: number, b: number) => R) =>
    (a: number, b: number): R =>
      fn(check(method, a), check(method, b));
  const rotation =
    (method: string, toLeft: (count: number) => number) =>
    (x: number, count: number): number =>
      rotate(check(method, x), toLeft(checkCount(nameOf(method), count) % width));

  function parse(method: string, text: string, radix: number): Option<number> {
    if (typeof text !== 'string') throw wrongType(nameOf(method), 'a string', text);
    checkRadix(nameOf(method), radix);
    if (!/^\+?[\da-z]+$/i.test(text)) return NONE;
    let value = zero;
    for (const character of text.replace('+', '')) {
      const digit = parseInt(character, radix);
      if (Number.isNaN(digit) || (value = value * of(radix) + of(digit)) > max) return NONE;
    }
    return some(value);
  }

  const functions: Unsigned<number> = {
    minValue: () => zero,
    maxValue: () => max,
    swapBytes: unary('swapBytes', swapBytes),
    toBe: unary('toBe', isLittleEndian ? swapBytes : same),
    fromBe: unary('fromBe', isLittleEndian ? swapBytes : same),
    toLe: unary('toLe', isLittleEndian ? same : swapBytes),
    fromLe: unary('fromLe', isLittleEndian ? same : swapBytes),
    countOnes: unary('countOnes', countOnes),
    countZeros: unary('countZeros', (x) => countOnes(max - x)),
    leadingZeros: unary('leadingZeros', leadingZeros),
    trailingZeros: unary('trailingZeros', (x) => trailingOnes(max - x)),
    leadingOnes: unary('leadingOnes', (x) => leadingZeros(max - x)),
    trailingOnes: unary('trailingOnes', trailingOnes),
    rotateLeft: rotation('rotateLeft', same),
    rotateRight: rotation('rotateRight', (count) => width - count),
    wrappingAdd: binary('wrappingAdd', (a, b) => wrap(a + b)),
    wrappingSub: binary('wrappingSub', (a, b) => wrap(a - b)),
    wrappingMul: binary('wrappingMul', (a, b) => wrap(multiply(a, b))),
    wrappingDiv: binary('wrappingDiv', (a, b) => {
      if (!b) throw wrongValue(nameOf('wrappingDiv'), 'a divisor other than zero', b);
      return divide(a, b);
    }),
    checkedAdd: binary('checkedAdd', (a, b) => fitting(a + b)),
    checkedSub: binary('checkedSub', (a, b) => fitting(a - b)),
    checkedMul: binary('checkedMul', (a, b) => fitting(a * b)),
    checkedDiv: binary('checkedDiv', (a, b) => (b ? some(divide(a, b)) : NONE)),
    compare: binary('compare', compareWithOperators),
    hash: unary('hash', (x) => hashOwn(1, x) >>> 0),
    format: (x, radix = 10) => check('format', x).toString(checkRadix(nameOf('format'), radix)),
    parse: (text) => parse('parse', text, 10),
    parseWithRadix: (text, radix) => parse('parseWithRadix', text, radix),
  };
  return Object.freeze(functions) as unknown as Unsigned<N>;
}
