import { passes, type Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { END } from '../core/markers';
import { isYes, loop, type Loop } from '../engine/loop';
import { sharing, type Operator, type Step } from '../engine/step';

const TAKE_WHILE_LOOP: Loop = loop({
  suitsAsync: true,
  uses: { passes },
  setup: `
    const predicate$ = recipe$.arg.fn;
    let index$ = 0;`,
  body: (rest) => `
    const answer$ = await predicate$(value, index$++);
    if (!(${isYes('answer$')})) break pass;
    ${rest}`,
});

export function takeWhile<T>(predicate: Callback<T>): Operator<T, T> {
  const step: Step<T, T> = {
    fn: checkFunction('takeWhile', predicate),
    accept: (value, answer: unknown) => (passes(answer) ? value : END),
    stops: true,
  };
  return sharing('takeWhile', step, TAKE_WHILE_LOOP);
}
