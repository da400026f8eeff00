// A paged API, of which each page is a task.
import { kindOf } from '../../../core/brand';
import { checkBoolean, checkFunction, checkOptions, wrongType } from '../../../core/checks';
import { andThen, type Awaitable } from '../../engine/promises';
import type { AsyncRecipe } from '../../engine/recipe';
import { paged, type Paging, type Position } from '../../sources/paging';
import type { Task } from './runner';
import { checkTasks, running, type TaskOptions } from './tasks';

/** What {@link AsyncSeq.pages} accepts, for pages `P` and cursors `C`. */
export interface PagesOptions<P, C = string> extends Pick<TaskOptions, 'timeoutMs' | 'retry' | 'rate'> {
  /** Gives the cursor of the page after this one. `null`, `undefined`, `false` and `''` end the pass. */
  next: (page: P) => Awaitable<NoInfer<C> | null | undefined | false | ''>;
  /** The first cursor, such as one from a checkpoint. Without one, `fetchPage` first gets `undefined`. */
  start?: C | null;
  /** Lets a cursor come again, as a scroll id does. Otherwise one of the last thousand is a `RangeError`. */
  allowRepeats?: boolean;
  /** Ends the pass after a page that returns the cursor that fetched it, as several AWS APIs do. */
  endOnRepeat?: boolean;
}

const METHOD = 'AsyncSeq.pages';

function positionOf(next: unknown): Position {
  // None is an object, and would be taken for a cursor.
  if (kindOf(next) === 'Option') throw wrongType(`${METHOD} (next)`, 'a cursor', next, 'add toUndefined()');
  return { next };
}

export function pages<P, C>(fetchPage: Task<C | undefined>, options: PagesOptions<P, C>): AsyncRecipe<P> {
  const names = ['next', 'start', 'allowRepeats', 'endOnRepeat', 'timeoutMs', 'retry', 'rate'];
  const {
    next,
    start,
    allowRepeats = false,
    endOnRepeat = false,
    ...taskOptions
  } = checkOptions(METHOD, options, names);
  checkFunction(METHOD, fetchPage);
  const fetch: Task<Position> = (position, context) =>
    andThen(position.next, (cursor: C | undefined) => fetchPage(cursor, context));
  const policy = checkTasks(METHOD, fetch, taskOptions);
  checkFunction(`${METHOD} (next)`, next);
  const paging: Paging<P> = {
    method: METHOD,
    start: start ?? undefined,
    positionAfter: (page) => andThen(next(page), positionOf),
    endOnRepeat: checkBoolean(`${METHOD} (endOnRepeat)`, endOnRepeat),
    repeatAdvice: checkBoolean(`${METHOD} (allowRepeats)`, allowRepeats)
      ? undefined
      : 'if that is how the API ends, pass endOnRepeat; if it may come again, pass allowRepeats',
  };
  return { name: 'pages', depth: 0, plan: () => paged(paging, (positions) => running(positions, policy)) };
}
