// A paged API, of which each page is a task.
import { isNullish, kindOf } from '../../../core/brand';
import { checkBoolean, checkFunction, checkOptions, wrongType } from '../../../core/checks';
import { END } from '../../../core/markers';
import type { Step } from '../../../engine/step';
import type { Awaitable } from '../../engine/promises';
import type { AsyncPull } from '../../engine/pull';
import type { AsyncRecipe } from '../../engine/recipe';
import { stepped } from '../../engine/stepped';
import { Produced } from '../../sources/produced';
import { RecentCursors } from '../../sources/recent-cursors';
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
}

const METHOD = 'AsyncSeq.pages';

function isLast(next: unknown): boolean {
  // None is an object, and would be taken for a cursor.
  if (kindOf(next) === 'Option') throw wrongType(`${METHOD} (next)`, 'a cursor', next, 'add toUndefined()');
  return isNullish(next) || next === false || next === '';
}

export function pages<P, C>(fetchPage: Task<C | undefined>, options: PagesOptions<P, C>): AsyncRecipe<P> {
  const names = ['next', 'start', 'allowRepeats', 'timeoutMs', 'retry', 'rate'];
  const { next, start, allowRepeats = false, ...taskOptions } = checkOptions(METHOD, options, names);
  const policy = checkTasks(METHOD, fetchPage, taskOptions);
  checkFunction(`${METHOD} (next)`, next);
  checkBoolean(`${METHOD} (allowRepeats)`, allowRepeats);

  const plan = (): AsyncPull<P> => {
    const recent = allowRepeats
      ? undefined
      : new RecentCursors(METHOD, 'if it may come again, pass allowRepeats');
    let cursor: unknown = start ?? undefined;
    const cursors = new Produced(0, () => {
      if (cursor !== END) recent?.add(cursor);
      return cursor as C | undefined;
    });
    // The cursor is read before the page is handed on, as its receiver may change it.
    const noting: Step<P, P> = {
      call: (page) => next(page),
      accept(page, following) {
        cursor = isLast(following) ? END : following;
        return page;
      },
    };
    return stepped(running<C | undefined, P>(cursors, policy), noting);
  };
  return { name: 'pages', depth: 0, plan };
}
