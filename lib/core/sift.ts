import type { Comparator } from './order';

// A max-heap in an array. If the comparator throws, `siftUp` and `siftDown` leave the array as it was.

function parentOf(index: number): number {
  return (index - 1) >>> 1;
}

/** Fills the hole from its parent, and gives where the hole is now. */
function raise<T>(heap: T[], hole: number): number {
  heap[hole] = heap[parentOf(hole)];
  return parentOf(hole);
}

/** Adds `item` to the heap in the first `size` slots. */
export function siftUp<T>(heap: T[], size: number, item: T, compare: Comparator<T>): void {
  let target = size;
  while (target > 0 && compare(item, heap[parentOf(target)]) > 0) target = parentOf(target);
  for (let hole = size; hole > target;) hole = raise(heap, hole);
  heap[target] = item;
}

/** Puts `item` in place of the one at `top`, in the heap in the first `size` slots. */
export function siftDown<T>(heap: T[], size: number, top: number, item: T, compare: Comparator<T>): void {
  const replaced = heap[top];
  let hole = top;
  try {
    // An item usually belongs near the bottom, so going down to a leaf and back up halves the comparisons.
    for (let child = 2 * top + 1; child < size; child = 2 * hole + 1) {
      // Adding the answer avoids a branch that cannot be predicted.
      child += +(child + 1 < size && compare(heap[child + 1], heap[child]) > 0);
      heap[hole] = heap[child];
      hole = child;
    }
    while (hole > top && compare(item, heap[parentOf(hole)]) > 0) hole = raise(heap, hole);
  } catch (error) {
    while (hole > top) hole = raise(heap, hole);
    heap[top] = replaced;
    throw error;
  }
  heap[hole] = item;
}

/** Makes a heap of the whole array in O(n). If the comparator throws, every item is still there. */
export function heapify<T>(heap: T[], compare: Comparator<T>): void {
  for (let i = (heap.length >>> 1) - 1; i >= 0; i--) siftDown(heap, heap.length, i, heap[i], compare);
}
