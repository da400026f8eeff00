import { CYCLES, ENDLESS, ONCE, SPENT, type Plan } from './pull';
import { MAX_ARRAY_LENGTH } from './size';
import type { Need } from './step';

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

export function refuseEndless(method: string, pull: Plan): void {
  if (pull.traits & ENDLESS) throw endlessError(method);
  if (pull.traits & CYCLES) pull.expectEnd?.(method);
}

/** Refuses a pull that is endless, or certain to have more than `most` elements. */
export function refuseLonger(method: string, pull: Plan, most: number = MAX_ARRAY_LENGTH): void {
  refuseEndless(method, pull);
  if (!(pull.traits & ONCE) && pull.size() > most) {
    throw new RangeError(`${method}: expected at most ${most} elements, got ${pull.size()}`);
  }
}

export function refuseFor({ name, needs }: { name: string; needs: Need }, pull: Plan): void {
  if (needs === 'room') refuseLonger(name, pull);
  else if (needs === 'end') refuseEndless(name, pull);
}

/** A pass over a used source fails at its start, as a shortcut might never get to that source. */
export function refuseSpent(pull: Plan): void {
  if (pull.traits & SPENT) throw reuseError();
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
