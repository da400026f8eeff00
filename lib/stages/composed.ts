import type { Composite, Kit } from '../core/kit';
import type { Pull } from '../core/pull';
import { finite, stage, type Recipe } from '../core/recipe';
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
  gathered: (input, createSink) => new Gathered(input, createSink),
};

export function composed<U>(input: Recipe<unknown>, { name, needsEnd, build }: Composite): Recipe<U> {
  return stage(name, needsEnd ? finite(name, input) : input, (pull) => build(KIT, pull) as Pull<U>);
}
