import type { Fragment, Part } from '../core/fragment';
import { siteOf } from './cache';
import { generate, refused } from './generate';
import { settings } from './settings';

/** Longer pipelines are cut here: the engine stops inlining, and may not optimise the loop at all. */
export const MAX_PARTS = 24;

/** What `Advance` returns when the budget ran out before the pass did. */
export const PAUSED = -1;

/** Runs a pass for at most `budget` source elements. Returns how many it read, or `PAUSED`. */
export type Advance = (budget: number) => number;

/**
 * How many source elements to read before looking for a loop.
 * @param size How many there are, or `Infinity` if that is not known.
 * @param mayStopEarly Whether the pass could well be over after a few.
 */
export function prelude(size: number, mayStopEarly: boolean): number {
  if (settings.mode === 'never' || refused) return Infinity;
  if (settings.mode === 'always') return 0;
  if (size <= settings.shortInput) return Infinity;
  return mayStopEarly || size === Infinity ? settings.shortInput : 0;
}

/** Finishes a pass: in its site's loop if it has one or earns one on the way, and otherwise by `advance`. */
export function finish(parts: readonly Part[], fragments: readonly Fragment[], advance: Advance): void {
  const site = siteOf(parts, fragments);
  if (!site.loop && settings.mode === 'auto') {
    const read = advance(Math.max(0, settings.workToCompile - site.work));
    if (read !== PAUSED) {
      site.work += read;
      return;
    }
  }
  // A callback may have met a refusal meanwhile, or switched compiling off.
  if (!refused && settings.mode !== 'never') site.loop ??= generate(fragments);
  if (site.loop) site.loop(parts);
  else advance(Infinity);
}
