import { checkFunction } from '../core/checks';
import type { End } from '../core/markers';
import { Stage, type Pull } from '../engine/pull';
import { source, type Recipe } from '../engine/recipe';
import { ENDLESS, NESTS } from '../engine/traits';
import { ArrayPull } from './array';
import { planInner } from './from';

class Deferred<T> extends Stage<T, T> {
  constructor(private readonly plan: () => Pull<T>) {
    super(new ArrayPull([]), ~0);
    this.traits = NESTS;
  }

  override start(): void {
    this.input = this.plan();
    // Too late for a terminal's check, but in time to refuse reading it from the back.
    this.traits = NESTS | (this.input.traits & ENDLESS);
    this.input.start();
  }

  next(): T | End {
    return this.input.next();
  }

  override readyBack(): boolean {
    return this.input.readyBack();
  }

  override back(): T | End {
    return this.input.back!();
  }
}

/** A source of which nothing is known until its pass starts. */
export function deferred<T>(name: string, plan: () => Pull<T>): Recipe<T> {
  return source(name, () => new Deferred(plan));
}

export function defer<T>(factory: () => Iterable<T> | Iterator<T>): Recipe<T> {
  checkFunction('Seq.defer', factory);
  return deferred('defer', () => planInner('Seq.defer', factory()));
}
