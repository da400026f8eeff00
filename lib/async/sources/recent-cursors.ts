import { isObject, tagOf } from '../../core/brand';
import { equalKeys, shapeOf } from '../../core/hashing';
import { keySet, type KeySet } from '../../core/keys';
import { SKIP } from '../../core/markers';
import { Ring } from '../../core/ring';

const REMEMBERED = 1000;

/** How far into a cursor's arrays and plain objects a URL is looked for. */
const DEPTH = 4;

/** The cursor as a key that compares by value. A URL would otherwise equal only itself. */
function keyOf(cursor: unknown, depth: number = DEPTH): unknown {
  if (!isObject(cursor) || depth === 0) return cursor;
  const tag = tagOf(cursor);
  if (tag === 'URL' || tag === 'URLSearchParams') return [tag, String(cursor)];
  if (Array.isArray(cursor)) return cursor.map((part) => keyOf(part, depth - 1));
  if (shapeOf(cursor) !== 'fields') return cursor;
  const fields = Object.entries(cursor).map(([name, part]) => [name, keyOf(part, depth - 1)]);
  return { ...cursor, ...Object.fromEntries(fields) };
}

/** Catches a paged API that goes round in a circle, in bounded memory. */
export class RecentCursors {
  private readonly seen: KeySet<unknown>;
  private readonly order: Ring<unknown> = new Ring(REMEMBERED);
  private latest: unknown = SKIP;

  constructor(method: string) {
    // By value, as a cursor may be an object, which each response makes anew.
    this.seen = keySet(method, true);
  }

  /** Notes the cursor that is about to be used, and tells whether it has been: just now, or earlier. */
  add(cursor: unknown): 'latest' | 'earlier' | undefined {
    const { latest } = this;
    const key = keyOf(cursor);
    this.latest = key;
    if (this.seen.has(key)) return equalKeys(key, latest) ? 'latest' : 'earlier';
    this.seen.add(key);
    const oldest = this.order.add(key);
    if (oldest !== SKIP) this.seen.delete(oldest);
    return undefined;
  }
}
