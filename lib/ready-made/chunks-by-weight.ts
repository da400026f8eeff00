import { checkAnswer, checkCallback } from '../core/answers';
import { checkCount, checkOptions, wrongArgument } from '../core/checks';
import { Batch } from './splitting';
import type { Stage } from './stage';

/** What {@link Stage.chunksByWeight} accepts. */
export interface WeightOptions {
  /** How many elements a chunk may hold at most, whatever they weigh. */
  maxCount?: number;
}

const METHOD = 'Stage.chunksByWeight';

function* thenFail<U>(output: U[] | undefined, error: Error): Generator<U> {
  yield* output ?? [];
  throw error;
}

/**
 * The longest arrays whose weights add up to at most `limit`, such as batches of so many bytes. An element that weighs
 * more than `limit` could never fit. It is a `RangeError`, which comes after the elements before it.
 * @example
 * Seq.of('ab', 'c', 'de').transform(Stage.chunksByWeight(3, (text) => text.length)).toArray(); // => [['ab', 'c'], ['de']]
 */
export function chunksByWeight<T>(
  limit: number,
  weigh: (value: T) => number,
  options: WeightOptions = {},
): Stage<T, T[]> {
  if (typeof limit !== 'number' || !(limit > 0))
    throw wrongArgument('number', METHOD, 'a limit above 0', limit);
  checkCallback(METHOD, weigh);
  const { maxCount = Infinity } = checkOptions(METHOD, options, ['maxCount']);
  checkCount(`${METHOD} (maxCount)`, maxCount, 1, true);
  return () => {
    const batch = new Batch<T>();
    let total = 0;
    return {
      next(value, index) {
        const weight = checkAnswer(METHOD, weigh(value));
        if (typeof weight !== 'number' || !(weight >= 0 && weight <= limit)) {
          const wanted = `the element at index ${index} to weigh from 0 to the limit of ${limit}`;
          return thenFail(batch.take(), wrongArgument('number', METHOD, wanted, weight));
        }
        const output = total + weight > limit ? batch.take() : undefined;
        total = batch.items.length === 0 ? weight : total + weight;
        // Both cannot happen at once: a chunk that fills with its first element leaves none to be cut short.
        return batch.items.push(value) === maxCount ? batch.take() : output;
      },
      end: () => batch.take(),
    };
  };
}
