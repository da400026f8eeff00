import type { Comparator } from './order';

// A max-heap in an array. If the comparator throws, `siftUp` and `siftDown` leave the array as it was.

/** Adds `item` to the heap in the first `size` slots. */
export function siftUp<T>(heap: T[], size: number, item: T, compare: Comparator<T>): void {
  let target = size;
  while (target > 0 && compare(item, heap[(target - 1) >>> 1]) > 0) target = (target - 1) >>> 1;
  for (let hole = size; hole > target; hole = (hole - 1) >>> 1) heap[hole] = heap[(hole - 1) >>> 1];
  heap[target] = item;
}

/** Puts `item` in place of the one at `top`, in the heap in the first `size` slots. */
export function siftDown<T>(heap: T[], size: number, top: number, item: T, compare: Comparator<T>): void {
  const replaced = heap[top];
  let hole = top;
  try {
    for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && compare(heap[child + 1], heap[child]) > 0) child++;
      if (!(compare(heap[child], item) > 0)) break;
      heap[hole] = heap[child];
      hole = child;
    }
  } catch (error) {
    for (; hole > top; hole = (hole - 1) >>> 1) heap[hole] = heap[(hole - 1) >>> 1];
    heap[top] = replaced;
    throw error;
  }
  heap[hole] = item;
}

/** Makes a heap of the whole array in O(n). If the comparator throws, every item is still there. */
export function heapify<T>(heap: T[], compare: Comparator<T>): void {
  for (let i = (heap.length >>> 1) - 1; i >= 0; i--) siftDown(heap, heap.length, i, heap[i], compare);
}
