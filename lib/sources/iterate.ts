import { checkFunction } from '../core/checks';
import { ENDLESS } from '../core/pull';
import { source, type Recipe } from '../core/recipe';
import type { Callback } from '../core/step';
import { Produced } from './produced';

export function iterate<T>(seed: T, next: Callback<T, T>): Recipe<T> {
  checkFunction('Seq.iterate', next);
  return source('iterate', () => {
    let value = seed;
    let index = -1;
    return new Produced(ENDLESS, () => (index++ < 0 ? value : (value = next(value, index - 1))));
  });
}
