import type { End } from '../core/markers';
import { StagePull, type Pull } from '../engine/pull';
import { finite, stage, type Recipe } from '../engine/recipe';
import { refuseEndless } from '../engine/refusals';
import { twoEnded } from './buffered';

class Reversed<T> extends StagePull<T, T> {
  override start(): void {
    this.input.start();
    this.input = twoEnded(this.input);
  }

  next(): T | End {
    return this.input.back!();
  }

  override readyBack(): boolean {
    return true;
  }

  override back(): T | End {
    return this.input.next();
  }

  override size(): number {
    return this.input.size();
  }

  override drop(count: number, fromBack: boolean): void {
    this.input.drop(count, !fromBack);
  }
}

export function reversed<T>(input: Pull<T>, method: string): Pull<T> {
  refuseEndless(method, input);
  if (!input.reverse) return new Reversed(input, 0);
  input.reverse();
  return input;
}

export function rev<T>(name: string, input: Recipe<T>): Recipe<T> {
  return stage(name, finite(name, input), reversed<T>, name, input.shape.loop.reindexed?.());
}
