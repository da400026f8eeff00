// `AsyncSeq.defer` with `retry`: a source that is made again when it fails.
import { checkOptions } from '../../../core/checks';
import { END, SKIP, type End } from '../../../core/markers';
import { NESTS, SIZED_LATE, type SizeReport } from '../../../engine/traits';
import { Driver } from '../../engine/driver';
import { Nap } from '../../engine/nap';
import { Part } from '../../engine/part';
import { ignore, type Awaitable } from '../../engine/promises';
import { AsyncPull } from '../../engine/pull';
import type { AsyncRecipe } from '../../engine/recipe';
import type { Scope } from '../../engine/scope';
import { defer } from '../../sources/from';
import { retryPolicy, type RetryOptions, type RetryPolicy } from './retry';

/** What {@link AsyncSeq.defer} accepts. */
export interface DeferOptions {
  /** Calls the factory again when it or its source fails. `attempts` counts failures in a row. */
  retry?: RetryOptions;
}

const METHOD = 'AsyncSeq.defer';

/** Its one input is the current attempt, if there is one. */
class Reconnecting<T> extends AsyncPull<T> {
  private part: Part | undefined = undefined;
  private attemptScope: Scope | undefined = undefined;
  private failures: number = 0;
  private report: SizeReport | undefined = undefined;
  /** Whether a later stage has refused the source as endless. That is no failure of the source. */
  private isRefused: boolean = false;
  private nap: Nap | undefined = undefined;
  private readonly driver = new Driver<T>(
    this,
    () => this.ask(),
    (value) => this.hear(value),
    (error) => this.recover(error),
  );

  constructor(
    private readonly attempt: AsyncRecipe<T>,
    private readonly retry: RetryPolicy,
    private readonly outer: Scope,
  ) {
    super(NESTS | SIZED_LATE, []);
  }

  next(): Awaitable<T | End> {
    return this.driver.next();
  }

  private connect(): void {
    const pull = this.outer.openInner((scope) => {
      this.attemptScope = scope;
      return this.attempt.plan(scope);
    }, true);
    pull.watchSize((size) => {
      this.isRefused = true;
      this.report?.(size);
      this.isRefused = false;
    });
    this.own(pull);
    this.part = new Part(pull, this.cleanup!);
  }

  /** A failure becomes a rejection, so that there is one way to hear it. */
  private ask(): unknown {
    if (this.closed) return END;
    try {
      if (this.inputs.length === 0) this.connect();
      return this.inputs[0].nextAtAnyDepth();
    } catch (error) {
      return Promise.reject(error);
    }
  }

  private hear(value: unknown): unknown {
    this.failures = 0;
    return value;
  }

  private async recover(error: unknown): Promise<unknown> {
    if (this.closed || this.isRefused || this.attemptScope!.hasMetAbort) throw error;
    // The first error wins over one in closing.
    await this.part!.close(error).catch(ignore);
    this.inputs.length = 0;
    if (this.closed) return END;
    const deciding = this.retry(error, ++this.failures, this.cleanup!, () => this.closed);
    void this.waitFor(deciding);
    const verdict = await deciding;
    if ('error' in verdict) throw verdict.error;
    if (this.closed) return END;
    this.nap = new Nap(verdict.delayMs);
    await this.nap.over;
    return SKIP;
  }

  override watchSize(report: SizeReport): void {
    this.report = report;
  }

  protected override release(): void {
    this.nap?.wake();
  }
}

export function deferWithRetry<T>(
  factory: () => unknown,
  options: DeferOptions | number | undefined,
): AsyncRecipe<T> {
  const attempt = defer<T>(factory);
  if (options === undefined || typeof options === 'number') return attempt;
  const { retry } = checkOptions(METHOD, options, ['retry']);
  if (retry === undefined) return attempt;
  const policy = retryPolicy(METHOD, retry);
  return { ...attempt, plan: (scope) => new Reconnecting(attempt, policy, scope) };
}
