// What a user's stage is, and how its mistakes are told. `transform` and `Stage.perKey` both run stages through this.
import { hasMethod, isIterable, isObject, tagOf } from './brand';
import { passes } from './callbacks';
import { checkOptionalFunction, wrongType } from './checks';
import { isThenable } from './promises';

/** What a handler emits: an array or another iterable object, or nothing. */
export type StageOutput<U> = (Iterable<U> & object) | undefined | void;

/** What a stage does in one pass. */
export interface StageHandlers<T, U> {
  /** Gets each element, and returns what to emit. */
  next(value: T, index: number): StageOutput<U>;
  /** Returns what to emit last, once the input has run out or `isDone` has said yes. */
  end?(): StageOutput<U>;
  /** Is asked after each element's output has been read. With `true`, no more input is read. */
  isDone?(): boolean;
  /** Is called once, however the pass ends. */
  close?(): void;
}

/** What a handler emits in an async pass. */
export type AsyncStageOutput<U> =
  StageOutput<U> | AsyncIterable<U> | PromiseLike<StageOutput<U> | AsyncIterable<U>>;

/** As {@link StageHandlers}, but all except `isDone` may be async. */
export interface AsyncStageHandlers<T, U> {
  next(value: T, index: number): AsyncStageOutput<U>;
  end?(): AsyncStageOutput<U>;
  isDone?(): boolean;
  close?(): unknown;
}

/** What {@link AsyncSeq.transform} and `compose` tell their function. */
export interface StageContext {
  /** Aborts when the pass stops. */
  readonly signal: AbortSignal;
}

export type SyncStage<T, U> = () => StageHandlers<T, U>;

/** A {@link Stage} for {@link AsyncSeq.transform} alone. It gets a signal, and its handlers may be async. */
export type AsyncStage<T, U> = (context: StageContext) => AsyncStageHandlers<T, U>;

/** A call of a handler of another stage, and its result. */
export type Turn = readonly [handler: 'next' | 'end' | 'close', result: unknown];

/**
 * An output that is made of other stages' outputs lists them here, each called for when the last has been read. An async
 * pass then takes charge of each, which it cannot do through an iterator.
 */
export const TURNS: unique symbol = Symbol('turns');

export function turnsOf(output: unknown): Iterable<Turn> | undefined {
  return (output as { [TURNS]?: Iterable<Turn> } | undefined)?.[TURNS];
}

const FORM = 'write () => ({ next(value) { return [value]; } })';

function adviceForStage(stage: unknown): string | undefined {
  if (typeof stage !== 'function') return hasMethod(stage, 'pipe') ? 'join streams with pipeline()' : FORM;
  if (tagOf(stage).includes('Generator'))
    return 'give a generator to AsyncSeq.compose(), or to pipe() in Seq';
  if (tagOf(stage) === 'AsyncFunction') return 'make only its handlers async';
  return /^class\b/.test(Function.prototype.toString.call(stage)) ? 'write () => new YourStage()' : undefined;
}

export function checkStage<S>(method: string, stage: S): S {
  const advice = adviceForStage(stage);
  if (advice) throw wrongType(method, 'a stage', stage, advice);
  return stage;
}

/** For a sync pass. */
export function refusePromise(method: string, answer: unknown, advice: string = 'use AsyncSeq'): void {
  if (isThenable(answer)) throw wrongType(method, 'an answer at once', answer, advice);
}

export function notOutputError(method: string, output: unknown): TypeError {
  const advice = 'return [value] to emit one element, or nothing to emit none';
  return wrongType(method, 'an array or another iterable object', output, advice);
}

/** For what a handler has returned in a sync pass, other than nothing. */
export function checkOutput<U>(method: string, output: unknown): Iterable<U> {
  if (typeof output !== 'string' && isIterable(output)) return output as Iterable<U>;
  refusePromise(method, output);
  if (hasMethod(output, Symbol.asyncIterator))
    throw wrongType(method, 'a sync iterable', output, 'use AsyncSeq');
  throw notOutputError(method, output);
}

/** One run of a stage, from the call of its function to its `close`. */
export class StageRun<T> {
  /** Set from `open` to `close`. */
  private handlers: AsyncStageHandlers<T, unknown> | undefined = undefined;

  constructor(
    private readonly method: string,
    private readonly stage: AsyncStage<T, unknown>,
  ) {}

  /** If the handlers are refused, their `close` is still owed. */
  open(...context: [] | [StageContext]): AsyncStageHandlers<T, unknown> {
    const { method, stage } = this;
    const handlers = stage(...(context as [StageContext]));
    if (isObject(handlers)) this.handlers = handlers;
    if (!isObject(handlers) || !hasMethod(handlers, 'next') || tagOf(handlers).includes('Generator')) {
      const advice = typeof handlers === 'function' ? 'call the function that makes the stage' : FORM;
      throw wrongType(method, 'the stage to return handlers with a next()', handlers, advice);
    }
    for (const name of ['end', 'isDone', 'close'] as const)
      checkOptionalFunction(`${method} (${name})`, handlers[name]);
    // Node's streams call it that, and the elements that it holds back would be lost.
    if (!handlers.end && Object.hasOwn(handlers, 'flush'))
      throw new TypeError(
        `${method}: the handlers have flush() and no end(); name it end to have it called last`,
      );
    return handlers;
  }

  isDone(): boolean {
    const answer: unknown = this.handlers?.isDone?.();
    if (typeof answer === 'object') refusePromise(`${this.method} (isDone)`, answer, 'work it out in next()');
    return passes(answer);
  }

  /** Gives what the handler gives, the first time. */
  callClose(): unknown {
    const { handlers } = this;
    this.handlers = undefined;
    return typeof handlers?.close === 'function' ? handlers.close() : undefined;
  }

  /** For a sync pass. */
  close(): void {
    refusePromise(`${this.method} (close)`, this.callClose());
  }
}
