/** A size that is not known. Being NaN, it survives arithmetic and fails every comparison. */
export const UNKNOWN = NaN;

export const MAX_ARRAY_LENGTH = 2 ** 32 - 1;

/** False for an unknown size, an endless one, and one too large to be held without rounding. */
export function isExact(size: number): boolean {
  return size <= Number.MAX_SAFE_INTEGER;
}

/** How many elements are at `gap`, `gap + step`, `gap + 2 * step`… of `size`. */
export function strided(size: number, gap: number, step: number): number {
  if (size <= gap || gap === Infinity) return 0;
  const count = Math.ceil((size - gap) / step);
  // A count worked out from a rounded size must not pass for an exact one.
  return isExact(size) || count > 2 ** 54 ? count : UNKNOWN;
}

/** The engine keeps a longer preallocated array as a slow dictionary. */
export const MAX_CAPACITY = 33_554_432;
