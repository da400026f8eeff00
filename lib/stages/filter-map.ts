import type { Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { SKIP } from '../core/markers';
import { loop, type Loop } from '../engine/loop';
import { sharing, type Operator, type Step } from '../engine/step';
import { checkOption, type Option, type Some } from '../option';

const FILTER_MAP_LOOP: Loop = loop({
  suitsAsync: true,
  uses: { checkOption },
  setup: `
    const transform$ = recipe$.arg.fn;
    let index$ = 0;`,
  body: (rest) => `
    const option$ = await transform$(value, index$++);
    if (checkOption('filterMap', option$).present) {
      value = await ready(option$.value);
      ${rest}
    }`,
});

export function filterMap<T, U>(fn: Callback<T>): Operator<T, U> {
  const step: Step<T, U> = {
    fn: checkFunction('filterMap', fn),
    accept: (_, option: Option<U>) =>
      checkOption('filterMap', option).present ? (option as Some<U>).value : SKIP,
    stateless: true,
  };
  return sharing('filterMap', step, FILTER_MAP_LOOP);
}
