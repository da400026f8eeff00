import { drive } from '../compile/drive';
import { abandon } from '../core/closing';
import { refuseFor, refuseSpent } from '../core/limits';
import type { Pull } from '../core/pull';
import type { Recipe } from '../core/recipe';
import type { Sink } from '../core/step';
import { Stepped } from '../stages/stepped';
import { runInLane } from './array-lane';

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

/** Feeds the rest of a started pull to a sink, and closes it. */
export function consume<T, R>(pull: Pull<T>, sink: Sink<T, R>, mayCompile: boolean): R {
  const terminal = new Stepped<unknown, unknown>(pull, sink, sink.fn);
  try {
    if (mayCompile) drive(terminal, sink.needs === 'nothing');
    else terminal.next();
  } catch (error) {
    abandon(pull, error);
  }
  pull.close();
  return sink.result();
}

/** One whole pass over a planned pull. What cannot finish is refused before anything is opened. */
export function runPull<T, R>(pull: Pull<T>, sink: Sink<T, R>): R {
  refuseFor(sink, pull);
  return consume(started(pull), sink, true);
}

export function run<T, R>(recipe: Recipe<T>, sink: Sink<T, R>): R {
  return runInLane(recipe, sink) ? sink.result() : runPull(recipe.plan(), sink);
}
