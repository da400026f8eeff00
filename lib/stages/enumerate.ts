import { sharing, type Operator } from '../core/step';

export function enumerate<T>(): Operator<T, [number, T]> {
  return sharing('enumerate', { accept: (value, _, index) => [index, value], stateless: true, sized: true });
}
