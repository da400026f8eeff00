import type { Kit, KitOperator } from '../../engine/kit';
import { refuseFor } from '../../engine/refusals';
import { callOf, type Operator, type Step } from '../../engine/step';
import type { Sink, Terminal } from '../../engine/terminal';
import type { Awaitable } from '../engine/promises';
import type { AsyncPull } from '../engine/pull';
import { finite, stage, type AsyncRecipe } from '../engine/recipe';
import { stepped } from '../engine/stepped';
import { chained, spread } from '../sources/joined';
import { items } from '../sources/sync-source';
import { stride } from './stride';

export function gathered<T, U>(input: AsyncPull<T>, terminal: Terminal<T, Awaitable<U[]>>): AsyncPull<U> {
  // Made at the first element, when later stages have said how much of its result they need.
  let made: Sink<T, Awaitable<U[]>> | undefined;
  const sink = (): Sink<T, Awaitable<U[]>> => {
    made ??= terminal.sink(input.andThen());
    return made;
  };
  const step: Step<T, unknown> = {
    call: (value, index) => callOf(sink(), value, index),
    accept: (value, result, index) => sink().accept(value, result, index),
    end: () => sink().result(),
  };
  refuseFor(terminal, input);
  return spread(stepped(input, step));
}

export const KIT: Kit<AsyncPull<unknown>> = {
  items,
  chain: chained,
  stride,
  stepped: (input, step) => stepped(input, step),
  spreading: (input, step) => spread(stepped(input, step)),
  gathered,
};

export function through<T, U>(input: AsyncRecipe<T>, { name, create }: Operator<T, U>): AsyncRecipe<U> {
  return stage(name, input, (pull) => stepped(pull, create()));
}

export function composed<U>(
  input: AsyncRecipe<unknown>,
  { name, needsEnd, build }: KitOperator,
): AsyncRecipe<U> {
  return stage(name, needsEnd ? finite(name, input) : input, (pull) => build(KIT, pull) as AsyncPull<U>);
}
