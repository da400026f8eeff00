import { checkCount, checkOptions } from '../../core/checks';
import { END, SKIP, type End } from '../../core/markers';
import { ignore, isThenable, type Awaitable } from '../engine/promises';
import { AsyncPull } from '../engine/pull';
import { stage, type AsyncRecipe } from '../engine/recipe';
import { checkDelay, startTimer } from '../engine/time';

/** What {@link AsyncSeq.chunks} accepts. */
export interface ChunkOptions {
  /** Emits a short chunk once its first element has waited this many milliseconds. */
  maxWaitMs?: number;
}

class Chunks<T> extends AsyncPull<T[]> {
  /** A read that was still in flight when the last chunk ran out of time. */
  private overdue: Promise<T | End> | undefined = undefined;
  private clearTimer: () => void = ignore;

  constructor(
    private readonly input: AsyncPull<T>,
    private readonly length: number,
    private readonly maxWaitMs: number | undefined,
  ) {
    super(input.traits, [input]);
  }

  async next(): Promise<T[] | End> {
    const chunk: T[] = [];
    let deadline: Promise<typeof SKIP> | undefined;
    try {
      while (chunk.length < this.length) {
        let value: Awaitable<T | End | typeof SKIP> = this.overdue ?? this.input.next();
        if (isThenable(value)) {
          // The race also handles a rejection that comes while nobody is reading.
          this.overdue = Promise.resolve(value as PromiseLike<T | End>);
          value = await (deadline ? Promise.race([deadline, this.overdue]) : this.overdue);
          if (value === SKIP) break;
          this.overdue = undefined;
        }
        if (value === END || this.closed) break;
        if (chunk.push(value as T) === 1) deadline = this.startDeadline();
      }
    } finally {
      this.clearTimer();
    }
    return chunk.length > 0 ? chunk : END;
  }

  private startDeadline(): Promise<typeof SKIP> | undefined {
    const { maxWaitMs } = this;
    if (maxWaitMs === undefined) return undefined;
    return new Promise((resolve) => {
      this.clearTimer = startTimer(maxWaitMs, () => resolve(SKIP));
    });
  }

  protected override release(): void {
    this.clearTimer();
  }
}

export function chunks<T>(
  input: AsyncRecipe<T>,
  length: number,
  options: ChunkOptions = {},
): AsyncRecipe<T[]> {
  checkCount('chunks', length, 1);
  const { maxWaitMs } = checkOptions('chunks', options, ['maxWaitMs']);
  if (maxWaitMs !== undefined) checkDelay('chunks (maxWaitMs)', maxWaitMs);
  return stage('chunks', input, (pull) => new Chunks(pull, length, maxWaitMs));
}
