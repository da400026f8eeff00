import { INSPECT } from '../core/brand';
import { notAsync, passes } from '../core/callbacks';
import { checkFunction, checkPair, wrongValue } from '../core/checks';
import type { Hasher } from '../core/hashing';
import { STATE } from '../core/hidden';
import { inspected, type Inspect } from '../core/inspect';
import { bucketsFor, MAX_ENTRIES } from '../core/table';
import { NONE, some, type Option } from '../option';
import { Seq } from '../seq';
import { changed, Collection, SNAPSHOT } from './collection';
import { checkRoom, freeAll, readAll } from './storage';
import { checkHasher, Store } from './store';

function storeOf<K, V>(map: HashMap<K, V>): Store<K, V> {
  return map[STATE]() as Store<K, V>;
}

function insertAll<K, V>(method: string, map: HashMap<K, V>, pairs: Iterable<readonly [K, V]>): void {
  for (const pair of readAll(method, pairs)) map.insert(checkPair(method, pair)[0], pair[1]);
}

function removeAt<K, V>(map: HashMap<K, V>, entry: number): Option<[K, V]> {
  if (entry < 0) return NONE;
  const pair = storeOf(map).pair(entry);
  storeOf(map).remove(entry);
  changed(map);
  return some(pair);
}

/**
 * A map whose keys are compared by value, so that `[x, y]` or `{ tenant, day }` can be one. A key must not
 * be changed while it is in the map. Entries keep the order in which they were added. If a hasher throws,
 * the map stays as it was.
 * @example
 * const cells = new HashMap<[number, number], string>();
 * cells.insert([1, 2], 'wall');
 * cells.get([1, 2]); // => Some('wall')
 */
export class HashMap<K, V> extends Collection implements Iterable<[K, V]> {
  /**
   * An empty map.
   * @example
   * new HashMap<[number, number], string>().size; // => 0
   */
  constructor(hasher?: Hasher<K>) {
    if (hasher !== undefined) checkHasher('HashMap', hasher);
    super(new Store('HashMap', hasher));
  }

  /**
   * The same as the constructor.
   * @example
   * HashMap.new().capacity; // => 0
   */
  static new<K, V>(this: void, hasher?: Hasher<K>): HashMap<K, V> {
    return new HashMap(hasher);
  }

  /**
   * An empty map that takes `capacity` entries without growing.
   * @example
   * HashMap.withCapacity(75).capacity; // => 101
   */
  static withCapacity<K, V>(this: void, capacity: number, hasher?: Hasher<K>): HashMap<K, V> {
    return HashMap.withBuckets(
      bucketsFor(checkRoom('HashMap.withCapacity', capacity, 0, MAX_ENTRIES)),
      hasher,
    );
  }

  /**
   * An empty map with exactly so many buckets.
   * @example
   * HashMap.withBuckets(20).capacity; // => 20
   */
  static withBuckets<K, V>(this: void, buckets: number, hasher?: Hasher<K>): HashMap<K, V> {
    const map = new HashMap<K, V>(hasher);
    map.rehash(checkRoom('HashMap.withBuckets', buckets));
    return map;
  }

  /**
   * A map of `[key, value]` pairs. The last value for a key wins.
   * @example
   * HashMap.from([[{ x: 1, y: 2 }, 'a']]).get({ y: 2, x: 1 }); // => Some('a')
   */
  static from<K, V>(this: void, pairs: Iterable<readonly [K, V]>, hasher?: Hasher<K>): HashMap<K, V> {
    const map = new HashMap<K, V>(hasher);
    insertAll('HashMap.from', map, pairs);
    return map;
  }

  /** How many entries it holds. */
  get size(): number {
    return storeOf(this).size;
  }

  /** How many buckets it has. It grows when they are three quarters full. */
  get capacity(): number {
    return storeOf(this).buckets.length;
  }

  /**
   * Whether it holds nothing.
   * @example
   * new HashMap().isEmpty(); // => true
   */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /**
   * Sets a key's value, and gives the value that it replaces. The key that was there first stays.
   * @example
   * const map = new HashMap<string, number>();
   * [map.insert('a', 1), map.insert('a', 2)]; // => [None, Some(1)]
   */
  insert(key: K, value: V): Option<V> {
    const store = storeOf(this);
    const old = store.put(key, store.hash(key), value);
    changed(this);
    return old;
  }

  /**
   * The key's value.
   * @example
   * HashMap.from([[0, undefined]]).get(-0); // => Some(undefined)
   */
  get(key: K): Option<V> {
    const store = storeOf(this);
    return store.valueAt(store.entryOf(key));
  }

  /**
   * Whether the key is there.
   * @example
   * HashMap.from([[new Date(5), 'a']]).has(new Date(5)); // => true
   */
  has(key: K): boolean {
    return storeOf(this).has(key);
  }

  /**
   * Removes a key, and gives its value. That is allowed during a pass.
   * @example
   * HashMap.from([['a', 1]]).remove('a'); // => Some(1)
   */
  remove(key: K): Option<V> {
    return removeAt(this, storeOf(this).entryOf(key)).map((pair) => pair[1]);
  }

  /**
   * Sets a key's value to what `fn` makes of the old one, and gives the new value.
   * @example
   * new HashMap<string, number>().update('visits', (old) => old.unwrapOr(0) + 1); // => 1
   */
  update(key: K, fn: (old: Option<V>) => V): V {
    checkFunction('update', fn);
    const store = storeOf(this);
    const hash = store.hash(key);
    const value = fn(store.valueAt(store.entryOf(key, hash)));
    // It is looked for again, as `fn` may have changed the map.
    store.put(key, hash, value);
    changed(this);
    return value;
  }

  /**
   * Inserts each `[key, value]` pair. If one is refused, those before it have been inserted.
   * @example
   * const map = new HashMap<number, string>();
   * map.extend(Seq.from('ab').enumerate());
   * map.get(1); // => Some('b')
   */
  extend(pairs: Iterable<readonly [K, V]>): void {
    insertAll('extend', this, pairs);
  }

  /**
   * Looks up by a stand-in for the key. `hasher.hash(probe)` must give what the map's hasher, or the
   * key's own `hash()`, gives for that key. If the map has keys with neither, it tries each key in turn.
   * @example
   * type User = { id: number };
   * const byId = { hash: (user: User) => user.id, equals: (a: User, b: User) => a.id === b.id };
   * const roles = HashMap.from([[{ id: 7 }, 'admin']], byId);
   * roles.getBy(7, { hash: (id) => id, equals: (id, user) => id === user.id }); // => Some('admin')
   */
  getBy<P>(probe: P, hasher: Hasher<K, P>): Option<V> {
    const store = storeOf(this);
    return store.valueAt(store.entryBy('getBy', probe, hasher));
  }

  /**
   * Removes the entry that {@link HashMap.getBy} finds, and gives its key and value.
   * @example
   * const map = HashMap.from([['7', 'a']], { hash: Number, equals: Object.is });
   * map.removeBy(7, { hash: (n) => n, equals: (n, key) => `${n}` === key }); // => Some(['7', 'a'])
   */
  removeBy<P>(probe: P, hasher: Hasher<K, P>): Option<[K, V]> {
    return removeAt(this, storeOf(this).entryBy('removeBy', probe, hasher));
  }

  /**
   * Makes room for `additional` more entries.
   * @example
   * const map = new HashMap();
   * map.reserve(3);
   * map.capacity; // => 5
   */
  reserve(additional: number): void {
    const buckets = bucketsFor(checkRoom('reserve', additional, this.size, MAX_ENTRIES));
    if (buckets > this.capacity) this.rehash(buckets);
  }

  /**
   * Changes to exactly so many buckets. Fewer than the size is a `RangeError`.
   * @example
   * HashMap.from([['a', 1]]).rehash(0); // throws RangeError
   */
  rehash(buckets: number): void {
    if (checkRoom('rehash', buckets) < this.size)
      throw wrongValue('rehash', `at least ${this.size} buckets`, buckets);
    storeOf(this).resize(buckets);
    changed(this);
  }

  /**
   * Changes to the fewest buckets that keep the load under 0.75; none if the map is empty.
   * @example
   * const map = HashMap.from([['a', 1]]);
   * map.shrinkToFit();
   * map.capacity; // => 2
   */
  shrinkToFit(): void {
    this.rehash(bucketsFor(this.size));
  }

  /**
   * Keeps only the entries that pass.
   * @example
   * const map = HashMap.from(Seq.from('abc').enumerate());
   * map.retain((index, letter) => index === 0 || letter === 'c');
   * map.values().join(''); // => 'ac'
   */
  retain(predicate: (key: K, value: V) => unknown): void {
    checkFunction('retain', notAsync('retain', predicate));
    const table = storeOf(this);
    for (const entry of table.entries()) {
      const [key, value] = table.pair(entry);
      // The predicate may itself have removed or moved the entry.
      if (!passes(predicate(key, value)) && Object.is(table.keys[entry], key)) removeAt(this, entry);
    }
  }

  /**
   * Removes every entry, and keeps the storage.
   * @example
   * const map = HashMap.from([['a', 1]]);
   * map.clear();
   * [map.size, map.capacity]; // => [0, 8]
   */
  clear(): void {
    storeOf(this).clear();
    storeOf(this).hasHiddenHashes = false;
    changed(this);
  }

  /**
   * Removes every entry, and lets go of the storage. The map can still be used.
   * @example
   * const map = HashMap.from([['a', 1]]);
   * map.free();
   * map.capacity; // => 0
   */
  free(): void {
    this.clear();
    this.rehash(0);
  }

  /**
   * Calls `Symbol.dispose` on each key and value that has it, then frees the map. If some throw, the
   * rest are still disposed of, and the first error is thrown.
   * @example
   * const cursor = Seq.of(1).iter();
   * HashMap.from([['a', cursor]]).freeAll();
   * cursor.next(); // => None
   */
  freeAll(): void {
    freeAll(this, [...this].flat());
  }

  /**
   * A separate map of the same keys, values and hasher.
   * @example
   * const map = HashMap.from([['a', 1]]);
   * [map.clone().remove('a'), map.size]; // => [Some(1), 1]
   */
  clone(): HashMap<K, V> {
    const store = storeOf(this);
    const copy = new HashMap<K, V>(store.hasher);
    Object.assign(storeOf(copy), { seed: store.seed, hasHiddenHashes: store.hasHiddenHashes });
    storeOf(copy).resize(this.capacity, store);
    return copy;
  }

  /**
   * The keys, as a Seq that reads the map anew on each pass.
   * @example
   * HashMap.from([['a', 1]]).keys().toArray(); // => ['a']
   */
  keys(): Seq<K> {
    return this.entries().map((pair) => pair[0]);
  }

  /**
   * The values, as a Seq that reads the map anew on each pass.
   * @example
   * HashMap.from([['a', 1]]).values().sum(); // => 1
   */
  values(): Seq<V> {
    return this.entries().map((pair) => pair[1]);
  }

  /**
   * The `[key, value]` pairs. During a pass you may remove keys and change values, but once a key is added
   * or the map resized, the pass throws an `Error`.
   * @example
   * HashMap.from([['a', 1]]).entries().first(); // => Some(['a', 1])
   */
  entries(): Seq<[K, V]> {
    return Seq.from(this);
  }

  /**
   * Iterates as {@link HashMap.entries} does.
   * @example
   * [...HashMap.from([['a', 1]])]; // => [['a', 1]]
   */
  [Symbol.iterator](): IterableIterator<[K, V]> {
    return storeOf(this)[Symbol.iterator]();
  }

  /**
   * Makes JSON hold the pairs, which `HashMap.from` takes back.
   * @example
   * JSON.stringify(HashMap.from([[[1, 2], 'a']])); // => '[[[1,2],"a"]]'
   */
  toJSON(): [K, V][] {
    return [...this];
  }

  /** @internal */
  [SNAPSHOT](): Map<K, V> {
    return new Map(this);
  }

  /** @internal */
  [INSPECT](depth: number | null, options?: object, inspect?: Inspect): string {
    return inspected(new Map(this), depth, options, inspect).replace('Map', 'HashMap');
  }
}
