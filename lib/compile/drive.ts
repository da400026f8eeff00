import { certainSize, END, PULLED, Stage, type End, type Pull } from '../core/pull';
import type { Callback } from '../core/step';
import { MAX_PARTS, Part } from './part';
import { finish, PAUSED, prelude } from './policy';

type AnyStage = Stage<unknown, unknown>;

/** Feigns the end of a source after `left` elements. Stages that have a fragment can go on from there. */
class Meter<T> extends Stage<T, T> {
  paused: boolean = false;

  constructor(
    input: Pull<T>,
    public left: number,
  ) {
    super(input, 0);
  }

  next(): T | End {
    if (this.left > 0) {
      this.left--;
      return this.input.next();
    }
    this.paused = true;
    return END;
  }
}

/** Runs a started pass until its terminal stops or its input ends, on whichever path is faster. */
export function drive(terminal: AnyStage, mayStopEarly: boolean): void {
  let first: Part | undefined;
  let source: Pull<unknown> = terminal;
  for (let count = 1; ; count++, source = (source as AnyStage).input) {
    const code = count < MAX_PARTS ? source.code() : PULLED;
    first = new Part(code, source.fn as Callback<unknown> | undefined, first, source);
    if (code.isSource) break;
  }

  const advance = ({ next }: Part, budget: number): number => {
    if (budget === Infinity) return (terminal.next(), 0);
    const reader = next!.subject as AnyStage;
    const meter = (reader.input = new Meter(source, budget));
    terminal.next();
    reader.input = source;
    return meter.paused ? PAUSED : budget - meter.left;
  };

  const size = certainSize(source);
  const budget = prelude(size, mayStopEarly);
  if (budget === 0 || advance(first, budget) === PAUSED) finish(first, size, advance);
}
