import { isNullish, isObject } from '../../core/brand';
import { checkFunction, wrongType } from '../../core/checks';
import { END } from '../../core/markers';
import { Flatten } from '../engine/flatten';
import { andThen, type Awaitable } from '../engine/promises';
import type { AsyncPull } from '../engine/pull';
import type { AsyncRecipe } from '../engine/recipe';
import type { Scope } from '../engine/scope';
import { innerOf, spreads, type AnyIterable } from './from';
import { producing } from './live/charge';
import { Produced } from './produced';
import { RecentCursors } from './recent-cursors';

/** One answer of a paged API, for {@link AsyncSeq.paginate}. */
export interface Page<T, C> {
  readonly items: AnyIterable<T>;
  /** The cursor of the next page. There is none if this is `null`, `undefined` or `''`. */
  readonly next?: C | null | undefined;
}

const METHOD = 'AsyncSeq.paginate';

export function paginate<T, C>(fetchPage: (cursor: C | undefined) => Awaitable<Page<T, C>>): AsyncRecipe<T> {
  checkFunction(METHOD, fetchPage);
  const plan = (scope: Scope): AsyncPull<T> => {
    const hold = producing((pageItems) => pageItems, scope);
    const recent = new RecentCursors(METHOD, 'this one would fetch the same pages for ever');
    let cursor: C | undefined;
    let last: Pick<Page<T, C>, 'next'> | undefined;
    const pages = new Produced(0, () => {
      if (last) {
        const { next } = last;
        if (isNullish(next) || next === '') return END;
        recent.add(next);
        cursor = next;
      }
      return andThen(fetchPage(cursor), (page: Page<T, C>) => {
        if (!isObject(page) || !spreads(page.items))
          throw wrongType(METHOD, 'a page like { items: [], next }', page);
        last = { next: page.next };
        return hold(page.items, 0);
      });
    });
    return new Flatten(pages, (pageItems) => innerOf(METHOD, pageItems, scope));
  };
  return { name: 'paginate', depth: 0, plan };
}
