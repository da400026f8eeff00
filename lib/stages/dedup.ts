import type { Callback } from '../core/callbacks';
import { checkKeyAndOptions, keyEquality, type KeyOptions } from '../core/keys';
import { SKIP } from '../core/markers';
import type { Loop } from '../engine/loop';
import { stepLoop, type Operator, type Step } from '../engine/step';

const DEDUP_LOOP: Loop = stepLoop();

export function dedup<T>(key?: Callback<T> | KeyOptions, options?: KeyOptions): Operator<T, T> {
  const [fn, byValue] = checkKeyAndOptions<Callback<T>>('dedup', key, options);
  const isSame = keyEquality('dedup', byValue);
  const create = (): Step<T, T> => {
    let previous: unknown = SKIP;
    return {
      fn,
      accept(value, valueKey: unknown) {
        if (isSame(valueKey, previous)) return SKIP;
        previous = valueKey;
        return value;
      },
    };
  };
  return { name: 'dedup', fn, loop: DEDUP_LOOP, create };
}
