import type { Callback } from '../core/callbacks';
import { checkKeyAndOptions, keySet, type KeyOptions } from '../core/keys';
import { SKIP } from '../core/markers';
import { loop, type Loop } from '../engine/loop';
import type { Operator, Step } from '../engine/step';

const UNIQUE_LOOP: Loop = loop({
  suitsAsync: true,
  uses: { keySet },
  setup: `
    const keyOf$ = recipe$.arg.fn;
    const seen$ = keySet(recipe$.name, recipe$.arg.byValue);
    let index$ = 0;`,
  body: (rest) => `
    const key$ = await (keyOf$ ? keyOf$(value, index$++) : value);
    if (!seen$.has(key$)) {
      seen$.add(key$);
      ${rest}
    }`,
});

export function unique<T>(
  name: string,
  key?: Callback<T> | KeyOptions,
  options?: KeyOptions,
): Operator<T, T> & KeyOptions {
  const [fn, byValue] = checkKeyAndOptions<Callback<T>>(name, key, options);
  const create = (): Step<T, T> => {
    const seen = keySet(name, byValue);
    return {
      fn,
      accept(value, valueKey: unknown) {
        if (seen.has(valueKey)) return SKIP;
        seen.add(valueKey);
        return value;
      },
    };
  };
  return { name, fn, loop: UNIQUE_LOOP, create, byValue };
}
