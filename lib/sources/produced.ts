import { ENDLESS, Pull, type End } from '../core/pull';
import { UNKNOWN } from '../core/size';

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
