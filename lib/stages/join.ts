// The joins. Unless both sides are sorted, each reads the other into an index at its first pull, and then streams this one.
import { isNullish } from '../core/brand';
import { notAsync, type Callback } from '../core/callbacks';
import { checkBoolean, checkFunction, checkOptions, wrongType } from '../core/checks';
import { checkByValue, checkStrictKey } from '../core/keys';
import type { End } from '../core/markers';
import { orderOf, type Comparator } from '../core/order';
import type { Kit } from '../engine/kit';
import { loop, PULLED, type Loop } from '../engine/loop';
import { StagePull, type Pull } from '../engine/pull';
import { atDepth, finite, junction, stage, type Recipe } from '../engine/recipe';
import { refuseSpent } from '../engine/refusals';
import { run } from '../engine/run';
import type { Terminal } from '../engine/terminal';
import { DIRECT, ORIGIN } from '../engine/traits';
import { toRecipe } from '../sources/from';
import { KIT } from './composed';
import { indexing, type Index } from './join-index';
import {
  JOIN_KINDS,
  rowsOf,
  unmatchedRow,
  type JoinKind,
  type JoinName,
  type JoinOptions,
} from './join-kinds';
import { SortedJoin, type Merging } from './sorted-join';

/** A join's arguments, checked. */
export interface Join {
  readonly name: JoinName;
  readonly kind: JoinKind;
  /** This side's key. */
  readonly fn: Callback<never>;
  readonly byValue: boolean | undefined;
  /** Reads the other side. */
  readonly indexing: Terminal<never, Index>;
  /** Set if both sides are sorted. */
  readonly merging: Merging | undefined;
}

export function checkJoin(
  name: JoinName,
  key: Callback<never>,
  otherKey: Callback<never>,
  options: JoinOptions<never, unknown> = {},
): Join {
  checkFunction(name, key);
  checkFunction(name, otherKey);
  const {
    sorted = false,
    checkAll = false,
    byValue: given,
  } = checkOptions(name, options, ['byValue', 'sorted', 'checkAll']);
  checkBoolean(`${name} (checkAll)`, checkAll);
  const byValue = checkByValue(name, { byValue: given });
  if (typeof sorted !== 'boolean' && typeof sorted !== 'function')
    throw wrongType(`${name} (sorted)`, 'a boolean or a comparator', sorted);
  const compare = typeof sorted === 'function' ? (sorted as Comparator<unknown>) : undefined;
  const merging = sorted ? { name, key, otherKey, checkAll, order: orderOf(name, compare) } : undefined;
  return {
    name,
    kind: JOIN_KINDS[name],
    fn: key,
    byValue,
    indexing: indexing(name, otherKey, byValue),
    merging,
  };
}

const NO_MATCHES: readonly unknown[] = [];

/** The other side's elements that have this key. */
function matchesOf(join: Join, index: Index, key: unknown): readonly unknown[] {
  if (isNullish(key)) return NO_MATCHES;
  const matches = index.get(key);
  if (matches === undefined) checkStrictKey(join.name, key, join.byValue);
  return matches ?? NO_MATCHES;
}

/** The stages of a join, over an input that has the index ready before it gives an element. */
export function joined<P>(
  kit: Pick<Kit<P>, 'stepped' | 'spreading'>,
  input: P,
  join: Join,
  getIndex: () => Index,
): P {
  const { name, kind, fn } = join;
  const find = (key: unknown): readonly unknown[] => matchesOf(join, getIndex(), key);
  if (name === 'groupJoin')
    return kit.stepped(input, { fn, accept: (value, key) => kind.row(value, find(key), 0), sized: true });
  const end = name === 'fullJoin' ? () => getIndex().unmatched!().map(unmatchedRow) : undefined;
  return kit.spreading(input, { fn, accept: (value, key) => rowsOf(kind, value, find(key)), end });
}

/** Reads the other side at its first pull. */
class Indexing<T> extends StagePull<T, T> {
  index: Index | undefined = undefined;

  constructor(
    input: Pull<T>,
    private readonly join: SyncJoin,
  ) {
    super(input, DIRECT);
    this.traits |= join.other.plan().traits & ORIGIN;
  }

  next(): T | End {
    this.index ??= this.join.load() as Index;
    return this.input.next();
  }

  override size(): number {
    return this.input.size();
  }
}

/** What a join's loop text takes. */
export interface LoadingJoin extends Join {
  /** Refuses the other side if it is used up. */
  check?(): void;
  /** Reads the other side. */
  load(): unknown;
}

interface SyncJoin extends LoadingJoin {
  readonly other: Recipe<never>;
}

function check(this: SyncJoin): void {
  refuseSpent(this.other.plan());
}

function load(this: SyncJoin): Index {
  return run(this.other, this.indexing);
}

function open(input: Pull<unknown>, join: SyncJoin): Pull<unknown> {
  const indexing = new Indexing(input, join);
  return joined(KIT, indexing, join, () => indexing.index!);
}

/** Each kind has a text of its own, so that no two share a function. */
/*#__NO_SIDE_EFFECTS__*/
function joinLoop(): Loop {
  return loop({
    suitsAsync: true,
    uses: { matchesOf },
    setup: `
      const join$ = recipe$.arg;
      const { fn: keyOf$, kind: kind$ } = join$;
      let index$ = 0;
      join$.check?.();`,
    start: () => 'const lookup$ = await ready(join$.load());',
    body: (rest) => `
      const left$ = value;
      const key$ = await keyOf$(left$, index$++);
      const matches$ = matchesOf(join$, lookup$, key$);
      for (let position$ = 0, count$ = kind$.count(matches$); position$ < count$; position$++) {
        value = kind$.row(left$, matches$, position$);
        ${rest}
      }`,
  });
}

export const JOIN_LOOPS: Record<JoinName, Loop> = {
  innerJoin: joinLoop(),
  leftJoin: joinLoop(),
  groupJoin: joinLoop(),
  fullJoin: PULLED,
};

export function joinWith<R>(
  name: JoinName,
  input: Recipe<unknown>,
  source: Iterable<unknown>,
  key: Callback<never>,
  otherKey: Callback<never>,
  options: JoinOptions<never> | undefined,
): Recipe<R> {
  const other = toRecipe(name, source) as Recipe<never>;
  notAsync(name, options?.sorted);
  const checked = checkJoin(name, notAsync(name, key), notAsync(name, otherKey), options);
  const { merging } = checked;
  if (merging) return junction(name, [input, other], (sides) => new SortedJoin<R>(sides, merging));
  const join: SyncJoin = Object.assign(checked, { other: finite(name, other), check, load });
  // This side must be open before the other is read, as it is on the pull path.
  const text = input.shape.source.startsLate ? PULLED : JOIN_LOOPS[name];
  return stage(name, atDepth(input, Math.max(input.depth, other.depth)), open, join, text, key) as Recipe<R>;
}
