/** How deep stages may nest. A pull recurses through them, and must fit the default stack. */
export const MAX_DEPTH = 1024;

export function checkDepth(method: string, depth: number): number {
  if (depth > MAX_DEPTH) {
    throw new RangeError(
      `${method}: sequences nest at most ${MAX_DEPTH} deep; only chain and concat have no limit`,
    );
  }
  return depth;
}

/** The depth of a stage over these inputs, of which those that are `unpacked` add no level. */
export function depthOver<R extends { depth: number }>(
  method: string,
  inputs: readonly R[],
  unpacked?: (input: R) => unknown,
): number {
  return checkDepth(
    method,
    inputs.reduce((deepest, input) => Math.max(deepest, input.depth + (unpacked?.(input) ? 0 : 1)), 0),
  );
}

export function endlessError(method: string): RangeError {
  return new RangeError(
    `${method}: expected a sequence that ends, got an endless one; bound it with take() or takeWhile()`,
  );
}

export function reuseError(): Error {
  return new Error(
    'This sequence reads a one-shot source, which an earlier pass has used. ' +
      'Call cache() to run it more than once, or iter() to read it in parts.',
  );
}

export function reentryError(method: string): TypeError {
  return new TypeError(
    `${method}: this pass is already reading an element, so its own callback cannot read from it`,
  );
}

export function cyclicKeyError(method: string, most: number): RangeError {
  return new RangeError(`${method}: a key is cyclic, or nested more than ${most} deep`);
}
