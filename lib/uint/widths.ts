import { define } from './define';
import type { Unsigned } from './unsigned';

function overNumbers(width: number): Unsigned<number> {
  const mask = 2 ** width - 1;
  return define(width, {
    of: Number,
    wrap: (x) => (x & mask) >>> 0,
    multiply: Math.imul,
    divide: (a, b) => Math.floor(a / b),
    shiftRight: (x, count) => x >>> count,
    bitLength: (x) => 32 - Math.clz32(x),
  });
}

/** 8-bit unsigned integers, as numbers. */
export const u8: Unsigned<number> = /*#__PURE__*/ overNumbers(8);

/** 16-bit unsigned integers, as numbers. */
export const u16: Unsigned<number> = /*#__PURE__*/ overNumbers(16);

/** 32-bit unsigned integers, as numbers. */
export const u32: Unsigned<number> = /*#__PURE__*/ overNumbers(32);

/** The same as {@link u32}: the width of JavaScript's array indexes and bit operators. */
export const usize: Unsigned<number> = u32;

/** 64-bit unsigned integers, as bigints. */
export const u64: Unsigned<bigint> = /*#__PURE__*/ define<bigint>(64, {
  of: BigInt,
  wrap: (x) => BigInt.asUintN(64, x),
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  shiftRight: (x, count) => x >> count,
  bitLength: (x) => (x ? x.toString(2).length : 0),
});
