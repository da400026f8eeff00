// Runs one pass, on the pull path or in its call site's generated function.
import type { Callback } from '../core/callbacks';
import { abandon } from '../core/closing';
import { END } from '../core/markers';
import { passFunctionFor } from './pass-function';
import type { Pull } from './pull';
import type { Recipe } from './recipe';
import { refuseFor, refuseSpent } from './refusals';
import { applyStep } from './step';
import type { Sink, Terminal } from './terminal';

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
  // Before anything is open, as making it may call a user's function that throws.
  const sink = terminal.sink();
  return consume(started(pull), sink);
}

export function run<T, R>(recipe: Recipe<T>, terminal: Terminal<T, R>): R {
  terminal.refuseAsync();
  const pass = passFunctionFor(recipe, terminal);
  return pass ? (pass(recipe, terminal) as R) : runPull(recipe.plan(), terminal);
}
