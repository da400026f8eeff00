// The one sort. It orders positions by a column of keys, and each run of ties by the next column.
import { lateness } from './order';
import { analyse, type Column, type TypedColumn } from './sort-columns';
import { NumberSorter, pick, positionsUpTo, SHORT_RUN } from './sort-numbers';

/** What is left to do for the positions from `start` to `end`, whose strings agree on `offset` code units. */
type Run = [start: number, end: number, level: number, offset: number];

/** Strings that agree for this long are left to the engine, which gets through a shared start far faster. */
const LONGEST_OFFSET = 48;

class Sorter {
  private numbers: NumberSorter | undefined = undefined;
  private readonly runs: Run[] = [];

  constructor(
    private readonly positions: number[],
    private readonly columns: readonly TypedColumn[],
  ) {}

  sort(): void {
    this.add(0, this.positions.length, 0, 0);
    for (let run = this.runs.pop(); run; run = this.runs.pop()) {
      const [start, end, level, offset] = run;
      const { type, hasLate } = this.columns[level];
      const ordinaryEnd =
        hasLate && type !== 'other' && offset === 0 ? this.moveLateBack(start, end, level) : end;
      if (type === 'other' || offset > LONGEST_OFFSET) this.sortByComparators(start, end, level);
      else if (
        ordinaryEnd - start <= SHORT_RUN ||
        (offset === 0 && this.isInOrder(start, ordinaryEnd, level))
      )
        this.insertEach(start, ordinaryEnd, level);
      else if (type === 'number') this.sortNumbers(start, ordinaryEnd, level);
      else this.sortStrings(start, ordinaryEnd, level, offset);
    }
  }

  private add(start: number, end: number, level: number, offset: number): void {
    if (end - start > 1 && level < this.columns.length) this.runs.push([start, end, level, offset]);
  }

  /** Gives where the NaNs, nulls and undefineds now start. */
  private moveLateBack(start: number, end: number, level: number): number {
    const { positions } = this;
    const { keys } = this.columns[level];
    const byLateness: number[][] = [[], [], [], []];
    for (let i = start; i < end; i++) byLateness[lateness(keys[positions[i]])].push(positions[i]);
    let target = start;
    for (const tied of byLateness) {
      if (tied !== byLateness[0]) this.add(target, target + tied.length, level + 1, 0);
      for (const position of tied) positions[target++] = position;
    }
    return start + byLateness[0].length;
  }

  /** Array's own sort, so that any comparator gives what it gives there. */
  private sortByComparators(start: number, end: number, level: number): void {
    const { positions } = this;
    const columns = this.columns.slice(level);
    const sorted = positions.slice(start, end).sort((a, b) => {
      for (const { keys, order } of columns) {
        const ranking = order(keys[a], keys[b]);
        if (ranking < 0 || ranking > 0) return ranking;
      }
      return 0;
    });
    sorted.forEach((position, i) => {
      positions[start + i] = position;
    });
  }

  private isInOrder(start: number, end: number, level: number): boolean {
    const column = this.columns[level];
    for (let i = start + 1; i < end; i++)
      if (goesBefore(column, this.positions[i], this.positions[i - 1])) return false;
    return true;
  }

  private insertEach(start: number, end: number, level: number): void {
    const { positions } = this;
    const column = this.columns[level];
    for (let i = start + 1; i < end; i++) {
      const position = positions[i];
      let hole = i;
      for (; hole > start && goesBefore(column, position, positions[hole - 1]); hole--)
        positions[hole] = positions[hole - 1];
      positions[hole] = position;
    }
    if (level + 1 < this.columns.length)
      forEachTie(
        start,
        end,
        (i) => column.keys[positions[i]],
        (from, to) => this.add(from, to, level + 1, 0),
      );
  }

  private sortNumbers(start: number, end: number, level: number): void {
    const { positions } = this;
    const { keys, direction } = this.columns[level];
    this.numbers ??= new NumberSorter(positions);
    const sortKeys = this.numbers.keys;
    for (let i = start; i < end; i++) sortKeys[i] = direction * (keys[positions[i]] as number);
    this.numbers.sort(start, end);
    if (level + 1 < this.columns.length)
      forEachTie(
        start,
        end,
        (i) => sortKeys[i],
        (from, to) => this.add(from, to, level + 1, 0),
      );
  }

  /** Sorts by a number made of the next few code units, and leaves ties for the units after those. */
  private sortStrings(start: number, end: number, level: number, offset: number): void {
    const { positions } = this;
    const { direction } = this.columns[level];
    const keys = this.columns[level].keys as readonly string[];
    this.numbers ??= new NumberSorter(positions);
    const sortKeys = this.numbers.keys;
    const packAll = (packing: Packing): boolean => {
      for (let i = start; i < end; i++) {
        sortKeys[i] = direction * pack(keys[positions[i]], offset, packing);
        if (Number.isNaN(sortKeys[i])) return false;
      }
      return true;
    };
    const { width } = [ASCII, ANY_TEXT].find(packAll)!;
    this.numbers.sort(start, end);
    forEachTie(
      start,
      end,
      (i) => sortKeys[i],
      (from, to) => {
        if (keys[positions[from]].length < offset + width) this.add(from, to, level + 1, 0);
        else this.add(from, to, level, offset + width);
      },
    );
  }
}

/** Two branches, so that the engine sees each `<` with one type. */
function goesBefore({ keys, type, direction }: TypedColumn, position: number, other: number): boolean {
  const first = keys[direction > 0 ? position : other];
  const second = keys[direction > 0 ? other : position];
  if (type === 'number') return (first as number) < (second as number);
  return (first as string) < (second as string);
}

function forEachTie(
  start: number,
  end: number,
  keyAt: (i: number) => unknown,
  visit: (from: number, to: number) => void,
): void {
  let from = start;
  for (let i = start + 1; i <= end; i++) {
    if (i < end && keyAt(i) === keyAt(from)) continue;
    if (i - from > 1) visit(from, i);
    from = i;
  }
}

/** So many code units, as the digits of one safe integer. The digit 0 is the end of the string. */
interface Packing {
  readonly width: number;
  readonly base: number;
}

const ASCII: Packing = { width: 7, base: 129 };
const ANY_TEXT: Packing = { width: 3, base: 65_537 };

/** NaN if a code unit is too large for the base. */
function pack(text: string, offset: number, { width, base }: Packing): number {
  let packed = 0;
  for (let i = offset; i < offset + width; i++) {
    const digit = i < text.length ? text.charCodeAt(i) + 1 : 0;
    if (digit >= base) return NaN;
    packed = packed * base + digit;
  }
  return packed;
}

/** The values in the order of their keys. Ties keep the order that they have. */
export function sortByColumns<T>(values: readonly T[], columns: readonly Column[]): T[] {
  const positions = positionsUpTo(values.length);
  new Sorter(positions, columns.length === 1 ? analyse(columns[0]) : columns.flatMap(analyse)).sort();
  return pick(values, positions);
}
