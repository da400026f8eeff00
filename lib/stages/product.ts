import { END, type End } from '../core/markers';
import { MAX_ARRAY_LENGTH } from '../core/size';
import { StagePull, type Pull } from '../engine/pull';
import { finite, junction, source, type Recipe } from '../engine/recipe';
import { started } from '../engine/run';
import {
  certainSize,
  DIRECT,
  ENDLESS,
  jointTraits,
  SIZED_LATE,
  UNBOUNDED,
  type SizeReport,
} from '../engine/traits';
import { ArrayPull } from '../sources/array';
import { toRecipes } from '../sources/from';
import { readRest } from './buffered';

const METHOD = 'Seq.product';

/** Zero wins over an unknown or an endless size, and a finite product stays finite. */
function times(a: number, b: number): number {
  if (a === 0 || b === 0) return 0;
  return a < Infinity && b < Infinity ? Math.min(a * b, Number.MAX_VALUE) : a * b;
}

/** Streams its input, and holds the others, which it reads at the first pull. */
class Product extends StagePull<unknown, unknown[]> {
  private lists: unknown[][] | undefined = undefined;
  private head: unknown = END;
  /** The position in each list, for the next tuple. */
  private readonly positions: number[];
  /** How many tuples are left for `head`. */
  private left: number = 0;
  private report: SizeReport | undefined = undefined;

  constructor(
    first: Pull<unknown>,
    private readonly others: Pull<unknown>[],
  ) {
    super(first, 0);
    this.positions = others.map(() => 0);
    this.traits = jointTraits([first, ...others], 0) & ~(DIRECT | UNBOUNDED);
    const isFilled = others.every((other) => certainSize(other) > 0);
    // An empty list would end even an endless first input.
    this.traits |= isFilled ? first.traits & UNBOUNDED : SIZED_LATE;
  }

  next(): unknown[] | End {
    const { positions } = this;
    const lists = this.lists ?? this.readLists();
    if (this.left === 0) {
      const count = this.countForEach();
      this.head = count > 0 ? this.input.next() : END;
      if (this.head === END) return END;
      this.left = count;
    }
    const tuple = [this.head, ...lists.map((list, i) => list[positions[i]])];
    this.left--;
    for (let i = lists.length - 1; i >= 0; i--) {
      positions[i] = (positions[i] + 1) % lists[i].length;
      if (positions[i] > 0) break;
    }
    return tuple;
  }

  private readLists(): unknown[][] {
    this.lists = this.others.map((other) => readRest(METHOD, started(other)));
    this.report?.(
      times(this.input.traits & ENDLESS ? Infinity : certainSize(this.input), this.countForEach()),
    );
    return this.lists;
  }

  private countForEach(): number {
    const sizes = this.lists?.map((list) => list.length) ?? this.others.map((other) => other.size());
    return sizes.reduce(times, 1);
  }

  override size(): number {
    return this.left + times(this.input.size(), this.countForEach());
  }

  override isKnownToEnd(): boolean {
    return this.input.isKnownToEnd() && !(this.size() > MAX_ARRAY_LENGTH);
  }

  override watchSize(report: SizeReport): void {
    this.report = report;
    super.watchSize(report);
  }
}

export function product<R>(sources: readonly Iterable<unknown>[]): Recipe<R> {
  // There is one way to choose from no inputs.
  if (sources.length === 0) return source(METHOD, () => new ArrayPull([[] as R]));
  const inputs = toRecipes(METHOD, sources);
  for (const other of inputs.slice(1)) finite(METHOD, other);
  return junction(METHOD, inputs, ([first, ...others]) => new Product(first, others)) as Recipe<R>;
}
