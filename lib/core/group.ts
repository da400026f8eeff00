/** Elements that share a key. It owns its array, so it stays valid after the pass has moved on. */
export interface Group<K, T> extends Iterable<T> {
  readonly key: K;
  readonly items: T[];
}

const GroupClass = class Group<K, T> {
  constructor(
    readonly key: K,
    readonly items: T[],
  ) {}

  [Symbol.iterator](): Iterator<T> {
    return this.items[Symbol.iterator]();
  }
};

export function group<K, T>(key: K, items: T[]): Group<K, T> {
  return new GroupClass(key, items);
}
