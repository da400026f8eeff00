import type { Callback } from '../core/callbacks';
import { END, SKIP, type End, type Skip } from '../core/markers';
import { loop, PULLED, type Loop } from './loop';

/**
 * An operator's logic for one element, apart from how elements arrive. Whoever drives it calls the user's
 * callback, so a sync and an async pass can run the same step.
 */
export interface Step<T, U> {
  /** The user's callback. Unless there is a `call`, the driver gives it `(value, index)`. */
  readonly fn?: (...args: never[]) => unknown;
  /** Calls the callback, where it takes other arguments or is not always wanted. */
  call?(value: T, index: number): unknown;
  /**
   * Returns the element to emit, `SKIP` for none, or `END` to stop.
   * @param result What the callback returned; the value itself if there is no callback.
   */
  accept(value: T, result: never, index: number): U | Skip | End;
  /** One last element, once the input has run out after `count` elements. */
  end?(count: number): U | Skip;
  /** It keeps no state, so it can run from the back as well. */
  readonly stateless?: boolean;
  /** It emits exactly one element for each. */
  readonly sized?: boolean;
  /** It may end before its input does, by giving `END` or through `isDone`. */
  readonly stops?: boolean;
  /** Asked after each element. Yes ends the pass with what was just emitted, and without another pull. */
  isDone?(): boolean;
}

/** What `accept` takes as the callback's result. */
export function callOf<T>(step: Step<T, unknown>, value: T, index: number): unknown {
  if (step.call) return step.call(value, index);
  const fn = step.fn as Callback<T> | undefined;
  return fn ? fn(value, index) : value;
}

/** @param hasCall Whether the step has `call`, which is slow to ask for each element. */
export function applyStep<T, U>(
  step: Step<T, U>,
  hasCall: boolean,
  fn: Callback<T> | undefined,
  value: T,
  index: number,
): U | Skip | End {
  let result: unknown = value;
  if (hasCall) result = step.call!(value, index);
  else if (fn) result = fn(value, index);
  return step.accept(value, result as never, index);
}

/** A lazy method that is one step, with its arguments checked. Seq and AsyncSeq both take it. */
export interface Operator<T, U> {
  readonly name: string;
  /** The user's callback, if it has one. */
  readonly fn: unknown;
  /** Whether that may give a promise in a sync pass, as its result is no answer but an element, or unused. */
  readonly takesAsync?: boolean;
  /** Its text finds this object in `recipe$.arg`. */
  readonly loop: Loop;
  /** Gives the step for one pass. */
  readonly create: () => Step<T, U>;
}

/** An operator whose passes can all use the same step. */
export function sharing<T, U>(name: string, step: Step<T, U>, loop: Loop = PULLED): Operator<T, U> {
  return { name, fn: step.fn, loop, create: () => step };
}

/**
 * Text that calls the operator's step, which must have no `end`. The engine inlines the step, so write text by hand
 * only where the benchmark shows a gain.
 * @param needs `oneForEach` if the step is `sized`.
 */
/*#__NO_SIDE_EFFECTS__*/
export function stepLoop(needs?: Loop['needs']): Loop {
  return loop({
    suitsAsync: true,
    uses: { END, SKIP },
    needs,
    setup: `
      const step$ = recipe$.arg.create();
      const callback$ = step$.fn;
      let index$ = 0;`,
    body: (rest) => `
      const result$ = await (step$.call ? step$.call(value, index$) : callback$ ? callback$(value, index$) : value);
      value = await ready(step$.accept(value, result$, index$++));
      if (value === END) break pass;
      if (value !== SKIP) {
        ${rest}
      }
      if (step$.isDone?.()) break pass;`,
  });
}
