// The stages that cut their input into arrays of neighbours.
import { checkAnswer, checkCallback } from '../core/answers';
import { passes } from '../core/callbacks';
import type { Stage } from './stage';

/** The array that is being filled. */
export class Batch<T> {
  items: T[] = [];

  /** Gives it as a handler's output, unless it is empty, and starts another. */
  take(): T[][] | undefined {
    const { items } = this;
    if (items.length === 0) return undefined;
    this.items = [];
    return [items];
  }
}

/**
 * Arrays of neighbours, with a break between each two for which `isBreak` passes. An array is emitted when the first
 * element of the next one has come.
 * @example
 * Seq.of(1, 2, 9).transform(Stage.splitWhen((before, after) => after - before > 5)).toArray(); // => [[1, 2], [9]]
 */
export function splitWhen<T>(isBreak: (before: T, after: T) => unknown): Stage<T, T[]> {
  const method = 'Stage.splitWhen';
  checkCallback(method, isBreak);
  return () => {
    const batch = new Batch<T>();
    return {
      next(value) {
        const { items } = batch;
        const breaks =
          items.length > 0 && passes(checkAnswer(method, isBreak(items[items.length - 1], value)));
        const output = breaks ? batch.take() : undefined;
        batch.items.push(value);
        return output;
      },
      end: () => batch.take(),
    };
  };
}

/**
 * Arrays that each end with an element that passes. Each is emitted without reading on. The last array may end with
 * an element that does not pass.
 * @example
 * Seq.of('a', '', 'b').transform(Stage.splitAfter((line) => line === '')).toArray(); // => [['a', ''], ['b']]
 */
export function splitAfter<T>(predicate: (value: T) => unknown): Stage<T, T[]> {
  const method = 'Stage.splitAfter';
  checkCallback(method, predicate);
  return () => {
    const batch = new Batch<T>();
    return {
      next(value) {
        batch.items.push(value);
        return passes(checkAnswer(method, predicate(value))) ? batch.take() : undefined;
      },
      end: () => batch.take(),
    };
  };
}
