// Stands for `../figure-loops.ts` in the builds that generate no code.
import type { Loop } from '../loop';
import { PULLED } from './loop';

export function figureLoops(): () => Loop {
  return () => PULLED;
}
