import { isIterable, tagOf } from '../core/brand';
import { notAsync } from '../core/callbacks';
import { wrongType } from '../core/checks';
import { closeAll } from '../core/closing';
import { END, type End } from '../core/markers';
import { orderOf, type Comparator } from '../core/order';
import { heapify, siftDown } from '../core/sift';
import { Pull } from '../engine/pull';
import { finite, junction, type Recipe } from '../engine/recipe';
import { started } from '../engine/run';
import { allEnd, DIRECT, jointTraits, ONCE, watchEach, type SizeReport } from '../engine/traits';
import { holdsElements } from '../sources/array';
import { deferred } from '../sources/defer';
import { noteOneShot, planInner, toRecipe, toRecipes } from '../sources/from';
import { readRest } from './buffered';
import { Peeking } from './peeking';

/** The element at one end of the input numbered `lane`. */
interface Head<T> {
  value: T;
  readonly lane: number;
}

/** Merges from one end, with a heap of the element that each input has at that end. */
function merger<T>(lanes: Peeking<T>[], compare: Comparator<T>, fromBack: boolean): () => T | End {
  // It asks in one direction only, so that both ends agree even if the comparator never answers 0.
  const follows = (earlier: Head<T>, later: Head<T>): number =>
    compare(earlier.value, later.value) > 0 ? 1 : -1;
  const ascending: Comparator<Head<T>> = (a, b) => (a.lane < b.lane ? follows(a, b) : -follows(b, a));
  const priority: Comparator<Head<T>> = fromBack ? ascending : (a, b) => ascending(b, a);
  const heap = lanes
    .map((input, lane) => ({ value: input.peek(fromBack), lane }))
    .filter((head): head is Head<T> => head.value !== END);
  heapify(heap, priority);
  // The input that gave the last element is read again only when another one is asked for.
  let spent = false;

  return () => {
    while (heap.length > 0) {
      const top = heap[0];
      if (!spent) {
        spent = true;
        // It comes up empty if the other end has taken the element.
        const value = lanes[top.lane].take(fromBack);
        if (value !== END) return value;
      }
      spent = false;
      const value = lanes[top.lane].peek(fromBack);
      if (value !== END) top.value = value;
      const moved = value === END ? heap.pop()! : top;
      if (heap.length > 0) siftDown(heap, heap.length, 0, moved, priority);
    }
    return END;
  };
}

class MergeSorted<T> extends Pull<T> {
  private readonly lanes: Peeking<T>[];
  private front: (() => T | End) | undefined = undefined;
  private rear: (() => T | End) | undefined = undefined;

  constructor(
    inputs: Pull<T>[],
    private readonly compare: Comparator<T>,
  ) {
    super();
    this.traits = jointTraits(inputs, 0) & ~DIRECT;
    this.lanes = inputs.map((input) => new Peeking(input));
  }

  override start(): void {
    for (const lane of this.lanes) lane.start();
  }

  next(): T | End {
    this.front ??= merger(this.lanes, this.compare, false);
    return this.front();
  }

  override readyBack(): boolean {
    return true;
  }

  override back(): T | End {
    this.rear ??= merger(this.lanes, this.compare, true);
    return this.rear();
  }

  override size(): number {
    return this.lanes.reduce((size, lane) => size + lane.size(), 0);
  }

  override watchSize(report: SizeReport): void {
    watchEach(this.lanes, report);
  }

  override isKnownToEnd(): boolean {
    return allEnd(this.lanes);
  }

  override close(): void {
    closeAll(this.lanes);
  }
}

export function mergeSorted<T>(
  name: string,
  inputs: readonly Recipe<T>[],
  compare: Comparator<T> | undefined,
): Recipe<T> {
  const order = orderOf(name, notAsync(name, compare));
  return junction(name, inputs, (pulls) => new MergeSorted(pulls, order));
}

export function mergeAllSorted<T>(
  iterables: Iterable<Iterable<T>>,
  compare: Comparator<T> | undefined,
): Recipe<T> {
  const name = 'Seq.mergeSorted';
  if (Array.isArray(iterables)) return mergeSorted(name, toRecipes<T>(name, iterables), compare);
  if (!isIterable(iterables)) throw wrongType(name, 'an iterable of iterables', iterables);
  // Building must not pull, so a lazy list of inputs is read by each pass.
  const order = orderOf(name, notAsync(name, compare));
  const list = finite(name, toRecipe(name, iterables));
  const isHeld = holdsElements(list) || tagOf(iterables) === 'Set';
  return deferred(name, () => {
    const pull = list.plan();
    if (pull.traits & ONCE) noteOneShot();
    const inputs = readRest(name, started(pull)).map((input) => planInner(name, input, isHeld));
    return new MergeSorted(inputs, order);
  });
}
