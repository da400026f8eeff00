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

  constructor(private readonly onAbort: (reason: unknown) => void) {}

  /** Counts one use of the signal more, or one less. */
  count(signal: Signal, change: number): void {
    let entry = this.watched.get(signal);
    if (!entry) {
      if (change < 0) return;
      const listener = (): void => {
        this.stop();
        this.onAbort(signal.reason);
      };
      signal.addEventListener('abort', listener);
      entry = { uses: 0, listener };
      this.watched.set(signal, entry);
    }
    entry.uses += change;
    if (entry.uses > 0) return;
    signal.removeEventListener('abort', entry.listener);
    this.watched.delete(signal);
  }

  stop(): void {
    for (const signal of this.watched.keys()) this.count(signal, -Infinity);
  }
}
