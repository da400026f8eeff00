import { checkCount, toInteger } from '../core/checks';
import { SKIP } from '../core/markers';
import { Ring } from '../core/ring';
import { UNKNOWN } from '../core/size';
import type { KitOperator } from '../engine/kit';
import type { Loop } from '../engine/loop';
import type { Recipe } from '../engine/recipe';
import type { Step } from '../engine/step';
import { sinkLoop, Terminal, type Sink } from '../engine/terminal';
import { exactSize } from '../engine/traits';
import { composed } from './composed';
import { striding } from './stride';

/** Makes a position count from the start, if the size is known or it is -Infinity. */
export function fromStart(position: number, size: number): number {
  if (position === -Infinity) return 0;
  return position < 0 && size >= 0 ? Math.max(0, size + position) : position;
}

export function lastElementsSink<T>(count: number, end: number): Sink<T, T[]> {
  const ring = new Ring<T>(count);
  let seen = 0;
  return {
    accept(value) {
      seen++;
      ring.add(value);
      return SKIP;
    },
    result() {
      const items = ring.toArray();
      const firstIndex = seen - items.length;
      return items.slice(0, Math.max(0, fromStart(end, seen) - firstIndex));
    },
  };
}

const LAST_ELEMENTS_LOOP: Loop = sinkLoop();

/** Keeps the last `count` elements, and gives those of them that stand before `end`. */
function lastElements<T>(name: string, count: number, end: number): Terminal<T, T[]> {
  return new Terminal(name, 'end', LAST_ELEMENTS_LOOP, () => lastElementsSink<T>(count, end));
}

/** Emits each element once `count` more have come. */
function delayed(count: number): Step<unknown, unknown> {
  const ring = new Ring(count);
  return { accept: (value) => ring.add(value) };
}

/** @param start An integer or an infinity, as is `end`. */
export function between(name: string, start: number, end: number): KitOperator {
  return {
    name,
    needsEnd: start < 0 && start > -Infinity,
    build(kit, input) {
      const size = start < 0 || end < 0 ? exactSize(input) : UNKNOWN;
      const from = fromStart(start, size);
      const to = fromStart(end, size);
      if (from < 0) return kit.gathered(input, lastElements(name, -from, to));
      if (to < 0 && from < Infinity) return kit.stride(kit.stepped(input, delayed(-to)), from, 1, Infinity);
      return to > from ? kit.stride(input, from, 1, to - from) : kit.stride(input, 0, 1, 0);
    },
  };
}

export function slice(start: number | undefined, end: number | undefined): KitOperator {
  return between('slice', toInteger('slice', start), toInteger('slice', end, Infinity));
}

/** The position `count` from the end. None from the end is past everything. */
function beforeEnd(name: string, count: number): number {
  return checkCount(name, count, 0, true) === 0 ? Infinity : -count;
}

export function takeLast(count: number): KitOperator {
  return { ...between('takeLast', beforeEnd('takeLast', count), Infinity), needsEnd: true };
}

export function skipLast(count: number): KitOperator {
  return between('skipLast', 0, beforeEnd('skipLast', count));
}

/** As `slice`, for a Seq. Positions from the start need no size, and so have loop text. */
export function sliced<T>(input: Recipe<T>, start: number | undefined, end: number | undefined): Recipe<T> {
  const from = toInteger('slice', start);
  const to = toInteger('slice', end, Infinity);
  if (from < 0 || to < 0) return composed(input, between('slice', from, to));
  return striding('slice', input, from, 1, to > from ? to - from : 0);
}
