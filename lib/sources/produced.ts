import type { End } from '../core/markers';
import { UNKNOWN } from '../core/size';
import { Pull } from '../engine/pull';
import { ENDLESS } from '../engine/traits';

/** A source that a function of ours produces, with nothing to open or close. */
export class Produced<T> extends Pull<T> {
  constructor(
    traits: number,
    readonly next: () => T | End,
  ) {
    super();
    this.traits = traits;
  }

  override size(): number {
    return this.traits & ENDLESS ? Infinity : UNKNOWN;
  }
}
