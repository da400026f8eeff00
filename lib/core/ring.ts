import { SKIP, type Skip } from './markers';

/** Holds the last `capacity` elements added, and takes memory only as they come. */
export class Ring<T> {
  private readonly items: T[] = [];
  private oldest: number = 0;

  /** @param capacity At least 1. */
  constructor(private readonly capacity: number) {}

  /** Returns the element that this one pushes out, if the ring was full. */
  add(value: T): T | Skip {
    const { items, oldest } = this;
    if (items.length < this.capacity) {
      items.push(value);
      return SKIP;
    }
    const evicted = items[oldest];
    items[oldest] = value;
    this.oldest = (oldest + 1) % items.length;
    return evicted;
  }

  /** A fresh array, oldest first. */
  toArray(): T[] {
    return this.items.slice(this.oldest).concat(this.items.slice(0, this.oldest));
  }
}
