import type { Callback } from '../../core/callbacks';
import { END, SKIP, type End } from '../../core/markers';
import { UNKNOWN } from '../../core/size';
import type { Step } from '../../engine/step';
import { UNBOUNDED } from '../../engine/traits';
import { Pace } from './giving-way';
import { IteratorSource } from './iterator-source';
import { andThen, isThenable, type Awaitable } from './promises';
import { AsyncPull } from './pull';
import { recipeAfter, type Text } from './texts';

/** A step, and what its driver keeps for it. Steps have many shapes, so what they lack is looked up only once. */
class Link {
  index: number = 0;
  readonly hasCall: boolean;
  readonly hasIsDone: boolean;
  /** How many elements of its input it takes to give `count`. */
  span: (count: number) => number;

  constructor(
    readonly step: Step<unknown, unknown>,
    readonly fn: Callback<unknown> | undefined,
  ) {
    this.hasCall = step.call !== undefined;
    this.hasIsDone = step.isDone !== undefined;
    this.span = (count) => (step.sized && !step.end ? count : Infinity);
  }
}

/** Runs the steps of the sync operators, any number in a row, and awaits only what is a promise. */
export class Stepped<U> extends AsyncPull<U> {
  readonly links: Link[] = [];
  done: boolean = false;
  private readonly source: IteratorSource<unknown> | undefined;
  /** Whether what it is waiting for is its input, and not a callback. */
  private isReading: boolean = false;
  private readonly pace: Pace = new Pace(this);

  constructor(private readonly input: AsyncPull<unknown>) {
    super(input.traits, [input]);
    this.source = input instanceof IteratorSource ? input : undefined;
  }

  /** For a sink, which is added after the start. */
  add(step: Step<never, U>): void {
    this.links.push(new Link(step as Step<unknown, unknown>, step.fn as Callback<unknown> | undefined));
  }

  // The next three are a `Driver` written out. Every element of a `for await` passes through here, and calling the
  // Driver instead made such a loop a tenth slower.
  next(): Awaitable<U | End> {
    const outcome = this.advance();
    return this.isReading || isThenable(outcome) ? this.nextLater(outcome) : (outcome as U | End);
  }

  private advance(): unknown {
    const { input, source } = this;
    while (!this.done && !this.closed) {
      if (this.pace.isPauseDue()) return Promise.resolve(SKIP);
      const answer = source ? source.request() : input.next();
      if (isThenable(answer)) {
        this.isReading = true;
        return answer;
      }
      const outcome = this.hear(answer);
      if (outcome !== SKIP) return outcome;
    }
    return END;
  }

  private async nextLater(outcome: unknown): Promise<U | End> {
    do {
      try {
        outcome = await outcome;
      } catch (error) {
        if (this.isReading) this.source?.noteFailure();
        throw error;
      }
      if (this.isReading) {
        this.isReading = false;
        outcome = this.hear(outcome);
      }
      if (outcome === SKIP) outcome = this.advance();
    } while (this.isReading || isThenable(outcome));
    return outcome as U | End;
  }

  private hear(answer: unknown): unknown {
    const { source } = this;
    const value = source ? source.unpack(answer as IteratorResult<unknown>) : answer;
    if (value === END) return this.finish();
    return source && isThenable(value) ? this.feedLater(value, 0) : this.feed(value, 0);
  }

  private finish(): unknown {
    const { step, index } = this.links[0];
    if (!step.end) return END;
    this.done = true;
    const last = andThen(this.input.close(), () => (this.closed ? SKIP : this.call(() => step.end!(index))));
    return andThen(last, (value) => (value === SKIP ? END : this.feed(value, 1)));
  }

  /** Takes an element through the links from `first` on. Gives what comes out, `SKIP`, `END` or a promise of one. */
  private feed(value: unknown, first: number): unknown {
    const { links } = this;
    const cleanup = this.cleanup!;
    cleanup.isInCallback = true;
    try {
      for (let i = first; i < links.length; i++) {
        if (this.closed) return END;
        const link = links[i];
        const { fn } = link;
        const index = link.index++;
        let result = value;
        if (link.hasCall) result = link.step.call!(value, index);
        else if (fn) result = fn(value, index);
        if ((link.hasCall || fn) && isThenable(result)) return this.resume(i, value, result);
        value = this.accept(link, value, result);
        if (value === SKIP || value === END) break;
        if (isThenable(value)) return this.feedLater(value, i + 1);
      }
      return value;
    } finally {
      cleanup.isInCallback = false;
    }
  }

  private accept(link: Link, value: unknown, result: unknown): unknown {
    const output = link.step.accept(value, result as never, link.index - 1);
    if (output === END || (link.hasIsDone && link.step.isDone!())) this.done = true;
    return output;
  }

  private async resume(position: number, value: unknown, pending: PromiseLike<unknown>): Promise<unknown> {
    const link = this.links[position];
    const result = await this.waitFor(pending);
    this.pending = undefined;
    if (this.closed) return END;
    const output = this.accept(link, value, result);
    if (output === SKIP || output === END) return output;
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

/** The run that one more step with loop text can join. A run without text must stay as it is, to feed a generated function. */
export function runEndingIn<U>(input: AsyncPull<unknown>): Stepped<U> {
  return input instanceof Stepped && input.recipe ? (input as Stepped<U>) : new Stepped<U>(input);
}

/** Adds a step to the run that `input` ends in, or starts one. Only the first of a run may have an `end`. */
function linked<U>(input: AsyncPull<unknown>, link: Link, text: Text | undefined): Stepped<U> {
  const recipe = recipeAfter(input, text);
  const joins = input instanceof Stepped && !link.step.end && (!recipe || input.recipe);
  const pull = joins ? (input as Stepped<U>) : new Stepped<U>(input);
  pull.links.push(link);
  pull.recipe = recipe;
  if (link.step.stops) pull.traits &= ~UNBOUNDED;
  return pull;
}

export function stepped<T, U>(
  input: AsyncPull<T>,
  step: Step<T, U>,
  fn: unknown = step.fn,
  text?: Text,
): AsyncPull<U> {
  return linked(input, new Link(step, fn as Callback<unknown> | undefined), text);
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
  text: Text | undefined,
): AsyncPull<T> {
  const link = new Link(step, undefined);
  link.span = span;
  const pull = linked<T>(input, link, text);
  pull.done ||= limit === 0;
  pull.needOnly(limit);
  return pull;
}
