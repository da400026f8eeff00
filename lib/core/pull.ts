import { fragment, type Fragment } from './fragment';
import { isExact, UNKNOWN } from './size';

/** Stands in for an element when there are no more. It never leaves the library. */
export const END: unique symbol = Symbol('end');
export type End = typeof END;

// Traits: what is known of a pull before it starts.
/** It never ends. */
export const ENDLESS = 1;
/** Its size is certain and `drop` neither walks nor skips a callback. */
export const DIRECT = 2;
/** A source beneath it cannot run twice, and its size is only that source's word. */
export const ONCE = 4;
/** Cutting elements off its back would consume them, or read the whole source. */
export const FORWARD = 8;
/** A stage beneath it runs a whole pass of its own at the first pull. */
export const GATHERS = 16;
/** Its size is relied on from neither end: it may change during the pass, or is a hint that buffering can replace. */
export const DOUBTED = 32;
/** It never ends unless a `cycle` beneath it turns out to be empty. */
export const CYCLES = 64;
/** A one-shot source beneath it has been used by an earlier pass. */
export const SPENT = 128;
/** A cursor is beneath it, so a second pass goes on where the first stopped. */
export const RESUMES = 256;
/** It reads sequences that turn up only during the pass, and of which nothing is known yet. */
export const NESTS = 512;
/** What tells whether a second pass would give the same. */
export const ORIGIN = ONCE | SPENT | RESUMES | NESTS;
/** What a stage loses if it can end before its input does. */
export const UNBOUNDED = ENDLESS | CYCLES;

/** What a sync or an async pull tells of itself before it starts. */
export interface Plan {
  readonly traits: number;
  size(): number;
  expectEnd?(method: string): void;
}

/** How a pull that has no fragment of its own feeds a generated loop. */
export const PULLED: Fragment = fragment({
  isSource: true,
  body: 'if((v=p$.next())===END)break pass;',
});

/**
 * One source or stage in one pass.
 *
 * Constructing it has no effect outside, so a pull that is never started can answer for `size` and
 * `traits`. Whoever calls `start` must call `close`, and do so before going on once it sees `END`.
 */
export abstract class Pull<T> {
  declare traits: number;
  /** The user's callback, if it has one. */
  declare readonly fn?: unknown;

  /** Opens the sources beneath. */
  start(): void {}

  /** The next element. After `END` it keeps giving `END`. */
  abstract next(): T | End;

  /** Prepares `back` and `drop`, or tells that they would need a buffer. See `twoEnded`. */
  readyBack(): boolean {
    return false;
  }

  /** The last element not yet given. Every pull whose `readyBack` can succeed has it. */
  back?(): T | End;

  /** How many elements are left: `UNKNOWN`, `Infinity` or a count. */
  size(): number {
    return UNKNOWN;
  }

  /** Discards up to `count` elements, and may skip their callbacks. Needs `DIRECT` or `readyBack`. */
  drop(count: number, fromBack: boolean): void {
    while (count-- > 0 && pullFrom(this, fromBack) !== END);
  }

  /** Closes what is still open beneath. It may be called again, and without `start`. */
  close(): void {}

  /** Promises, before the start, that only the first `count` elements will be read. */
  needOnly?(count: number): void;

  /** With `CYCLES`: makes that `cycle` refuse `method` if it finds an element. */
  expectEnd?(method: string): void;

  /** Becomes its own `Stride` before the start, where that is plain arithmetic. */
  restride?(gap: number, step: number, count: number): void;

  /** Becomes its own reverse before the start, where that is plain arithmetic. */
  reverse?(): void;

  code(): Fragment {
    return PULLED;
  }
}

export function pullFrom<T>(pull: Pull<T>, fromBack: boolean): T | End {
  return fromBack ? pull.back!() : pull.next();
}

/** The size that reading from the back may rely on. */
export function sizeFromBack(pull: Pull<unknown>): number {
  return pull.traits & DOUBTED ? UNKNOWN : pull.size();
}

/** The size that going forward may rely on: not one that rests on a source's hint. */
export function certainSize(pull: Plan): number {
  return pull.traits & (ONCE | DOUBTED) ? UNKNOWN : pull.size();
}

/** The size that positions from the end may be worked out with: certain and exact, or else `UNKNOWN`. */
export function exactSize(pull: Plan): number {
  const size = certainSize(pull);
  return isExact(size) ? size : UNKNOWN;
}

/** A pull that reads one other. */
export abstract class Stage<T, U> extends Pull<U> {
  declare input: Pull<T>;

  /** @param lost The input's traits that this stage does not keep. */
  constructor(input: Pull<T>, lost: number) {
    super();
    this.traits = input.traits & ~lost;
    this.input = input;
  }

  override start(): void {
    this.input.start();
  }

  override close(): void {
    this.input.close();
  }

  override expectEnd(method: string): void {
    this.input.expectEnd?.(method);
  }
}

/** The traits of a pull that reads several: those in `all` need every input, the rest need one. */
export function jointTraits(inputs: readonly Plan[], all: number): number {
  let some = 0;
  let every = all;
  for (const { traits } of inputs) {
    some |= traits;
    every &= traits;
  }
  return (some & ~all) | every;
}
