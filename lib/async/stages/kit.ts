import { SKIP } from '../../core/markers';
import type { Kit, KitOperator } from '../../engine/kit';
import type { Operator } from '../../engine/step';
import type { Terminal } from '../../engine/terminal';
import { Consumer } from '../engine/consumer';
import type { Awaitable } from '../engine/promises';
import type { AsyncPull } from '../engine/pull';
import { finite, stage, type AsyncRecipe } from '../engine/recipe';
import { stepped } from '../engine/stepped';
import { chained, spread } from '../sources/joined';
import { items } from '../sources/sync-source';
import { stride } from './stride';

export function gathered<T, U>(input: AsyncPull<T>, terminal: Terminal<T, Awaitable<U[]>>): AsyncPull<U> {
  const consumer = new Consumer(input, terminal);
  return spread(stepped(consumer, { accept: () => SKIP, end: () => consumer.result() }));
}

export const KIT: Kit<AsyncPull<unknown>> = {
  items,
  chain: chained,
  stride,
  stepped: (input, step) => stepped(input, step),
  spreading: (input, step) => spread(stepped(input, step)),
  gathered,
};

export function through<T, U>(input: AsyncRecipe<T>, operator: Operator<T, U>): AsyncRecipe<U> {
  const { name, loop, fn, create } = operator;
  const text = { name, loop, fn, arg: operator };
  return stage(name, input, (pull) => stepped(pull, create(), undefined, text));
}

export function composed<U>(
  input: AsyncRecipe<unknown>,
  { name, needsEnd, build }: KitOperator,
): AsyncRecipe<U> {
  return stage(name, needsEnd ? finite(name, input) : input, (pull) => build(KIT, pull) as AsyncPull<U>);
}
