import { checkCount } from '../core/checks';
import { Ring } from '../core/ring';
import { SKIP, type Operator } from '../core/step';

export function windows<T>(length: number): Operator<T, T[]> {
  checkCount('windows', length, 1);
  return {
    name: 'windows',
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
