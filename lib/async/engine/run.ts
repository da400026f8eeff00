import { refuseFor } from '../../engine/refusals';
import type { Sink, Terminal } from '../../engine/terminal';
import { Pass } from './pass';
import type { AsyncPull } from './pull';
import type { AsyncRecipe } from './recipe';
import type { Scope } from './scope';
import { stepped } from './stepped';

/** A pull whose one `next` feeds the terminal's sink all that it wants. */
export function sunk<T, R>(
  input: AsyncPull<T>,
  terminal: Terminal<T, R>,
  sink: Sink<T, R>,
): AsyncPull<never> {
  refuseFor(terminal, input);
  return stepped<T, never>(input, sink);
}

/** One whole pass. `prepare` may put further stages between the recipe and the terminal. */
export async function run<T, U, R>(
  recipe: Pick<AsyncRecipe<T>, 'plan'>,
  terminal: Terminal<U, R>,
  prepare: (pull: AsyncPull<T>) => AsyncPull<unknown> = (pull) => pull,
): Promise<R> {
  let sink!: Sink<U, R>;
  const plan = (scope: Scope): AsyncPull<never> => {
    const input = prepare(recipe.plan(scope)) as AsyncPull<U>;
    sink = terminal.sink(input.andThen());
    return sunk(input, terminal, sink);
  };
  await new Pass(plan).next();
  return sink.result();
}
