import { isObject } from '../../core/brand';
import { checkFunction, wrongType } from '../../core/checks';
import { MAP } from '../../stages/map';
import { Flatten } from '../engine/flatten';
import { andThen, type Awaitable } from '../engine/promises';
import type { AsyncPull } from '../engine/pull';
import type { AsyncRecipe } from '../engine/recipe';
import type { Scope } from '../engine/scope';
import { stepped } from '../engine/stepped';
import { innerOf, spreads, type AnyIterable } from './from';
import { producing } from './live/charge';
import { paged, type Paging, type Position } from './paging';

/** One answer of a paged API, for {@link AsyncSeq.paginate}. */
export interface Page<T, C> {
  readonly items: AnyIterable<T>;
  /** The cursor of the next page. There is none if this is `null`, `undefined`, `false` or `''`. */
  readonly next?: C | null | undefined;
}

const METHOD = 'AsyncSeq.paginate';

const PAGING: Paging<Page<unknown, unknown>> = {
  method: METHOD,
  start: undefined,
  positionAfter: (page) => page,
  endOnRepeat: false,
  repeatAdvice: 'if that is how the API ends, use AsyncSeq.pages with endOnRepeat',
};

export function paginate<T, C>(
  fetchPage: (cursor: C | undefined) => Awaitable<Page<T, C | false>>,
): AsyncRecipe<T> {
  checkFunction(METHOD, fetchPage);
  const plan = (scope: Scope): AsyncPull<T> => {
    const hold = producing((pageItems) => pageItems, scope);
    const checked = (page: Page<T, C>): unknown => {
      if (!isObject(page) || !spreads(page.items))
        throw wrongType(METHOD, 'a page like { items: [], next }', page);
      const { next } = page;
      return andThen(hold(page.items, 0), (items) => ({ items, next }));
    };
    // It is no task, so an early exit does not wait for it.
    const fetch = ({ next }: Position): unknown => andThen(fetchPage(next as C | undefined), checked);
    const pages = paged(PAGING, (positions) => stepped(positions, MAP, fetch));
    return new Flatten(pages, (page) => innerOf(METHOD, (page as Page<T, C>).items, scope));
  };
  return { name: 'paginate', depth: 0, plan };
}
