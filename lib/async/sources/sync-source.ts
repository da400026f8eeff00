import { END, type End } from '../../core/markers';
import type { Pull } from '../../engine/pull';
import { DIRECT, type SizeReport } from '../../engine/traits';
import { ArrayPull } from '../../sources/array';
import { oneShotsMet } from '../../sources/from';
import type { Cleanup } from '../engine/cleanup';
import { markHandled } from '../engine/promises';
import { AsyncPull } from '../engine/pull';

export class SyncSource<T> extends AsyncPull<T> {
  private isReading: boolean = false;

  /** @param elements The array or Set that it reads, which may have got more promises since it was given. */
  constructor(
    private readonly pull: Pull<T>,
    private readonly elements?: Iterable<unknown>,
  ) {
    super(pull.traits & ~DIRECT, []);
  }

  override start(cleanup: Cleanup): void {
    const { pull } = this;
    super.start(cleanup);
    pull.start();
    if (this.elements) markHandled(this.elements);
    else if (pull instanceof ArrayPull && Array.isArray(pull.items)) markHandled(pull.items);
  }

  next(): T | End {
    if (this.closed) return END;
    this.isReading = true;
    try {
      return this.pull.next();
    } finally {
      this.isReading = false;
    }
  }

  override size(): number {
    return this.pull.size();
  }

  override isKnownToEnd(): boolean {
    return this.pull.isKnownToEnd();
  }

  override watchSize(report: SizeReport): void {
    this.pull.watchSize?.(report);
  }

  protected override release(): Promise<void> | void {
    // A generator that ends the pass from its own body cannot be closed before it has yielded.
    if (this.isReading) return Promise.resolve().then(() => this.pull.close());
    this.pull.close();
  }
}

/** Passes on to the async pass that a sync one has met a one-shot source inside another. */
export class NestingSyncSource<T> extends SyncSource<T> {
  constructor(
    pull: Pull<T>,
    private readonly onOneShot: () => void,
  ) {
    super(pull);
  }

  override start(cleanup: Cleanup): void {
    const metBefore = oneShotsMet();
    super.start(cleanup);
    if (oneShotsMet() !== metBefore) this.onOneShot();
  }

  override next(): T | End {
    const metBefore = oneShotsMet();
    const value = super.next();
    if (oneShotsMet() !== metBefore) this.onOneShot();
    return value;
  }
}

export function items<T>(array: readonly T[]): AsyncPull<T> {
  return new SyncSource(new ArrayPull(array));
}
