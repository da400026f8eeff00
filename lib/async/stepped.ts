import { END, UNBOUNDED, type End } from '../core/pull';
import { UNKNOWN } from '../core/size';
import { SKIP, type Callback, type Step } from '../core/step';
import { MAP } from '../stages/map';
import { IteratorSource } from './iterator-source';
import { isThenable } from './promises';
import { AsyncPull } from './pull';

/** A step, and what its driver keeps for it. */
class Link {
  index: number = 0;
  /** How many more elements it may emit. */
  left: number = Infinity;
  readonly hasCall: boolean;
  /** How many elements of its input it takes to give `count`. */
  span: (count: number) => number;
  /** Gets a callback's result that comes after the pass was closed. */
  discard: ((result: unknown) => void) | undefined = undefined;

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

  async next(): Promise<U | End> {
    const { input, links } = this;
    const source = input instanceof IteratorSource ? input : undefined;
    elements: while (!this.done && !this.closed) {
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

      let first = 0;
      if (value === END) {
        const { step, index } = links[first++];
        if (!step.end) break;
        this.done = true;
        await input.close();
        if (this.closed || (value = await step.end(index)) === SKIP) break;
      }

      for (let i = first; i < links.length; i++) {
        if (this.closed) break elements;
        const link = links[i];
        const { step, fn } = link;
        const index = link.index++;
        let result = link.hasCall ? step.call!(value, index) : fn ? fn(value, index) : value;
        if (isThenable(result)) {
          result = await result;
          if (this.closed) return (link.discard?.(result), END);
        }
        if (step === MAP) value = result;
        else {
          const output = step.accept(value, result as never, index);
          value = output !== value && isThenable(output) ? await output : output;
        }
        if (value === END) this.done = true;
        if (value === END || value === SKIP) continue elements;
        if (--link.left === 0) this.done = true;
      }
      return value as U;
    }
    return END;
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

export function mapped<T, U>(input: AsyncPull<T>, fn: Callback<T>, discard?: Link['discard']): AsyncPull<U> {
  return linked(input, Object.assign(new Link(MAP, fn as Callback<unknown>), { discard }));
}

export function stride<T>(input: AsyncPull<T>, gap: number, every: number, count: number): AsyncPull<T> {
  const accept = (value: unknown, _: never, index: number): unknown =>
    index >= gap && (index - gap) % every === 0 ? value : SKIP;
  const link = new Link({ accept, stops: count < Infinity }, undefined);
  link.left = count;
  link.span = (wanted) => gap + (Math.min(wanted, count) - 1) * every + 1;
  const pull = linked<T>(input, link);
  pull.done ||= count === 0;
  pull.needOnly(count);
  return pull;
}
