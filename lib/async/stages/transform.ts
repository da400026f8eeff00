// Runs a user's stage, whose handlers may be async.
import { tagOf } from '../../core/brand';
import { END, SKIP, type End, type Skip } from '../../core/markers';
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
import { READ_WAIT_MS, type Cleanup } from '../engine/cleanup';
import { Driver } from '../engine/driver';
import { Flatten, type Inner } from '../engine/flatten';
import { IteratorSource } from '../engine/iterator-source';
import { LazySignal } from '../engine/lazy-signal';
import { Part } from '../engine/part';
import { andThen, ignore, isThenable, type Awaitable } from '../engine/promises';
import { AsyncPull } from '../engine/pull';
import { stage, type AsyncRecipe } from '../engine/recipe';
import type { Scope } from '../engine/scope';
import { planInner, spreads } from '../sources/from';
import { producing } from '../sources/live/charge';

const METHOD = 'transform';

/** Gives the outputs of the handlers. It is asked for the next only when the last has been read. */
class Outputs<T> extends AsyncPull<unknown> {
  private handlers: AsyncStageHandlers<T, unknown> | undefined = undefined;
  /** Set if the pass awaits its cleanup. `end` and `close` then wait for the input's callbacks. */
  private part: Part | undefined = undefined;
  /** What is left of an output that is made of others. */
  private turns: Iterator<Turn> | undefined = undefined;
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
    (value) => this.hear(value as T | End | Skip),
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

  /** Gives `SKIP` if it is time for the next turn. */
  private ask(): unknown {
    if (this.turns) return SKIP;
    if (this.closed || this.hasEnded) return END;
    const isDone = this.index > 0 && this.handlers!.isDone && this.handle(() => this.run.isDone());
    return isDone || this.closed ? END : this.input.next();
  }

  private hear(value: T | End | Skip): unknown {
    if (this.closed) return END;
    if (value === SKIP) return this.takeTurn();
    if (value !== END)
      return this.outputOf(
        'next',
        this.handle(() => this.handlers!.next(value, this.index++)),
      );
    this.isComplete = this.hasEnded;
    return this.hasEnded ? END : andThen((this.part ?? this.input).close(), () => this.finish());
  }

  private finish(): unknown {
    if (this.closed) return END;
    this.hasEnded = true;
    return this.outputOf(
      'end',
      this.handle(() => this.handlers!.end?.()),
    );
  }

  private takeTurn(): unknown {
    const turn = this.handle(() => this.turns!.next());
    if (turn.done) {
      this.turns = undefined;
      return SKIP;
    }
    const [handler, result] = turn.value;
    return this.outputOf(handler, handler === 'close' ? andThen(result, ignore) : result);
  }

  private outputOf(name: string, returned: unknown): unknown {
    if (returned === undefined) return SKIP;
    if (Array.isArray(returned)) return returned;
    const turns = turnsOf(returned);
    if (turns) {
      this.turns = turns[Symbol.iterator]();
      return SKIP;
    }
    const held = this.hold(returned, 0);
    return andThen(isThenable(held) ? this.waitFor(held) : held, (output: unknown) => {
      this.pending = undefined;
      if (output === undefined) return SKIP;
      if (!spreads(output)) throw notOutputError(`${METHOD} (${name})`, output);
      return output;
    });
  }

  plan(output: unknown): Inner {
    if (Array.isArray(output)) return output;
    const pull = planInner(METHOD, output, this.outer);
    this.output = pull;
    this.generator = pull instanceof IteratorSource && tagOf(output) === 'AsyncGenerator' ? pull : undefined;
    return pull;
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

export function transform<T, U>(input: AsyncRecipe<T>, given: AsyncStage<T, U>): AsyncRecipe<U> {
  checkStage(METHOD, given);
  return stage(METHOD, input, (pull, scope) => {
    const outputs = new Outputs(pull, new StageRun(METHOD, given), scope);
    return new Flatten<U>(outputs, (output) => outputs.plan(output));
  });
}
