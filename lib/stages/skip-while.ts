import { passes, type Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { SKIP } from '../core/markers';
import { loop, type Loop } from '../engine/loop';
import type { Operator, Step } from '../engine/step';

const SKIP_WHILE_LOOP: Loop = loop({
  suitsAsync: true,
  uses: { passes },
  setup: `
    const predicate$ = recipe$.arg.fn;
    let isSkipping$ = true;
    let index$ = 0;`,
  body: (rest) => `
    if (isSkipping$) {
      const answer$ = await predicate$(value, index$++);
      isSkipping$ = passes(answer$);
    }
    if (!isSkipping$) {
      ${rest}
    }`,
});

export function skipWhile<T>(name: string, fn: Callback<T>): Operator<T, T> {
  checkFunction(name, fn);
  const create = (): Step<T, T> => {
    let isSkipping = true;
    return {
      fn,
      call: (value, index) => isSkipping && fn(value, index),
      accept(value, answer: unknown) {
        isSkipping = passes(answer);
        return isSkipping ? SKIP : value;
      },
    };
  };
  return { name, fn, loop: SKIP_WHILE_LOOP, create };
}
