// While the pulls of an async pass are planned, those that have loop text are also described as sync recipes. Shapes,
// sites and the generator then serve both classes.
import type { Loop } from '../../engine/loop';
import { source, stage, type Recipe } from '../../engine/recipe';
import { certainSize } from '../../engine/traits';
import { ASYNC_ITERATED, ASYNC_PULLED } from './dialect';
import { IteratorSource } from './iterator-source';
import type { AsyncPull } from './pull';

/** An operator's loop text, and what that text finds in its recipe. */
export interface Text {
  readonly name: string;
  readonly loop: Loop;
  readonly arg: unknown;
  /** The user's callback, if it has one. */
  readonly fn?: unknown;
}

function neverPlanned(): never {
  throw new Error('An async pass has planned its pulls already.');
}

/** The stages with text that end in this pull, over the pull that feeds them. */
export function recipeOf(pull: AsyncPull<unknown>): Recipe<unknown> {
  return (
    pull.recipe ??
    source(
      'pull',
      neverPlanned,
      pull,
      certainSize(pull),
      pull instanceof IteratorSource ? ASYNC_ITERATED : ASYNC_PULLED,
    )
  );
}

/** The recipe for one more stage after `input`, unless that stage must be a pull. */
export function recipeAfter(input: AsyncPull<unknown>, text: Text | undefined): Recipe<unknown> | undefined {
  if (!text?.loop.suitsAsync) return undefined;
  const recipe = stage(text.name, recipeOf(input), neverPlanned, text.arg, text.loop, text.fn);
  // A chain that has grown too long for one function starts a new shape.
  return recipe.shape.length > 1 ? recipe : undefined;
}
