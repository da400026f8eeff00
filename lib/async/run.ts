import { refuseFor } from '../core/limits';
import type { Sink } from '../core/step';
import { Pass } from './pass';
import type { AsyncPull } from './pull';
import type { AsyncRecipe } from './recipe';
import { stepped } from './stepped';

/** A pull whose one `next` feeds the sink all that it wants. */
export function sunk<T>(input: AsyncPull<T>, sink: Sink<T, unknown>): AsyncPull<never> {
  refuseFor(sink, input);
  return stepped<T, never>(input, sink);
}

/** One whole pass. `prepare` may put further stages between the recipe and the sink. */
export async function run<T, U, R>(
  recipe: Pick<AsyncRecipe<T>, 'plan'>,
  sink: Sink<U, R>,
  prepare: (pull: AsyncPull<T>) => AsyncPull<unknown> = (pull) => pull,
): Promise<R> {
  await new Pass((scope) => sunk(prepare(recipe.plan(scope)) as AsyncPull<U>, sink)).next();
  return sink.result();
}
