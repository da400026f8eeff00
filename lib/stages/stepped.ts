import { fragment, type Fragment } from '../core/fragment';
import { DIRECT, END, PULLED, sizeFromBack, Stage, UNBOUNDED, type End, type Pull } from '../core/pull';
import { stage, type Recipe } from '../core/recipe';
import { isExact, UNKNOWN } from '../core/size';
import { SKIP, type Callback, type Operator, type Skip, type Step } from '../core/step';
import { twoEnded, twoEndedBySize } from './buffered';

/** The setup that a step's fragment starts with: the step, the callback and the index. */
export const STEP_SETUP = 'const s$=p$.step,f$=p$.fn;let i$=int(p$.index);';

/** The fragment of a step whose callback's result is the expression `call`. */
/*#__NO_SIDE_EFFECTS__*/
export function stepFragment(call: string): Fragment {
  return fragment({
    setup: STEP_SETUP,
    body: `v=s$.accept(v,${call},i$++);if(v===SKIP)continue;if(v===END)break pass;`,
  });
}

const WITH_CALL = stepFragment('s$.call(v,i$)');
const WITH_CALLBACK = stepFragment('f$(v,i$)');
const PLAIN = stepFragment('v');

export function codeOf<T, U>(step: Step<T, U>, fn: unknown): Fragment {
  return step.code ?? (step.end ? PULLED : step.call ? WITH_CALL : fn ? WITH_CALLBACK : PLAIN);
}

/** @param hasCall Whether the step has `call`, which is slow to ask for each element. */
export function applyStep<T, U>(
  step: Step<T, U>,
  hasCall: boolean,
  fn: Callback<T> | undefined,
  value: T,
  index: number,
): U | Skip | End {
  const result = hasCall ? step.call!(value, index) : fn ? fn(value, index) : value;
  return step.accept(value, result as never, index);
}

/** Runs a step over a pull. */
export class Stepped<T, U> extends Stage<T, U> {
  declare readonly fn: Callback<T> | undefined;
  declare readonly step: Step<T, U>;
  declare protected index: number;
  /** The index past the last element not yet given, once the back is ready and if it is known. */
  declare private backIndex: number | undefined;
  declare private done: boolean;

  constructor(input: Pull<T>, step: Step<T, U>, fn: Step<T, U>['fn']) {
    super(input, (step.stops ? UNBOUNDED : 0) | (fn || !step.sized || !step.stateless ? DIRECT : 0));
    this.step = step;
    this.fn = fn as Callback<T> | undefined;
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
      if (output === END) this.done = true;
      else if (output !== SKIP) return output;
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
    const needsIndex = this.fn ? this.fn.length !== 1 : this.step.sized;
    if (needsIndex && !isExact(size)) return false;
    this.backIndex = isExact(size) ? this.index + size : undefined;
    this.input = needsIndex ? twoEndedBySize(this.input) : twoEnded(this.input);
    return true;
  }

  override back(): U | End {
    const { step, fn } = this;
    for (let value = this.input.back!(); value !== END; value = this.input.back!()) {
      const index = this.backIndex === undefined ? undefined : --this.backIndex;
      const result = !fn
        ? value
        : index === undefined
          ? (fn as (value: T) => unknown)(value)
          : fn(value, index);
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

  override code(): Fragment {
    return codeOf(this.step, this.fn);
  }
}

export function stepped<T, U>(input: Pull<T>, { create }: Operator<T, U>): Pull<U> {
  const step = create();
  return new Stepped(input, step, step.fn);
}

export function through<T, U>(input: Recipe<T>, operator: Operator<T, U>): Recipe<U> {
  return stage(operator.name, input, stepped<T, U>, operator);
}
