/** The part of `AbortSignal` that {@link AsyncSeq.withSignal} uses. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** Listens to the signals of one pass, once each however many stages name them. */
export class Watcher {
  private readonly watched = new Map<Signal, { uses: number; listener: () => void }>();
  private announce: (() => void) | undefined;
  /** Resolves on an abort, for whatever should then stop waiting. */
  readonly aborted = new Promise<void>((resolve) => (this.announce = resolve));

  constructor(private readonly onAbort: (reason: unknown) => void) {}

  /** Counts one use of the signal more, or one less. */
  count(signal: Signal, change: number): void {
    let entry = this.watched.get(signal);
    if (!entry) {
      if (change < 0) return;
      const listener = (): void => {
        this.stop();
        this.announce!();
        this.onAbort(signal.reason);
      };
      signal.addEventListener('abort', listener);
      this.watched.set(signal, (entry = { uses: 0, listener }));
    }
    if ((entry.uses += change) > 0) return;
    signal.removeEventListener('abort', entry.listener);
    this.watched.delete(signal);
  }

  stop(): void {
    for (const signal of this.watched.keys()) this.count(signal, -Infinity);
  }
}

/** What a recipe is planned in: a whole pass, or one inner sequence, whose signals count only while it is read. */
export class Scope {
  private readonly signals: Signal[] = [];

  /** @param watcher Missing if the plan is only looked at, and never started. */
  constructor(readonly watcher?: Watcher) {}

  watch(signal: Signal): void {
    if (!this.watcher) return;
    if (signal.aborted) throw signal.reason;
    this.signals.push(signal);
    this.watcher.count(signal, 1);
  }

  release(): void {
    for (const signal of this.signals.splice(0)) this.watcher!.count(signal, -1);
  }
}
