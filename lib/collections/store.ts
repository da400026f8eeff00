import { hasMethod } from '../core/brand';
import { wrongType } from '../core/checks';
import { hashOwn, isHashable, type Hasher } from '../core/hashing';
import { END } from '../core/markers';
import { ValueMap } from '../core/value-map';
import { NONE, some, type Option } from '../option';

export function checkHasher<H>(method: string, hasher: H): H {
  if (!hasMethod(hasher, 'hash') || !hasMethod(hasher, 'equals'))
    throw wrongType(method, 'the functions { hash, equals }', hasher);
  return hasher;
}

/** The state of a HashMap. */
export class Store<K, V> extends ValueMap<K, V> {
  /** Whether a key has had the default hash, which no stand-in's hasher can match. */
  hasHiddenHashes: boolean = false;

  entryBy<P>(method: string, probe: P, hasher: Hasher<K, P>): number {
    checkHasher(method, hasher);
    if (!this.hasHiddenHashes) return this.find(hashOwn(this.seed, hasher.hash(probe)), probe, hasher);
    return this.keys.findIndex((key, entry) => entry < this.used && key !== END && hasher.equals(probe, key));
  }

  valueAt(entry: number): Option<V> {
    return entry < 0 ? NONE : some(this.values[entry] as V);
  }

  /** Gives the old value. */
  put(key: K, hash: number, value: V): Option<V> {
    const entry = this.entryOf(key, hash);
    const old = this.valueAt(entry);
    if (entry >= 0) this.values[entry] = value;
    else {
      this.hasHiddenHashes ||= !this.hasher && !isHashable(key);
      this.append(hash, key, value);
    }
    return old;
  }
}
