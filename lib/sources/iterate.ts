import type { Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { source, type Recipe } from '../engine/recipe';
import { ENDLESS } from '../engine/traits';
import { Produced } from './produced';

export function iterate<T>(seed: T, next: Callback<T, T>): Recipe<T> {
  checkFunction('Seq.iterate', next);
  return source('iterate', () => {
    let value = seed;
    let given = 0;
    return new Produced(ENDLESS, () => {
      if (given > 0) value = next(value, given - 1);
      given++;
      return value;
    });
  });
}
