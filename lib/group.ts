import type { Seq } from './seq';

/** Elements that share a key. It owns its array, so it stays valid after the pass has moved on. */
export interface Group<K, T> extends Iterable<T> {
  /** The key that its elements share. */
  readonly key: K;
  /** The elements, in their order. */
  readonly items: T[];
  /**
   * The items as a Seq, to go on chaining.
   * @example
   * Seq.of(1, 2, 3).groupBy((n) => n % 2).map((group) => group.values().sum()).toArray(); // => [4, 2]
   */
  values(): Seq<T>;
}

/** Gives the function by which stages make groups. It is handed `Seq.from`, because Seq imports this file. */
export function groupMaker(toSeq: <T>(items: T[]) => Seq<T>): <K, T>(key: K, items: T[]) => Group<K, T> {
  class Group<K, T> {
    constructor(
      readonly key: K,
      readonly items: T[],
    ) {}

    values(): Seq<T> {
      return toSeq(this.items);
    }

    [Symbol.iterator](): Iterator<T> {
      return this.items[Symbol.iterator]();
    }
  }
  return (key, items) => new Group(key, items);
}
