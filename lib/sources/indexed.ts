import { END, type End } from '../core/markers';
import { strided } from '../core/size';
import { loop, type Loop } from '../engine/loop';
import { Pull } from '../engine/pull';
import { COMPUTED, DIRECT, ENDLESS } from '../engine/traits';

/** A source whose elements can be had by position: `left` of them, `stride` apart, from `position`. */
export abstract class Indexed<T> extends Pull<T> {
  declare position: number;
  declare stride: number;
  declare left: number;

  constructor(size: number) {
    super();
    this.traits = size === Infinity ? DIRECT | ENDLESS : DIRECT;
    this.position = 0;
    this.stride = 1;
    this.left = size;
  }

  abstract at(position: number): T;

  next(): T | End {
    if (this.left <= 0) return END;
    const { position } = this;
    this.left--;
    this.position += this.stride;
    return this.at(position);
  }

  override readyBack(): boolean {
    return true;
  }

  override back(): T | End {
    if (this.left <= 0) return END;
    this.left--;
    return this.at(this.position + this.left * this.stride);
  }

  override size(): number {
    return this.left;
  }

  override drop(count: number, fromBack: boolean): void {
    count = Math.min(count, this.left);
    this.left -= count;
    if (!fromBack) this.position += count * this.stride;
  }

  override restride(gap: number, step: number, count: number): void {
    this.drop(gap, false);
    this.left = Math.min(count, step > 1 && this.left < Infinity ? strided(this.left, 0, step) : this.left);
    if (this.left > 1) this.stride *= step;
    if (this.left < Infinity) this.traits &= ~ENDLESS;
  }

  override reverse(): void {
    this.position += (this.left - 1) * this.stride;
    this.stride = -this.stride;
  }
}

export class Computed<T> extends Indexed<T> {
  constructor(
    size: number,
    readonly at: (position: number) => T,
  ) {
    super(size);
    this.traits |= COMPUTED;
  }
}

/** An engine that has seen a fraction in a field gives every number from it as one, which slows the loop. */
function asInteger(count: number): number {
  return (count | 0) === count ? count | 0 : count;
}

/**
 * The text for one kind of `Indexed` pull, in `pull$`.
 * @param element An expression for the element at `position$`.
 */
/*#__NO_SIDE_EFFECTS__*/
export function indexedLoop(kind: 'bounded' | 'planned', setup: string, element: string): Loop {
  const self: Loop = loop({
    sourceKind: kind,
    reindexed: () => self,
    uses: { asInteger },
    setup: `
      ${kind === 'bounded' ? 'const pull$ = recipe$.plan();' : ''}
      ${setup}
      const stride$ = asInteger(pull$.stride);
      let position$ = asInteger(pull$.position);`,
    body: (rest) => `
      for (let left$ = asInteger(pull$.left); left$ > 0; left$--) {
        let value = ${element};
        position$ += stride$;
        ${rest}
      }`,
  });
  return self;
}
