// What is known of a pull before it starts. A stage has its input's traits, except those that it undoes.
import { isExact, MAX_ARRAY_LENGTH, UNKNOWN } from '../core/size';

// Its length.

/** It never ends. */
export const ENDLESS = 1;
/** Only the pass can show that it is endless, or how long it is. See `watchSize`. */
export const SIZED_LATE = 2;
/** What a stage undoes if it can end before its input does. */
export const UNBOUNDED = ENDLESS | SIZED_LATE;

// The shortcuts that it allows.

/** Its size is certain, and `drop` neither walks nor skips a callback. */
export const DIRECT = 4;
/** Its size must not be relied on: it may change during the pass, or is a hint that buffering can replace. */
export const DOUBTED = 8;
/** Cutting elements off its back would consume them, or read the whole source. */
export const FORWARD = 16;

// Whether a second pass would give the same.

/** A source beneath it cannot run twice, and its size is only that source's word. */
export const ONCE = 32;
/** An earlier pass has used such a source. */
export const SPENT = 64;
/** A cursor is beneath it, so a second pass goes on where the first stopped. */
export const RESUMES = 128;
/** It reads sequences that turn up only during the pass, and of which nothing is known yet. */
export const NESTS = 256;
export const ORIGIN = ONCE | SPENT | RESUMES | NESTS;

// How an async pass runs and fails.

/** What it gave before a failure is to be seen through, also by a stage that keeps no order. */
export const FLUSHES = 512;
/** A range is beneath it. Unlike a collection, nobody can change that while the pass lets other promises run. */
export const COMPUTED = 1024;

/** Gets what a source or a stage has found its own size to be: a count, or `Infinity`. It may throw to refuse that. */
export type SizeReport = (size: number) => void;

/** What a sync or an async pull tells of itself before it starts. */
export interface Plan {
  readonly traits: number;
  size(): number;
  /** Whether reading on is certain to reach the end, as far as the sources that have turned up so far tell. */
  isKnownToEnd(): boolean;
  /** With `SIZED_LATE`: reports each size that it finds out, before it gives those elements. The last call counts. */
  watchSize?(report: SizeReport): void;
}

/** `watchSize` for a pull that reads each of its inputs to the end. */
export function watchEach(inputs: readonly Plan[], report: SizeReport): void {
  for (const input of inputs) if (input.traits & SIZED_LATE) input.watchSize?.(report);
}

/** The traits of a pull that reads several: those in `all`, and `COMPUTED`, need every input. The rest need one. */
export function jointTraits(inputs: readonly Plan[], all: number): number {
  all |= COMPUTED;
  let some = 0;
  let every = all;
  for (const { traits } of inputs) {
    some |= traits;
    every &= traits;
  }
  return (some & ~all) | every;
}

/** The size that reading from the back may rely on. */
export function sizeFromBack(pull: Plan): number {
  return pull.traits & DOUBTED ? UNKNOWN : pull.size();
}

/** The size that going forward may rely on: not one that rests on a source's hint. */
export function certainSize(pull: Plan): number {
  return pull.traits & ONCE ? UNKNOWN : sizeFromBack(pull);
}

/** The size that positions from the end may be worked out with: certain and exact, or else `UNKNOWN`. */
export function exactSize(pull: Plan): number {
  const size = certainSize(pull);
  return isExact(size) ? size : UNKNOWN;
}

/** The length of a pull that ends with the shortest of its inputs, as traits. */
export function shortestOf(inputs: readonly Plan[]): number {
  if (!inputs.every(({ traits }) => traits & UNBOUNDED)) return 0;
  return inputs.every(({ traits }) => traits & ENDLESS) ? ENDLESS : SIZED_LATE;
}

/** `watchSize` for such a pull: it is endless once all of its inputs have proved to be. */
export function watchShortest(inputs: readonly Plan[], report: SizeReport): void {
  const unproved = new Set(inputs.filter(({ traits }) => !(traits & ENDLESS)));
  for (const input of unproved) {
    input.watchSize?.((size) => {
      if (size === Infinity && unproved.delete(input) && unproved.size === 0) report(size);
    });
  }
}

/** Whether its size alone shows that it can be read to its end. A range up to 2 ** 53 stands for an endless one. */
export function isWithinReach(pull: Plan): boolean {
  return certainSize(pull) <= MAX_ARRAY_LENGTH;
}

export function allEnd(inputs: readonly Plan[]): boolean {
  return inputs.every((input) => input.isKnownToEnd());
}

export function anyEnds(inputs: readonly Plan[]): boolean {
  return inputs.some((input) => input.isKnownToEnd());
}

/** For a sequence that has turned up during the pass. One that has others inside it may recurse for ever. */
export function innerEnds(inner: Plan): boolean {
  return !(inner.traits & NESTS) && inner.isKnownToEnd();
}
