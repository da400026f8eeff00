import { END } from '../core/markers';

/** An element that a script hands on. */
export class Output {
  constructor(readonly value: unknown) {}
}

/**
 * An operator's logic as a generator. It yields an `Output` to emit an element. Anything else that it yields comes back
 * to it, and in an async pass is awaited on the way.
 */
export type Script<R> = Generator<unknown, R, unknown>;

/** A sync or an async pull, as a script sees it. */
export interface ScriptInput {
  next(): unknown;
  close(): unknown;
}

/** The input's next element. At its end it is closed, as others may go on. */
export function* nextOrClose(input: ScriptInput): Script<unknown> {
  const value = yield input.next();
  if (value === END) yield input.close();
  return value;
}

/** Runs a script in a sync pass, up to its next element or `END`. */
export function nextOutput(script: Script<void>): unknown {
  let step = script.next();
  while (!step.done && !(step.value instanceof Output)) step = script.next(step.value);
  return step.done ? END : (step.value as Output).value;
}
