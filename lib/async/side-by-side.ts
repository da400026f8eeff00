// The operators that read several sequences at once, from left to right.
import { orderOf, type Comparator } from '../core/order';
import { CYCLES, END, ENDLESS, jointTraits, ONCE, type End } from '../core/pull';
import { comparing, type Comparison } from '../stages/set-operations';
import { unique } from '../stages/unique';
import { completeRow, zipAllTraits, type ZipAllName } from '../stages/zip-all';
import { toSet } from '../terminals/collect';
import { toAsyncRecipes } from './from';
import { chained } from './kit';
import type { Awaitable } from './promises';
import { AsyncPull } from './pull';
import { finite, junction, type AsyncRecipe } from './recipe';
import { sunk } from './run';
import { stepped } from './stepped';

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
    return done ? END : complete ? complete(row, index++) : (row as R);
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

export function mergeSorted<T>(
  sources: readonly unknown[],
  compare: ((a: T, b: T) => Awaitable<number>) | undefined,
): AsyncRecipe<T> {
  const name = 'mergeSorted';
  const order = orderOf(name, compare as Comparator<T> | undefined);
  return junction(name, toAsyncRecipes<T>(name, sources), (inputs) => {
    const heads: (T | End)[] = [];
    // The sides whose heads have to be read before the next choice.
    let spent = [0, 1];
    const pull: AsyncPull<T> = new Reading(jointTraits(inputs, 0), inputs, async () => {
      for (const side of spent) heads[side] = await nextOrClose(inputs[side]);
      const [left, right] = heads;
      if (pull.closed) return END;
      spent = [left === END || (right !== END && (await order(left, right)) > 0) ? 1 : 0];
      return heads[spent[0]];
    });
    return pull;
  });
}

export function union<T>(sources: readonly unknown[]): AsyncRecipe<T> {
  return junction('union', toAsyncRecipes<T>('union', sources), (inputs) =>
    stepped(chained(inputs), unique<T>().create()),
  );
}

export function compared<T>(name: Comparison, sources: readonly unknown[]): AsyncRecipe<T> {
  const [input, other] = toAsyncRecipes<T>(name, sources);
  return junction(name, [input, finite(name, other)], ([left, right]) => {
    const sink = toSet<T>(name);
    const collecting = sunk(right, sink);
    const load = async (): Promise<Set<T>> => {
      collecting.start();
      await nextOrClose(collecting);
      return sink.result();
    };
    const both = new Reading(left.traits | (right.traits & ONCE), [left, collecting], () => left.next());
    both.start = () => left.start();
    return stepped(both, comparing<T>(name, load).create());
  });
}
