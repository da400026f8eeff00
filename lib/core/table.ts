import { END, type End } from './markers';
import { MAX_CAPACITY } from './size';

/** Just under three quarters of the largest table. */
export const MAX_ENTRIES = 25_000_000;

/** The fewest buckets that hold so many entries at a load under 0.75. */
export function bucketsFor(entries: number): number {
  return entries === 0 ? 0 : Math.floor(entries / 0.75) + 1;
}

type Entries<K, V> = Pick<Table<K, V>, 'hashes' | 'keys' | 'values' | 'used'>;

/**
 * Open addressing with linear probing. The buckets hold entry numbers, and the entries stand apart in the
 * order they were added. So removing one moves no other entry, and a pass can go on.
 */
export class Table<K, V> {
  /** Each is an entry's number plus one, or zero. */
  buckets: Int32Array = new Int32Array(0);
  hashes: Int32Array = this.buckets;
  /** `END` marks an entry that has been removed. */
  keys: (K | End)[] = [];
  values: (V | undefined)[] = [];
  size: number = 0;
  /** How many entry numbers have been given out. */
  used: number = 0;
  /** Goes up whenever entries are added or renumbered. */
  version: number = 0;

  private home(hash: number): number {
    const { length } = this.buckets;
    return ((hash >>> 0) * length * 2 ** -32) | 0;
  }

  private after(bucket: number): number {
    return bucket + 1 === this.buckets.length ? 0 : bucket + 1;
  }

  /** The entry's number, or -1. */
  find<P>(hash: number, probe: P, matcher: { equals(probe: P, key: K): boolean }): number {
    const { buckets, hashes } = this;
    // After `rehash(size)` there is no empty bucket to stop at.
    for (let bucket = this.home(hash), left = buckets.length; left > 0; bucket = this.after(bucket), left--) {
      const entry = buckets[bucket] - 1;
      if (entry < 0 || (hashes[entry] === hash && matcher.equals(probe, this.keys[entry] as K))) return entry;
    }
    return -1;
  }

  /** Adds a key that is not there. */
  append(hash: number, key: K, value: V): void {
    const { length } = this.buckets;
    if (this.size >= MAX_ENTRIES) throw new RangeError(`HashMap: it holds at most ${MAX_ENTRIES} entries`);
    if (this.size + 1 > 0.75 * length) this.rebuild(Math.min(MAX_CAPACITY, Math.max(8, 2 * length)), this);
    else if (this.used === length) this.rebuild(length, this);
    this.place(hash, key, value);
  }

  private place(hash: number, key: K, value: V | undefined): void {
    const entry = this.used++;
    let bucket = this.home(hash);
    while (this.buckets[bucket] !== 0) bucket = this.after(bucket);
    this.buckets[bucket] = entry + 1;
    this.hashes[entry] = hash;
    this.keys[entry] = key;
    this.values[entry] = value;
    this.size++;
    this.version++;
  }

  /** Closes the gap by moving later buckets back, so that no tombstones build up. */
  remove(entry: number): void {
    const { buckets, hashes } = this;
    const { length } = buckets;
    let gap = this.home(hashes[entry]);
    while (buckets[gap] !== entry + 1) gap = this.after(gap);
    buckets[gap] = 0;
    for (let bucket = this.after(gap); buckets[bucket] !== 0; bucket = this.after(bucket)) {
      const travelled = (bucket - this.home(hashes[buckets[bucket] - 1]) + length) % length;
      if (travelled < (bucket - gap + length) % length) continue;
      buckets[gap] = buckets[bucket];
      buckets[bucket] = 0;
      gap = bucket;
    }
    this.keys[entry] = END;
    this.values[entry] = undefined;
    this.size--;
  }

  /** Starts afresh with `length` buckets, storage for as many entries, and the entries of `from`. */
  resize(length: number, from: Entries<K, V> = { ...this }): void {
    this.keys = new Array<K>(length);
    this.values = new Array<V>(length);
    this.rebuild(length, from);
  }

  /** Numbers the entries anew, in the arrays that are there. It runs none of the user's code. */
  private rebuild(length: number, { hashes, keys, values, used }: Entries<K, V>): void {
    this.buckets = new Int32Array(length);
    this.hashes = new Int32Array(length);
    this.size = 0;
    this.used = 0;
    for (let entry = 0; entry < used; entry++) {
      const key = keys[entry];
      if (key !== END) this.place(hashes[entry], key, values[entry]);
    }
    this.keys.fill(END, this.used, used);
    this.values.fill(undefined, this.used, used);
  }

  clear(): void {
    this.buckets.fill(0);
    this.keys.fill(END, 0, this.used);
    this.values.fill(undefined, 0, this.used);
    this.size = 0;
    this.used = 0;
  }

  /** The numbers of the entries, in the order they were added. */
  *entries(): Generator<number> {
    const { version } = this;
    for (let entry = 0; entry < this.used; entry++) {
      if (this.keys[entry] !== END) yield entry;
      if (this.version !== version)
        throw new Error('HashMap: a key was added, or the map resized, during a pass over it');
    }
  }

  pair(entry: number): [K, V] {
    return [this.keys[entry] as K, this.values[entry] as V];
  }
}
