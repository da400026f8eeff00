// What is ready costs no promise. These are the two exceptions, which keep a ready run from going too far.
import { COMPUTED, type Plan } from '../../engine/traits';
import type { Awaitable } from './promises';

/** How many elements a loop may read before it lets other promises run. */
export const RUN_LENGTH = 1024;

/** A collection ends in any case, and its owner may empty it as soon as the terminal has returned. */
export function mustPause(pull: Plan): boolean {
  return (pull.traits & COMPUTED) !== 0 || !pull.isKnownToEnd();
}

/** Counts the reads of one loop. Without a pause, no promise could ever stop it over an endless ready input. */
export class Pace {
  private left: number = RUN_LENGTH;

  constructor(private readonly pull: Plan) {}

  /** Counts one read, and tells whether the loop must first await something. */
  isPauseDue(): boolean {
    if (this.left-- > 0) return false;
    this.left = RUN_LENGTH;
    return mustPause(this.pull);
  }
}

/** Sequences and passes may nest without limit, and each level takes a dozen frames. */
const DEEPEST = 32;
let depth = 0;

/** Calls back at once, or, deep within other such calls, when the stack has unwound. */
export function onShallowStack<R>(callback: () => Awaitable<R>): Awaitable<R> {
  if (depth >= DEEPEST) return Promise.resolve().then(callback);
  depth++;
  try {
    return callback();
  } finally {
    depth--;
  }
}
