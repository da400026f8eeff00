import type * as seqwise from 'seqwise';
import type { Call, Chain } from './call';

const MAX_LENGTH = 100_000;

/**
 * Runs a chain again as arrays would: each stage over all of its input, into an array, before the next begins.
 * @returns Why that cannot be done, if it cannot.
 */
export function runOnArrays({ Seq }: typeof seqwise, [source, ...rest]: readonly Call[]): string | undefined {
  if (source.isAsync) return 'Arrays have no async chain to compare with.';
  try {
    let sequence: unknown = source.sequence;
    for (const { key, args } of rest) {
      const items = (sequence as seqwise.Seq<unknown>).take(MAX_LENGTH + 1).toArray();
      if (items.length > MAX_LENGTH)
        return `An array would need over ${MAX_LENGTH.toLocaleString('en')} elements, or have no end.`;
      sequence = (Seq.from(items) as unknown as Chain)[key](...args);
    }
  } catch (error) {
    return `The chain cannot run again on arrays. ${String(error)}`;
  }
}
