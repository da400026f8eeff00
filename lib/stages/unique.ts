import { checkKeyAndOptions, keySet, type KeyOptions } from '../core/keys';
import { SKIP, type Callback, type Operator, type Step } from '../core/step';

export function unique<T>(
  name: string,
  key?: Callback<T> | KeyOptions,
  options?: KeyOptions,
): Operator<T, T> {
  const [fn, byValue] = checkKeyAndOptions<Callback<T>>(name, key, options);
  const create = (): Step<T, T> => {
    const seen = keySet(byValue);
    return {
      fn,
      accept(value, valueKey: unknown) {
        if (seen.has(valueKey)) return SKIP;
        seen.add(valueKey);
        return value;
      },
    };
  };
  return { name, create };
}
