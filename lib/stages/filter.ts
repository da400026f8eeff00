import { notAsync, passes } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { fragment } from '../core/fragment';
import { END, type End, type Pull } from '../core/pull';
import { stage, type Recipe } from '../core/recipe';
import { SKIP, type Callback, type Step } from '../core/step';
import { STEP_SETUP, Stepped } from './stepped';

export const FILTER_CODE = fragment({
  setup: STEP_SETUP,
  body: 'const r$=f$(v,i$++);if(r$!==true&&(r$===false||!passes(r$)))continue;',
});

export const FILTER: Step<unknown, never> = {
  accept: (value: never, answer: unknown) => (passes(answer) ? value : SKIP),
  stateless: true,
  code: FILTER_CODE,
};

/** Has a forward pull of its own, because the general one takes twice as long. */
class Filtered<T> extends Stepped<T, T> {
  override next(): T | End {
    const { input, fn } = this;
    for (;;) {
      const value = input.next();
      if (value === END || passes(fn!(value, this.index++))) return value;
    }
  }
}

export function filtered<T>(input: Pull<T>, predicate: Callback<T>): Pull<T> {
  return new Filtered<T>(input, FILTER, predicate);
}

export function filter<T>(name: string, input: Recipe<T>, predicate: Callback<T>): Recipe<T> {
  return stage('filter', input, filtered<T>, checkFunction(name, notAsync(name, predicate)));
}

/** For a terminal whose predicate is optional. */
export function passing<T>(name: string, input: Recipe<T>, predicate: Callback<T> | undefined): Recipe<T> {
  return predicate === undefined ? input : filter(name, input, predicate);
}
