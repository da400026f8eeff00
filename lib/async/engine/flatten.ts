import { END, SKIP, type End } from '../../core/markers';
import { ENDLESS, innerEnds, NESTS, SIZED_LATE, watchEach, type SizeReport } from '../../engine/traits';
import { Driver } from './driver';
import { andThen, markHandled, type Awaitable } from './promises';
import { AsyncPull } from './pull';

/** An array is read in place, with no pull of its own. */
export type Inner = AsyncPull<unknown> | unknown[];

/** An inner sequence, as a loop text reads it. */
export interface InnerReader {
  start(): void;
  next(): unknown;
  close(): unknown;
}

/** Reads the inner sequence of each element in turn. */
export class Flatten<U> extends AsyncPull<U> {
  protected inner: AsyncPull<unknown> | undefined = undefined;
  private items: unknown[] = [];
  private position: number = 0;
  private length: number = 0;
  private readonly driver = new Driver<U>(
    this,
    () => this.ask(),
    (answer) => this.hear(answer),
  );

  /** @param spread Plans the inner sequence, or returns nothing to keep the value whole. */
  constructor(
    private readonly input: AsyncPull<unknown>,
    private readonly spread: (value: unknown) => Inner | undefined,
  ) {
    super(input.traits | NESTS, [input]);
  }

  next(): Awaitable<U | End> {
    return this.position < this.length ? (this.items[this.position++] as U) : this.driver.next();
  }

  private ask(): unknown {
    if (this.closed) return END;
    return this.inner ? this.inner.nextAtAnyDepth() : this.input.next();
  }

  private hear(value: unknown): unknown {
    if (this.inner) return value === END ? this.leave() : value;
    if (value === END || this.closed) return END;
    const inner = this.spread(value);
    if (!inner) return value;
    if (Array.isArray(inner)) return this.openArray(inner);
    this.enter(inner);
    return SKIP;
  }

  private enter(inner: AsyncPull<unknown>): void {
    this.inner = inner;
    this.own(inner);
    this.startInner(inner);
  }

  /** For a generated function that does its work: plans a value that is no array, and stays in charge of that sequence. */
  lend(value: unknown): InnerReader | undefined {
    const inner = this.spread(value) as AsyncPull<unknown> | undefined;
    return (
      inner && {
        start: () => this.enter(inner),
        next: () => inner.nextAtAnyDepth(),
        close: () => this.leave(),
      }
    );
  }

  private leave(): unknown {
    return andThen(this.inner!.close(), () => this.dropInner());
  }

  private openArray(items: unknown[]): unknown {
    if (items.length === 0) return SKIP;
    this.items = markHandled(items);
    this.position = 1;
    this.length = items.length;
    return items[0];
  }

  protected startInner(inner: AsyncPull<unknown>): void {
    inner.start(this.cleanup!);
  }

  private dropInner(): typeof SKIP {
    this.inputs.length = 1;
    this.inner = undefined;
    return SKIP;
  }

  override isKnownToEnd(): boolean {
    return this.input.isKnownToEnd() && (!this.inner || innerEnds(this.inner));
  }

  protected override release(): void {
    this.length = 0;
  }
}

/** A recursive `defer` nests without limit, so the question whether it ends is passed down only so far. */
const DEEPEST_QUESTION = 4;
let questionDepth = 0;

/** The elements of the one source that its input gives, of whose length nothing is known before that. */
export class Deferred<U> extends Flatten<U> {
  private report: SizeReport | undefined = undefined;

  constructor(made: AsyncPull<unknown>, plan: (source: unknown) => Inner) {
    super(made, plan);
    this.traits |= SIZED_LATE;
  }

  override watchSize(report: SizeReport): void {
    this.report = report;
  }

  override isKnownToEnd(): boolean {
    if (!this.cleanup || questionDepth === DEEPEST_QUESTION) return false;
    questionDepth++;
    try {
      return this.inner?.isKnownToEnd() ?? true;
    } finally {
      questionDepth--;
    }
  }

  protected override startInner(inner: AsyncPull<unknown>): void {
    if (inner.traits & ENDLESS) this.report?.(Infinity);
    else if (this.report) watchEach([inner], this.report);
    super.startInner(inner);
  }
}
