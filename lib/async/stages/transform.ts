// Runs a user's stage, whose handlers may be async.
import { tagOf } from '../../core/brand';
import { END, SKIP, type End } from '../../core/markers';
import {
  checkStage,
  notOutputError,
  StageRun,
  turnsOf,
  type AsyncStage,
  type AsyncStageHandlers,
  type Turn,
} from '../../core/stage';
import { UNBOUNDED } from '../../engine/traits';
import { TRANSFORM_LOOP, type Transforming } from '../../stages/transform';
import { READ_WAIT_MS, type Cleanup } from '../engine/cleanup';
import { Driver } from '../engine/driver';
import { Flatten, type Inner } from '../engine/flatten';
import { IteratorSource } from '../engine/iterator-source';
import { LazySignal } from '../engine/lazy-signal';
import { Part } from '../engine/part';
import { andThen, ignore, isThenable, markHandled, type Awaitable } from '../engine/promises';
import { AsyncPull } from '../engine/pull';
import { stage, type AsyncRecipe } from '../engine/recipe';
import type { Scope } from '../engine/scope';
import { recipeAfter } from '../engine/texts';
import { planInner, spreads } from '../sources/from';
import { producing } from '../sources/live/charge';
import { Produced } from '../sources/produced';

const METHOD = 'transform';

function orSkip(output: unknown): unknown {
  return andThen(output, (given) => given ?? SKIP);
}

/** Gives the outputs of the handlers. It is asked for the next only when the last has been read. */
class Outputs<T> extends AsyncPull<unknown> {
  private handlers: AsyncStageHandlers<T, unknown> | undefined = undefined;
  /** Set if the pass awaits its cleanup. `end` and `close` then wait for the input's callbacks. */
  private part: Part | undefined = undefined;
  private index: number = 0;
  private hasEnded: boolean = false;
  /** Whether all that `end` gave has been read. */
  private isComplete: boolean = false;
  private isInHandler: boolean = false;
  /** The pull of the latest output that was no array. */
  private output: AsyncPull<unknown> | undefined = undefined;
  /** The same, if that output is an async generator. Its body counts as a handler's. */
  private generator: IteratorSource<unknown> | undefined = undefined;
  private readonly signal: LazySignal = new LazySignal();
  /** Has an output released if the pass ends before it is read. */
  private readonly hold: (output: unknown, index: number) => unknown;
  private readonly driver = new Driver<unknown>(
    this,
    () => this.ask(),
    (value) => this.hear(value as T | End),
  );

  constructor(
    private readonly input: AsyncPull<T>,
    private readonly run: StageRun<T>,
    private readonly outer: Scope,
  ) {
    super(input.traits & ~UNBOUNDED, [input]);
    this.hold = producing((output) => output, outer, spreads);
  }

  override start(cleanup: Cleanup): void {
    this.cleanup = cleanup;
    if (cleanup.isAwaited) this.part = new Part(this.input, cleanup);
    else this.input.start(cleanup);
    this.handlers = this.handle(() => this.run.open(this.signal.toContext()));
  }

  next(): Awaitable<unknown> {
    return this.driver.next();
  }

  private handle<R>(handler: () => R): R {
    this.isInHandler = true;
    try {
      return this.cleanup!.calling(handler);
    } finally {
      this.isInHandler = false;
    }
  }

  private ask(): unknown {
    if (this.closed || this.hasEnded) return END;
    return (this.index > 0 && this.isDone()) || this.closed ? END : this.input.next();
  }

  private hear(value: T | End): unknown {
    if (this.closed) return END;
    if (value !== END) return orSkip(this.callNext(value, this.index++));
    this.isComplete = this.hasEnded;
    return this.hasEnded
      ? END
      : andThen(this.closeInput(), () => (this.closed ? END : orSkip(this.callEnd())));
  }

  isDone(): boolean {
    return this.handlers!.isDone !== undefined && this.handle(() => this.run.isDone());
  }

  /** Gives the checked output, nothing, or a promise of either. So does `callEnd`. */
  callNext(value: T, index: number): unknown {
    return this.checked(
      'next',
      this.handle(() => this.handlers!.next(value, index)),
    );
  }

  closeInput(): Promise<void> | undefined {
    return (this.part ?? this.input).close();
  }

  callEnd(): unknown {
    this.hasEnded = true;
    return this.checked(
      'end',
      this.handle(() => this.handlers!.end?.()),
    );
  }

  private checked(name: string, returned: unknown): unknown {
    if (returned === undefined) return undefined;
    if (Array.isArray(returned)) return markHandled(returned);
    const held = this.hold(returned, 0);
    return andThen(isThenable(held) ? this.waitFor(held) : held, (output: unknown) => {
      this.pending = undefined;
      if (output !== undefined && !spreads(output)) throw notOutputError(`${METHOD} (${name})`, output);
      return output;
    });
  }

  plan(output: unknown): Inner {
    if (Array.isArray(output)) return output;
    const turns = turnsOf(output)?.[Symbol.iterator]();
    if (turns) {
      this.outer.handOver(output);
      return new Flatten(new Produced(0, () => this.takeTurn(turns)), (part) => this.plan(part));
    }
    const pull = planInner(METHOD, output, this.outer);
    this.output = pull;
    this.generator = pull instanceof IteratorSource && tagOf(output) === 'AsyncGenerator' ? pull : undefined;
    return pull;
  }

  /** Gives the next part of an output that is made of others. */
  private takeTurn(turns: Iterator<Turn>): unknown {
    const turn = this.handle(() => turns.next());
    if (turn.done) return END;
    const [handler, result] = turn.value;
    return andThen(
      this.checked(handler, handler === 'close' ? andThen(result, ignore) : result),
      (part) => part ?? [],
    );
  }

  /** The handler that is running, if one is. */
  private running(): Promise<unknown> | undefined {
    // One that has itself stopped the pass has yet to return its promise.
    if (this.isInHandler) return Promise.resolve().then(() => this.pending);
    return this.pending ?? this.generator?.readInFlight();
  }

  /** Calls `close` when it can overlap no other handler, and the output has been closed. */
  private async closeHandlers(running: Promise<unknown> | undefined): Promise<void> {
    const waits = [running, this.output?.close(), this.generator?.returning, this.part?.close()].filter(
      Boolean,
    );
    if (waits.length > 0) await Promise.allSettled(waits);
    await this.run.callClose();
  }

  protected override async release(): Promise<void> {
    const { cleanup } = this;
    if (!cleanup) return;
    const { stopReason } = cleanup;
    const abort = (): void => this.signal.abort(stopReason);
    // A stage that has run to its end may still need what the signal would cancel, such as a file to flush.
    if (!this.isComplete) abort();
    const running = this.running();
    const closing = this.closeHandlers(running).finally(abort);
    cleanup.trackClosing(closing);
    if (!running || (await cleanup.within(READ_WAIT_MS, running))) await closing;
  }
}

/** A generated function calls the handlers through the pull, which keeps `close` from overlapping them. */
function forText<T>(
  fn: unknown,
  outputs: Outputs<T>,
  elements: Flatten<unknown>,
): Transforming & { closeInput(): unknown } {
  const spread = (output: unknown): unknown => elements.lend(output);
  const run = {
    open: () => run,
    next: (value: T, index: number) => outputs.callNext(value, index),
    isDone: () => outputs.isDone(),
    end: () => outputs.callEnd(),
    complete: () => outputs.next(),
  };
  return {
    fn,
    makeRun: () => run,
    spreadNext: spread,
    spreadEnd: spread,
    closeInput: () => outputs.closeInput(),
  };
}

export function transform<T, U>(input: AsyncRecipe<T>, given: AsyncStage<T, U>): AsyncRecipe<U> {
  checkStage(METHOD, given);
  return stage(METHOD, input, (pull, scope) => {
    const outputs = new Outputs(pull, new StageRun(METHOD, given), scope);
    const elements = new Flatten<U>(outputs, (output) => outputs.plan(output));
    elements.recipe = recipeAfter(pull, {
      name: METHOD,
      loop: TRANSFORM_LOOP,
      arg: forText(given, outputs, elements),
      fn: given,
    });
    return elements;
  });
}
