import { siteOf } from './cache';
import { generate, refused } from './generate';
import type { Part } from './part';
import { settings } from './settings';

/** What `Advance` returns when the budget ran out before the pass did. */
export const PAUSED = -1;

/** Runs a pass for at most `budget` source elements. Returns how many it read, or `PAUSED`. */
export type Advance = (first: Part, budget: number) => number;

/**
 * How many source elements to read before looking for a loop.
 * @param size How many there are, or `UNKNOWN`.
 * @param mayStopEarly Whether the pass could well be over after a few.
 */
export function prelude(size: number, mayStopEarly: boolean): number {
  if (settings.mode === 'never' || refused) return Infinity;
  if (settings.mode === 'always') return 0;
  if (size < settings.allowance) {
    settings.allowance -= size;
    return Infinity;
  }
  settings.allowance = 0;
  const trial = mayStopEarly || !(size < Infinity) ? 2 * settings.shortInput : 0;
  return size <= trial + settings.shortInput ? Infinity : trial;
}

/** Finishes a pass: in its site's loop if it has one or earns one on the way, and otherwise by `advance`. */
export function finish(first: Part, size: number, advance: Advance): void {
  const site = siteOf(first, size);
  if (site.loop) return site.loop(first);
  if (settings.mode === 'auto') {
    const read = advance(first, Math.max(0, settings.workToCompile - site.work));
    if (read !== PAUSED) return void (site.work += read);
  }
  // A callback may have met a refusal meanwhile, or switched compiling off.
  const loop = refused || settings.mode === 'never' ? undefined : (site.loop ??= generate(site.fragments));
  if (loop) loop(first);
  else advance(first, Infinity);
}
