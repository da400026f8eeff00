/**
 * One part's share of a generated loop. In its text, `$` becomes a suffix unique to the part, `p$` is
 * the part's pull, `v` is the current element, `continue` drops it and `break pass` ends the pass.
 * `int(x)` gives `x` back in the engine's integer form, if it has one.
 *
 * The text is always a literal: users' values reach the loop only through `p$`.
 */
export interface FragmentText {
  /** Copies the pull's state into locals. */
  readonly setup?: string;
  /** Handles `v`; a source's body sets it. */
  readonly body: string;
  /** Must hold before anything upstream is pulled. */
  readonly guard?: string;
  /** The head of an inner loop, which `body` has prepared and the later parts run inside. */
  readonly inner?: string;
  /** Copies locals back, where the result needs them. */
  readonly finish?: string;
  /** Whether the part reads no other part of the loop. */
  readonly isSource?: boolean;
}

export interface Fragment extends Required<FragmentText> {
  readonly id: number;
}

let lastId = 0;

/*#__NO_SIDE_EFFECTS__*/
export function fragment(text: FragmentText): Fragment {
  return { id: ++lastId, setup: '', guard: '', inner: '', finish: '', isSource: false, ...text };
}
