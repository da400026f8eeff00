// A join of two sides that ascend by key. The logic is one script, for sync and async passes alike.
import { isNullish } from '../core/brand';
import type { Callback } from '../core/callbacks';
import { describe, wrongType } from '../core/checks';
import { closeAll } from '../core/closing';
import { END, type End } from '../core/markers';
import type { Comparator } from '../core/order';
import { Pull } from '../engine/pull';
import { nextOrClose, nextOutput, Output, type Script, type ScriptInput } from '../engine/script';
import {
  jointTraits,
  ORIGIN,
  shortestOf,
  UNBOUNDED,
  watchEach,
  watchShortest,
  type Plan,
  type SizeReport,
} from '../engine/traits';
import { JOIN_KINDS, rowsOf, unmatchedRow, type JoinName } from './join-kinds';

export interface Merging {
  readonly name: JoinName;
  readonly key: Callback<never>;
  readonly otherKey: Callback<never>;
  readonly order: Comparator<unknown>;
}

/** Runs a callback of the user's. */
type Caller = (callback: () => unknown) => unknown;

type Compare = (a: unknown, b: unknown) => Script<number>;

/**
 * How many keys of the longer side are checked after the last row. Unsorted, it may have matches further on, and
 * yet it cannot be read to its end, which may never come.
 */
const CHECKED_AHEAD = 1000;

/** Puts nullish keys last, and never shows them to the comparator. */
function comparing({ name, order }: Merging, call: Caller): Compare {
  return function* (a, b) {
    if (isNullish(a) || isNullish(b)) return Number(isNullish(a)) - Number(isNullish(b));
    if (a === b) return 0;
    const ranking = yield call(() => order(a, b));
    if (typeof ranking === 'bigint' || (typeof ranking === 'number' && !Number.isNaN(ranking)))
      return Number(ranking);
    throw wrongType(`${name} (sorted)`, `a number from comparing ${describe(a)} and ${describe(b)}`, ranking);
  };
}

/** One side, and the element that it has come to. */
class Side {
  value: unknown = undefined;
  key: unknown = undefined;
  /** Whether its key equals the one before. */
  isRepeat: boolean = false;
  private index: number = -1;

  constructor(
    private readonly label: string,
    private readonly input: ScriptInput,
    private readonly keyOf: Callback<never>,
    private readonly compare: Compare,
    private readonly call: Caller,
  ) {}

  get hasEnded(): boolean {
    return this.value === END;
  }

  *advance(): Script<void> {
    const { keyOf, key: previous } = this;
    const value = yield* nextOrClose(this.input);
    this.value = value;
    if (value === END) return;
    const index = ++this.index;
    this.key = yield this.call(() => keyOf(value as never, index));
    const ranking = index === 0 ? -1 : yield* this.compare(previous, this.key);
    this.isRepeat = ranking === 0;
    if (ranking > 0) {
      throw new RangeError(
        `${this.label} is not sorted: the key at index ${index}, ${describe(this.key)}, belongs before ${describe(previous)}`,
      );
    }
  }

  *checkAhead(): Script<void> {
    for (let checked = 0; checked < CHECKED_AHEAD && !this.hasEnded; checked++) yield* this.advance();
  }
}

/** Reads the other side past `key`, and gives its elements that have that key. A full join emits those before them. */
function* runAt(key: unknown, other: Side, compare: Compare, isFull: boolean): Script<unknown[]> {
  const run: unknown[] = [];
  if (isNullish(key) && !isFull) return run;
  while (!other.hasEnded && !isNullish(other.key)) {
    const ranking = yield* compare(other.key, key);
    if (ranking > 0) break;
    if (ranking === 0) run.push(other.value);
    else if (isFull) yield new Output(unmatchedRow(other.value));
    yield* other.advance();
  }
  return run;
}

/** @param afterRows Is called when there can be no more rows, before further keys are checked. */
export function* mergedRows(
  how: Merging,
  inputs: readonly ScriptInput[],
  call: Caller,
  afterRows?: () => void,
): Script<void> {
  const { name } = how;
  const isFull = name === 'fullJoin';
  const compare = comparing(how, call);
  const own = new Side(`${name}: this side`, inputs[0], how.key, compare, call);
  const other = new Side(`${name}: the other side`, inputs[1], how.otherKey, compare, call);
  yield* own.advance();
  if (own.hasEnded && !isFull) return;
  yield* other.advance();
  let run: unknown[] = [];
  while (!own.hasEnded) {
    if (!own.isRepeat) run = yield* runAt(own.key, other, compare, isFull);
    if (name === 'innerJoin' && run.length === 0 && other.hasEnded) break;
    for (const row of rowsOf(JOIN_KINDS[name], own.value, run)) yield new Output(row);
    yield* own.advance();
  }
  if (!isFull) {
    afterRows?.();
    return yield* (own.hasEnded ? other : own).checkAhead();
  }
  while (!other.hasEnded) {
    yield new Output(unmatchedRow(other.value));
    yield* other.advance();
  }
}

/** The sides of which every element gives a row. */
function keptSides(name: JoinName, sides: readonly Plan[]): readonly Plan[] {
  return name === 'fullJoin' ? sides : [sides[0]];
}

export function mergedTraits(name: JoinName, sides: readonly Plan[]): number {
  const length =
    name === 'innerJoin' ? shortestOf(sides) : jointTraits(keptSides(name, sides), 0) & UNBOUNDED;
  return (jointTraits(sides, 0) & ORIGIN) | length;
}

export function watchMerged(name: JoinName, sides: readonly Plan[], report: SizeReport): void {
  if (name === 'innerJoin') watchShortest(sides, report);
  else watchEach(keptSides(name, sides), report);
}

export class SortedJoin<R> extends Pull<R> {
  private readonly script: Script<void>;

  constructor(
    private readonly sides: Pull<unknown>[],
    private readonly how: Merging,
  ) {
    super();
    this.traits = mergedTraits(how.name, sides);
    this.script = mergedRows(how, sides, (callback) => callback());
  }

  override start(): void {
    for (const side of this.sides) side.start();
  }

  next(): R | End {
    return nextOutput(this.script) as R | End;
  }

  override watchSize(report: SizeReport): void {
    watchMerged(this.how.name, this.sides, report);
  }

  override close(): void {
    closeAll(this.sides);
  }
}
