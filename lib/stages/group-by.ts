import { checkFunction } from '../core/checks';
import { group, type Group } from '../core/group';
import { finite, stage, type Recipe } from '../core/recipe';
import type { Callback, Sink } from '../core/step';
import { toGroups } from '../terminals/collect';
import { Gathered } from './gathered';

export function groups<T, K>(key: Callback<T>): () => Sink<T, Group<K, T>[]> {
  checkFunction('groupBy', key);
  return () => {
    const sink = toGroups<T, K>('groupBy', key);
    return { ...sink, result: () => Array.from(sink.result(), ([name, items]) => group(name, items)) };
  };
}

export function groupBy<T, K>(input: Recipe<T>, key: Callback<T, K>): Recipe<Group<K, T>> {
  const createSink = groups<T, K>(key);
  return stage('groupBy', finite('groupBy', input), (pull) => new Gathered(pull, createSink));
}
