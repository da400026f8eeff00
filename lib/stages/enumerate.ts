import { loop, oneForEach, type Loop } from '../engine/loop';
import { sharing, type Operator } from '../engine/step';

/*#__NO_SIDE_EFFECTS__*/
function countingLoop(element: string): Loop {
  return loop({
    suitsAsync: true,
    needs: oneForEach,
    setup: 'let index$ = 0;',
    body: (rest) => `
      value = ${element};
      index$++;
      ${rest}`,
  });
}

const ENUMERATE_LOOP: Loop = countingLoop('[index$, value]');
const KEYS_LOOP: Loop = countingLoop('index$');

export function enumerate<T>(name: string): Operator<T, [number, T]> {
  return sharing(
    name,
    { accept: (value, _, index) => [index, value], stateless: true, sized: true },
    ENUMERATE_LOOP,
  );
}

export function keys(): Operator<unknown, number> {
  return sharing(
    'keys',
    { accept: (_value, _result, index) => index, stateless: true, sized: true },
    KEYS_LOOP,
  );
}
