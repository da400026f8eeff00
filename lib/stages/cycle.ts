import { END, type End } from '../core/markers';
import { UNKNOWN } from '../core/size';
import { StagePull, type Pull } from '../engine/pull';
import { stage, type Recipe } from '../engine/recipe';
import { DIRECT, DOUBTED, ENDLESS, NESTS, ONCE, SIZED_LATE, type SizeReport } from '../engine/traits';
import { array } from '../sources/array';
import { oneShotsMet } from '../sources/from';

class Cycle<T> extends StagePull<T, T> {
  /** The first lap so far, for as long as the input may turn out unable to run again. */
  private memory: T[] | undefined;
  private isOneShot: boolean;
  private lapIsEmpty: boolean = true;
  private report: SizeReport | undefined = undefined;
  private readonly total: number;

  constructor(
    input: Pull<T>,
    private lap: Recipe<T>,
  ) {
    super(input, DIRECT);
    const size = input.traits & ONCE ? UNKNOWN : input.size();
    this.total = size > 0 ? Infinity : size;
    // A later lap may find its array emptied.
    this.traits |= DOUBTED | (size > 0 ? ENDLESS : SIZED_LATE);
    this.isOneShot = (input.traits & ONCE) !== 0;
    this.memory = input.traits & (ONCE | NESTS) && !(input.traits & ENDLESS) ? [] : undefined;
  }

  next(): T | End {
    for (;;) {
      const metBefore = oneShotsMet();
      const value = this.input.next();
      this.isOneShot ||= oneShotsMet() !== metBefore;
      if (value !== END) {
        this.report?.(Infinity);
        this.lapIsEmpty = false;
        this.memory?.push(value);
        return value;
      }
      if (this.lapIsEmpty) return END;
      this.input.close();
      if (this.memory && this.isOneShot) this.lap = array(this.memory);
      this.memory = undefined;
      this.lapIsEmpty = true;
      this.input = this.lap.plan();
      this.input.start();
    }
  }

  override start(): void {
    const metBefore = oneShotsMet();
    this.input.start();
    this.isOneShot ||= oneShotsMet() !== metBefore;
  }

  override size(): number {
    return this.total;
  }

  override isKnownToEnd(): boolean {
    return false;
  }

  override watchSize(report: SizeReport): void {
    this.report = report;
  }
}

export function cycle<T>(input: Recipe<T>): Recipe<T> {
  return stage('cycle', input, (pull) => new Cycle(pull, input));
}
