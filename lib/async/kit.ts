import type { Composite, Kit } from '../core/kit';
import { refuseFor } from '../core/limits';
import { jointTraits } from '../core/pull';
import { SKIP, type Operator, type Sink, type Step } from '../core/step';
import { Flatten } from './flatten';
import type { Awaitable } from './promises';
import type { AsyncPull } from './pull';
import { finite, stage, type AsyncRecipe } from './recipe';
import { stepped, stride } from './stepped';
import { items } from './sync-source';

/** Emits the elements of each array. */
export function spread<U>(arrays: AsyncPull<unknown>): AsyncPull<U> {
  const pull = new Flatten<U>(arrays, (array) => items(array as unknown[]));
  pull.traits = arrays.traits;
  return pull;
}

export function gathered<T, U>(input: AsyncPull<T>, sink: Sink<T, Awaitable<U[]>>): AsyncPull<U> {
  const step: Step<T, unknown> = {
    fn: sink.fn,
    call: sink.call?.bind(sink),
    accept: (value, result, index) => (sink.accept(value, result, index), SKIP),
    end: () => sink.result(),
  };
  refuseFor(sink, input);
  return spread(stepped(input, step));
}

export function chained<T>(parts: AsyncPull<T>[]): AsyncPull<T> {
  const pull = new Flatten<T>(items(parts), (part) => part as AsyncPull<T>);
  pull.traits = jointTraits(parts, 0);
  return pull;
}

export const KIT: Kit<AsyncPull<unknown>> = {
  items,
  chain: chained,
  stride,
  stepped: (input, { create }) => stepped(input, create()),
  spreading: (input, { create }) => spread(stepped(input, create())),
  gathered: (input, createSink) => gathered(input, createSink()),
};

export function through<T, U>(input: AsyncRecipe<T>, { name, create }: Operator<T, U>): AsyncRecipe<U> {
  return stage(name, input, (pull) => stepped(pull, create()));
}

export function composed<U>(
  input: AsyncRecipe<unknown>,
  { name, needsEnd, build }: Composite,
): AsyncRecipe<U> {
  return stage(name, needsEnd ? finite(name, input) : input, (pull) => build(KIT, pull) as AsyncPull<U>);
}
