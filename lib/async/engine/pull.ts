import type { Sequencer } from '../../core/callbacks';
import { END, type End } from '../../core/markers';
import { UNKNOWN } from '../../core/size';
import type { Recipe } from '../../engine/recipe';
import { watchEach, type Plan, type SizeReport } from '../../engine/traits';
import type { Cleanup } from './cleanup';
import { onShallowStack } from './giving-way';
import { isThenable, type Awaitable } from './promises';

/** What a pull needs of its scope, in order to close it. */
interface ClosingScope {
  close(): void;
  stopWatching(): void;
}

/**
 * One source or stage in one async pass. It follows the rules of a sync pull, and two more: `next` is not
 * called again before it has settled, and `close` may come at any time, so check `closed` after each await.
 */
export abstract class AsyncPull<T> implements Plan {
  closed: boolean = false;
  /** Set on the top pull of a pass or of an inner sequence. */
  scope: ClosingScope | undefined = undefined;
  /** Set if a generated function can do its work. See `texts.ts`. */
  recipe: Recipe<unknown> | undefined = undefined;
  /** Set from the start on. */
  protected cleanup: Cleanup | undefined = undefined;
  /** The result of the callback that it is waiting for. */
  protected pending: Promise<unknown> | undefined = undefined;
  private closing: Promise<void> | undefined = undefined;

  /** @param inputs What is open beneath it. */
  constructor(
    public traits: number,
    protected readonly inputs: AsyncPull<unknown>[],
  ) {}

  start(cleanup: Cleanup): void {
    this.cleanup = cleanup;
    for (const input of this.inputs) input.start(cleanup);
  }

  /** A promise only if it has to wait. An element that is a promise is thereby awaited too. */
  abstract next(): Awaitable<T | End>;

  /** `next` for the top pull of a pass or of an inner sequence, as a recursive program nests those without limit. */
  nextAtAnyDepth(): Awaitable<T | End> {
    return onShallowStack(() => (this.closed ? END : this.next()));
  }

  size(): number {
    return UNKNOWN;
  }

  /** A source must say so itself. */
  isKnownToEnd(): boolean {
    return this.inputs.length > 0 && this.inputs.every((input) => input.closed || input.isKnownToEnd());
  }

  needOnly?(count: number): void;

  watchSize(report: SizeReport): void {
    watchEach(this.inputs, report);
  }

  /** Makes another pull start and close with this one. */
  own(other: AsyncPull<unknown>): void {
    this.inputs.push(other);
  }

  /** This pull and all that is open beneath it. */
  private openPulls(): AsyncPull<unknown>[] {
    const pulls: AsyncPull<unknown>[] = [this];
    for (const pull of pulls) if (!pull.closed) for (const input of pull.inputs) pulls.push(input);
    return pulls;
  }

  /** Settles when the callbacks that are running now, here and beneath, have. */
  allCallbacks(): Promise<unknown> {
    return Promise.allSettled(this.openPulls().map((pull) => pull.callbacks()));
  }

  /** Tells every source to close before it returns, so that a source which is stuck holds up no other. */
  close(): Promise<void> | undefined {
    if (this.closed) return this.closing;
    const pulls = this.openPulls();
    const closings = pulls.flatMap((pull) => pull.closeItself() ?? []);
    const stopWatching = (): void => pulls.forEach((pull) => pull.scope?.stopWatching());
    if (closings.length === 0) {
      stopWatching();
      return undefined;
    }
    this.closing = settleAll(closings).finally(stopWatching);
    this.cleanup?.limit(this.closing);
    return this.closing;
  }

  private closeItself(): Promise<void> | undefined {
    if (this.closed) return this.closing;
    this.closed = true;
    this.cleanup?.track(this.callbacks());
    try {
      this.closing = this.release?.() ?? undefined;
    } catch (error) {
      this.closing = Promise.reject(error);
    }
    this.scope?.close();
    return this.closing;
  }

  /** Notes the result of a callback that it is about to await. */
  protected waitFor(result: unknown): Promise<unknown> {
    this.pending = Promise.resolve(result);
    // The callback may itself have ended the pass.
    if (this.closed) this.cleanup!.track(this.pending);
    return this.pending;
  }

  /** Calls a callback, and notes its result if that must be waited for. */
  protected call(callback: () => unknown): unknown {
    const result = this.cleanup!.calling(callback);
    return isThenable(result) ? this.waitFor(result) : result;
  }

  /** For a sink that reads this pull. The next callback does not start if the pass has stopped meanwhile. */
  sequencer(): Sequencer {
    const goOn = (result: unknown, next: (result: never) => unknown): Promise<unknown> =>
      Promise.resolve(result).then((value) =>
        this.closed ? undefined : this.cleanup!.calling(() => next(value as never)),
      );
    return (result, next) => (isThenable(result) || this.closed ? goOn(result, next) : next(result as never));
  }

  /** Settles when its own callbacks have, if any is running. */
  protected callbacks(): Promise<unknown> | undefined {
    return this.pending;
  }

  /** Lets go of what it holds itself, apart from its inputs. */
  protected release?(): Promise<void> | void;
}

async function settleAll(closings: readonly Promise<void>[]): Promise<void> {
  for (const outcome of await Promise.allSettled(closings)) {
    if (outcome.status === 'rejected') throw outcome.reason;
  }
}
