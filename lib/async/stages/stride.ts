import { checkCount } from '../../core/checks';
import { SKIP, type Skip } from '../../core/markers';
import type { KitOperator } from '../../engine/kit';
import { refuseEndless } from '../../engine/refusals';
import { STRIDE_LOOP } from '../../stages/stride';
import type { AsyncPull } from '../engine/pull';
import { limited } from '../engine/stepped';

export function stride<T>(input: AsyncPull<T>, gap: number, step: number, count: number): AsyncPull<T> {
  let left = count;
  const accept = (value: T, _: never, index: number): T | Skip => {
    if (index < gap || (index - gap) % step !== 0) return SKIP;
    left--;
    return value;
  };
  if (gap === Infinity) refuseEndless('skip', input);
  const span = (wanted: number): number => gap + (Math.min(wanted, count) - 1) * step + 1;
  const text = count > 0 ? { name: 'stride', loop: STRIDE_LOOP, arg: { gap, step, count } } : undefined;
  return limited(input, { accept, stops: count < Infinity, isDone: () => left === 0 }, count, span, text);
}

function striding(name: string, gap: number, step: number, count: number): KitOperator {
  return { name, needsEnd: gap === Infinity, build: (kit, input) => kit.stride(input, gap, step, count) };
}

export function take(count: number): KitOperator {
  return striding('take', 0, 1, checkCount('take', count, 0, true));
}

export function skip(name: string, count: number): KitOperator {
  return striding(name, checkCount(name, count, 0, true), 1, Infinity);
}

export function stepBy(step: number): KitOperator {
  return striding('stepBy', 0, checkCount('stepBy', step, 1), Infinity);
}
