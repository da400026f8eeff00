import { END, type End } from '../../core/markers';
import type { Script } from '../../engine/script';
import type { SizeReport } from '../../engine/traits';
import { mergedRows, mergedTraits, watchMerged, type Merging } from '../../stages/sorted-join';
import { ignore, isThenable } from '../engine/promises';
import type { AsyncPull } from '../engine/pull';
import { Scripted } from '../engine/scripted';
import { startTimer } from '../engine/time';

/** How long the check of further keys may take after the last row. A live side may have no more for now. */
const CHECK_MS = 1000;

export class SortedJoin<R> extends Scripted<R> {
  /** Set once the rows are out. */
  private deadline: Promise<End> | undefined = undefined;
  private clearTimer: () => void = ignore;

  constructor(
    sides: AsyncPull<unknown>[],
    private readonly how: Merging,
  ) {
    super(mergedTraits(how.name, sides), sides);
  }

  protected script(): Script<void> {
    const sides = this.inputs.map((side) => ({ next: () => this.read(side), close: () => side.close() }));
    return mergedRows(
      this.how,
      sides,
      (callback) => this.call(callback),
      () => this.startDeadline(),
    );
  }

  private read(side: AsyncPull<unknown>): unknown {
    const value = side.next();
    return this.deadline && isThenable(value) ? Promise.race([this.deadline, value]) : value;
  }

  private startDeadline(): void {
    this.deadline = new Promise((resolve) => {
      this.clearTimer = startTimer(CHECK_MS, () => resolve(END));
    });
  }

  protected override release(): void {
    this.clearTimer();
  }

  override watchSize(report: SizeReport): void {
    watchMerged(this.how.name, this.inputs, report);
  }
}
