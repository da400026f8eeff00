// Terminals that ask by position, which arrays and ranges answer without walking.
import { toOption } from '../core/boundary';
import { checkCount } from '../core/checks';
import { refuseEndless, refuseLonger } from '../core/limits';
import { DIRECT, END, type End, type Pull } from '../core/pull';
import type { Recipe } from '../core/recipe';
import { isExact } from '../core/size';
import { SKIP, type Sink } from '../core/step';
import type { Option } from '../option';
import { reversed } from '../stages/rev';
import { stride } from '../stages/stride';
import { filling, type Slice } from './collect';
import { runPull } from './run';
import { first } from './search';

export function counting(): Sink<unknown, number> {
  let count = 0;
  return { name: 'count', needs: 'end', accept: () => (count++, SKIP), result: () => count };
}

export function keepingLast<T>(): Sink<T, Option<T>> {
  let last: T | End = END;
  return {
    name: 'last',
    needs: 'end',
    accept: (value) => ((last = value), SKIP),
    result: () => toOption(last),
  };
}

export function count(recipe: Recipe<unknown>): number {
  const pull = recipe.plan();
  refuseLonger('count', pull, Number.MAX_SAFE_INTEGER);
  return pull.traits & DIRECT && isExact(pull.size()) ? pull.size() : runPull(pull, counting());
}

export function elementAt<T>(pull: Pull<T>, index: number): Option<T> {
  pull.needOnly?.(index + 1);
  return runPull(index > 0 ? stride(pull, index, 1, 1) : pull, first());
}

export function nth<T>(recipe: Recipe<T>, index: number): Option<T> {
  checkCount('nth', index);
  return elementAt(recipe.plan(), index);
}

export function last<T>(recipe: Recipe<T>): Option<T> {
  const pull = recipe.plan();
  refuseEndless('last', pull);
  if (!(pull.traits & DIRECT)) return runPull(pull, keepingLast());
  const size = pull.size();
  return isExact(size) ? elementAt(pull, Math.max(0, size - 1)) : elementAt(reversed(pull, 'last'), 0);
}

export function fillSlice<T>(recipe: Recipe<T>, target: Slice<T>): number {
  const sink = filling(target);
  return runPull(stride(recipe.plan(), 0, 1, target.length), sink);
}
