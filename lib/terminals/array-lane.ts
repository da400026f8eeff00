// The commonest pipelines are steps and takes over an array, and most arrays are short. Setting up
// pulls would take longer than such a pass, so one plain loop runs it straight from the recipe.
import { MAX_PARTS, Part } from '../compile/part';
import { finish, PAUSED, prelude } from '../compile/policy';
import { settings } from '../compile/settings';
import { passes } from '../core/callbacks';
import { fragment } from '../core/fragment';
import { END, PULLED } from '../core/pull';
import type { Recipe } from '../core/recipe';
import { SKIP, type Callback, type Operator, type Sink, type Step } from '../core/step';
import { FILTER_CODE } from '../stages/filter';
import { MAP_CODE } from '../stages/map';
import { applyStep, codeOf, stepped } from '../stages/stepped';
import { TAKE_CODE } from '../stages/stride';
import { ONE_PAGE_CODE, PAGE_LENGTH, TO_ARRAY_CODE, type ToArray } from './collect';
import { FOLD_CODE, type Fold } from './fold';

type AnyFold = Fold<unknown, unknown>;

/** Counts beyond this would not fit the engine's small integers, and would slow every later pass. */
const MAX_COUNT = 2 ** 30;

// The source's part has the array as its `step`, and reads from `index` up to `left`.
const SOURCE_CODE = fragment({
  isSource: true,
  setup: 'const a$=p$.step,e$=p$.left;let i$=p$.index;',
  body: 'if(i$>=e$)break pass;v=a$[i$++];',
});

/** Does what the generated loop would, for at most `budget` elements. */
function walk(source: Part, budget: number): number {
  const items = source.step as ArrayLike<unknown>;
  const start = source.index;
  const end = budget < source.left - start ? start + (budget | 0) : source.left;
  let position = start;
  let over = false;
  while (position < end && !over) {
    let value = items[position++];
    // The commonest parts get calls of their own, where the engine can inline them.
    for (let part = source.next; part !== undefined; part = part.next) {
      const { code, fn, step } = part;
      const index = part.index++;
      if (code === MAP_CODE) value = fn!(value, index);
      else if (code === FILTER_CODE) {
        if (!passes(fn!(value, index))) break;
      } else if (code === FOLD_CODE) (step as AnyFold).accept(value, (step as AnyFold).call(value, index));
      else if (code === ONE_PAGE_CODE || code === TO_ARRAY_CODE) (step as ToArray<unknown>).accept(value);
      else if (code === TAKE_CODE) over = --part.left === 0 || over;
      else {
        value = applyStep(step as Step<unknown, unknown>, part.hasCall, fn, value, index);
        if (value === END) over = true;
        if (value === END || value === SKIP) break;
      }
    }
  }
  source.index = position;
  return over || position === source.left ? position - start : PAUSED;
}

function partOf(step: Step<unknown, unknown>, next: Part | undefined): Part {
  const fn = step.fn as Callback<unknown> | undefined;
  return new Part(codeOf(step, fn), fn, next, undefined, step, 0, step.call !== undefined);
}

/** Feeds the whole pass to the sink and returns true, or does nothing if the pipeline is of another kind. */
export function runInLane(recipe: Recipe<unknown>, sink: Sink<unknown, unknown>): boolean {
  if (recipe.depth > MAX_PARTS) return false;
  const last = partOf(sink, undefined);
  let first = last;
  let mayStopEarly = sink.needs === 'nothing';
  for (; recipe.input; recipe = recipe.input) {
    const { name, arg } = recipe;
    if (name === 'map' || name === 'filter') {
      first = new Part(name === 'map' ? MAP_CODE : FILTER_CODE, arg as Callback<unknown>, first);
    } else if (name === 'take' && arg !== 0 && (arg as number) < MAX_COUNT) {
      first = new Part(TAKE_CODE, undefined, first, undefined, undefined, (arg as number) | 0);
      mayStopEarly ||= first.left < settings.shortInput;
    } else if (recipe.open === stepped) {
      first = partOf((arg as Operator<unknown, unknown>).create(), first);
      if (first.code === PULLED) return false;
    } else return false;
  }
  if (recipe.name !== 'array') return false;
  const { length } = recipe.arg as ArrayLike<unknown>;
  if (!(length < MAX_COUNT)) return false;

  if (last.code === TO_ARRAY_CODE && length < PAGE_LENGTH) last.code = ONE_PAGE_CODE;
  const source = new Part(SOURCE_CODE, undefined, first, undefined, recipe.arg, length | 0);
  const budget = prelude(length, mayStopEarly);
  if (budget === 0 || walk(source, budget) === PAUSED) finish(source, length, walk);
  return true;
}
