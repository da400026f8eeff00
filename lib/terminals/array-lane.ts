// The commonest pipelines are maps, filters and takes over an array, and most arrays are short. Setting up
// pulls would take longer than such a pass, so one plain loop runs it straight from the recipe.
import { finish, MAX_PARTS, PAUSED, prelude } from '../compile/policy';
import { settings } from '../compile/settings';
import type { Fragment, Part } from '../core/fragment';
import { END } from '../core/pull';
import type { Recipe } from '../core/recipe';
import type { Callback, Sink } from '../core/step';
import { ArrayPull } from '../sources/array';
import { FILTER } from '../stages/filter';
import { MAP } from '../stages/map';
import { codeOf } from '../stages/stepped';
import { TAKE } from '../stages/stride';
import { ToArray } from './collect';
import { Fold } from './fold';

/** A stage, or the sink. Its fields are named as in the pulls, so the same fragments can read them. */
class Link implements Part {
  index: number = 0;

  constructor(
    readonly name: string,
    readonly fn: Callback<unknown> | undefined,
    public left: number,
    readonly step: Sink<unknown, unknown> | undefined,
    readonly next: Link | undefined,
  ) {}
}

/** Runs the elements from `start` to `end`. Returns where it stopped, as `~position` if the pass is over. */
function walk(items: ArrayLike<unknown>, start: number, end: number, first: Link, last: Link): number {
  const sink = last.step!;
  // The same calls stand in several places below, so that the commonest sinks are inlined at their own.
  const fold = sink instanceof Fold ? sink : undefined;
  const toArray = sink instanceof ToArray ? sink : undefined;
  const hasCall = !fold && !toArray && sink.call !== undefined;
  let over = false;
  let position = start;
  elements: while (position < end && !over) {
    let value = items[position++];
    for (let link = first; link !== last; link = link.next!) {
      const { fn } = link;
      if (fn === undefined) {
        if (--link.left === 0) over = true;
      } else if (link.name === 'map') value = fn(value, link.index++);
      else if (!fn(value, link.index++)) continue elements;
    }
    const index = last.index++;
    if (fold) fold.accept(value, fold.call(value, index));
    else if (toArray) toArray.accept(value);
    else {
      const { fn } = last;
      const result = hasCall ? sink.call!(value, index) : fn ? fn(value, index) : value;
      if (sink.accept(value, result as never, index) === END) over = true;
    }
  }
  return over ? ~position : position;
}

function finishLong(
  items: ArrayLike<unknown>,
  position: number,
  length: number,
  first: Link,
  last: Link,
): void {
  const source = new ArrayPull(items);
  source.position = position;
  source.left = length - position;
  const parts: Part[] = [source];
  const fragments: Fragment[] = [source.code()];
  for (let link: Link | undefined = first; link; link = link.next) {
    parts.push(link);
    fragments.push(
      link === last
        ? codeOf(link.step!, link.fn)
        : link.fn
          ? (link.name === 'map' ? MAP : FILTER).code!
          : TAKE,
    );
  }
  finish(parts.reverse(), fragments.reverse(), (budget) => {
    const start = source.position;
    const reached = walk(items, start, Math.min(length, start + budget), first, last);
    if (reached < 0 || reached === length) return (reached < 0 ? ~reached : reached) - start;
    source.drop(reached - start, false);
    return PAUSED;
  });
}

/** Feeds the whole pass to the sink and returns true, or does nothing if the pipeline is of another kind. */
export function runInLane(recipe: Recipe<unknown>, sink: Sink<unknown, unknown>): boolean {
  if (recipe.depth > MAX_PARTS) return false;
  const last = new Link('', sink.fn as Callback<unknown> | undefined, 0, sink, undefined);
  let first = last;
  let mayStopEarly = sink.needs === 'nothing';
  for (; recipe.input; recipe = recipe.input) {
    const { name, arg } = recipe;
    if (name === 'map' || name === 'filter')
      first = new Link(name, arg as Callback<unknown>, 0, undefined, first);
    else if (name === 'take' && arg !== 0 && (arg as number) < 2 ** 30) {
      first = new Link(name, undefined, arg as number, undefined, first);
      mayStopEarly ||= first.left <= settings.shortInput;
    } else return false;
  }
  if (recipe.name !== 'array') return false;
  const items = recipe.arg as ArrayLike<unknown>;
  const { length } = items;
  if (!(length < 2 ** 30)) return false;

  const budget = prelude(length, mayStopEarly);
  const reached = budget && walk(items, 0, budget < length ? budget : length, first, last);
  if (reached >= 0 && reached < length) finishLong(items, reached, length, first, last);
  return true;
}
