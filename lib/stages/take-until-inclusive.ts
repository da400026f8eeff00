import { passes, type Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import type { Loop } from '../engine/loop';
import { stepLoop, type Operator, type Step } from '../engine/step';

const TAKE_UNTIL_LOOP: Loop = stepLoop();

export function takeUntilInclusive<T>(fn: Callback<T>): Operator<T, T> {
  const name = 'takeUntilInclusive';
  checkFunction(name, fn);
  const create = (): Step<T, T> => {
    let hasPassed = false;
    return {
      fn,
      accept(value, answer: unknown) {
        hasPassed = passes(answer);
        return value;
      },
      stops: true,
      isDone: () => hasPassed,
    };
  };
  return { name, fn, loop: TAKE_UNTIL_LOOP, create };
}
