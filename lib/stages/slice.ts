import { checkCount, toInteger } from '../core/checks';
import type { Composite } from '../core/kit';
import { exactSize } from '../core/pull';
import { Ring } from '../core/ring';
import { UNKNOWN } from '../core/size';
import { SKIP, type Operator, type Sink } from '../core/step';

/** Makes a position count from the start, if the size is known or it is -Infinity. */
export function fromStart(position: number, size: number): number {
  if (position === -Infinity) return 0;
  return position < 0 && size >= 0 ? Math.max(0, size + position) : position;
}

/** Keeps the last `count` elements, and gives those of them that stand before `end`. */
export function lastElements<T>(name: string, count: number, end: number): Sink<T, T[]> {
  const ring = new Ring<T>(count);
  let seen = 0;
  return {
    name,
    needs: 'end',
    accept: (value) => (seen++, ring.add(value), SKIP),
    result() {
      const items = ring.toArray();
      return items.slice(0, Math.max(0, fromStart(end, seen) - (seen - items.length)));
    },
  };
}

function delayed(name: string, count: number): Operator<unknown, unknown> {
  return {
    name,
    create() {
      const ring = new Ring(count);
      return { accept: (value) => ring.add(value) };
    },
  };
}

/** @param start An integer or an infinity, as is `end`. */
export function between(name: string, start: number, end: number): Composite {
  return {
    name,
    needsEnd: start < 0 && start > -Infinity,
    build(kit, input) {
      const size = start < 0 || end < 0 ? exactSize(input) : UNKNOWN;
      const from = fromStart(start, size);
      const to = fromStart(end, size);
      if (from < 0) return kit.gathered(input, () => lastElements(name, -from, to));
      if (to < 0 && from < Infinity)
        return kit.stride(kit.stepped(input, delayed(name, -to)), from, 1, Infinity);
      return to > from ? kit.stride(input, from, 1, to - from) : kit.stride(input, 0, 1, 0);
    },
  };
}

export function slice(start: number | undefined, end: number | undefined): Composite {
  return between('slice', toInteger('slice', start), toInteger('slice', end, Infinity));
}

export function takeLast(count: number): Composite {
  return {
    ...between('takeLast', -checkCount('takeLast', count, 0, true) || Infinity, Infinity),
    needsEnd: true,
  };
}

export function skipLast(count: number): Composite {
  return between('skipLast', 0, -checkCount('skipLast', count, 0, true) || Infinity);
}
