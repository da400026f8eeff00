import type { Reducer } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { loop, oneForEach, type Loop } from '../engine/loop';
import type { Operator, Step } from '../engine/step';

const SCAN_LOOP: Loop = loop({
  suitsAsync: true,
  needs: oneForEach,
  setup: `
    const reducer$ = recipe$.arg.fn;
    let total$ = recipe$.arg.initial;
    let index$ = 0;`,
  body: (rest) => `
    total$ = await reducer$(total$, value, index$++);
    value = total$;
    ${rest}`,
});

export function scan<T, A>(initial: A, fn: Reducer<T, A, unknown>): Operator<T, A> & { initial: A } {
  checkFunction('scan', fn);
  const create = (): Step<T, A> => {
    let total = initial;
    return {
      fn,
      call: (value, index) => fn(total, value, index),
      accept(_, result: A) {
        total = result;
        return total;
      },
      sized: true,
    };
  };
  return { name: 'scan', fn, takesAsync: true, loop: SCAN_LOOP, create, initial };
}
