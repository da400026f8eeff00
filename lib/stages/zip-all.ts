import { closeAll } from '../core/closing';
import { END, type End } from '../core/markers';
import { UNKNOWN } from '../core/size';
import { Pull } from '../engine/pull';
import { junction, type Recipe } from '../engine/recipe';
import {
  allEnd,
  DIRECT,
  jointTraits,
  shortestOf,
  UNBOUNDED,
  watchEach,
  watchShortest,
  type Plan,
  type SizeReport,
} from '../engine/traits';

export type ZipAllName = 'zipLongest' | 'zipStrict';

/** What to emit for one element, or `END`, from each input. */
export function completeRow(name: ZipAllName, row: unknown[], index: number): unknown[] | End {
  if (!row.includes(END)) return row;
  if (row.every((value) => value === END)) return END;
  if (name === 'zipLongest') return row.map((value) => (value === END ? undefined : value));
  throw new TypeError(
    `${name}: expected equal lengths, but input ${row.indexOf(END) + 1} ended after ${index} elements`,
  );
}

export function zipAllTraits(name: ZipAllName, inputs: readonly Plan[]): number {
  const traits = jointTraits(inputs, 0) & ~DIRECT;
  return name === 'zipLongest' ? traits : (traits & ~UNBOUNDED) | shortestOf(inputs);
}

export function zipAllWatcher(name: ZipAllName): typeof watchEach {
  return name === 'zipLongest' ? watchEach : watchShortest;
}

/** A zip that reads every input to its end. */
class ZipAll extends Pull<unknown[]> {
  private index: number = 0;

  constructor(
    private readonly name: ZipAllName,
    private readonly inputs: Pull<unknown>[],
  ) {
    super();
    this.traits = zipAllTraits(name, inputs);
  }

  override start(): void {
    for (const input of this.inputs) input.start();
  }

  next(): unknown[] | End {
    const row = this.inputs.map((input) => {
      const value = input.next();
      if (value === END) input.close();
      return value;
    });
    return completeRow(this.name, row, this.index++);
  }

  override size(): number {
    return this.name === 'zipLongest' ? Math.max(...this.inputs.map((input) => input.size())) : UNKNOWN;
  }

  override watchSize(report: SizeReport): void {
    zipAllWatcher(this.name)(this.inputs, report);
  }

  override isKnownToEnd(): boolean {
    return allEnd(this.inputs);
  }

  override close(): void {
    closeAll(this.inputs);
  }
}

export function zipAll<R>(name: ZipAllName, inputs: readonly Recipe<unknown>[]): Recipe<R> {
  return junction(name, inputs, (pulls) => new ZipAll(name, pulls)) as Recipe<R>;
}
