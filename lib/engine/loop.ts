import { END } from '../core/markers';
import { refuseSpent } from './refusals';

/**
 * An operator's share of a generated function. It is always a literal of ours: users' values reach it only
 * through `recipe$`, the operator's recipe, or `terminal`.
 *
 * `$` becomes the operator's position in the chain. `value` is the current element, and `break pass` stops the
 * reading: it goes on with the next `end`, or ends the pass.
 *
 * Two kinds of line mark where an async pass waits, and a sync pass drops the marks. `x = await callback(…);` is for a
 * user's callback, and `x = await ready(…);` is for an element, a read or a closing. Either may declare its variable.
 */
export interface LoopText {
  /** Whether it has all of those marks, so that AsyncSeq can run it. */
  readonly suitsAsync?: boolean;
  /** For a source that makes the whole function async, how that is written. */
  readonly dialect?: Dialect;
  /** The library's values that the text names. */
  readonly uses?: Record<string, unknown>;
  /** Declares its variables. It has no effect outside. */
  readonly setup?: string;
  /** What a stage opens when the pass starts, after its input has. */
  readonly opening?: string;
  /** What it does before the first element is read: a source first, and then the stages from the last one back. */
  readonly start?: (wanted: string) => string;
  /** Whether it is a source that opens its input only in its body, after every `start`. */
  readonly startsLate?: boolean;
  /**
   * A source's loop, or what a stage or a terminal does with `value`.
   * @param rest The text of everything after it.
   * @param wanted For a source, an expression for how many elements the pass can use at most.
   */
  readonly body: (rest: string, wanted: string) => string;
  /** What a stage does once its input has run out or it has stopped reading, and that input has been closed. */
  readonly end?: (rest: string) => string;
  /** For a stage that can tell how many elements it needs, in order to give those that are `wanted`. */
  readonly needs?: (wanted: string) => string;
  /** The variables for what it opens, with commas between. They are closed however the pass ends, unless `undefined`. */
  readonly opens?: string;
  /** For a terminal, the expression that the pass returns. */
  readonly result?: string;
  /**
   * A source reads no other part of the function. If it is `'bounded'`, no terminal can find it too long.
   * If it is `'planned'`, its setup finds its own pull in `pull$`, and the pass is first checked for length.
   */
  readonly sourceKind?: 'bounded' | 'planned';
  /** For a source, the text that serves it after stages that only move positions, such as `rev` and `skip`. */
  readonly reindexed?: () => Loop;
}

/** What sets a sync function apart from an async one, around the same loop texts. */
export interface Dialect {
  /** Gives the statements that an operator's marked lines stand for. */
  readonly statements: (text: string) => string;
  /** Closes the input of the stage at `position`, which has opened these variables. */
  readonly closing: (opened: readonly string[], position: number) => string;
  /** The whole function. */
  readonly frame: (parts: FunctionParts) => string;
}

export interface FunctionParts {
  readonly name: string;
  readonly setup: string;
  readonly body: string;
  readonly opened: readonly string[];
  readonly result: string;
}

export interface Loop extends LoopText {
  readonly id: number;
}

let lastId = 0;

/*#__NO_SIDE_EFFECTS__*/
export function loop(text: LoopText): Loop {
  // Every loop gets every field, so that reading one stays fast.
  return {
    id: lastId++,
    suitsAsync: text.suitsAsync,
    dialect: text.dialect,
    uses: text.uses,
    setup: text.setup,
    opening: text.opening,
    start: text.start,
    startsLate: text.startsLate,
    body: text.body,
    end: text.end,
    needs: text.needs,
    opens: text.opens,
    result: text.result,
    sourceKind: text.sourceKind,
    reindexed: text.reindexed,
  };
}

/** The `needs` of a stage that gives one element for each. */
export function oneForEach(wanted: string): string {
  return wanted;
}

/** The text of `passes(answer)`, for a variable. In this form the engine drops the test for None where it can. */
export function isYes(answer: string): string {
  return `${answer} && (typeof ${answer} !== 'object' || passes(${answer}))`;
}

/** The text that runs `rest` for each element of the pull in this variable. */
export function readingText(pull: string, rest: string): string {
  return `
    for (;;) {
      let value = await ready(${pull}.next());
      if (value === END) break;
      ${rest}
    }`;
}

/** How an operator that has no text of its own, and everything before it, feeds the function. */
export const PULLED: Loop = loop({
  sourceKind: 'planned',
  uses: { END, refuseSpent },
  opens: 'pull$',
  start: (wanted) => `
    refuseSpent(pull$);
    pull$.needOnly?.(${wanted});
    pull$.start();`,
  body: (rest) => readingText('pull$', rest),
});
