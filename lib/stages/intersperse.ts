import type { Composite } from '../core/kit';
import { sharing } from '../core/step';

export function intersperse(separator: unknown): Composite {
  const name = 'intersperse';
  const operator = sharing<unknown, unknown[]>(name, {
    accept: (value, _, index) => (index > 0 ? [separator, value] : [value]),
    stateless: true,
    sized: true,
  });
  return { name, build: (kit, input) => kit.spreading(input, operator) };
}
