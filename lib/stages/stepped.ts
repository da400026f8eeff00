import { notAsync, type Callback } from '../core/callbacks';
import { END, SKIP, type End } from '../core/markers';
import { takesOneArgument } from '../core/parameters';
import { isExact, UNKNOWN } from '../core/size';
import { StagePull, type Pull } from '../engine/pull';
import { stage, type Recipe } from '../engine/recipe';
import { applyStep, type Operator, type Step } from '../engine/step';
import { DIRECT, sizeFromBack, UNBOUNDED } from '../engine/traits';
import { ArrayPull } from '../sources/array';
import { twoEnded, twoEndedBySize } from './buffered';

/** Runs a step over a pull. */
export class Stepped<T, U> extends StagePull<T, U> {
  declare readonly fn: Callback<T> | undefined;
  declare readonly step: Step<T, U>;
  /** The input, if it began as an array. Calling that apart lets the engine inline the commonest source. */
  declare protected readonly array: ArrayPull<T> | undefined;
  declare protected index: number;
  /** The index past the last element not yet given, once the back is ready and if it is known. */
  declare private backIndex: number | undefined;
  declare private done: boolean;

  constructor(input: Pull<T>, step: Step<T, U>, fn: Step<T, U>['fn']) {
    const canJump = !fn && step.sized && step.stateless;
    super(input, (step.stops ? UNBOUNDED : 0) | (canJump ? 0 : DIRECT));
    this.step = step;
    this.fn = fn as Callback<T> | undefined;
    this.array = input instanceof ArrayPull ? input : undefined;
    this.index = 0;
    this.backIndex = undefined;
    this.done = false;
  }

  next(): U | End {
    const { step, fn, input } = this;
    const hasCall = step.call !== undefined;
    while (!this.done) {
      const value = input.next();
      if (value === END) return step.end ? this.finish() : END;
      const output = applyStep(step, hasCall, fn, value, this.index++);
      if (output === END || step.isDone?.()) this.done = true;
      if (output !== SKIP) return output;
    }
    return END;
  }

  private finish(): U | End {
    this.done = true;
    this.input.close();
    const output = this.step.end!(this.index);
    return output === SKIP ? END : output;
  }

  override readyBack(): boolean {
    if (!this.step.stateless) return false;
    const size = sizeFromBack(this.input);
    const needsIndex = this.fn ? !takesOneArgument(this.fn) : this.step.sized;
    if (needsIndex && !isExact(size)) return false;
    this.backIndex = isExact(size) ? this.index + size : undefined;
    this.input = needsIndex ? twoEndedBySize(this.input) : twoEnded(this.input);
    return true;
  }

  override back(): U | End {
    const { step, fn } = this;
    for (let value = this.input.back!(); value !== END; value = this.input.back!()) {
      if (this.backIndex !== undefined) this.backIndex--;
      const index = this.backIndex;
      let result: unknown = value;
      if (fn) result = index === undefined ? (fn as (value: T) => unknown)(value) : fn(value, index);
      const output = step.accept(value, result as never, index!);
      if (output !== SKIP) return output;
    }
    return END;
  }

  override size(): number {
    return this.step.sized ? this.input.size() : UNKNOWN;
  }

  override drop(count: number, fromBack: boolean): void {
    if (!this.step.sized) return super.drop(count, fromBack);
    if (!fromBack) this.index += count;
    else if (this.backIndex !== undefined) this.backIndex -= count;
    this.input.drop(count, fromBack);
  }

  override needOnly(count: number): void {
    if (this.step.sized && !this.step.end) this.input.needOnly?.(count);
  }
}

export function stepped<T, U>(input: Pull<T>, step: Step<T, U>): Pull<U> {
  return new Stepped(input, step, step.fn);
}

function open<T, U>(input: Pull<T>, operator: Operator<T, U>): Pull<U> {
  return stepped(input, operator.create());
}

export function through<T, U>(input: Recipe<T>, operator: Operator<T, U>): Recipe<U> {
  if (!operator.takesAsync) notAsync(operator.name, operator.fn);
  return stage(operator.name, input, open<T, U>, operator, operator.loop, operator.fn);
}
