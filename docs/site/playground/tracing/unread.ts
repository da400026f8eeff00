import type * as seqwise from 'seqwise';
import type { Call } from './call';
import type { Unread } from './picture';
import { brief, type Recording } from './recording';

const SHOWN = 3;

type Library = typeof seqwise;

/** The source again, if reading it runs none of the visitor's code. */
function plainCopy({ Seq }: Library, { key, args, sequence }: Call): seqwise.Seq<unknown> | undefined {
  const [items] = args;
  const isPlain =
    Array.isArray(items) || typeof items === 'string' || items instanceof Set || items instanceof Map;
  if (key === 'from') return isPlain ? Seq.from<unknown>(items) : undefined;
  if (key === 'of') return Seq.from(args);
  const isArithmetic = key === 'range' || key === 'rangeInclusive' || key === 'repeat';
  return isArithmetic && Seq.isSeq(sequence) ? sequence : undefined;
}

/** The elements of the source that a pass never pulled. */
export function unreadOf(library: Library, { calls, used }: Recording): Unread | undefined {
  if (used.isAll) return undefined;
  const source = plainCopy(library, calls[0]);
  if (!source) return { texts: [], more: 'unknown' };
  const size =
    typeof calls[0].args[0] === 'string' && calls[0].key === 'from'
      ? source.count()
      : source.sizeHint().unwrapOr(Infinity);
  const left = size - used.front - used.back;
  if (!(left > 0)) return undefined;
  const shown = Math.min(left, SHOWN);
  // Those next to where the pass stopped.
  const rest = used.back > 0 ? source.rev().skip(used.back) : source.skip(used.front);
  return { texts: rest.take(shown).map(brief).toArray(), more: left - shown };
}
