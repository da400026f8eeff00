// Stands for `../loop.ts` in the builds that generate no code. `loop` takes no argument, so the bundler drops every text.
import type { Loop } from '../loop';

export const PULLED: Loop = { id: 0, sourceKind: 'planned', body: () => '' };

export function loop(): Loop {
  return PULLED;
}

// Only texts use these.
export const oneForEach = undefined;
export const isYes = undefined;
export const readingText = undefined;
