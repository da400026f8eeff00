import { checkBoolean, checkCount, checkOptions } from '../../core/checks';
import { END, SKIP, type End } from '../../core/markers';
import { FLUSHES } from '../../engine/traits';
import { Bell } from '../engine/bell';
import { Driver } from '../engine/driver';
import { isThenable, type Awaitable } from '../engine/promises';
import { AsyncPull } from '../engine/pull';
import { stage, type AsyncRecipe } from '../engine/recipe';
import { checkDelay, startTimer } from '../engine/time';

/** What {@link AsyncSeq.chunks} accepts. */
export interface ChunkOptions {
  /** Emits a short chunk once its first element has waited this many milliseconds. */
  maxWaitMs?: number;
  /** When the input fails, emits the part-filled chunk before the error. An abort still drops it. */
  flushOnError?: boolean;
}

class Chunks<T> extends AsyncPull<T[]> {
  private chunk: T[] = [];
  /** A read that was still in flight when the last chunk ran out of time. */
  private overdue: Promise<unknown> | undefined = undefined;
  /** The input's error, while the chunk before it is on its way. */
  private failure: [error: unknown] | undefined = undefined;
  private readonly timeIsUp: Bell = new Bell();
  private isLate: boolean = false;
  /** Set while the chunk has a deadline. */
  private clearTimer: (() => void) | undefined = undefined;
  private readonly driver = new Driver<T[]>(
    this,
    () => this.ask(),
    (answer) => this.hear(answer),
    (error) => this.hearFailure(error),
  );

  constructor(
    private readonly input: AsyncPull<T>,
    private readonly length: number,
    private readonly maxWaitMs: number | undefined,
    private readonly flushOnError: boolean,
  ) {
    super(input.traits | (flushOnError ? FLUSHES : 0), [input]);
  }

  next(): Awaitable<T[] | End> {
    if (this.failure) throw this.failure[0];
    return this.driver.next();
  }

  /** A failure becomes a rejection, so that there is one way to hear it. */
  private read(): Awaitable<T | End> {
    try {
      return this.input.next();
    } catch (error) {
      return Promise.reject(error);
    }
  }

  private ask(): unknown {
    const value = this.overdue ?? this.read();
    if (!this.clearTimer || !isThenable(value)) return value;
    // The race also handles a rejection that comes while nobody is reading.
    this.overdue = Promise.resolve(value);
    const deadline = this.isLate ? SKIP : this.timeIsUp.wait().then(() => SKIP);
    return Promise.race([deadline, this.overdue]);
  }

  private hear(value: unknown): unknown {
    if (value === SKIP) return this.emit();
    this.overdue = undefined;
    if (value === END || this.closed) return this.emit();
    const count = this.chunk.push(value as T);
    if (count === this.length) return this.emit();
    if (count === 1 && this.maxWaitMs !== undefined)
      this.clearTimer = startTimer(this.maxWaitMs, () => this.expire());
    return SKIP;
  }

  private hearFailure(error: unknown): T[] | End {
    if (!this.flushOnError || this.chunk.length === 0 || this.closed) throw error;
    this.failure = [error];
    return this.emit();
  }

  private expire(): void {
    this.isLate = true;
    this.timeIsUp.ring();
  }

  private emit(): T[] | End {
    const { chunk } = this;
    this.release();
    this.chunk = [];
    this.isLate = false;
    return chunk.length > 0 ? chunk : END;
  }

  protected override release(): void {
    this.clearTimer?.();
    this.clearTimer = undefined;
    this.timeIsUp.ring();
  }
}

export function chunks<T>(
  input: AsyncRecipe<T>,
  length: number,
  options: ChunkOptions = {},
): AsyncRecipe<T[]> {
  checkCount('chunks', length, 1);
  const { maxWaitMs, flushOnError = false } = checkOptions('chunks', options, ['maxWaitMs', 'flushOnError']);
  checkBoolean('chunks (flushOnError)', flushOnError);
  if (maxWaitMs !== undefined) checkDelay('chunks (maxWaitMs)', maxWaitMs);
  return stage('chunks', input, (pull) => new Chunks(pull, length, maxWaitMs, flushOnError));
}
