import { checkCount, checkOptions, wrongType, wrongValue } from '../core/checks';
import { END, type End } from '../core/pull';
import { SKIP } from '../core/step';
import { ignore, isThenable, timer, type Awaitable } from './promises';
import { AsyncPull } from './pull';
import { stage, type AsyncRecipe } from './recipe';

/** What {@link AsyncSeq.chunks} accepts. */
export interface ChunkOptions {
  /** Emits a short chunk once its first element has waited this many milliseconds. */
  maxWaitMs?: number;
}

/** A longer timer would fire at once. */
const MAX_WAIT_MS = 2 ** 31 - 1;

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
        if (chunk.push(value as T) === 1 && this.maxWaitMs !== undefined) {
          const [elapsed, clear] = timer(this.maxWaitMs);
          deadline = elapsed.then(() => SKIP);
          this.clearTimer = clear;
        }
      }
    } finally {
      this.clearTimer();
    }
    return chunk.length > 0 ? chunk : END;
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
  if (
    maxWaitMs !== undefined &&
    !(typeof maxWaitMs === 'number' && maxWaitMs >= 0 && maxWaitMs <= MAX_WAIT_MS)
  ) {
    throw (typeof maxWaitMs === 'number' ? wrongValue : wrongType)(
      'chunks (maxWaitMs)',
      `0 to ${MAX_WAIT_MS}`,
      maxWaitMs,
    );
  }
  return stage('chunks', input, (pull) => new Chunks(pull, length, maxWaitMs));
}
