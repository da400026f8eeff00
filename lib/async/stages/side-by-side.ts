// The operators that read several sequences at once, from left to right.
import { checkByValue, type KeyOptions, type KeySet } from '../../core/keys';
import { END, type End } from '../../core/markers';
import { orderOf, type Comparator } from '../../core/order';
import { CYCLES, ENDLESS, jointTraits, ORIGIN } from '../../engine/traits';
import { comparing, type Comparison } from '../../stages/set-operations';
import { unique } from '../../stages/unique';
import { completeRow, zipAllTraits, type ZipAllName } from '../../stages/zip-all';
import { toKeySet } from '../../terminals/collect';
import { Bell, type Awaitable } from '../engine/promises';
import { AsyncPull } from '../engine/pull';
import { finite, junction, type AsyncRecipe } from '../engine/recipe';
import { sunk } from '../engine/run';
import { stepped } from '../engine/stepped';
import { toAsyncRecipes } from '../sources/from';
import { chained } from './kit';

/** A pull whose `next` is the given function. It owns its inputs. */
class Reading<T> extends AsyncPull<T> {
  constructor(
    traits: number,
    inputs: AsyncPull<unknown>[],
    readonly next: () => Awaitable<T | End>,
  ) {
    super(traits & ~CYCLES, inputs);
  }
}

/** The input's next element. At its end it is closed, as others may go on. */
async function nextOrClose<T>(input: AsyncPull<T>): Promise<T | End> {
  const value = input.closed ? END : await input.next();
  if (value === END) await input.close();
  return value;
}

/** Rows of one element, or `END`, from each input, as `complete` makes them. Without that, the first `END` ends all. */
export function rows<R>(
  traits: number,
  inputs: AsyncPull<unknown>[],
  complete?: (row: unknown[], index: number) => R | End,
): AsyncPull<R> {
  let index = 0;
  let done = false;
  return new Reading(traits, inputs, async () => {
    const row: unknown[] = [];
    for (const input of inputs) {
      if (done) break;
      row.push(await nextOrClose(input));
      done = !complete && row.includes(END);
    }
    if (done) return END;
    return complete ? complete(row, index++) : (row as R);
  });
}

export function zip<R>(sources: readonly unknown[]): AsyncRecipe<R> {
  return junction('zip', toAsyncRecipes('zip', sources), (inputs) =>
    rows<R>(jointTraits(inputs, ENDLESS), inputs),
  );
}

export function zipAll<R>(name: ZipAllName, sources: readonly unknown[]): AsyncRecipe<R> {
  return junction(name, toAsyncRecipes(name, sources), (inputs) =>
    rows(zipAllTraits(name, inputs), inputs, (row, index) => completeRow(name, row, index) as R | End),
  );
}

class MergeSorted<T> extends AsyncPull<T> {
  private readonly heads: (T | End)[] = [];
  /** The sides whose heads have to be read before the next choice. */
  private spent: number[] = [0, 1];
  private comparison: Promise<number> | undefined = undefined;

  constructor(
    private readonly sides: AsyncPull<T>[],
    private readonly order: Comparator<T>,
  ) {
    super(jointTraits(sides, 0) & ~CYCLES, sides);
  }

  async next(): Promise<T | End> {
    const { heads, order } = this;
    for (const side of this.spent) heads[side] = await nextOrClose(this.sides[side]);
    if (this.closed) return END;
    const [left, right] = heads;
    let side = left === END ? 1 : 0;
    if (left !== END && right !== END) {
      this.comparison = Promise.resolve(this.cleanup!.calling(() => order(left, right)));
      // The comparator may itself have ended the pass.
      if (this.closed) this.cleanup!.track(this.comparison);
      if ((await this.comparison) > 0) side = 1;
    }
    this.spent = [side];
    return heads[side];
  }

  protected override callbacks(): Promise<unknown> | undefined {
    return this.comparison;
  }
}

export function mergeSorted<T>(
  sources: readonly unknown[],
  compare: ((a: T, b: T) => Awaitable<number>) | undefined,
): AsyncRecipe<T> {
  const name = 'mergeSorted';
  const order = orderOf(name, compare as Comparator<T> | undefined);
  return junction(name, toAsyncRecipes<T>(name, sources), (inputs) => new MergeSorted(inputs, order));
}

export function union<T>(sources: readonly unknown[], options?: KeyOptions): AsyncRecipe<T> {
  const distinct = unique<T>('union', undefined, options);
  return junction('union', toAsyncRecipes<T>('union', sources), (inputs) =>
    stepped(chained(inputs), distinct.create()),
  );
}

/** Reads its input, and owns a second one that is read whole on demand. */
class WithLookup<T> extends AsyncPull<T> {
  private readonly afterClose: Bell = new Bell();

  constructor(private readonly input: AsyncPull<T>) {
    super(input.traits, [input]);
  }

  next(): Awaitable<T | End> {
    return this.input.next();
  }

  /** Runs the other side to its end. A close cuts that short, so that nothing waits on a silent source. */
  async load(other: AsyncPull<never>): Promise<void> {
    this.inputs.push(other);
    other.start(this.cleanup!);
    await Promise.race([this.afterClose.wait(), nextOrClose(other)]);
  }

  protected override release(): void {
    this.afterClose.ring();
  }
}

export function compared<T>(
  name: Comparison,
  sources: readonly unknown[],
  options?: KeyOptions,
): AsyncRecipe<T> {
  const byValue = checkByValue(name, options);
  const [input, other] = toAsyncRecipes<T>(name, sources);
  return junction(name, [input, finite(name, other)], ([left, right]) => {
    const terminal = toKeySet<T>(name, byValue);
    const sink = terminal.sink();
    const collecting = sunk(right, terminal, sink);
    const both = new WithLookup(left);
    both.traits |= right.traits & ORIGIN;
    const load = (): Promise<KeySet<T>> => both.load(collecting).then(() => sink.result());
    return stepped(both, comparing<T>(name, load));
  });
}
