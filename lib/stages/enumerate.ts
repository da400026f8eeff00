import { sharing, type Operator } from '../core/step';

export function enumerate<T>(name: string): Operator<T, [number, T]> {
  return sharing(name, { accept: (value, _, index) => [index, value], stateless: true, sized: true });
}

export function keys(): Operator<unknown, number> {
  return sharing('keys', { accept: (_value, _result, index) => index, stateless: true, sized: true });
}
