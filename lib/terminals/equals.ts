import { checkOptionalFunction } from '../core/checks';
import { closeAll, closing } from '../core/closing';
import { sameValueZero } from '../core/order';
import { END } from '../core/pull';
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
  return closing({ close: () => closeAll([left, right]) }, () => {
    left.start();
    right.start();
    for (;;) {
      const a = left.next();
      const b = right.next();
      if (a === END || b === END) return a === END && b === END;
      if (!isSame(a, b)) return false;
    }
  });
}
