import type { End } from '../../core/markers';
import { ignore, isThenable, type Awaitable } from '../engine/promises';
import { AsyncPull } from '../engine/pull';
import { stage, type AsyncRecipe } from '../engine/recipe';
import { checkPositiveDelay, startTimer, timeoutError } from '../engine/time';

const METHOD = 'withIdleTimeout';

class IdleTimeout<T> extends AsyncPull<T> {
  private clearTimer: () => void = ignore;

  constructor(
    private readonly input: AsyncPull<T>,
    private readonly ms: number,
  ) {
    super(input.traits, [input]);
  }

  next(): Awaitable<T | End> {
    const value = this.input.next();
    if (!isThenable(value) || this.closed) return value;
    return new Promise<T | End>((resolve, reject) => {
      this.clearTimer = startTimer(this.ms, () => reject(this.abandonInput()));
      Promise.resolve(value).then(resolve, reject);
    }).finally(this.clearTimer);
  }

  /** Closes the input, and disowns it so that only `awaitCleanup` waits for that. Gives the error. */
  private abandonInput(): Error {
    const cleanup = this.cleanup!;
    const error = timeoutError(`${METHOD}: no element came for ${this.ms} ms`);
    const closing = cleanup.closePart(error, () => this.inputs.pop()!.close());
    if (closing) cleanup.trackClosing(closing);
    return error;
  }

  override size(): number {
    return this.input.size();
  }

  override needOnly(count: number): void {
    this.input.needOnly?.(count);
  }

  protected override release(): void {
    this.clearTimer();
  }
}

export function withIdleTimeout<T>(input: AsyncRecipe<T>, ms: number): AsyncRecipe<T> {
  checkPositiveDelay(METHOD, ms);
  return stage(METHOD, input, (pull) => new IdleTimeout(pull, ms));
}
