import { isObject } from '../../core/brand';
import { checkFunction, wrongType, wrongValue } from '../../core/checks';
import { keyEquality } from '../../core/keys';
import { END } from '../../core/markers';
import { Flatten } from '../engine/flatten';
import type { Awaitable } from '../engine/promises';
import type { AsyncPull } from '../engine/pull';
import type { AsyncRecipe } from '../engine/recipe';
import type { Scope } from '../engine/scope';
import { planInner, spreads, type AnyIterable } from './from';
import { producing } from './live/charge';
import { Produced } from './produced';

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
    let cursor: C | undefined;
    let last: Pick<Page<T, C>, 'next'> | undefined;
    const pages = new Produced(0, async () => {
      if (last) {
        const { next } = last;
        if (next === null || next === undefined || next === '') return END;
        // A cursor may be an object, which each response makes anew.
        if (keyEquality(true)(next, cursor))
          throw wrongValue(METHOD, 'a new cursor', next, 'this one would fetch the same page for ever');
        cursor = next;
      }
      const page = await fetchPage(cursor);
      if (!isObject(page) || !spreads(page.items))
        throw wrongType(METHOD, 'a page like { items: [], next }', page);
      last = { next: page.next };
      return hold(page.items, 0);
    });
    return new Flatten(pages, (pageItems) => planInner(METHOD, pageItems, scope));
  };
  return { name: 'paginate', depth: 0, plan };
}
