import { passes } from '../core/callbacks';
import { checkOptionalFunction } from '../core/checks';
import { abandon, closeAll } from '../core/closing';
import { refuseSpent } from '../core/limits';
import { sameValueZero } from '../core/order';
import { END, type End } from '../core/pull';
import type { Recipe } from '../core/recipe';
import { toRecipe } from '../sources/from';

export function equals<T, U>(
  recipe: Recipe<T>,
  other: Iterable<U>,
  same: ((a: T, b: U) => unknown) | undefined,
): boolean {
  const isSame = checkOptionalFunction('equals', same) ?? sameValueZero;
  const right = toRecipe('equals', other).plan();
  const left = recipe.plan();
  const both = { close: () => closeAll([left, right]) };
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
    abandon(both, error);
  }
  both.close();
  return a === END && b === END;
}
