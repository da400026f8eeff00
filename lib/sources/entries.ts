import { isIterable, isObject } from '../core/brand';
import { wrongType } from '../core/checks';
import { isThenable } from '../core/promises';
import { source, type Recipe } from '../engine/recipe';
import { Computed } from './indexed';

export function entries<V>(object: object): Recipe<[string, V]> {
  // A Map, a Set or a promise has no properties to list, so it would be silently empty.
  const holdsElsewhere = isIterable(object) ? !('length' in Object(object)) : isThenable(object);
  if (!isObject(object) || holdsElsewhere) {
    throw wrongType(
      'Seq.entries',
      'an object with properties',
      object,
      isIterable(object) ? 'use Seq.from()' : '',
    );
  }
  return source('entries', () => {
    const keys = Object.keys(object);
    return new Computed(keys.length, (i): [string, V] => [keys[i], (object as Record<string, V>)[keys[i]]]);
  });
}
