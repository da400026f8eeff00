// How a paged API is followed from cursor to cursor, and where it ends. `pages` and `paginate` both run on this.
import { isNullish } from '../../core/brand';
import { wrongValue } from '../../core/checks';
import { END, type End } from '../../core/markers';
import type { Awaitable } from '../engine/promises';
import type { AsyncPull } from '../engine/pull';
import { stepped } from '../engine/stepped';
import { Produced } from './produced';
import { RecentCursors } from './recent-cursors';

/** A cursor in a box, so that one which is a promise is not awaited on its way. */
export interface Position {
  readonly next?: unknown;
}

export interface Paging<P> {
  readonly method: string;
  readonly start: unknown;
  readonly positionAfter: (page: P) => Awaitable<Position>;
  readonly endOnRepeat: boolean;
  /** What the error for a cursor that comes again advises. Without this, a cursor may come again. */
  readonly repeatAdvice: string | undefined;
}

/** @param fetching Makes the stage that gives a page for each position. */
export function paged<P>(
  { method, start, positionAfter, endOnRepeat, repeatAdvice }: Paging<P>,
  fetching: (positions: AsyncPull<Position>) => AsyncPull<P>,
): AsyncPull<P> {
  const recent = endOnRepeat || repeatAdvice ? new RecentCursors(method) : undefined;
  let position: Position | End = { next: start };
  const positions = new Produced<Position>(0, () => {
    if (position === END) return END;
    const repeat = recent?.add(position.next);
    if (repeat === 'latest' && endOnRepeat) return END;
    if (repeat && repeatAdvice) throw wrongValue(method, 'a new cursor', position.next, repeatAdvice);
    return position;
  });
  // The cursor is read before the page is handed on, as its receiver may change it.
  return stepped<P, P>(fetching(positions), {
    call: (page) => positionAfter(page),
    accept(page, { next }: Position) {
      position = isNullish(next) || next === false || next === '' ? END : { next };
      return page;
    },
  });
}
