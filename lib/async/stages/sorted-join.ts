import { END, type End } from '../../core/markers';
import { Output, type Script } from '../../engine/script';
import type { SizeReport } from '../../engine/traits';
import {
  isReadToEnd,
  mergedEnds,
  mergedRows,
  mergedTraits,
  watchMerged,
  type JoinInput,
  type Merging,
} from '../../stages/sorted-join';
import { ignore, isThenable, type Awaitable } from '../engine/promises';
import type { AsyncPull } from '../engine/pull';
import { Scripted } from '../engine/scripted';
import { now, startTimer } from '../engine/time';

/** How long the check of further keys may take, if their side may be endless. A live side may have no more for now. */
const CHECK_MS = 1000;

export class SortedJoin<R> extends Scripted<R> {
  /** The side that is being checked, once the rows are out. */
  private longer: JoinInput | undefined = undefined;
  private deadline: number = Infinity;
  private isLate: boolean = false;
  private clearTimer: () => void = ignore;
  /** Ends the wait for a read or a callback. */
  private interrupt: (answer: Output) => void = ignore;

  constructor(
    sides: AsyncPull<unknown>[],
    private readonly how: Merging,
  ) {
    super(mergedTraits(how.name, sides), sides);
  }

  override next(): Awaitable<R | End> {
    return this.isLate ? END : super.next();
  }

  protected script(): Script<void> {
    const sides = this.inputs.map((side) => ({
      next: () => this.inTime(() => side.next()),
      close: () => side.close(),
      isReadToEnd: () => isReadToEnd(this.how, side),
    }));
    return mergedRows(
      this.how,
      sides,
      (callback) => this.inTime(() => this.call(callback)),
      (longer) => {
        this.longer = longer;
        this.setDeadline();
      },
    );
  }

  /** Gives the answer, or the end of the join if the time for checking runs out first. */
  private inTime(ask: () => unknown): unknown {
    if (!this.longer) return ask();
    // Callbacks that never wait would keep the timer from firing.
    if (now() >= this.deadline) this.expire();
    if (this.isLate) return new Output(END);
    const answer = ask();
    if (!isThenable(answer)) return answer;
    return new Promise((resolve, reject) => {
      this.interrupt = resolve;
      Promise.resolve(answer).then(resolve, reject);
    });
  }

  private setDeadline(): void {
    this.deadline = now() + CHECK_MS;
    this.clearTimer = startTimer(CHECK_MS, () => this.expire());
  }

  private expire(): void {
    this.clearTimer();
    if (this.longer!.isReadToEnd()) return this.setDeadline();
    this.isLate = true;
    this.interrupt(new Output(END));
  }

  protected override release(): void {
    this.clearTimer();
  }

  override isKnownToEnd(): boolean {
    return mergedEnds(this.how.name, this.inputs);
  }

  override watchSize(report: SizeReport): void {
    watchMerged(this.how.name, this.inputs, report);
  }
}
