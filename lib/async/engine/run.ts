import type { Terminal } from '../../engine/terminal';
import { Consumer } from './consumer';
import { Pass } from './pass';
import type { AsyncPull } from './pull';
import type { AsyncRecipe } from './recipe';
import type { Scope } from './scope';

/** One whole pass. `prepare` may put further stages between the recipe and the terminal. */
export async function run<T, U, R>(
  recipe: Pick<AsyncRecipe<T>, 'plan'>,
  terminal: Terminal<U, R>,
  prepare: (pull: AsyncPull<T>) => AsyncPull<unknown> = (pull) => pull,
): Promise<R> {
  let consumer!: Consumer<U, R>;
  const plan = (scope: Scope): AsyncPull<never> => {
    consumer = new Consumer(prepare(recipe.plan(scope)) as AsyncPull<U>, terminal);
    return consumer;
  };
  await new Pass(plan).next();
  return consumer.result();
}
