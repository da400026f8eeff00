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
  allEnd,
  anyEnds,
  ENDLESS,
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
  readonly checkAll: boolean;
}

/** A side's pull, as the script sees it. */
export interface JoinInput extends ScriptInput {
  /** Whether all of its keys are to be checked for order. */
  isReadToEnd(): boolean;
}

/** Runs a callback of the user's. */
type Caller = (callback: () => unknown) => unknown;

type Compare = (a: unknown, b: unknown) => Script<number>;

/**
 * How many keys of the longer side are checked after the last row, if that side may be endless. Unsorted, it may have
 * matches further on.
 */
const CHECKED_AHEAD = 1000;

/** Puts `NaN` last, and never shows it to the comparator. */
function keyComparison({ name, order }: Merging, call: Caller): Compare {
  return function* (a, b) {
    if (a === b) return 0;
    if (Number.isNaN(a) || Number.isNaN(b)) return Number(Number.isNaN(a)) - Number(Number.isNaN(b));
    const ranking = yield call(() => order(a, b));
    if (typeof ranking === 'bigint' || (typeof ranking === 'number' && !Number.isNaN(ranking)))
      return Number(ranking);
    throw wrongType(`${name} (sorted)`, `a number from comparing ${describe(a)} and ${describe(b)}`, ranking);
  };
}

/** One side, and the element that it has come to. */
class Side {
  value: unknown = undefined;
  /** Whether that element's key is not nullish. A nullish key matches nothing, and may stand anywhere. */
  hasKey: boolean = false;
  /** The latest key that was not nullish. */
  key: unknown = undefined;
  /** Whether that equals the one before it. */
  isRepeat: boolean = false;
  /** A full join's rows for the latest run of nullish keys. They wait, as a run at the end of a side comes last. */
  readonly keylessRows: unknown[] = [];
  private index: number = -1;

  constructor(
    private readonly label: string,
    readonly input: JoinInput,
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
    const key = yield this.call(() => keyOf(value as never, index));
    this.hasKey = !isNullish(key);
    if (!this.hasKey) return;
    this.key = key;
    const ranking = previous === undefined ? -1 : yield* this.compare(previous, key);
    this.isRepeat = ranking === 0;
    if (ranking > 0) {
      throw new RangeError(
        `${this.label} is not sorted: the key at index ${index}, ${describe(key)}, belongs before ${describe(previous)}`,
      );
    }
    if (this.keylessRows.length > 0) yield* this.emitKeylessRows();
  }

  *emitKeylessRows(): Script<void> {
    for (const row of this.keylessRows.splice(0)) yield new Output(row);
  }

  /** Whether it ends is asked again and again, because that may change with each inner sequence. */
  *checkRest(): Script<void> {
    do for (let checked = 0; checked < CHECKED_AHEAD && !this.hasEnded; checked++) yield* this.advance();
    while (!this.hasEnded && this.input.isReadToEnd());
  }
}

/** In a full join, gives the row for an element of the other side that matches nothing. */
function* passUnmatched(other: Side): Script<void> {
  if (other.hasKey) yield new Output(unmatchedRow(other.value));
  else other.keylessRows.push(unmatchedRow(other.value));
}

/** Reads the other side past `key`, and gives its elements that have that key. A full join emits the rest. */
function* runAt(key: unknown, other: Side, compare: Compare, isFull: boolean): Script<unknown[]> {
  const run: unknown[] = [];
  while (!other.hasEnded) {
    const ranking = other.hasKey ? yield* compare(other.key, key) : -1;
    if (ranking > 0) break;
    if (ranking === 0) run.push(other.value);
    else if (isFull) yield* passUnmatched(other);
    yield* other.advance();
  }
  return run;
}

/** @param afterRows Gets the longer side when there can be no more rows, before its further keys are checked. */
export function* mergedRows(
  how: Merging,
  inputs: readonly JoinInput[],
  call: Caller,
  afterRows?: (longer: JoinInput) => void,
): Script<void> {
  const { name } = how;
  const isFull = name === 'fullJoin';
  const compare = keyComparison(how, call);
  const own = new Side(`${name}: this side`, inputs[0], how.key, compare, call);
  const other = new Side(`${name}: the other side`, inputs[1], how.otherKey, compare, call);
  yield* own.advance();
  if (own.hasEnded && !isFull) return;
  yield* other.advance();
  let run: unknown[] = [];
  while (!own.hasEnded) {
    if (own.hasKey && !own.isRepeat) run = yield* runAt(own.key, other, compare, isFull);
    if (name === 'innerJoin' && run.length === 0 && other.hasEnded) break;
    const rows = rowsOf(JOIN_KINDS[name], own.value, own.hasKey ? run : []);
    if (isFull && !own.hasKey) own.keylessRows.push(rows[0]);
    else for (const row of rows) yield new Output(row);
    yield* own.advance();
  }
  if (!isFull) {
    const longer = own.hasEnded ? other : own;
    afterRows?.(longer.input);
    return yield* longer.checkRest();
  }
  while (!other.hasEnded) {
    yield* passUnmatched(other);
    yield* other.advance();
  }
  yield* own.emitKeylessRows();
  yield* other.emitKeylessRows();
}

export function isReadToEnd({ checkAll }: Merging, side: Plan): boolean {
  return checkAll ? !(side.traits & ENDLESS) : side.isKnownToEnd();
}

export function mergedEnds(name: JoinName, sides: readonly Plan[]): boolean {
  return name === 'innerJoin' ? anyEnds(sides) : allEnd(keptSides(name, sides));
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
    const inputs = sides.map((side) => ({
      next: () => side.next(),
      close: () => side.close(),
      isReadToEnd: () => isReadToEnd(how, side),
    }));
    this.script = mergedRows(how, inputs, (callback) => callback());
  }

  override start(): void {
    for (const side of this.sides) side.start();
  }

  next(): R | End {
    return nextOutput(this.script) as R | End;
  }

  override isKnownToEnd(): boolean {
    return mergedEnds(this.how.name, this.sides);
  }

  override watchSize(report: SizeReport): void {
    watchMerged(this.how.name, this.sides, report);
  }

  override close(): void {
    closeAll(this.sides);
  }
}
