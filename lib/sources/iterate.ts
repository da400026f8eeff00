import { checkFunction } from '../core/checks';
import { ENDLESS, Pull } from '../core/pull';
import { source, type Recipe } from '../core/recipe';
import type { Callback } from '../core/step';

class Iterated<T> extends Pull<T> {
  private index: number = -1;

  constructor(
    private value: T,
    override readonly fn: Callback<T, T>,
  ) {
    super();
    this.traits = ENDLESS;
  }

  next(): T {
    const { fn } = this;
    const index = this.index++;
    return index < 0 ? this.value : (this.value = fn(this.value, index));
  }

  override size(): number {
    return Infinity;
  }
}

export function iterate<T>(seed: T, next: Callback<T, T>): Recipe<T> {
  checkFunction('Seq.iterate', next);
  return source('iterate', () => new Iterated(seed, next));
}
