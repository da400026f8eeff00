import { wrongValue } from '../../core/checks';
import { keySet, type KeySet } from '../../core/keys';
import { SKIP } from '../../core/markers';
import { Ring } from '../../core/ring';

const REMEMBERED = 1000;

/** Catches a paged API that goes round in a circle, in bounded memory. */
export class RecentCursors {
  private readonly seen: KeySet<unknown>;
  private readonly order: Ring<unknown> = new Ring(REMEMBERED);

  constructor(
    private readonly method: string,
    private readonly advice: string,
  ) {
    // By value, as a cursor may be an object, which each response makes anew.
    this.seen = keySet(method, true);
  }

  /** Notes the cursor that is about to be used, and throws if it has been. */
  add(cursor: unknown): void {
    if (this.seen.has(cursor)) throw wrongValue(this.method, 'a new cursor', cursor, this.advice);
    this.seen.add(cursor);
    const oldest = this.order.add(cursor);
    if (oldest !== SKIP) this.seen.delete(oldest);
  }
}
