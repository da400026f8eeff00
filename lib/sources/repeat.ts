import { checkCount, wrongValue } from '../core/checks';
import { isExact } from '../core/size';
import { source, type Recipe } from '../engine/recipe';
import { Computed } from './indexed';

export function repeat<T>(value: T, count: number): Recipe<T> {
  const size = checkCount('Seq.repeat', count, 0, true);
  if (!isExact(size) && size < Infinity) throw wrongValue('Seq.repeat', 'a safe integer or Infinity', count);
  return source('repeat', () => new Computed(size, () => value), undefined, size);
}
