import { checkCount } from '../core/checks';
import { MAX_DEPTH } from '../core/limits';
import { END, type End } from '../core/markers';
import { isExact, strided } from '../core/size';
import { loop, PULLED, type Loop } from '../engine/loop';
import { StagePull, type Pull } from '../engine/pull';
import { atDepth, finite, stage, type Recipe } from '../engine/recipe';
import { refuseEndless } from '../engine/refusals';
import { DIRECT, FORWARD, sizeFromBack, UNBOUNDED } from '../engine/traits';
import { twoEndedBySize } from './buffered';

/** Passes over `gap` elements, then gives every `step`th, `left` times: `skip`, `stepBy` and `take`. */
class Stride<T> extends StagePull<T, T> {
  /** How many elements to pass over before the next one from the back. */
  private backGap: number = 0;

  constructor(
    input: Pull<T>,
    private gap: number,
    private readonly step: number,
    private left: number,
  ) {
    super(input, left < Infinity ? UNBOUNDED : 0);
    if (gap === Infinity) refuseEndless('skip', input);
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
    return count === 0 ? 0 : this.gap + (count - 1) * this.step + 1;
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
    return this.left === 0 ? 0 : Math.min(this.left, strided(this.input.size(), this.gap, this.step));
  }

  override drop(count: number, fromBack: boolean): void {
    count = Math.min(count, this.left);
    this.left = count < Infinity ? this.left - count : 0;
    if (this.left > 0) this.input.drop(count * this.step, fromBack);
  }

  override needOnly(count: number): void {
    if (count < Infinity) this.input.needOnly?.(this.span(Math.min(count, this.left)));
  }
}

export function stride<T>(input: Pull<T>, gap: number, step: number, count: number): Pull<T> {
  if (!input.restride) return new Stride(input, gap, step, count);
  input.restride(gap, step, count);
  return input;
}

// Both count after the rest has run, so that they stop without pulling one more.
const TAKE_LOOP: Loop = loop({
  needs: (wanted) => `Math.min(count$, ${wanted})`,
  setup: `
    const count$ = recipe$.arg;
    let taken$ = 0;`,
  body: (rest) => `
    ${rest}
    if (++taken$ === count$) break pass;`,
});

export const STRIDE_LOOP: Loop = loop({
  suitsAsync: true,
  needs: (wanted) => `gap$ + (Math.min(count$, ${wanted}) - 1) * step$ + 1`,
  setup: `
    const { gap: gap$, step: step$, count: count$ } = recipe$.arg;
    let skipsLeft$ = gap$;
    let taken$ = 0;`,
  body: (rest) => `
    if (skipsLeft$ > 0) {
      skipsLeft$--;
    } else {
      skipsLeft$ = step$ - 1;
      ${rest}
      if (++taken$ === count$) break pass;
    }`,
});

function openTake<T>(input: Pull<T>, count: number): Pull<T> {
  return stride(input, 0, 1, count);
}

function openStride<T>(
  input: Pull<T>,
  { gap, step, count }: Record<'gap' | 'step' | 'count', number>,
): Pull<T> {
  return stride(input, gap, step, count);
}

/** Passes over `gap` elements, then gives every `step`th, `count` times. The caller has checked all three. */
export function striding<T>(
  name: string,
  input: Recipe<T>,
  gap: number,
  step: number,
  count: number,
): Recipe<T> {
  if (count === 0) return stage(name, input, openTake<T>, count);
  if (gap === 0 && step === 1) return stage(name, input, openTake<T>, count, TAKE_LOOP);
  // Where no callback is in the way, the pull may jump over what the loop would walk.
  const walking = input.callback === undefined || gap === Infinity ? PULLED : STRIDE_LOOP;
  return stage(name, input, openStride<T>, { gap, step, count }, input.shape.loop.reindexed?.() ?? walking);
}

export function take<T>(input: Recipe<T>, count: number): Recipe<T> {
  return striding('take', input, 0, 1, checkCount('take', count, 0, true));
}

export function skip<T>(name: string, input: Recipe<T>, count: number): Recipe<T> {
  const gap = checkCount(name, count, 0, true);
  return striding(name, gap < Infinity ? input : finite(name, input), gap, 1, Infinity);
}

export function stepBy<T>(input: Recipe<T>, step: number): Recipe<T> {
  return striding('stepBy', input, 0, checkCount('stepBy', step, 1), Infinity);
}

/** The `count` elements after a `gap`, for a terminal. It does not count towards the limit on depth. */
export function forTerminal<T>(input: Recipe<T>, gap: number, count: number): Recipe<T> {
  return striding(input.name, atDepth(input, Math.min(input.depth, MAX_DEPTH - 1)), gap, 1, count);
}
