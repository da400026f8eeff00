import type { Callback } from '../core/callbacks';
import { checkFunction, wrongType } from '../core/checks';
import { END, type End } from '../core/markers';
import { fromOption } from '../engine/boundary';
import { source, type Recipe } from '../engine/recipe';
import type { Option } from '../option';
import { Produced } from './produced';

const METHOD = 'Seq.unfold';

/** Checks what a step has returned. */
export function unfolded<T, S>(method: string, option: Option<readonly [T, S]>): readonly [T, S] | End {
  const pair = fromOption(method, option);
  if (pair !== END && !Array.isArray(pair)) throw wrongType(method, 'a [value, state] pair', pair);
  return pair;
}

export function unfold<T, S>(seed: S, step: Callback<S, Option<readonly [T, S]>>): Recipe<T> {
  checkFunction(METHOD, step);
  return source('unfold', () => {
    let state: S | End = seed;
    let index = 0;
    return new Produced(0, () => {
      const pair = state === END ? END : unfolded(METHOD, step(state, index++));
      if (pair === END) {
        state = END;
        return END;
      }
      state = pair[1];
      return pair[0];
    });
  });
}
