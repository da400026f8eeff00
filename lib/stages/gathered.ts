import { refuseFor } from '../core/limits';
import { GATHERS, type End, type Pull } from '../core/pull';
import { UNKNOWN } from '../core/size';
import type { Sink } from '../core/step';
import { consume } from '../terminals/run';
import { Buffered } from './buffered';

/** A stage that needs all of its input: it runs a terminal at the first pull, and emits its array. */
export class Gathered<T, U> extends Buffered<U> {
  constructor(
    input: Pull<T>,
    private readonly createSink: () => Sink<T, U[]>,
  ) {
    super(input as Pull<never>);
    this.traits |= GATHERS;
  }

  protected override gather(): U[] {
    const sink = this.createSink();
    const input = this.input as Pull<never>;
    refuseFor(sink, input);
    // Looking for a loop at every level of a deep nest would overflow the stack.
    return consume(input, sink, !(input.traits & GATHERS));
  }

  override next(): U | End {
    return this.fill().next();
  }

  override size(): number {
    return this.filled ? this.input.size() : UNKNOWN;
  }
}
