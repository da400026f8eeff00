// The operators that read several sequences at once, from left to right.
import { END, type End } from '../../core/markers';
import { orderOf, type Comparator } from '../../core/order';
import { jointTraits, shortestOf, UNBOUNDED, watchShortest } from '../../engine/traits';
import { completeRow, zipAllTraits, zipAllWatcher, type ZipAllName } from '../../stages/zip-all';
import type { Awaitable } from '../engine/promises';
import { AsyncPull } from '../engine/pull';
import { junction, type AsyncRecipe } from '../engine/recipe';
import { toAsyncRecipes } from '../sources/from';

/** A pull whose `next` is the given function. It owns its inputs. */
class Reading<T> extends AsyncPull<T> {
  constructor(
    traits: number,
    inputs: AsyncPull<unknown>[],
    readonly next: () => Awaitable<T | End>,
  ) {
    super(traits, inputs);
  }
}

/** The input's next element. At its end it is closed, as others may go on. */
export async function nextOrClose<T>(input: AsyncPull<T>): Promise<T | End> {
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
  return junction('zip', toAsyncRecipes('zip', sources), (inputs) => {
    const pull = rows<R>((jointTraits(inputs, 0) & ~UNBOUNDED) | shortestOf(inputs), inputs);
    pull.watchSize = (report) => watchShortest(inputs, report);
    return pull;
  });
}

export function zipAll<R>(name: ZipAllName, sources: readonly unknown[]): AsyncRecipe<R> {
  return junction(name, toAsyncRecipes(name, sources), (inputs) => {
    const complete = (row: unknown[], index: number): R | End => completeRow(name, row, index) as R | End;
    const pull = rows(zipAllTraits(name, inputs), inputs, complete);
    pull.watchSize = (report) => zipAllWatcher(name)(inputs, report);
    return pull;
  });
}

class MergeSorted<T> extends AsyncPull<T> {
  private readonly heads: (T | End)[] = [];
  /** The sides whose heads have to be read before the next choice. */
  private spent: number[] = [0, 1];

  constructor(
    private readonly sides: AsyncPull<T>[],
    private readonly order: Comparator<T>,
  ) {
    super(jointTraits(sides, 0), sides);
  }

  async next(): Promise<T | End> {
    const { heads, order } = this;
    for (const side of this.spent) heads[side] = await nextOrClose(this.sides[side]);
    if (this.closed) return END;
    const [left, right] = heads;
    let side = left === END ? 1 : 0;
    if (left !== END && right !== END) {
      const ranking = await this.waitForCall(() => order(left, right));
      if ((ranking as number) > 0) side = 1;
    }
    this.spent = [side];
    return heads[side];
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
