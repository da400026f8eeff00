// Terminals that ask by position, which arrays and ranges answer without walking.
import { toOption } from '../core/boundary';
import { checkCount, toInteger } from '../core/checks';
import { refuseEndless, refuseLonger } from '../core/limits';
import { certainSize, DIRECT, END, type End, type Pull } from '../core/pull';
import type { Recipe } from '../core/recipe';
import { isExact } from '../core/size';
import { SKIP, type Sink } from '../core/step';
import { NONE, some, type Option } from '../option';
import { reversed } from '../stages/rev';
import { lastElements } from '../stages/slice';
import { stride } from '../stages/stride';
import { filling, type Slice } from './collect';
import { runPull } from './run';
import { first } from './search';

export function counting(): Sink<unknown, number> {
  let count = 0;
  return { name: 'count', needs: 'end', accept: () => (count++, SKIP), result: () => count };
}

export function keepingLast<T>(name: string): Sink<T, Option<T>> {
  let last: T | End = END;
  return {
    name,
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

function elementAt<T>(pull: Pull<T>, index: number): Option<T> {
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
  if (!(pull.traits & DIRECT)) return runPull(pull, keepingLast('last'));
  const size = pull.size();
  return isExact(size) ? elementAt(pull, Math.max(0, size - 1)) : elementAt(reversed(pull, 'last'), 0);
}

export function fillSlice<T>(recipe: Recipe<T>, target: Slice<T>): number {
  const sink = filling(target);
  return runPull(stride(recipe.plan(), 0, 1, target.length), sink);
}

/** The element `distance` from the end, where the last is at 1, holding no more than that many. */
export function fromEnd<T>(distance: number): Sink<T, Option<T>> {
  const sink = lastElements<T>('at', distance, Infinity);
  return {
    ...sink,
    result() {
      const items = sink.result();
      return items.length === distance ? some(items[0]) : NONE;
    },
  };
}

export function at<T>(recipe: Recipe<T>, position: number): Option<T> {
  const index = toInteger('at', position);
  if (!Number.isFinite(index)) return NONE;
  const pull = recipe.plan();
  if (index >= 0) return elementAt(pull, index);
  if (pull.reverse) return elementAt(reversed(pull, 'at'), -index - 1);
  const size = certainSize(pull);
  if (!isExact(size)) return runPull(pull, fromEnd(-index));
  return size + index < 0 ? NONE : elementAt(pull, size + index);
}
