import { notAsync, passes, type Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { END, SKIP, type End } from '../core/markers';
import { isYes, loop, type Loop } from '../engine/loop';
import type { Pull } from '../engine/pull';
import { stage, type Recipe } from '../engine/recipe';
import type { Step } from '../engine/step';
import { Stepped } from './stepped';

export const FILTER: Step<unknown, never> = {
  accept: (value: never, answer: unknown) => (passes(answer) ? value : SKIP),
  stateless: true,
};

export const FILTER_LOOP: Loop = loop({
  suitsAsync: true,
  uses: { passes },
  setup: `
    const predicate$ = recipe$.arg;
    let index$ = 0;`,
  body: (rest) => `
    const answer$ = await predicate$(value, index$++);
    if (${isYes('answer$')}) {
      ${rest}
    }`,
});

/** Has a forward pull of its own, because the general one takes twice as long. */
class Filtered<T> extends Stepped<T, T> {
  override next(): T | End {
    const { input, array, fn } = this;
    for (;;) {
      const value = input === array ? array.next() : input.next();
      if (value === END || passes(fn!(value, this.index++))) return value;
    }
  }
}

export function filtered<T>(input: Pull<T>, predicate: Callback<T>): Pull<T> {
  return new Filtered<T>(input, FILTER, predicate);
}

export function filter<T>(name: string, input: Recipe<T>, predicate: Callback<T>): Recipe<T> {
  checkFunction(name, notAsync(name, predicate));
  return stage('filter', input, filtered<T>, predicate, FILTER_LOOP, predicate);
}

/** For a terminal whose predicate is optional. */
export function passing<T>(name: string, input: Recipe<T>, predicate: Callback<T> | undefined): Recipe<T> {
  return predicate === undefined ? input : filter(name, input, predicate);
}
