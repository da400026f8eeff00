import { equalKeys, hashKey, hashOwn, type Hasher } from './hashing';
import { Table } from './table';

const BY_VALUE = { equals: equalKeys };

/** A table whose keys compare by value, with as much of a Map's and a Set's methods as operators need. */
export class ValueMap<K, V> extends Table<K, V> {
  seed: number = (Math.random() * 2 ** 32) | 0;

  constructor(
    private readonly method: string,
    readonly hasher?: Hasher<K>,
  ) {
    super();
  }

  hash(key: K): number {
    return this.hasher ? hashOwn(this.seed, this.hasher.hash(key)) : hashKey(this.method, this.seed, key);
  }

  /** The entry's number, or -1. */
  entryOf(key: K, hash: number = this.hash(key)): number {
    return this.find(hash, key, this.hasher ?? BY_VALUE);
  }

  has(key: K): boolean {
    return this.entryOf(key) >= 0;
  }

  get(key: K): V | undefined {
    const entry = this.entryOf(key);
    return entry < 0 ? undefined : this.values[entry];
  }

  /** Of equal keys, the first stays. */
  set(key: K, value: V): void {
    const hash = this.hash(key);
    const entry = this.entryOf(key, hash);
    if (entry < 0) this.append(hash, key, value);
    else this.values[entry] = value;
  }

  add(key: K): void {
    this.set(key, undefined as V);
  }

  delete(key: K): boolean {
    const entry = this.entryOf(key);
    if (entry >= 0) this.remove(entry);
    return entry >= 0;
  }

  *[Symbol.iterator](): IterableIterator<[K, V]> {
    for (const entry of this.entries()) yield this.pair(entry);
  }
}
