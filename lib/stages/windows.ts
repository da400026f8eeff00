import { checkCount } from '../core/checks';
import { SKIP } from '../core/markers';
import { Ring } from '../core/ring';
import type { Loop } from '../engine/loop';
import { stepLoop, type Operator } from '../engine/step';

const WINDOWS_LOOP: Loop = stepLoop();

export function windows<T>(length: number): Operator<T, T[]> {
  checkCount('windows', length, 1);
  return {
    name: 'windows',
    fn: undefined,
    loop: WINDOWS_LOOP,
    create() {
      const ring = new Ring<T>(length);
      return {
        accept(value, _, index) {
          ring.add(value);
          return index + 1 < length ? SKIP : ring.toArray();
        },
      };
    },
  };
}
