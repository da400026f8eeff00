// Terminals that ask by position, which arrays and ranges answer without walking.
import { checkCount, toInteger } from '../core/checks';
import { END, SKIP, type End } from '../core/markers';
import { isExact, UNKNOWN } from '../core/size';
import { toOption } from '../engine/boundary';
import { loop, type Loop } from '../engine/loop';
import type { Pull } from '../engine/pull';
import type { Recipe } from '../engine/recipe';
import { run, runPull } from '../engine/run';
import { sinkLoop, Terminal, type Request, type Sink } from '../engine/terminal';
import { certainSize, DIRECT } from '../engine/traits';
import { NONE, some, type Option } from '../option';
import { reversed } from '../stages/rev';
import { lastElementsSink } from '../stages/slice';
import { forTerminal, stride } from '../stages/stride';
import { first } from './search';

const COUNT_LOOP: Loop = loop({
  suitsAsync: true,
  setup: 'let count = 0;',
  body: () => 'count++;',
  result: 'count',
});

function openCount(): Sink<unknown, number> {
  let count = 0;
  return {
    accept() {
      count++;
      return SKIP;
    },
    result: () => count,
  };
}

export function counting(): Terminal<unknown, number> {
  return new Terminal('count', 'count', COUNT_LOOP, openCount);
}

const LAST_LOOP: Loop = loop({
  suitsAsync: true,
  uses: { END, toOption },
  setup: 'let latest = END;',
  body: () => 'latest = value;',
  result: 'toOption(latest)',
});

function openLast<T>(): Sink<T, Option<T>> {
  let latest: T | End = END;
  return {
    accept(value) {
      latest = value;
      return SKIP;
    },
    result: () => toOption(latest),
  };
}

export function keepingLast<T>(name: string): Terminal<T, Option<T>> {
  return new Terminal(name, 'end', LAST_LOOP, openLast<T>);
}

/** The recipe's pull, if that can jump. With a callback in the way there is no need to look. */
function directPull<T>(recipe: Recipe<T>): Pull<T> | undefined {
  const pull = recipe.callback === undefined ? recipe.plan() : undefined;
  return pull && pull.traits & DIRECT ? pull : undefined;
}

export function count(recipe: Recipe<unknown>): number {
  const size = directPull(recipe)?.size() ?? UNKNOWN;
  return isExact(size) ? size : run(recipe, counting());
}

function elementAt<T>(pull: Pull<T>, index: number): Option<T> {
  return runPull(stride(pull, index, 1, 1), first());
}

export function nth<T>(recipe: Recipe<T>, index: number): Option<T> {
  return run(forTerminal(recipe, checkCount('nth', index), 1), first());
}

export function last<T>(recipe: Recipe<T>): Option<T> {
  const pull = directPull(recipe);
  if (!pull) return run(recipe, keepingLast('last'));
  const size = pull.size();
  return isExact(size) ? elementAt(pull, Math.max(0, size - 1)) : elementAt(reversed(pull, 'last'), 0);
}

const FROM_END_LOOP: Loop = sinkLoop();

function openFromEnd<T>({ arg: distance }: Request<undefined, number>): Sink<T, Option<T>> {
  const sink = lastElementsSink<T>(distance, Infinity);
  return {
    ...sink,
    result() {
      const items = sink.result();
      return items.length === distance ? some(items[0]) : NONE;
    },
  };
}

/** The element `distance` from the end, where the last is at 1, holding no more than that many. */
export function fromEnd<T>(distance: number): Terminal<T, Option<T>> {
  return new Terminal('at', 'end', FROM_END_LOOP, openFromEnd<T>, undefined, distance);
}

export function at<T>(recipe: Recipe<T>, position: number): Option<T> {
  const index = toInteger('at', position);
  if (!Number.isFinite(index)) return NONE;
  if (index >= 0) return nth(recipe, index);
  const pull = recipe.plan();
  if (pull.reverse) return elementAt(reversed(pull, 'at'), -index - 1);
  const size = certainSize(pull);
  if (!isExact(size)) return run(recipe, fromEnd(-index));
  return size + index < 0 ? NONE : elementAt(pull, size + index);
}
