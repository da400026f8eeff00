// A stable sort of positions by keys that are numbers, with no comparator to call.

/** Up to this many, inserting each in turn is fastest. */
export const SHORT_RUN = 16;

/** Keys that stay bunched after this many rounds of spreading are merged instead. */
const MAX_ROUNDS = 4;

function insertEach(keys: Float64Array | number[], positions: number[], start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const key = keys[i];
    const position = positions[i];
    let hole = i;
    for (; hole > start && key < keys[hole - 1]; hole--) {
      keys[hole] = keys[hole - 1];
      positions[hole] = positions[hole - 1];
    }
    keys[hole] = key;
    positions[hole] = position;
  }
}

/** Positions, each with its key beside it. No key is NaN. */
export class NumberSorter {
  readonly keys: Float64Array;
  private readonly spareKeys: Float64Array;
  private readonly sparePositions: number[];

  constructor(readonly positions: number[]) {
    const both = new Float64Array(2 * positions.length);
    this.keys = both.subarray(0, positions.length);
    this.spareKeys = both.subarray(positions.length);
    this.sparePositions = positions.slice();
  }

  sort(start: number, end: number, round: number = 0): void {
    const { keys } = this;
    if (end - start <= SHORT_RUN) return insertEach(keys, this.positions, start, end);
    let least = keys[start];
    let greatest = least;
    let isSorted = true;
    for (let i = start + 1; i < end; i++) {
      const key = keys[i];
      if (key >= greatest) greatest = key;
      else isSorted = false;
      if (key < least) least = key;
    }
    if (isSorted) return;
    const scale = (end - start - 1) / (greatest - least);
    if (round < MAX_ROUNDS && scale > 0 && scale < Infinity) this.spread(start, end, least, scale, round);
    else this.mergeHalves(start, end);
  }

  /** Deals the keys into as many buckets as there are keys, by where each stands between the least and the greatest. */
  private spread(start: number, end: number, least: number, scale: number, round: number): void {
    const { keys, positions, spareKeys, sparePositions } = this;
    const ends = new Uint32Array(end - start + 1);
    for (let i = start; i < end; i++) {
      spareKeys[i] = keys[i];
      sparePositions[i] = positions[i];
      ends[(((keys[i] - least) * scale) >>> 0) + 1]++;
    }
    // Each bucket's entry is first where it starts, and after the dealing where it ends.
    ends[0] = start;
    for (let bucket = 1; bucket < ends.length; bucket++) ends[bucket] += ends[bucket - 1];
    for (let i = start; i < end; i++) {
      const target = ends[((spareKeys[i] - least) * scale) >>> 0]++;
      keys[target] = spareKeys[i];
      positions[target] = sparePositions[i];
    }
    let from = start;
    for (let bucket = 0; from < end; bucket++) {
      if (ends[bucket] - from > 1) this.sort(from, ends[bucket], round + 1);
      from = ends[bucket];
    }
  }

  private mergeHalves(start: number, end: number): void {
    const { keys, positions, spareKeys, sparePositions } = this;
    const middle = (start + end) >>> 1;
    this.sort(start, middle, MAX_ROUNDS);
    this.sort(middle, end, MAX_ROUNDS);
    for (let i = start; i < middle; i++) {
      spareKeys[i] = keys[i];
      sparePositions[i] = positions[i];
    }
    let right = middle;
    for (let left = start, target = start; left < middle; target++) {
      if (right < end && keys[right] < spareKeys[left]) {
        keys[target] = keys[right];
        positions[target] = positions[right++];
      } else {
        keys[target] = spareKeys[left];
        positions[target] = sparePositions[left++];
      }
    }
  }
}

export function positionsUpTo(length: number): number[] {
  const positions = new Array<number>(length);
  for (let i = 0; i < length; i++) positions[i] = i;
  return positions;
}

export function pick<T>(values: readonly T[], positions: readonly number[]): T[] {
  const picked = new Array<T>(positions.length);
  for (let i = 0; i < positions.length; i++) picked[i] = values[positions[i]];
  return picked;
}

/** The values in ascending order of their keys, none of which is NaN. It may change the keys. */
export function sortByNumbers<T>(values: T[], keys: number[]): T[] {
  const { length } = keys;
  let inOrder = 1;
  while (inOrder < length && keys[inOrder - 1] <= keys[inOrder]) inOrder++;
  if (inOrder >= length) return values;
  const positions = positionsUpTo(length);
  if (length <= SHORT_RUN) {
    insertEach(keys, positions, 0, length);
  } else {
    const sorter = new NumberSorter(positions);
    sorter.keys.set(keys);
    sorter.sort(0, length);
  }
  return pick(values, positions);
}
