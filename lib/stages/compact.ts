import { sharing, SKIP, type Operator } from '../core/step';

export function compact<T>(): Operator<T, NonNullable<T>> {
  return sharing('compact', { accept: (value) => value ?? SKIP, stateless: true });
}
