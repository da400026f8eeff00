import { toOption } from '../core/boundary';
import { checkFunction } from '../core/checks';
import { orderOf, type Comparator } from '../core/order';
import { END, type End } from '../core/pull';
import { SKIP, type Callback, type Need, type Sink, type Skip } from '../core/step';
import type { Option } from '../option';
import { stepFragment } from '../stages/stepped';

const CODE = stepFragment('i$&&f$(v,s$.best)');

/** Keeps the first element that no later one beats. */
class Extreme<T> implements Sink<T, Option<T>> {
  readonly needs: Need = 'end';
  readonly code: typeof CODE = CODE;
  private best: T | End = END;

  constructor(
    readonly name: 'min' | 'max',
    readonly fn: (a: T, b: T) => unknown,
  ) {}

  call(value: T, index: number): unknown {
    const { fn } = this;
    return index && fn(value, this.best as T);
  }

  accept(value: T, order: number, index: number): Skip {
    if (index === 0 || (this.name === 'min' ? order < 0 : order > 0)) this.best = value;
    return SKIP;
  }

  result(): Option<T> {
    return toOption(this.best);
  }
}

export function extreme<T>(
  name: 'min' | 'max',
  compare: ((a: T, b: T) => unknown) | undefined,
): Sink<T, Option<T>> {
  return new Extreme(name, orderOf(name, compare as Comparator<T> | undefined, `for a key, use ${name}By()`));
}

/** Goes on with a key, which for an async pass may have to be awaited first. */
type AndThen = (key: unknown, rank: (key: unknown) => unknown) => unknown;

export function extremeBy<T>(
  name: 'minBy' | 'maxBy',
  key: Callback<T>,
  compare?: (a: never, b: never) => unknown,
  andThen: AndThen = (key, rank) => rank(key),
): Sink<T, Option<T>> {
  checkFunction(name, key);
  const order = orderOf(name, compare as Comparator<unknown> | undefined);
  const sign = name === 'minBy' ? -1 : 1;
  let best: T | End = END;
  let bestKey: unknown;
  let lastKey: unknown;
  const rank = (valueKey: unknown, index: number): unknown => {
    lastKey = valueKey;
    return index === 0 ? sign : order(valueKey, bestKey);
  };
  return {
    name,
    needs: 'end',
    fn: key,
    call: (value, index) => andThen(key(value, index), (valueKey) => rank(valueKey, index)),
    accept(value, ranking: number) {
      if (sign * ranking > 0) {
        best = value;
        bestKey = lastKey;
      }
      return SKIP;
    },
    result: () => toOption(best),
  };
}
