import { checkFunction } from '../core/checks';
import { fragment } from '../core/fragment';
import { END, type End, type Pull } from '../core/pull';
import { stage, type Recipe } from '../core/recipe';
import { SKIP, type Callback, type Step } from '../core/step';
import { STEP_SETUP, Stepped } from './stepped';

export const FILTER_CODE = fragment({ setup: STEP_SETUP, body: 'if(!f$(v,i$++))continue;' });

export const FILTER: Step<unknown, never> = {
  accept: (value: never, passed: unknown) => (passed ? value : SKIP),
  stateless: true,
  code: FILTER_CODE,
};

/** Has a forward pull of its own, because the general one takes twice as long. */
class Filtered<T> extends Stepped<T, T> {
  override next(): T | End {
    const { input, fn } = this;
    for (;;) {
      const value = input.next();
      if (value === END || fn!(value, this.index++)) return value;
    }
  }
}

export function filtered<T>(input: Pull<T>, predicate: Callback<T>): Pull<T> {
  return new Filtered<T>(input, FILTER, predicate);
}

export function filter<T>(input: Recipe<T>, predicate: Callback<T>): Recipe<T> {
  return stage('filter', input, filtered<T>, checkFunction('filter', predicate));
}
