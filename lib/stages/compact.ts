import { SKIP } from '../core/markers';
import { loop, type Loop } from '../engine/loop';
import { sharing, type Operator } from '../engine/step';

const COMPACT_LOOP: Loop = loop({
  suitsAsync: true,
  body: (rest) => `
    if (value !== null && value !== undefined) {
      ${rest}
    }`,
});

export function compact<T>(): Operator<T, NonNullable<T>> {
  return sharing('compact', { accept: (value) => value ?? SKIP, stateless: true }, COMPACT_LOOP);
}
