import { SKIP, type End } from '../../core/markers';
import type { Plan } from '../../engine/traits';
import { Pace } from './giving-way';
import { isThenable, type Awaitable } from './promises';

function rethrow(error: unknown): never {
  throw error;
}

/**
 * Runs a pull that asks for something and hears the answer, again and again until it has an element. What is ready
 * costs no promise, and a long run of that no stack. It is not a base class, whose fields would be slow to reach.
 */
export class Driver<T> {
  /** Whether what it is waiting for is the answer to `ask`, and not the outcome of `hear`. */
  private isAsking: boolean = false;
  private readonly pace: Pace;

  /**
   * @param ask Gives the answer, or a promise of it.
   * @param hear Gives an element, `END`, `SKIP` to ask again, or a promise of one of those.
   * @param hearFailure The same, for a promise from `ask` that has rejected.
   */
  constructor(
    pull: Plan,
    private readonly ask: () => unknown,
    private readonly hear: (answer: unknown) => unknown,
    private readonly hearFailure: (error: unknown) => unknown = rethrow,
  ) {
    this.pace = new Pace(pull);
  }

  next(): Awaitable<T | End> {
    const outcome = this.advance();
    return isThenable(outcome) ? this.nextLater(outcome) : (outcome as T | End);
  }

  /** Goes on until it has an element or the end, or must wait. */
  private advance(): unknown {
    for (;;) {
      if (this.pace.isPauseDue()) return Promise.resolve(SKIP);
      const answer = this.ask();
      this.isAsking = isThenable(answer);
      const outcome = this.isAsking ? answer : this.hear(answer);
      if (outcome !== SKIP) return outcome;
    }
  }

  // Kept small, as every await saves and restores all of a function's locals.
  private async nextLater(outcome: unknown): Promise<T | End> {
    do {
      try {
        outcome = await outcome;
      } catch (error) {
        if (!this.isAsking) throw error;
        this.isAsking = false;
        outcome = this.hearFailure(error);
      }
      if (this.isAsking) {
        this.isAsking = false;
        outcome = this.hear(outcome);
      }
      if (outcome === SKIP) outcome = this.advance();
    } while (this.isAsking || isThenable(outcome));
    return outcome as T | End;
  }
}
