import type { Callback } from '../../core/callbacks';
import { END, SKIP, type End } from '../../core/markers';
import { UNKNOWN } from '../../core/size';
import type { Step } from '../../engine/step';
import { UNBOUNDED } from '../../engine/traits';
import { IteratorSource } from './iterator-source';
import { isThenable } from './promises';
import { AsyncPull } from './pull';

/** A step, and what its driver keeps for it. */
class Link {
  index: number = 0;
  readonly hasCall: boolean;
  /** How many elements of its input it takes to give `count`. */
  span: (count: number) => number;

  constructor(
    readonly step: Step<unknown, unknown>,
    readonly fn: Callback<unknown> | undefined,
  ) {
    this.hasCall = step.call !== undefined;
    this.span = (count) => (step.sized && !step.end ? count : Infinity);
  }
}

/** Runs the steps of the sync operators, any number in a row, and awaits only what is a promise. */
class Stepped<U> extends AsyncPull<U> {
  readonly links: Link[] = [];
  done: boolean = false;

  constructor(private readonly input: AsyncPull<unknown>) {
    super(input.traits, [input]);
  }

  // Kept small, as every await saves and restores all of a function's locals.
  async next(): Promise<U | End> {
    const { input } = this;
    const source = input instanceof IteratorSource ? input : undefined;
    while (!this.done && !this.closed) {
      let value: unknown;
      if (!source) value = input.next();
      else {
        try {
          value = source.unpack(await source.request());
        } catch (error) {
          source.fail(error);
        }
      }
      if (isThenable(value)) value = await value;
      value = value === END ? this.finish() : this.feed(value, 0);
      if (isThenable(value)) value = await value;
      if (value !== SKIP) return value as U | End;
    }
    return END;
  }

  private finish(): unknown {
    const { step, index } = this.links[0];
    if (!step.end) return END;
    this.done = true;
    return Promise.resolve(this.input.close())
      .then(() => (this.closed ? SKIP : this.waitForCall(() => step.end!(index))))
      .then((last) => (last === SKIP ? END : this.feed(last, 1)));
  }

  /** Takes an element through the links from `first` on. Gives what comes out, `SKIP`, `END` or a promise of one. */
  private feed(value: unknown, first: number): unknown {
    const { links } = this;
    const cleanup = this.cleanup!;
    for (let i = first; i < links.length && value !== SKIP && value !== END; i++) {
      if (this.closed) return END;
      const link = links[i];
      const { step, fn } = link;
      const index = link.index++;
      let result: unknown;
      cleanup.isInCallback = true;
      try {
        if (link.hasCall) result = step.call!(value, index);
        else result = fn ? fn(value, index) : value;
      } finally {
        cleanup.isInCallback = false;
      }
      if (isThenable(result)) return this.resume(i, value, result);
      const output = this.accept(link, value, result);
      if (output !== value && isThenable(output)) return this.feedLater(output, i + 1);
      value = output;
    }
    return value;
  }

  private accept(link: Link, value: unknown, result: unknown): unknown {
    const output = link.step.accept(value, result as never, link.index - 1);
    if (output === END || link.step.isDone?.()) this.done = true;
    return output;
  }

  private async resume(position: number, value: unknown, pending: PromiseLike<unknown>): Promise<unknown> {
    const link = this.links[position];
    const result = await this.waitFor(pending);
    this.pending = undefined;
    if (this.closed) return END;
    const output = this.accept(link, value, result);
    return this.feed(isThenable(output) ? await output : output, position + 1);
  }

  private async feedLater(pending: PromiseLike<unknown>, first: number): Promise<unknown> {
    return this.feed(await pending, first);
  }

  override size(): number {
    return this.links.every((link) => link.step.sized) ? this.input.size() : UNKNOWN;
  }

  override needOnly(count: number): void {
    this.input.needOnly?.(this.links.reduceRight((wanted, link) => link.span(wanted), count));
  }
}

/** Adds a step to the run that `input` ends in, or starts one. Only the first of a run may have an `end`. */
function linked<U>(input: AsyncPull<unknown>, link: Link): Stepped<U> {
  const pull = input instanceof Stepped && !link.step.end ? (input as Stepped<U>) : new Stepped<U>(input);
  pull.links.push(link);
  if (link.step.stops) pull.traits &= ~UNBOUNDED;
  return pull;
}

export function stepped<T, U>(input: AsyncPull<T>, step: Step<T, U>, fn: unknown = step.fn): AsyncPull<U> {
  return linked(input, new Link(step, fn as Callback<unknown> | undefined));
}

/**
 * A step that emits at most `limit` elements.
 * @param span How many elements of its input it takes to give `count`.
 */
export function limited<T>(
  input: AsyncPull<T>,
  step: Step<T, T>,
  limit: number,
  span: Link['span'],
): AsyncPull<T> {
  const link = new Link(step, undefined);
  link.span = span;
  const pull = linked<T>(input, link);
  pull.done ||= limit === 0;
  pull.needOnly(limit);
  return pull;
}
