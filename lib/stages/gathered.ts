import type { End } from '../core/markers';
import { UNKNOWN } from '../core/size';
import { loop, type Loop } from '../engine/loop';
import type { Pull } from '../engine/pull';
import { finite, stage, type Recipe } from '../engine/recipe';
import { refuseFor } from '../engine/refusals';
import { consume, run } from '../engine/run';
import type { Terminal } from '../engine/terminal';
import { Buffered } from './buffered';

/** Gives the terminal that reads the input, of whose result only the first `wanted` elements will be used. */
export type Gather<T, U> = (wanted: number) => Terminal<T, U[]>;

/** A stage that needs all of its input: it runs a terminal at the first pull, and emits its array. */
export class Gathered<T, U> extends Buffered<U> {
  protected wanted: number = Infinity;

  constructor(
    input: Pull<T>,
    private readonly terminalFor: Gather<T, U>,
  ) {
    super(input as Pull<never>);
  }

  protected override gather(): U[] {
    const terminal = this.terminalFor(this.wanted);
    const input = this.input as Pull<never>;
    refuseFor(terminal, input);
    return consume(input, terminal.sink());
  }

  override next(): U | End {
    return this.fill().next();
  }

  override size(): number {
    return this.filled ? this.input.size() : UNKNOWN;
  }

  override needOnly(count: number): void {
    this.wanted = Math.min(this.wanted, Math.max(1, count));
  }
}

// The input is a whole pass, with a call site and a function of its own.
const GATHERED_LOOP: Loop = loop({
  sourceKind: 'bounded',
  startsLate: true,
  uses: { run },
  body: (rest, wanted) => `
    const items$ = run(recipe$.input, recipe$.arg(${wanted}));
    for (let position$ = 0; position$ < items$.length; position$++) {
      let value = items$[position$];
      ${rest}
    }`,
});

function open<T, U>(input: Pull<T>, terminalFor: Gather<T, U>): Pull<U> {
  return new Gathered(input, terminalFor);
}

/** @param openPull For a stage that knows more of its size than `Gathered` does. */
export function gathered<T, U>(
  name: string,
  input: Recipe<T>,
  terminalFor: Gather<T, U>,
  openPull: typeof open<T, U> = open,
): Recipe<U> {
  return stage(name, finite(name, input), openPull, terminalFor, GATHERED_LOOP);
}

/** A stage that emits the elements of a terminal's result. */
export function gatheredBy<T, U>(input: Recipe<T>, terminal: Terminal<T, U[]>): Recipe<U> {
  terminal.refuseAsync();
  return gathered(terminal.name, input, () => terminal);
}
