import type { Kit, KitOperator } from '../engine/kit';
import type { Pull } from '../engine/pull';
import { finite, stage, type Recipe } from '../engine/recipe';
import { ArrayPull } from '../sources/array';
import { Chain } from './chain';
import { spreading } from './flatten';
import { Gathered } from './gathered';
import { stepped } from './stepped';
import { stride } from './stride';

export const KIT: Kit<Pull<unknown>> = {
  items: (items) => new ArrayPull(items),
  chain: (parts) => new Chain(parts),
  stride,
  stepped,
  spreading,
  gathered: (input, terminal) => new Gathered(input, () => terminal),
};

export function composed<U>(input: Recipe<unknown>, { name, needsEnd, build }: KitOperator): Recipe<U> {
  return stage(name, needsEnd ? finite(name, input) : input, (pull) => build(KIT, pull) as Pull<U>);
}
