import { fromOption } from '../core/boundary';
import { checkFunction, wrongType } from '../core/checks';
import { END, Pull, type End } from '../core/pull';
import { source, type Recipe } from '../core/recipe';
import type { Callback } from '../core/step';
import type { Option } from '../option';

const METHOD = 'Seq.unfold';

class Unfolded<T, S> extends Pull<T> {
  private index: number = 0;

  constructor(
    private state: S | End,
    override readonly fn: Callback<S, Option<readonly [T, S]>>,
  ) {
    super();
    this.traits = 0;
  }

  next(): T | End {
    const { fn, state } = this;
    const pair = state === END ? END : fromOption(METHOD, fn(state, this.index++));
    if (pair === END) return (this.state = END);
    if (!Array.isArray(pair)) throw wrongType(METHOD, 'a [value, state] pair', pair);
    this.state = pair[1];
    return pair[0];
  }
}

export function unfold<T, S>(state: S, step: Callback<S, Option<readonly [T, S]>>): Recipe<T> {
  checkFunction(METHOD, step);
  return source('unfold', () => new Unfolded(state, step));
}
