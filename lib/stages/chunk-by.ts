import type { Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { checkByValue, keyEquality, type KeyOptions } from '../core/keys';
import { SKIP, type Skip } from '../core/markers';
import { PULLED } from '../engine/loop';
import type { Operator, Step } from '../engine/step';
import type { MakeGroup } from './group-by';

export function chunkBy<T, K, G>(
  fn: Callback<T>,
  options: KeyOptions | undefined,
  makeGroup: MakeGroup<K, T, G>,
): Operator<T, G> {
  checkFunction('chunkBy', fn);
  const isSame = keyEquality('chunkBy', checkByValue('chunkBy', options));
  const create = (): Step<T, G> => {
    let runKey: K | Skip = SKIP;
    let items: T[] = [];
    const finishRun = (): G | Skip => (runKey === SKIP ? SKIP : makeGroup(runKey, items));
    return {
      fn,
      accept(value, key: K) {
        if (isSame(key, runKey)) {
          items.push(value);
          return SKIP;
        }
        const finished = finishRun();
        runKey = key;
        items = [value];
        return finished;
      },
      end: finishRun,
    };
  };
  return { name: 'chunkBy', fn, loop: PULLED, create };
}
