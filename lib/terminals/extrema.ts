// The least and the greatest. Each keeps the first element that no later one beats.
import type { Sequencer, Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { END, SKIP, type End } from '../core/markers';
import { orderOf, type Comparator } from '../core/order';
import { toOption } from '../engine/boundary';
import { loop, type Loop } from '../engine/loop';
import { Terminal, type Request, type Sink } from '../engine/terminal';
import { NONE, some, type Option } from '../option';

interface Contest {
  /** Undefined if the elements themselves are compared. */
  readonly key: Callback<never> | undefined;
  readonly order: Comparator<unknown>;
  /** 1 if the greatest wins, and -1 if the least does. */
  readonly sign: number;
}

/** It compares, where multiplying would throw for a comparator that subtracts bigints. */
export function beats(sign: number, ranking: number): boolean {
  return sign > 0 ? ranking > 0 : ranking < 0;
}

const EXTREME_LOOP: Loop = loop({
  uses: { beats, NONE, some },
  setup: `
    const { key: keyOf, order, sign } = terminal.arg;
    let best;
    let bestKey;
    let index = 0;`,
  body: () => `
    const key = keyOf ? keyOf(value, index) : value;
    if (index === 0 || beats(sign, order(key, bestKey))) {
      best = value;
      bestKey = key;
    }
    index++;`,
  result: 'index > 0 ? some(best) : NONE',
});

/**
 * In natural order, a best key that is a number lives in a field, as the total of `fold` does. The field holds
 * NaN at other times, so that one comparison settles most elements.
 */
/*#__NO_SIDE_EFFECTS__*/
function naturalLoop(sign: number, key: string): Loop {
  return loop({
    uses: { NONE, some },
    setup: `
      const { key: keyOf, order } = terminal.arg;
      const cell = { number: NaN };
      let best;
      let bestKey;
      let index = 0;`,
    body: () => `
      const key = ${key};
      const isNumber = typeof key === 'number';
      if (!(isNumber && key ${sign > 0 ? '<=' : '>='} cell.number)) {
        if (index === 0 || order(key, bestKey) ${sign > 0 ? '>' : '<'} 0) {
          best = value;
          bestKey = key;
          cell.number = isNumber ? key : NaN;
        }
      }
      index++;`,
    result: EXTREME_LOOP.result,
  });
}

const NATURAL_LOOPS: Record<string, Loop> = {
  min: naturalLoop(-1, 'value'),
  max: naturalLoop(1, 'value'),
  minBy: naturalLoop(-1, 'keyOf(value, index)'),
  maxBy: naturalLoop(1, 'keyOf(value, index)'),
};

function open<T>(
  { arg: { key, order, sign } }: Request<unknown, Contest>,
  inTurn: Sequencer,
): Sink<T, Option<T>> {
  let best: T | End = END;
  let bestKey: unknown;
  let lastKey: unknown;
  const rank = (valueKey: unknown): unknown => {
    lastKey = valueKey;
    return best === END ? sign : order(valueKey, bestKey);
  };
  return {
    call(value, index) {
      if (!key) return rank(value);
      return inTurn(key(value as never, index), rank);
    },
    accept(value, ranking: number) {
      if (beats(sign, ranking)) {
        best = value;
        bestKey = lastKey;
      }
      return SKIP;
    },
    result: () => toOption(best),
  };
}

type AnyComparator = (a: never, b: never) => unknown;

export function extreme<T>(name: 'min' | 'max', compare: AnyComparator | undefined): Terminal<T, Option<T>> {
  const advice = name === 'min' ? 'for a key, use minBy()' : 'for a key, use maxBy()';
  const order = orderOf(name, compare as Comparator<unknown> | undefined, advice);
  const contest: Contest = {
    key: undefined,
    order,
    sign: name === 'min' ? -1 : 1,
  };
  return new Terminal(name, 'end', compare ? EXTREME_LOOP : NATURAL_LOOPS[name], open<T>, compare, contest);
}

export function extremeBy<T>(
  name: 'minBy' | 'maxBy',
  key: Callback<T>,
  compare?: AnyComparator,
): Terminal<T, Option<T>> {
  checkFunction(name, key);
  const order = orderOf(name, compare as Comparator<unknown> | undefined);
  const contest: Contest = { key, order, sign: name === 'minBy' ? -1 : 1 };
  return new Terminal(
    name,
    'end',
    compare ? EXTREME_LOOP : NATURAL_LOOPS[name],
    open<T>,
    key,
    contest,
    compare && [key, compare],
  );
}
