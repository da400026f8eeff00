import { checkAnswer, checkCallback } from '../core/answers';
import { hasMethod, isSpreadable } from '../core/brand';
import { closeAll } from '../core/closing';
import { checkByValue, checkStrictKey, keyMap, type KeyMap, type KeyOptions } from '../core/keys';
import {
  checkOutput,
  checkStage,
  notOutputError,
  StageRun,
  TURNS,
  turnsOf,
  type AsyncStage,
  type AsyncStageHandlers,
  type AsyncStageOutput,
  type StageContext,
  type StageHandlers,
  type Turn,
} from '../core/stage';
import type { Stage } from './stage';

const METHOD = 'Stage.perKey';

/** The stage for one key. */
interface Lane<T> {
  readonly run: StageRun<T>;
  /** Set until its `end` is due. */
  handlers: AsyncStageHandlers<T, unknown> | undefined;
  index: number;
}

/** Calls of handlers, each made when the output of the one before has been read. */
type Turns = Iterable<Turn>;

/** The stage may itself be a `perKey`. */
function turnsFor(handler: 'next' | 'end', output: unknown): Turns {
  return turnsOf(output) ?? [[handler, output]];
}

function* ending<T>(lane: Lane<T>): Turns {
  const { handlers } = lane;
  lane.handlers = undefined;
  if (handlers) yield* turnsFor('end', handlers.end?.());
}

/** A lane that is done is closed at once, so that it holds nothing for the rest of the pass. */
function* untilDone<T>(lane: Lane<T>, output: unknown, isAsync: boolean): Turns {
  yield* turnsFor('next', output);
  if (!lane.run.isDone()) return;
  yield* ending(lane);
  yield ['close', isAsync ? lane.run.callClose() : lane.run.close()];
}

function* elementsOf<U>(turns: Turns): Generator<U> {
  for (const [handler, output] of turns)
    if (output !== undefined) yield* checkOutput<U>(`${METHOD} (${handler})`, output);
}

/** For a stage that wraps this one, and reads its outputs itself. */
async function* awaitedElementsOf<U>(turns: Turns): AsyncGenerator<U> {
  for (const [handler, result] of turns) {
    const output = hasMethod(result, Symbol.asyncIterator) ? result : await result;
    if (output === undefined || handler === 'close') continue;
    if (!isSpreadable(output) && !hasMethod(output, Symbol.asyncIterator))
      throw notOutputError(`${METHOD} (${handler})`, output);
    for await (const element of output as AsyncIterable<U>) yield element;
  }
}

async function closeInTurn(runs: readonly StageRun<never>[]): Promise<void> {
  const errors: unknown[] = [];
  for (const run of runs) {
    try {
      await run.callClose();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

class PerKey<T, U> implements AsyncStageHandlers<T, U> {
  private readonly lanes: KeyMap<unknown, Lane<T>>;

  /** @param context Empty in a sync pass. */
  constructor(
    private readonly key: (value: T) => unknown,
    private readonly stage: AsyncStage<T, U>,
    private readonly byValue: boolean | undefined,
    private readonly context: [] | [StageContext],
  ) {
    this.lanes = keyMap(METHOD, byValue);
  }

  private get isAsync(): boolean {
    return this.context.length > 0;
  }

  private open(key: unknown): Lane<T> {
    checkStrictKey(METHOD, key, this.byValue);
    const lane: Lane<T> = { run: new StageRun(METHOD, this.stage), handlers: undefined, index: 0 };
    this.lanes.set(key, lane);
    lane.handlers = lane.run.open(...this.context);
    return lane;
  }

  private read(turns: Turns): AsyncStageOutput<U> {
    return this.isAsync
      ? Object.assign(awaitedElementsOf<U>(turns), { [TURNS]: turns })
      : elementsOf<U>(turns);
  }

  next(value: T): AsyncStageOutput<U> {
    const { key: keyOf } = this;
    const key = checkAnswer(METHOD, keyOf(value));
    const lane = this.lanes.get(key) ?? this.open(key);
    if (!lane.handlers) return undefined;
    const output = lane.handlers.next(value, lane.index++) as AsyncStageOutput<U>;
    return lane.handlers.isDone ? this.read(untilDone(lane, output, this.isAsync)) : output;
  }

  private *endings(): Turns {
    for (const [, lane] of this.lanes) yield* ending(lane);
  }

  end(): AsyncStageOutput<U> {
    return this.read(this.endings());
  }

  close(): Promise<void> | void {
    const runs = Array.from(this.lanes, ([, lane]) => lane.run);
    return this.isAsync ? closeInTurn(runs as StageRun<never>[]) : closeAll(runs);
  }
}

/**
 * Runs a stage separately for each key of an interleaved input, as SQL's `partition by` does. Indexes count within the
 * key. A key whose stage is done is ended and closed, and its later elements are dropped. The other keys end in the order
 * first seen. It holds a stage for each key. An array, a Date or an Option as key is a `TypeError` unless `byValue` is set.
 * @example
 * Seq.of('a1', 'b1', 'a2').transform(Stage.perKey((id) => id[0], Stage.withPrevious())).last(); // => Some(['a2', Some('a1')])
 */
export function perKey<T, U>(
  key: (value: T) => unknown,
  // The first half gives a parameter its type, although a stage that has one fits only the next overload.
  stage: ((context: StageContext) => StageHandlers<T, U>) & Stage<T, U>,
  options?: KeyOptions,
): Stage<T, U>;
export function perKey<T, U>(
  key: (value: T) => unknown,
  stage: AsyncStage<T, U>,
  options?: KeyOptions,
): AsyncStage<T, U>;
export function perKey<T, U>(
  key: (value: T) => unknown,
  stage: AsyncStage<T, U>,
  options?: KeyOptions,
): AsyncStage<T, U> {
  checkCallback(METHOD, key);
  checkStage(METHOD, stage);
  const byValue = checkByValue(METHOD, options);
  return (...context) => new PerKey(key, stage, byValue, context);
}
