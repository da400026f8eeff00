import type { Fragment } from './fragment';
import type { End } from './pull';

/** What a step returns to emit nothing for this element. */
export const SKIP: unique symbol = Symbol('skip');
export type Skip = typeof SKIP;

export type Callback<T, R = unknown> = (value: T, index: number) => R;
export type Reducer<T, A, R = A> = (accumulator: A, value: T, index: number) => R;

/**
 * An operator's logic for one element, apart from how elements arrive. The driver calls the user's
 * callback itself, so the pull path, a generated loop and an async pass can all run the same step.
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
  /** It may end an endless input. */
  readonly stops?: boolean;
  /** Replaces the generated call of `accept`, where that is measurably faster. */
  readonly code?: Fragment;
}

/** A lazy method whose arguments have been checked. */
export interface Operator<T, U> {
  readonly name: string;
  /** Gives the step for one pass. */
  readonly create: () => Step<T, U>;
}

/** An operator whose passes can all use the same step. */
export function sharing<T, U>(name: string, step: Step<T, U>): Operator<T, U> {
  return { name, create: () => step };
}

/** What a terminal asks of its input: nothing, that it ends, or that it fits an array too. */
export type Need = 'nothing' | 'end' | 'room';

/** A terminal's logic: a step that emits nothing and gives a result. It serves one pass. */
export interface Sink<T, R> extends Step<T, never> {
  readonly name: string;
  readonly needs: Need;
  result(): R;
}
