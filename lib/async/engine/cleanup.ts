import { ignore } from './promises';
import { startTimer, timeoutError } from './time';

/**
 * How long closing waits for a read that is still in flight. A generator runs its `finally` only after that
 * read, which for a silent source is never.
 */
export const READ_WAIT_MS = 100;

type Failure = [error: unknown];

/** What one pass has left unfinished, and how long the pass waits for it before it settles. */
export class Cleanup {
  /** Whether there is an `awaitCleanup`. Without one, only closing is waited for, and not after an abort. */
  isAwaited: boolean = false;
  /** Whether a callback is on the stack right now. */
  isInCallback: boolean = false;
  private timeoutMs: number = Infinity;
  /** The first error of the pass, or the timeout that replaces it. */
  private failure: Failure | undefined = undefined;
  /** Why a part of the pass was last closed ahead of the rest. That error is on its way up, and takes its turn. */
  private partFailure: Failure | undefined = undefined;
  /** Set while such a part is being told to close. */
  private partReason: Failure | undefined = undefined;
  private closingFailure: Failure | undefined = undefined;
  private hasTimedOut: boolean = false;
  private hasGivenUp: boolean = false;
  /** Callbacks and closings that have not settled. */
  private readonly unfinished = new Set<Promise<void>>();
  /** The releases of unread inputs, which every pass waits for. */
  private readonly releases = new Set<Promise<void>>();
  /** Each ends one wait. */
  private readonly waits = new Set<() => void>();

  /** @param onTimeout Stops a pass that is still running. */
  constructor(private readonly onTimeout: (error: unknown) => void = ignore) {}

  await(timeoutMs: number): void {
    this.isAwaited = true;
    this.timeoutMs = Math.min(this.timeoutMs, timeoutMs);
  }

  /** Runs a callback that a stage calls now and then. The commonest stages mark theirs in place. */
  calling<R>(callback: () => R): R {
    const wasInCallback = this.isInCallback;
    this.isInCallback = true;
    try {
      return callback();
    } finally {
      this.isInCallback = wasInCallback;
    }
  }

  noteFailure(error: unknown): void {
    this.failure ??= [error];
  }

  /** The error that a failed pass rejects with. */
  get error(): unknown {
    return this.failure?.[0];
  }

  /** What the signals of a pull that is closing abort with. */
  get stopReason(): unknown {
    return this.partReason ? this.partReason[0] : this.error;
  }

  /** Closes a part of the pass because of `error`, which does not fail the whole yet. */
  closePart<R>(error: unknown, close: () => R): R {
    const outer = this.partReason;
    this.partReason = [error];
    if (error !== undefined) this.partFailure = [error];
    try {
      return close();
    } finally {
      this.partReason = outer;
    }
  }

  /** The same cleanup for a part of the pass, which also lists that part's unfinished work in `own`. */
  forPart(own: Set<Promise<void>>): Cleanup {
    const track = (work: Promise<unknown> | undefined): void => {
      this.track(work);
      if (work) keepUntilSettled(own, work);
    };
    return new Proxy(this, { get: (whole, name) => (name === 'track' ? track : Reflect.get(whole, name)) });
  }

  /** As `finish`, for such a part. It waits no longer than the whole pass would. */
  async finishPart(closing: Promise<void> | undefined, own: Set<Promise<void>>): Promise<void> {
    const finishing = Promise.allSettled([closing]).then(() => this.drained(own));
    this.limit(finishing);
    if (await this.within(Infinity, finishing)) await closing;
  }

  /** Notes a callback that is still running. Nobody wants its outcome any more. */
  track(work: Promise<unknown> | undefined): void {
    if (work) keepUntilSettled(this.unfinished, work);
  }

  trackClosing(closing: Promise<unknown>): void {
    const note = (error: unknown): void => {
      this.closingFailure ??= [error];
    };
    this.track(closing.catch(note));
  }

  trackRelease(release: Promise<unknown>): void {
    keepUntilSettled(this.releases, release);
  }

  /** Tells whether `event` settles within `ms`, and before the pass gives up waiting. */
  within(ms: number, event: Promise<unknown>): Promise<boolean> {
    return new Promise((resolve) => {
      const end = (isInTime: boolean): void => {
        clearTimer();
        this.waits.delete(giveUp);
        resolve(isInTime);
      };
      const giveUp = (): void => end(false);
      const arrive = (): void => end(true);
      const clearTimer = ms < Infinity && !this.hasGivenUp ? startTimer(ms, giveUp) : ignore;
      this.waits.add(giveUp);
      event.then(arrive, arrive);
      if (this.hasGivenUp) giveUp();
    });
  }

  /** Ends every wait, and leaves no timer. */
  giveUp(): void {
    this.hasGivenUp = true;
    for (const end of this.waits) end();
  }

  /** Holds a closing in the middle of the pass to the timeout, if there is one. */
  limit(closing: Promise<void>): void {
    if (this.timeoutMs < Infinity) void this.withinTimeout(closing);
  }

  private async withinTimeout(event: Promise<void>): Promise<void> {
    if ((await this.within(this.timeoutMs, event)) || this.hasGivenUp) return;
    const first = this.failure ?? this.partFailure ?? this.closingFailure;
    const message = `awaitCleanup: a callback or a source was still busy after ${this.timeoutMs} ms`;
    this.failure = [timeoutError(message, first && { cause: first[0] })];
    this.hasTimedOut = true;
    this.giveUp();
    this.onTimeout(this.error);
  }

  /** Resolves once every callback and closing noted so far, or meanwhile, has settled. */
  async drained(work: Set<Promise<void>> = this.unfinished): Promise<void> {
    do await Promise.all(work);
    while (work.size > 0);
  }

  /** Waits for the end of a pass whose pulls are `closing`. Rejects with a failure to close, or the timeout. */
  async finish(closing: Promise<void> | undefined): Promise<void> {
    if (this.isAwaited) {
      if (closing) this.trackClosing(closing);
      await this.withinTimeout(this.drained());
      this.giveUp();
      if (this.hasTimedOut) throw this.error;
      if (this.closingFailure) throw this.closingFailure[0];
    } else if (!closing && this.releases.size === 0) this.giveUp();
    else {
      const isClosed = await this.within(Infinity, Promise.allSettled([closing, ...this.releases]));
      this.giveUp();
      if (isClosed) await closing;
    }
  }
}

function keepUntilSettled(set: Set<Promise<void>>, work: Promise<unknown>): void {
  const forget = (): void => {
    set.delete(settled);
  };
  const settled: Promise<void> = work.then(forget, forget);
  set.add(settled);
}
