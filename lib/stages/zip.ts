import { closeAll } from '../core/closing';
import { END, type End } from '../core/markers';
import { isExact } from '../core/size';
import { loop, type Loop } from '../engine/loop';
import { StagePull, type Pull } from '../engine/pull';
import { junction, stage, type Recipe } from '../engine/recipe';
import {
  anyEnds,
  DIRECT,
  FORWARD,
  jointTraits,
  shortestOf,
  sizeFromBack,
  UNBOUNDED,
  watchShortest,
  type SizeReport,
} from '../engine/traits';
import { ArrayPull, holdsElements } from '../sources/array';
import { twoEndedBySize } from './buffered';

// For one partner that is an array, which has nothing to open or close.
const ZIP_LOOP: Loop = loop({
  setup: `
    const partner$ = recipe$.arg.arg;
    const length$ = partner$.length;
    let position$ = 0;`,
  body: (rest) => `
    if (position$ === length$) break pass;
    value = [value, partner$[position$++]];
    ${rest}`,
});

class Zip extends StagePull<unknown, unknown[]> {
  private partners: Pull<unknown>[];
  private done: boolean = false;
  /** How much longer each input is than the shortest, until the back has been cut to match. */
  private excess: number[] = [];

  constructor(inputs: Pull<unknown>[]) {
    super(inputs[0], 0);
    this.traits = (jointTraits(inputs, DIRECT) & ~UNBOUNDED) | shortestOf(inputs);
    this.partners = inputs.slice(1);
  }

  private inputs(): Pull<unknown>[] {
    return [this.input, ...this.partners];
  }

  override start(): void {
    for (const input of this.inputs()) input.start();
  }

  next(): unknown[] | End {
    const first = this.done ? END : this.input.next();
    if (first === END) return END;
    const { partners } = this;
    const row = new Array<unknown>(partners.length + 1);
    row[0] = first;
    for (let i = 0; i < partners.length; i++) {
      row[i + 1] = partners[i].next();
      if (row[i + 1] === END) {
        this.done = true;
        return END;
      }
    }
    return row;
  }

  override readyBack(): boolean {
    const inputs = this.inputs();
    const sizes = inputs.map(sizeFromBack);
    if (!sizes.every(isExact)) return false;
    const shortest = Math.min(...sizes);
    if (inputs.some((input, i) => sizes[i] > shortest && input.traits & FORWARD)) return false;
    this.excess = sizes.map((size) => size - shortest);
    [this.input, ...this.partners] = inputs.map(twoEndedBySize);
    return true;
  }

  override back(): unknown[] | End {
    if (this.done) return END;
    const inputs = this.inputs();
    this.excess.splice(0).forEach((count, i) => inputs[i].drop(count, true));
    const row = inputs.map((input) => input.back!());
    return row.includes(END) ? END : row;
  }

  override size(): number {
    return this.done ? 0 : Math.min(...this.inputs().map((input) => input.size()));
  }

  override drop(count: number, fromBack: boolean): void {
    for (const input of this.inputs()) input.drop(count, fromBack);
  }

  override watchSize(report: SizeReport): void {
    watchShortest(this.inputs(), report);
  }

  override isKnownToEnd(): boolean {
    return anyEnds(this.inputs());
  }

  override close(): void {
    closeAll(this.inputs());
  }
}

function openPair(input: Pull<unknown>, partner: Recipe<unknown>): Pull<unknown[]> {
  return new Zip([input, partner.plan()]);
}

export function zip<R>(name: string, inputs: readonly Recipe<unknown>[]): Recipe<R> {
  const [first, partner] = inputs;
  if (inputs.length === 2 && holdsElements(partner))
    return stage(name, first, openPair, partner, ZIP_LOOP) as Recipe<R>;
  return junction(name, inputs, (pulls) => (pulls.length ? new Zip(pulls) : new ArrayPull([]))) as Recipe<R>;
}
