import { hasMethod } from '../../core/brand';
import { wrongType } from '../../core/checks';

/** The part of `AbortSignal` that {@link AsyncSeq.withSignal} uses. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

export function checkSignal(method: string, signal: Signal): Signal {
  if (hasMethod(signal, 'addEventListener') && typeof signal.aborted === 'boolean') return signal;
  throw wrongType(method, 'an AbortSignal', signal);
}

interface Audience {
  readonly callbacks: Set<() => void>;
  readonly listener: () => void;
}

const audiences = new WeakMap<Signal, Audience>();

function addAudience(signal: Signal): Audience {
  const callbacks = new Set<() => void>();
  const audience = { callbacks, listener: () => callbacks.forEach((callback) => callback()) };
  audiences.set(signal, audience);
  signal.addEventListener('abort', audience.listener);
  return audience;
}

/**
 * Calls back when the signal aborts, unless the function that it returns is called first. All callbacks share one
 * listener, because Node warns of a leak at the eleventh.
 */
export function onAbort(signal: Signal, callback: () => void): () => void {
  const { callbacks, listener } = audiences.get(signal) ?? addAudience(signal);
  callbacks.add(callback);
  return () => {
    if (!callbacks.delete(callback) || callbacks.size > 0) return;
    audiences.delete(signal);
    signal.removeEventListener('abort', listener);
  };
}

/** Listens to the signals of one pass, once each however many stages name them. */
export class Watcher {
  private readonly watched = new Map<Signal, { uses: number; stop: () => void }>();

  constructor(private readonly abort: (reason: unknown) => void) {}

  /** Counts one use of the signal more, or one less. */
  count(signal: Signal, change: number): void {
    let entry = this.watched.get(signal);
    if (!entry) {
      if (change < 0) return;
      const stop = onAbort(signal, () => {
        this.stop();
        this.abort(signal.reason);
      });
      entry = { uses: 0, stop };
      this.watched.set(signal, entry);
    }
    entry.uses += change;
    if (entry.uses > 0) return;
    entry.stop();
    this.watched.delete(signal);
  }

  stop(): void {
    for (const signal of this.watched.keys()) this.count(signal, -Infinity);
  }
}
