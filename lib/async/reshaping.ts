// The lazy methods that are one basic stage each.
import { checkCount } from '../core/checks';
import type { KeyOptions } from '../core/keys';
import type { Composite } from '../core/kit';
import type { Callback, Sink } from '../core/step';
import { groups } from '../stages/group-by';
import { toArrayThen } from '../terminals/collect';

function striding(name: string, gap: number, step: number, count: number): Composite {
  return { name, needsEnd: gap === Infinity, build: (kit, input) => kit.stride(input, gap, step, count) };
}

function gathering(name: string, createSink: () => Sink<never, unknown[]>): Composite {
  return { name, needsEnd: true, build: (kit, input) => kit.gathered(input, createSink) };
}

export function take(count: number): Composite {
  return striding('take', 0, 1, checkCount('take', count, 0, true));
}

export function skip(name: string, count: number): Composite {
  return striding(name, checkCount(name, count, 0, true), 1, Infinity);
}

export function stepBy(step: number): Composite {
  return striding('stepBy', 0, checkCount('stepBy', step, 1), Infinity);
}

export function reversing(name: string): Composite {
  return gathering(name, () => toArrayThen(name, (items) => items.reverse()));
}

export function groupBy<T>(key: Callback<T>, options?: KeyOptions): Composite {
  return gathering('groupBy', groups(key, options));
}
