import { checkFunction } from '../core/checks';
import { fragment } from '../core/fragment';
import { END, type End, type Pull } from '../core/pull';
import { stage, type Recipe } from '../core/recipe';
import type { Callback, Step } from '../core/step';
import { STEP_SETUP, Stepped } from './stepped';

export const MAP_CODE = fragment({ setup: STEP_SETUP, body: 'v=f$(v,i$++);' });

export const MAP: Step<unknown, never> = {
  accept: (_, result) => result,
  stateless: true,
  sized: true,
  code: MAP_CODE,
};

/** Has a forward pull of its own, because the general one takes twice as long. */
class Mapped<T, U> extends Stepped<T, U> {
  override next(): U | End {
    const value = this.input.next();
    const fn = this.fn as Callback<T, U>;
    return value === END ? END : fn(value, this.index++);
  }
}

export function mapped<T, U>(input: Pull<T>, fn: Callback<T, U>): Pull<U> {
  return new Mapped<T, U>(input, MAP, fn);
}

export function map<T, U>(input: Recipe<T>, fn: Callback<T, U>): Recipe<U> {
  return stage('map', input, mapped<T, U>, checkFunction('map', fn));
}
