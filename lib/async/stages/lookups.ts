// The set operations and the joins, which hold one side whole and stream the other.
import type { Callback } from '../../core/callbacks';
import { checkByValue, type KeyOptions, type KeySet } from '../../core/keys';
import { END, type End } from '../../core/markers';
import { ORIGIN } from '../../engine/traits';
import { checkJoin, JOIN_LOOPS, joined, type Join, type LoadingJoin } from '../../stages/join';
import type { Index } from '../../stages/join-index';
import type { JoinName, JoinOptions } from '../../stages/join-kinds';
import { comparing, type Comparison } from '../../stages/set-operations';
import { unique } from '../../stages/unique';
import { toKeySet } from '../../terminals/collect';
import { Bell } from '../engine/bell';
import { Consumer } from '../engine/consumer';
import { andThen, type Awaitable } from '../engine/promises';
import { AsyncPull } from '../engine/pull';
import { finite, junction, type AsyncRecipe } from '../engine/recipe';
import { stepped } from '../engine/stepped';
import { recipeAfter } from '../engine/texts';
import { toAsyncRecipes } from '../sources/from';
import { chained } from '../sources/joined';
import { KIT } from './kit';
import { SortedJoin } from './sorted-join';

export function union<T>(sources: readonly unknown[], options?: KeyOptions): AsyncRecipe<T> {
  const distinct = unique<T>('union', undefined, options);
  return junction('union', toAsyncRecipes<T>('union', sources), (inputs) =>
    stepped(chained(inputs), distinct.create()),
  );
}

/** Reads its input, and owns a second one that is read whole on demand. */
class WithLookup<T> extends AsyncPull<T> {
  private readonly afterClose: Bell = new Bell();

  constructor(
    private readonly input: AsyncPull<T>,
    other: AsyncPull<unknown>,
  ) {
    super(input.traits | (other.traits & ORIGIN), [input]);
  }

  next(): Awaitable<T | End> {
    return this.input.next();
  }

  /** Runs the other side to its end. A close cuts that short, so that nothing waits on a silent source. */
  async load(other: AsyncPull<never>): Promise<void> {
    this.own(other);
    other.start(this.cleanup!);
    await Promise.race([this.afterClose.wait(), andThen(other.next(), () => other.close())]);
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
    const collecting = new Consumer(right, toKeySet<T>(name, byValue));
    const both = new WithLookup(left, right);
    const load = (): Promise<KeySet<T>> => both.load(collecting).then(() => collecting.result());
    return stepped(both, comparing<T>(name, load));
  });
}

/** Reads the other side at its first pull. */
class Indexing<T> extends WithLookup<T> {
  index: Index | undefined = undefined;

  constructor(
    input: AsyncPull<T>,
    private readonly other: AsyncPull<never>,
    private readonly join: Join,
  ) {
    super(input, other);
  }

  override next(): Awaitable<T | End> {
    return this.index ? super.next() : this.loadIndex().then(() => (this.closed ? END : super.next()));
  }

  async loadIndex(): Promise<Index | undefined> {
    const indexing = new Consumer(this.other, this.join.indexing);
    await this.load(indexing);
    if (!this.closed) this.index = indexing.result();
    return this.index;
  }
}

export function joinWith<R>(
  name: JoinName,
  sources: readonly unknown[],
  key: Callback<never>,
  otherKey: Callback<never>,
  options: JoinOptions<never, unknown> | undefined,
): AsyncRecipe<R> {
  const [input, other] = toAsyncRecipes<never>(name, sources);
  const join = checkJoin(name, key, otherKey, options);
  const { merging } = join;
  if (merging) return junction(name, [input, other], (sides) => new SortedJoin<R>(sides, merging));
  return junction(name, [input, finite(name, other)], ([left, right]) => {
    const indexing = new Indexing(left, right, join);
    const arg: LoadingJoin = { ...join, load: () => indexing.loadIndex() };
    const recipe = recipeAfter(left, { name, loop: JOIN_LOOPS[name], arg, fn: key });
    const rows = joined(KIT, indexing, join, () => indexing.index!) as AsyncPull<R>;
    rows.recipe = recipe;
    return rows;
  });
}
