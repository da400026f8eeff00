// One pass, as plain data for the page to draw.

/** Later passes of one run get no picture. */
export const MAX_PASSES = 12;

export type Fate =
  'given' | 'dropped' | 'held' | 'started' | 'received' | 'matched' | 'unmatched' | 'jumped' | 'threw';

/** One thing that happened. A row is one element's way through the stages. */
export interface Step {
  readonly row: number;
  readonly column: number;
  readonly fate: Fate;
  /** The element, the error, or how many elements were jumped over. */
  readonly text: string;
  /** The element that this one pushed out of a sort. */
  readonly replaced?: string;
  readonly isFromBack?: boolean;
  /** Milliseconds since the pass began. */
  readonly time: number;
  /** How many callback calls each column had made by then. */
  readonly calls: readonly number[];
}

/** A callback call that returned a promise. */
export interface Span {
  readonly column: number;
  readonly text: string;
  readonly start: number;
  end?: number;
  hasFailed?: boolean;
}

export interface Column {
  readonly label: string;
  readonly hasCallback: boolean;
}

/** What the source still had when the pass ended. */
export interface Unread {
  /** The first few, if they can be had without running the visitor's code. */
  readonly texts: readonly string[];
  /** How many come after those. */
  readonly more: number | 'unknown';
}

export interface Picture {
  /** The source, each stage and the terminal. */
  readonly columns: readonly Column[];
  readonly steps: Step[];
  readonly spans: Span[];
  /** For each column, over the whole pass. */
  readonly calls: number[];
  isCut: boolean;
  isTimelineCut?: boolean;
  /** Whether `calls` is final. It is not if the worker was stopped. */
  isComplete: boolean;
  result?: string;
  unread?: Unread;
  /** The calls that the same chain makes on arrays, or why there are none to show. */
  onArrays?: number[] | string;
}
