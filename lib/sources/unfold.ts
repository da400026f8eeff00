import type { Callback } from '../core/callbacks';
import { checkFunction, wrongType } from '../core/checks';
import { END, type End } from '../core/markers';
import { fromOption } from '../engine/boundary';
import { source, type Recipe } from '../engine/recipe';
import type { Option } from '../option';
import { Produced } from './produced';

const METHOD = 'Seq.unfold';

export function unfold<T, S>(seed: S, step: Callback<S, Option<readonly [T, S]>>): Recipe<T> {
  checkFunction(METHOD, step);
  return source('unfold', () => {
    let state: S | End = seed;
    let index = 0;
    return new Produced(0, () => {
      const pair = state === END ? END : fromOption(METHOD, step(state, index++));
      if (pair === END) {
        state = END;
        return END;
      }
      if (!Array.isArray(pair)) throw wrongType(METHOD, 'a [value, state] pair', pair);
      state = pair[1];
      return pair[0];
    });
  });
}
