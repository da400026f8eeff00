import { checkDepth } from '../../core/limits';
import { END, type End } from '../../core/markers';
import { ONCE, UNBOUNDED, watchEach, type Plan, type SizeReport } from '../../engine/traits';
import { closedCacheError } from '../../stages/cache';
import { Pass } from '../engine/pass';
import { andThen, ignore, isThenable, type Awaitable } from '../engine/promises';
import { AsyncPull } from '../engine/pull';
import type { AsyncRecipe } from '../engine/recipe';
import { Scope } from '../engine/scope';
import { items } from '../sources/sync-source';

/** The one pass that all of a cached sequence's passes share, and what it has given so far. */
export class AsyncMemory<T> {
  readonly items: T[] = [];
  /** Whether the pass has shown that it never ends. */
  isEndless: boolean = false;
  /** The top of that pass, once it has started. */
  pull: Plan | undefined = undefined;
  private pass: Pass<T> | undefined = undefined;
  /** The read in flight; or the last one, once that has ended or failed. It tells whether it added an item. */
  private reading: PromiseLike<boolean> | undefined = undefined;
  /** Whether `read` is on the stack. */
  private isReading: boolean = false;
  private closed: boolean = false;

  constructor(private readonly input: AsyncRecipe<T>) {}

  /** Tells whether there may be another item now. */
  readMore(): Awaitable<boolean> {
    if (this.reading) return this.reading;
    // A callback beneath has started another pass, which looks again when this read is over or in flight.
    if (this.isReading) return Promise.resolve(true);
    this.isReading = true;
    try {
      const reading = this.read();
      if (isThenable(reading)) this.reading = reading as PromiseLike<boolean>;
      return reading;
    } finally {
      this.isReading = false;
    }
  }

  private plan(scope: Scope): AsyncPull<T> {
    const pull = this.input.plan(scope);
    this.pull = pull;
    watchEach([pull], (size) => {
      this.isEndless ||= size === Infinity;
    });
    return pull;
  }

  private read(): Awaitable<boolean> {
    if (!this.closed) this.pass ??= new Pass((scope) => this.plan(scope), true);
    return andThen(this.closed ? END : this.pass!.nextAtOnce(), (value: T | End) => this.keep(value));
  }

  private keep(value: T | End): boolean {
    if (value === END && this.closed) throw closedCacheError();
    if (value === END) return false;
    this.items.push(value);
    this.reading = undefined;
    return true;
  }

  /** Resolves when the read in flight has come, and the callbacks that are running then have settled. */
  async quiet(): Promise<void> {
    await this.reading?.then(ignore, ignore);
    await this.pass?.quiet();
  }

  async close(): Promise<void> {
    this.closed = true;
    // A pass that opens nothing still releases the live inputs.
    this.pass ??= new Pass<T>((scope) => {
      this.input.plan(scope);
      return items([]);
    }, true);
    await this.pass.close();
  }
}

class Replay<T> extends AsyncPull<T> {
  private index: number = 0;
  private report: SizeReport | undefined = undefined;

  /** @param unstarted A plan of the input, only to be looked at. */
  constructor(
    private readonly memory: AsyncMemory<T>,
    private readonly unstarted: Plan,
  ) {
    super((unstarted.traits & UNBOUNDED) | ONCE, []);
  }

  next(): Awaitable<T | End> {
    const { memory } = this;
    if (this.closed) return END;
    if (memory.isEndless) this.report?.(Infinity);
    if (this.index < memory.items.length) return memory.items[this.index++];
    return andThen(memory.readMore(), (added: boolean) => (added ? this.next() : END));
  }

  override isKnownToEnd(): boolean {
    return (this.memory.pull ?? this.unstarted).isKnownToEnd();
  }

  override watchSize(report: SizeReport): void {
    this.report = report;
  }

  protected override callbacks(): Promise<void> | undefined {
    return this.cleanup?.isAwaited ? this.memory.quiet() : undefined;
  }
}

export function cache<T>(input: AsyncRecipe<T>): [AsyncRecipe<T>, AsyncMemory<T>] {
  const memory = new AsyncMemory(input);
  // Each pass obeys the input's signals and `awaitCleanup`, but the live inputs belong to the shared pass.
  const plan = (scope: Scope): AsyncPull<T> => {
    const shared = new Scope();
    const unstarted = input.plan(shared);
    scope.settleLike(shared);
    scope.own({
      isSpent: () => false,
      release(cleanup) {
        if (!shared.isAborted()) return;
        cleanup.trackClosing(memory.close().then(() => (cleanup.isAwaited ? memory.quiet() : undefined)));
      },
    });
    return new Replay(memory, unstarted);
  };
  return [{ name: 'cache', input, depth: checkDepth('cache', input.depth + 1), plan }, memory];
}
