import type { Fragment } from '../core/fragment';
import type { Callback } from '../core/step';

/** Longer pipelines are cut here: the engine stops inlining, and may not optimise the loop at all. */
export const MAX_PARTS = 24;

/**
 * A source, stage or sink of a running pass, in a list that leads from the source to the sink. They are all
 * of one class, so that going through the list stays fast whatever the pipeline.
 */
export class Part {
  /** With `left`, the state of a part that has no pull. */
  index: number = 0;

  /**
   * @param fn The user's callback, whose text tells one call site from another.
   * @param subject What the fragment knows as `p$`: the pull, or if there is none, this part.
   * @param hasCall Whether `step` has a `call` method.
   */
  constructor(
    public code: Fragment,
    readonly fn: Callback<unknown> | undefined,
    readonly next: Part | undefined,
    readonly subject?: object,
    readonly step?: unknown,
    public left: number = 0,
    readonly hasCall: boolean = false,
  ) {}
}
