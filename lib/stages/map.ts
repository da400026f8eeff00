import { notAsync, type Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { END, type End } from '../core/markers';
import { loop, oneForEach, type Loop } from '../engine/loop';
import type { Pull } from '../engine/pull';
import { stage, type Recipe } from '../engine/recipe';
import type { Step } from '../engine/step';
import { Stepped } from './stepped';

export const MAP: Step<unknown, never> = { accept: (_, result) => result, stateless: true, sized: true };

export const MAP_LOOP: Loop = loop({
  suitsAsync: true,
  needs: oneForEach,
  setup: `
    const transform$ = recipe$.arg;
    let index$ = 0;`,
  body: (rest) => `
    value = await transform$(value, index$++);
    ${rest}`,
});

/** Has a forward pull of its own, because the general one takes twice as long. */
class Mapped<T, U> extends Stepped<T, U> {
  override next(): U | End {
    const { input } = this;
    const value = input === this.array ? this.array.next() : input.next();
    const fn = this.fn as Callback<T, U>;
    return value === END ? END : fn(value, this.index++);
  }
}

export function mapped<T, U>(input: Pull<T>, fn: Callback<T, U>): Pull<U> {
  return new Mapped<T, U>(input, MAP, fn);
}

export function map<T, U>(input: Recipe<T>, fn: Callback<T, U>): Recipe<U> {
  return stage('map', input, mapped<T, U>, checkFunction('map', fn), MAP_LOOP, fn);
}

/** The first half of `sumBy` and `averageBy`. */
export function mapFor<T>(name: string, input: Recipe<T>, fn: Callback<T>): Recipe<unknown> {
  return map(input, checkFunction(name, notAsync(name, fn)));
}
