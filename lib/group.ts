import { Seq } from './seq';

/** Elements that share a key. It owns its array, so it stays valid after the pass has moved on. */
export interface Group<K, T> extends Iterable<T> {
  readonly key: K;
  readonly items: T[];
  /**
   * The items as a Seq, to go on chaining.
   * @example
   * Seq.of(1, 2, 3).groupBy((n) => n % 2).map((group) => group.values().sum()).toArray(); // => [4, 2]
   */
  values(): Seq<T>;
}

const GroupClass = class Group<K, T> {
  constructor(
    readonly key: K,
    readonly items: T[],
  ) {}

  values(): Seq<T> {
    return Seq.from(this.items);
  }

  [Symbol.iterator](): Iterator<T> {
    return this.items[Symbol.iterator]();
  }
};

/** Stages are given this, as they cannot import Seq. */
export function makeGroup<K, T>(key: K, items: T[]): Group<K, T> {
  return new GroupClass(key, items);
}
