import { checkCount } from '../core/checks';
import { fragment, type Fragment } from '../core/fragment';
import {
  DIRECT,
  END,
  FORWARD,
  PULLED,
  sizeFromBack,
  Stage,
  UNBOUNDED,
  type End,
  type Pull,
} from '../core/pull';
import { finite, stage, type Recipe } from '../core/recipe';
import { isExact, strided } from '../core/size';
import { twoEndedBySize } from './buffered';

export const TAKE_CODE = fragment({ setup: 'let n$=int(p$.left);', guard: 'n$>0', body: 'n$--;' });
const STRIDE_CODE = fragment({
  setup: 'const s$=int(p$.step-1);let g$=int(p$.gap),n$=int(p$.left);',
  guard: 'n$>0',
  body: 'if(g$>0){g$--;continue}g$=s$;n$--;',
});

/** Passes over `gap` elements, then gives every `step`th, `left` times: `skip`, `stepBy` and `take`. */
class Stride<T> extends Stage<T, T> {
  /** How many elements to pass over before the next one from the back. */
  private backGap: number = 0;

  constructor(
    input: Pull<T>,
    private gap: number,
    private readonly step: number,
    private left: number,
  ) {
    super(input, left < Infinity ? UNBOUNDED : 0);
    this.needOnly(left);
  }

  next(): T | End {
    if (this.left <= 0) return END;
    const { input } = this;
    if (this.gap > 0 && input.traits & DIRECT) {
      input.drop(this.gap, false);
      this.gap = 0;
    }
    for (; this.gap > 0; this.gap--) if (input.next() === END) return END;
    const value = input.next();
    if (value !== END) {
      this.left--;
      this.gap = this.step - 1;
    }
    return value;
  }

  /** How many elements of the input it takes to give `count`. */
  private span(count: number): number {
    return count && this.gap + (count - 1) * this.step + 1;
  }

  override readyBack(): boolean {
    const available = sizeFromBack(this.input);
    if (!isExact(available)) return false;
    const size = this.size();
    this.backGap = available - this.span(size);
    if (this.backGap > 0 && this.traits & FORWARD) return false;
    this.left = size;
    this.input = twoEndedBySize(this.input);
    return true;
  }

  override back(): T | End {
    if (this.left <= 0) return END;
    if (this.backGap > 0) this.input.drop(this.backGap, true);
    this.backGap = this.step - 1;
    this.left--;
    return this.input.back!();
  }

  override size(): number {
    return this.left && Math.min(this.left, strided(this.input.size(), this.gap, this.step));
  }

  override drop(count: number, fromBack: boolean): void {
    count = Math.min(count, this.left);
    this.left = count < Infinity ? this.left - count : 0;
    if (this.left > 0) this.input.drop(count * this.step, fromBack);
  }

  override needOnly(count: number): void {
    if (count < Infinity) this.input.needOnly?.(this.span(Math.min(count, this.left)));
  }

  override code(): Fragment {
    if (this.gap === 0 && this.step === 1) return TAKE_CODE;
    // A loop would walk over what `next` can jump.
    return this.traits & DIRECT ? PULLED : STRIDE_CODE;
  }
}

export function stride<T>(input: Pull<T>, gap: number, step: number, count: number): Pull<T> {
  if (!input.restride) return new Stride(input, gap, step, count);
  input.restride(gap, step, count);
  return input;
}

function taken<T>(input: Pull<T>, count: number): Pull<T> {
  return stride(input, 0, 1, count);
}

export function take<T>(input: Recipe<T>, count: number): Recipe<T> {
  return stage('take', input, taken<T>, checkCount('take', count, 0, true));
}

export function skip<T>(name: string, input: Recipe<T>, count: number): Recipe<T> {
  const gap = checkCount(name, count, 0, true);
  return stage(name, gap < Infinity ? input : finite(name, input), (pull) => stride(pull, gap, 1, Infinity));
}

export function stepBy<T>(input: Recipe<T>, step: number): Recipe<T> {
  checkCount('stepBy', step, 1);
  return stage('stepBy', input, (pull) => stride(pull, 0, step, Infinity));
}
