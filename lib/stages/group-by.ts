import { checkFunction } from '../core/checks';
import { group, type Group } from '../core/group';
import { checkByValue, type KeyOptions } from '../core/keys';
import { finite, stage, type Recipe } from '../core/recipe';
import type { Callback, Sink } from '../core/step';
import { toGroups } from '../terminals/collect';
import { Gathered } from './gathered';

export function groups<T, K>(key: Callback<T>, options?: KeyOptions): () => Sink<T, Group<K, T>[]> {
  checkFunction('groupBy', key);
  const byValue = checkByValue('groupBy', options);
  return () => {
    const sink = toGroups<T, K>('groupBy', key, { byValue });
    return { ...sink, result: () => Array.from(sink.result(), ([name, items]) => group(name, items)) };
  };
}

export function groupBy<T, K>(
  input: Recipe<T>,
  key: Callback<T, K>,
  options?: KeyOptions,
): Recipe<Group<K, T>> {
  const createSink = groups<T, K>(key, options);
  return stage('groupBy', finite('groupBy', input), (pull) => new Gathered(pull, createSink));
}
