// The joins. Each reads the other side into an index at its first pull, and then streams this side.
import { notAsync, type Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { checkByValue, checkKey, type KeyMap, type KeyOptions } from '../core/keys';
import type { End } from '../core/markers';
import type { Kit } from '../engine/kit';
import { loop, PULLED, type Loop } from '../engine/loop';
import { Stage, type Pull } from '../engine/pull';
import { atDepth, finite, stage, type Recipe } from '../engine/recipe';
import { refuseSpent } from '../engine/refusals';
import { run } from '../engine/run';
import type { Terminal } from '../engine/terminal';
import { DIRECT, ORIGIN } from '../engine/traits';
import { NONE, some } from '../option';
import { toRecipe } from '../sources/from';
import { KIT } from './composed';
import { grouping } from './group-by';

export type JoinName = 'innerJoin' | 'leftJoin' | 'groupJoin';

export type Index = KeyMap<unknown, unknown[]>;

/** A join's arguments, checked. */
export interface Join {
  readonly name: JoinName;
  /** This side's key. */
  readonly fn: Callback<never>;
  readonly byValue: boolean | undefined;
  /** Reads the other side. */
  readonly indexing: Terminal<never, Index>;
}

export function checkJoin(
  name: JoinName,
  key: Callback<never>,
  otherKey: Callback<never>,
  options: KeyOptions | undefined,
): Join {
  checkFunction(name, key);
  const byValue = checkByValue(name, options);
  const indexing = grouping(name, otherKey, { byValue }, (index: Index) => {
    if (byValue === undefined)
      for (const indexed of (index as Map<unknown, unknown>).keys()) checkKey(name, indexed, byValue);
    return index;
  });
  return { name, fn: key, byValue, indexing };
}

/** The other side's elements that have this key, if any do. */
function matchesOf(join: Join, index: Index, key: unknown): unknown[] | undefined {
  if (key === null || key === undefined) return undefined;
  const matches = index.get(key);
  if (matches === undefined) checkKey(join.name, key, join.byValue);
  return matches;
}

/** The stages of a join, over an input that has the index ready before it gives an element. */
export function joined<P>(
  kit: Pick<Kit<P>, 'stepped' | 'spreading'>,
  input: P,
  join: Join,
  getIndex: () => Index,
): P {
  const { name, fn } = join;
  const find = (key: unknown): unknown[] => matchesOf(join, getIndex(), key) ?? [];
  if (name === 'groupJoin')
    return kit.stepped(input, { fn, accept: (value, key) => [value, find(key).slice()], sized: true });
  const accept = (value: unknown, key: unknown): unknown[] => {
    const matches = find(key);
    if (name === 'innerJoin') return matches.map((match) => [value, match]);
    return matches.length > 0 ? matches.map((match) => [value, some(match)]) : [[value, NONE]];
  };
  return kit.spreading(input, { fn, accept });
}

/** Reads the other side at its first pull. */
class Indexing<T> extends Stage<T, T> {
  index: Index | undefined = undefined;

  constructor(
    input: Pull<T>,
    private readonly join: SyncJoin,
  ) {
    super(input, DIRECT);
    this.traits |= join.other.plan().traits & ORIGIN;
  }

  next(): T | End {
    this.index ??= run(this.join.other, this.join.indexing);
    return this.input.next();
  }

  override size(): number {
    return this.input.size();
  }
}

interface SyncJoin extends Join {
  readonly other: Recipe<never>;
}

function open(input: Pull<unknown>, join: SyncJoin): Pull<unknown> {
  const indexing = new Indexing(input, join);
  return joined(KIT, indexing, join, () => indexing.index!);
}

/** @param emit The text for one element `left$`, whose `matches$` may be undefined. */
/*#__NO_SIDE_EFFECTS__*/
function joinLoop(emit: (rest: string) => string): Loop {
  return loop({
    uses: { matchesOf, NONE, refuseSpent, run, some },
    setup: `
      const join$ = recipe$.arg;
      const keyOf$ = join$.fn;
      let index$ = 0;
      refuseSpent(join$.other.plan());`,
    start: () => 'const lookup$ = run(join$.other, join$.indexing);',
    body: (rest) => `
      const left$ = value;
      const matches$ = matchesOf(join$, lookup$, keyOf$(left$, index$++));
      ${emit(rest)}`,
  });
}

const JOIN_LOOPS: Record<JoinName, Loop> = {
  innerJoin: joinLoop(
    (rest) => `
      for (let position$ = 0; matches$ !== undefined && position$ < matches$.length; position$++) {
        value = [left$, matches$[position$]];
        ${rest}
      }`,
  ),
  leftJoin: joinLoop(
    (rest) => `
      for (let position$ = 0; position$ < (matches$?.length ?? 1); position$++) {
        value = [left$, matches$ === undefined ? NONE : some(matches$[position$])];
        ${rest}
      }`,
  ),
  groupJoin: joinLoop(
    (rest) => `
      value = [left$, matches$ === undefined ? [] : matches$.slice()];
      ${rest}`,
  ),
};

export function joinWith<R>(
  name: JoinName,
  input: Recipe<unknown>,
  source: Iterable<unknown>,
  key: Callback<never>,
  otherKey: Callback<never>,
  options: KeyOptions | undefined,
): Recipe<R> {
  const other = finite(name, toRecipe(name, source)) as Recipe<never>;
  const join: SyncJoin = Object.assign(
    checkJoin(name, notAsync(name, key), notAsync(name, otherKey), options),
    { other },
  );
  // This side must be open before the other is read, as it is on the pull path.
  const text = input.shape.source.startsLate ? PULLED : JOIN_LOOPS[name];
  return stage(name, atDepth(input, Math.max(input.depth, other.depth)), open, join, text, key) as Recipe<R>;
}
