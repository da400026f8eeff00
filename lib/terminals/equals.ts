import { notAsync, passes } from '../core/callbacks';
import { checkOptionalFunction } from '../core/checks';
import { abandonAll, closeAll } from '../core/closing';
import { sameValueZero } from '../core/equality';
import { END, type End } from '../core/markers';
import type { Recipe } from '../engine/recipe';
import { refuseSpent } from '../engine/refusals';
import { toRecipe } from '../sources/from';

export function equals<T, U>(
  recipe: Recipe<T>,
  other: Iterable<U>,
  same: ((a: T, b: U) => unknown) | undefined,
): boolean {
  const isSame = checkOptionalFunction('equals', notAsync('equals', same)) ?? sameValueZero;
  const right = toRecipe('equals', other).plan();
  const left = recipe.plan();
  let a: T | End;
  let b: U | End;
  refuseSpent(left);
  refuseSpent(right);
  try {
    left.start();
    right.start();
    do {
      a = left.next();
      b = right.next();
    } while (a !== END && b !== END && passes(isSame(a, b)));
  } catch (error) {
    abandonAll([left, right], error);
  }
  closeAll([left, right]);
  return a === END && b === END;
}
