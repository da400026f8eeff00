import { reuseError } from '../../core/limits';
import type { Cleanup } from './cleanup';
import type { AsyncPull } from './pull';
import type { Signal, Watcher } from './signals';

/** A source that a pass can use up, or that holds a resource before any pass has opened it. */
export interface Holding {
  /** Whether a pass has used it up. */
  isSpent(): boolean;
  /** Whether every later pass that reads the source will fail, although it is not used up. */
  isDoomed?(): boolean;
  /** Closes the source's resource, if no pass has opened it. */
  release?(cleanup: Cleanup): void;
}

/** What all the scopes of one running pass share. */
export interface PassState {
  readonly watcher: Watcher;
  readonly cleanup: Cleanup;
}

/**
 * What a recipe is planned in: a whole pass, or one inner sequence. Planning only lists things here, so a plan
 * that is just looked at has no effect. From `open` to `close` the scope listens to its signals.
 */
export class Scope implements Holding {
  readonly signals: Signal[] = [];
  /** The timeout of each `awaitCleanup`. */
  readonly cleanupTimeouts: number[] = [];
  /** Whether it, or an inner scope, has read a source that would not give the same again. */
  hasMetOneShot: boolean = false;
  /** Whether it, or an inner scope, was refused because a signal had already aborted. */
  hasMetAbort: boolean = false;
  private readonly holdings: Holding[] = [];
  /** Sources that callbacks have returned, and that no stage has planned yet. */
  private readonly produced = new Map<unknown, (cleanup: Cleanup) => void>();
  private pass: PassState | undefined = undefined;
  private isWatching: boolean = false;
  private isClosed: boolean = false;

  /** @param isLastUse Whether nothing can run the recipe again, as with one that a callback has made. */
  constructor(
    private readonly isLastUse: boolean = false,
    private readonly outer?: Scope,
  ) {}

  own(holding: Holding): void {
    this.holdings.push(holding);
  }

  /** Takes on the signals and the `awaitCleanup` of a recipe that runs in another scope. */
  settleLike(other: Scope): void {
    this.signals.push(...other.signals);
    this.cleanupTimeouts.push(...other.cleanupTimeouts);
  }

  noteOneShot(): void {
    this.hasMetOneShot = true;
    for (let outer = this.outer; outer && !outer.hasMetOneShot; outer = outer.outer)
      outer.hasMetOneShot = true;
  }

  /** Plans the pulls, which will close this scope with them. If that fails it closes now. */
  open<T>(pass: PassState, plan: (scope: Scope) => AsyncPull<T>): AsyncPull<T> {
    this.pass = pass;
    try {
      const pull = plan(this);
      this.throwIfAborted();
      if (this.isSpent()) throw reuseError();
      for (const signal of this.signals) pass.watcher.count(signal, 1);
      this.isWatching = true;
      pull.scope = this;
      return pull;
    } catch (error) {
      this.close();
      this.throwIfAborted();
      throw error;
    } finally {
      for (const timeoutMs of this.cleanupTimeouts) pass.cleanup.await(timeoutMs);
    }
  }

  /** Plans a sequence that turns up during the pass, in a scope of its own. */
  openInner<T>(plan: (scope: Scope) => AsyncPull<T>, isLastUse: boolean): AsyncPull<T> {
    return new Scope(isLastUse, this).open(this.pass!, plan);
  }

  /** Keeps a callback's result until it is planned, or else releases it when the scope closes. */
  hold(result: unknown, release: (cleanup: Cleanup) => void): void {
    if (this.isClosed) release(this.pass!.cleanup);
    else this.produced.set(result, release);
  }

  handOver(result: unknown): void {
    this.produced.delete(result);
  }

  isAborted(): boolean {
    return this.signals.some((signal) => signal.aborted);
  }

  private throwIfAborted(): void {
    const signal = this.signals.find(({ aborted }) => aborted);
    if (!signal) return;
    this.hasMetAbort = true;
    for (let outer = this.outer; outer; outer = outer.outer) outer.hasMetAbort = true;
    throw signal.reason;
  }

  isSpent(): boolean {
    return this.holdings.some((holding) => holding.isSpent());
  }

  isDoomed(): boolean {
    return this.isAborted() || this.holdings.some((holding) => holding.isDoomed?.());
  }

  release(cleanup: Cleanup): void {
    for (const holding of this.holdings) holding.release?.(cleanup);
  }

  /** Releases the inputs that the pass has not read, unless a later pass could. */
  close(): void {
    const { cleanup } = this.pass!;
    this.isClosed = true;
    for (const release of this.produced.values()) release(cleanup);
    this.produced.clear();
    const holdsAnything = this.holdings.some((holding) => holding.release);
    if (holdsAnything && (this.isLastUse || this.isSpent() || this.isDoomed())) this.release(cleanup);
  }

  /** Separate from `close`, because an abort must still end a wait for closing. */
  stopWatching(): void {
    if (this.isWatching) for (const signal of this.signals) this.pass!.watcher.count(signal, -1);
    this.isWatching = false;
  }
}
