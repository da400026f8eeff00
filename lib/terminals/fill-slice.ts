import { isTypedArray } from '../core/brand';
import { wrongType } from '../core/checks';
import { SKIP } from '../core/markers';
import type { Loop } from '../engine/loop';
import type { Recipe } from '../engine/recipe';
import { run } from '../engine/run';
import { sinkLoop, Terminal, type Request, type Sink } from '../engine/terminal';
import { forTerminal } from '../stages/stride';

/** An array or a typed array that elements can be written into. */
export interface Slice<T> {
  readonly length: number;
  [index: number]: T;
}

const FILL_LOOP: Loop = sinkLoop();

function open<T>({ arg: target }: Request<undefined, Slice<T>>): Sink<T, number> {
  let count = 0;
  return {
    accept(value) {
      target[count++] = value;
      return SKIP;
    },
    result: () => count,
  };
}

/** The caller bounds the input to the target's length. */
export function filling<T>(target: Slice<T>): Terminal<T, number> {
  if (!Array.isArray(target) && !isTypedArray(target))
    throw wrongType('fillSlice', 'an array or a typed array', target);
  return new Terminal('fillSlice', 'nothing', FILL_LOOP, open<T>, undefined, target);
}

export function fillSlice<T>(recipe: Recipe<T>, target: Slice<T>): number {
  const terminal = filling(target);
  return run(forTerminal(recipe, 0, target.length), terminal);
}
