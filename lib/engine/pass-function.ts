// Decides when a call site gets a generated function.
import { generate, isForbidden } from './generate';
import { UNKNOWN_WEIGHT, type Recipe } from './recipe';
import { settings } from './settings';
import { siteOf, type PassFunction, type Site } from './sites';
import type { Terminal } from './terminal';

/** Setting up a pass on the pull path takes about as long as this many elements. */
const PASS_WORK = 50;

/** What a pass of unknown length counts as, when it is not taken to be long. */
const UNKNOWN_WORK = 1000;

/** Guessing wrong costs a fraction of a millisecond, so guesses are rationed to one in this time, after a burst. */
const GUESS_EVERY_MS = 20;
const GUESS_BURST = 64;

let nextGuessAt = 0;

/** Whether a pass of unknown length may be taken to be long. A function cannot take over in the middle of one. */
function mayGuess(): boolean {
  const now = Date.now();
  if (nextGuessAt > now) return false;
  nextGuessAt = Math.max(nextGuessAt, now - GUESS_BURST * GUESS_EVERY_MS) + GUESS_EVERY_MS;
  return true;
}

/** Counts the pass that is about to run, and gives the site a function if it has earned one. */
function earn(
  site: Site,
  recipe: Recipe<unknown>,
  terminal: Terminal<never, unknown>,
  work: number,
): PassFunction | undefined {
  site.work += work;
  const isDue = site.work >= settings.workToCompile || settings.mode === 'always';
  if (isDue || (recipe.weight === UNKNOWN_WEIGHT && mayGuess()))
    site.pass = generate(recipe.shape, terminal.loop);
  return site.pass;
}

/** The function for the pass that is about to run, if it has one. */
export function passFunctionFor(
  recipe: Recipe<unknown>,
  terminal: Terminal<never, unknown>,
): PassFunction | undefined {
  if (settings.mode === 'never' || isForbidden) return undefined;
  const work = recipe.weight === UNKNOWN_WEIGHT ? UNKNOWN_WORK : recipe.weight + PASS_WORK;
  const site = siteOf(recipe, terminal, work);
  return site.pass ?? earn(site, recipe, terminal, work);
}
