import type { KitOperator } from '../engine/kit';
import type { Step } from '../engine/step';

export function intersperse(separator: unknown): KitOperator {
  const step: Step<unknown, unknown[]> = {
    accept: (value, _, index) => (index > 0 ? [separator, value] : [value]),
    stateless: true,
    sized: true,
  };
  return { name: 'intersperse', build: (kit, input) => kit.spreading(input, step) };
}
