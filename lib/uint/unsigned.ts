import type { Option } from '../option';

/**
 * The functions of an unsigned integer type, whose values are plain numbers or bigints. An operand that is
 * out of range or fractional is a `RangeError`, and one of another type a `TypeError`.
 */
export interface Unsigned<N extends number | bigint> {
  /**
   * Zero.
   * @example
   * u64.minValue(); // => 0n
   */
  minValue(this: void): N;
  /**
   * The value with every bit set.
   * @example
   * u16.maxValue(); // => 65535
   */
  maxValue(this: void): N;
  /**
   * Reverses the order of the bytes.
   * @example
   * u16.swapBytes(0x0123); // => 0x2301
   */
  swapBytes(this: void, x: N): N;
  /**
   * The value whose bytes, as this machine stores them, are those of `x` in big-endian order.
   * @example
   * new Uint8Array(Uint16Array.of(u16.toBe(0x0102)).buffer)[0]; // => 1
   */
  toBe(this: void, x: N): N;
  /**
   * Undoes `toBe`.
   * @example
   * u16.fromBe(u16.toBe(7)); // => 7
   */
  fromBe(this: void, x: N): N;
  /**
   * The value whose bytes, as this machine stores them, are those of `x` in little-endian order.
   * @example
   * new Uint8Array(Uint16Array.of(u16.toLe(0x0102)).buffer)[0]; // => 2
   */
  toLe(this: void, x: N): N;
  /**
   * Undoes `toLe`.
   * @example
   * u16.fromLe(u16.toLe(7)); // => 7
   */
  fromLe(this: void, x: N): N;
  /**
   * How many bits are set.
   * @example
   * u8.countOnes(0b1011); // => 3
   */
  countOnes(this: void, x: N): number;
  /**
   * How many bits are clear.
   * @example
   * u8.countZeros(0b1011); // => 5
   */
  countZeros(this: void, x: N): number;
  /**
   * How many clear bits stand above the highest set one; the width for zero.
   * @example
   * u8.leadingZeros(16); // => 3
   */
  leadingZeros(this: void, x: N): number;
  /**
   * How many clear bits stand below the lowest set one; the width for zero.
   * @example
   * u8.trailingZeros(16); // => 4
   */
  trailingZeros(this: void, x: N): number;
  /**
   * How many set bits stand above the highest clear one.
   * @example
   * u8.leadingOnes(0b11000001); // => 2
   */
  leadingOnes(this: void, x: N): number;
  /**
   * How many set bits stand below the lowest clear one.
   * @example
   * u8.trailingOnes(0b0111); // => 3
   */
  trailingOnes(this: void, x: N): number;
  /**
   * Shifts left, bringing the top bits in at the bottom. `count` is non-negative, and may exceed the width.
   * @example
   * u8.rotateLeft(0b01000111, 2); // => 0b00011101
   */
  rotateLeft(this: void, x: N, count: number): N;
  /**
   * Shifts right, bringing the bottom bits in at the top. `count` is non-negative, and may exceed the width.
   * @example
   * u8.rotateRight(1, 1); // => 128
   */
  rotateRight(this: void, x: N, count: number): N;
  /**
   * Adds, wrapping around on overflow.
   * @example
   * u8.wrappingAdd(250, 10); // => 4
   */
  wrappingAdd(this: void, a: N, b: N): N;
  /**
   * Subtracts, wrapping around below zero.
   * @example
   * u8.wrappingSub(0, 1); // => 255
   */
  wrappingSub(this: void, a: N, b: N): N;
  /**
   * Multiplies, wrapping around on overflow.
   * @example
   * u32.wrappingMul(0xffffffff, 0xffffffff); // => 1
   */
  wrappingMul(this: void, a: N, b: N): N;
  /**
   * Divides, rounding down. Division by zero is a `RangeError`.
   * @example
   * u8.wrappingDiv(7, 2); // => 3
   */
  wrappingDiv(this: void, a: N, b: N): N;
  /**
   * Adds; None on overflow.
   * @example
   * u8.checkedAdd(250, 10); // => None
   */
  checkedAdd(this: void, a: N, b: N): Option<N>;
  /**
   * Subtracts; None below zero.
   * @example
   * u8.checkedSub(3, 1); // => Some(2)
   */
  checkedSub(this: void, a: N, b: N): Option<N>;
  /**
   * Multiplies; None on overflow.
   * @example
   * u64.checkedMul(2n ** 32n, 2n ** 32n); // => None
   */
  checkedMul(this: void, a: N, b: N): Option<N>;
  /**
   * Divides, rounding down; None for division by zero.
   * @example
   * u8.checkedDiv(1, 0); // => None
   */
  checkedDiv(this: void, a: N, b: N): Option<N>;
  /**
   * A comparator: -1, 0 or 1.
   * @example
   * [2n, 1n].sort(u64.compare); // => [1n, 2n]
   */
  compare(this: void, a: N, b: N): number;
  /**
   * A well-spread `u32` for a hasher. It is not seeded, and may change between releases, so do not store it.
   * @example
   * u8.hash(1) === u8.hash(2); // => false
   */
  hash(this: void, x: N): number;
  /**
   * The digits in a radix from 2 to 36, or 10, in lower case and with no prefix.
   * @example
   * u8.format(255, 16); // => 'ff'
   */
  format(this: void, x: N, radix?: number): string;
  /**
   * Reads decimal digits, after an optional `+`. Anything else, a space or a minus sign too, and overflow give None.
   * @example
   * usize.parse('12px'); // => None
   */
  parse(this: void, text: string): Option<N>;
  /**
   * Like `parse`, in a radix from 2 to 36, in either case and with no prefix.
   * @example
   * u64.parseWithRadix('deadbeef', 16); // => Some(0xdeadbeefn)
   */
  parseWithRadix(this: void, text: string, radix: number): Option<N>;
}
