import { isIterable } from '../../core/brand';
import { wrongType } from '../../core/checks';
import { END } from '../../core/markers';
import { orderOf, type Comparator } from '../../core/order';
import { nextOrClose, Output, type Script } from '../../engine/script';
import { jointTraits, NESTS } from '../../engine/traits';
import { isThenable, type Awaitable } from '../engine/promises';
import type { AsyncPull } from '../engine/pull';
import { finite, junction, stage, type AsyncRecipe } from '../engine/recipe';
import { Scripted } from '../engine/scripted';
import { planInner, toAsyncRecipe, toAsyncRecipes } from '../sources/from';
import { isCollection } from '../sources/live/charge';
import { isAsyncIterable } from '../sources/unawaited';

/** The next element of the input numbered `lane`. */
interface Head<T> {
  value: T;
  readonly lane: number;
}

/** It keeps a heap of its own, with the least element on top, because the comparator may have to be awaited. */
class MergeSorted<T> extends Scripted<T> {
  constructor(
    traits: number,
    inputs: AsyncPull<unknown>[],
    private readonly order: Comparator<T>,
  ) {
    super(traits, inputs);
  }

  protected script(): Script<void> {
    return this.merge(this.inputs);
  }

  protected *merge(lanes: readonly AsyncPull<unknown>[]): Script<void> {
    const heap: Head<T>[] = [];
    for (const [lane, input] of lanes.entries()) {
      const value = yield* nextOrClose(input);
      if (value !== END) heap.push({ value: value as T, lane });
    }
    for (let top = (heap.length >>> 1) - 1; top >= 0; top--) yield* this.siftDown(heap, top);
    while (heap.length > 0) {
      const [least] = heap;
      yield new Output(least.value);
      const value = yield* nextOrClose(lanes[least.lane]);
      if (value !== END) least.value = value as T;
      else {
        const last = heap.pop()!;
        if (last !== least) heap[0] = last;
      }
      yield* this.siftDown(heap, 0);
    }
  }

  private *siftDown(heap: Head<T>[], top: number): Script<void> {
    for (let parent = top, child = 2 * top + 1; child < heap.length; child = 2 * parent + 1) {
      if (child + 1 < heap.length && (yield* this.precedes(heap[child + 1], heap[child]))) child++;
      if (yield* this.precedes(heap[parent], heap[child])) return;
      [heap[parent], heap[child]] = [heap[child], heap[parent]];
      parent = child;
    }
  }

  /** The comparator always gets the earlier input's element first, and a tie goes to that. */
  private *precedes(a: Head<T>, b: Head<T>): Script<boolean> {
    const { order } = this;
    const [earlier, later] = a.lane < b.lane ? [a, b] : [b, a];
    const answer = this.call(() => order(earlier.value, later.value));
    const ranking = (isThenable(answer) || this.closed ? yield answer : answer) as number;
    return (ranking > 0 ? later : earlier) === a;
  }
}

/** Merges the sources that its one input lists. */
class MergeListed<T> extends MergeSorted<T> {
  constructor(
    private readonly list: AsyncPull<unknown>,
    order: Comparator<T>,
    private readonly plan: (source: unknown) => AsyncPull<unknown>,
  ) {
    super(list.traits | NESTS, [list], order);
  }

  protected override *script(): Script<void> {
    for (let source = yield* nextOrClose(this.list); source !== END; source = yield* nextOrClose(this.list)) {
      const lane = this.plan(source);
      this.own(lane);
      lane.start(this.cleanup!);
    }
    yield* this.merge(this.inputs.slice(1));
  }
}

type AsyncComparator<T> = (a: T, b: T) => Awaitable<number>;

export function mergeSorted<T>(
  name: string,
  sources: readonly unknown[],
  compare: AsyncComparator<T> | undefined,
): AsyncRecipe<T> {
  const order = orderOf(name, compare as Comparator<T> | undefined);
  return junction(
    name,
    toAsyncRecipes<T>(name, sources),
    (inputs) => new MergeSorted(jointTraits(inputs, 0), inputs, order),
  );
}

export function mergeAllSorted<T>(sources: unknown, compare: AsyncComparator<T> | undefined): AsyncRecipe<T> {
  const name = 'AsyncSeq.mergeSorted';
  if (isCollection(sources)) return mergeSorted(name, [...sources], compare);
  if (!isIterable(sources) && !isAsyncIterable(sources))
    throw wrongType(name, 'an iterable of sources', sources);
  // Building must not pull, so a lazy list of sources is read by each pass.
  const order = orderOf(name, compare as Comparator<T> | undefined);
  return stage(
    name,
    finite(name, toAsyncRecipe(name, sources)),
    (list, scope) => new MergeListed(list, order, (source) => planInner(name, source, scope)),
  );
}
