// Runs one pass, on the pull path or in its call site's generated function.
import type { Callback } from '../core/callbacks';
import { abandon } from '../core/closing';
import { END } from '../core/markers';
import { generate, isForbidden } from './generate';
import type { Pull } from './pull';
import { UNKNOWN_WEIGHT, type Recipe } from './recipe';
import { refuseFor, refuseSpent } from './refusals';
import { settings } from './settings';
import { siteOf, type PassFunction, type Site } from './sites';
import { applyStep } from './step';
import type { Sink, Terminal } from './terminal';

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

/** Starts a pull, and leaves nothing open if that fails part of the way. */
export function started<P extends Pull<unknown>>(pull: P): P {
  refuseSpent(pull);
  try {
    pull.start();
  } catch (error) {
    abandon(pull, error);
  }
  return pull;
}

function feed<T>(pull: Pull<T>, sink: Sink<T, unknown>): void {
  const fn = sink.fn as Callback<T> | undefined;
  const hasCall = sink.call !== undefined;
  for (let index = 0; ; index++) {
    const value = pull.next();
    if (value === END || applyStep(sink, hasCall, fn, value, index) === END) return;
  }
}

/** Feeds the rest of a started pull to a sink, and closes it. */
export function consume<T, R>(pull: Pull<T>, sink: Sink<T, R>): R {
  try {
    if (sink.drain) sink.drain(pull);
    else feed(pull, sink);
  } catch (error) {
    abandon(pull, error);
  }
  pull.close();
  return sink.result();
}

/** One whole pass over a planned pull. What cannot finish is refused before anything is opened. */
export function runPull<T, R>(pull: Pull<T>, terminal: Terminal<T, R>): R {
  refuseFor(terminal, pull);
  return consume(started(pull), terminal.sink());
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

export function run<T, R>(recipe: Recipe<T>, terminal: Terminal<T, R>): R {
  terminal.refuseAsync();
  if (settings.mode !== 'never' && !isForbidden) {
    const work = recipe.weight === UNKNOWN_WEIGHT ? UNKNOWN_WORK : recipe.weight + PASS_WORK;
    const site = siteOf(recipe, terminal, work);
    const pass = site.pass ?? earn(site, recipe, terminal, work);
    if (pass) return pass(recipe, terminal) as R;
  }
  return runPull(recipe.plan(), terminal);
}
