import type { Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { loop, oneForEach, type Loop } from '../engine/loop';
import { sharing, type Operator, type Step } from '../engine/step';

const INSPECT_LOOP: Loop = loop({
  suitsAsync: true,
  needs: oneForEach,
  setup: `
    const visit$ = recipe$.arg.fn;
    let index$ = 0;`,
  body: (rest) => `
    await visit$(value, index$++);
    ${rest}`,
});

export function inspect<T>(fn: Callback<T>): Operator<T, T> {
  const step: Step<T, T> = {
    fn: checkFunction('inspect', fn),
    accept: (value) => value,
    stateless: true,
    sized: true,
  };
  return { ...sharing('inspect', step, INSPECT_LOOP), takesAsync: true };
}
