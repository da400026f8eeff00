import type { Fragment } from '../core/fragment';
import { DIRECT, END, PULLED, Stage, type End, type Pull } from '../core/pull';
import { finish, MAX_PARTS, PAUSED, prelude } from './policy';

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
  const parts: Pull<unknown>[] = [];
  const fragments: Fragment[] = [];
  let source: Pull<unknown> = terminal;
  for (; ; source = (source as AnyStage).input) {
    const code = parts.length < MAX_PARTS ? source.code() : PULLED;
    parts.push(source);
    fragments.push(code);
    if (code.isSource) break;
  }

  const advance = (budget: number): number => {
    if (budget === Infinity) return (terminal.next(), 0);
    const reader = parts[parts.length - 2] as AnyStage;
    const meter = (reader.input = new Meter(source, budget));
    terminal.next();
    reader.input = source;
    return meter.paused ? PAUSED : budget - meter.left;
  };

  const budget = prelude(source.traits & DIRECT ? source.size() : Infinity, mayStopEarly);
  if (budget === 0 || advance(budget) === PAUSED) finish(parts, fragments, advance);
}
