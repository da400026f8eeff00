// Runs a user's stage: a `flatMap` that can keep state, finish, stop and clean up.
import { closeAll } from '../core/closing';
import { END } from '../core/markers';
import { checkOutput, checkStage, StageRun, type AsyncStageHandlers, type SyncStage } from '../core/stage';
import { loop, PULLED, type Loop } from '../engine/loop';
import { StagePull, type Pull } from '../engine/pull';
import { stage, type Recipe } from '../engine/recipe';
import { DIRECT, UNBOUNDED } from '../engine/traits';
import { planInner } from '../sources/from';
import { Flatten, spreadingText } from './flatten';

const METHOD = 'transform';
const NEXT = 'transform (next)';
const FINISH = 'transform (end)';

function spreadOutput(output: unknown): Pull<unknown> {
  return planInner(METHOD, output as Iterable<unknown>);
}

/** Gives the outputs of the handlers. It is asked for the next only when the last has been read. */
class Outputs<T> extends StagePull<T, unknown> {
  private handlers: AsyncStageHandlers<T, unknown> | undefined = undefined;
  private index: number = 0;
  private hasEnded: boolean = false;

  constructor(
    input: Pull<T>,
    private readonly run: StageRun<T>,
  ) {
    super(input, DIRECT | UNBOUNDED);
  }

  override start(): void {
    this.input.start();
    this.handlers = this.run.open();
  }

  next(): unknown {
    while (!this.hasEnded) {
      const value = this.index > 0 && this.run.isDone() ? END : this.input.next();
      // A callback may have closed the pass meanwhile.
      if (this.hasEnded) break;
      if (value === END) return this.finish();
      const output = this.handlers!.next(value, this.index++);
      if (output !== undefined) return checkOutput(NEXT, output);
    }
    return END;
  }

  private finish(): unknown {
    this.hasEnded = true;
    this.input.close();
    const output = this.handlers!.end?.();
    return output === undefined ? END : checkOutput(FINISH, output);
  }

  override close(): void {
    this.hasEnded = true;
    closeAll([this.run, this.input]);
  }
}

class Transformed<U> extends Flatten<U> {
  override readyBack(): boolean {
    return false;
  }
}

/** What the loop text takes. */
export interface Transforming {
  readonly fn: unknown;
  /** Gives something that acts as a `StageRun` does. It may have a `complete`, to hear that all has been read. */
  readonly makeRun: () => unknown;
  /** Each checks an output that is no array, and plans it. */
  readonly spreadNext: (output: unknown) => unknown;
  readonly spreadEnd: (output: unknown) => unknown;
}

/** Reads the output in `value`, if there is one. */
function outputText(spreader: string, rest: string): string {
  return `
    if (value !== undefined) {
      const spread$ = ${spreader};
      ${spreadingText(rest)}
    }`;
}

export const TRANSFORM_LOOP: Loop = loop({
  suitsAsync: true,
  uses: { END },
  opens: 'inner$, run$',
  setup: `
    const { makeRun: makeRun$, spreadNext: spreadNext$, spreadEnd: spreadEnd$ } = recipe$.arg;
    const run$ = makeRun$();
    let inner$;
    let index$ = 0;`,
  opening: 'const handlers$ = run$.open();',
  body: (rest) => `
    value = await ready(handlers$.next(value, index$++));
    ${outputText('spreadNext$', rest)}
    if (handlers$.isDone !== undefined) {
      const isDone$ = await ready(run$.isDone());
      if (isDone$) break pass;
    }`,
  end: (rest) => `
    let value = await ready(handlers$.end?.());
    ${outputText('spreadEnd$', rest)}
    run$.complete?.();`,
});

const spreadNext = (output: unknown): unknown => spreadOutput(checkOutput(NEXT, output));
const spreadEnd = (output: unknown): unknown => spreadOutput(checkOutput(FINISH, output));

function open<T, U>(input: Pull<T>, { makeRun }: Transforming): Pull<U> {
  return new Transformed(new Outputs(input, makeRun() as StageRun<T>), spreadOutput);
}

export function transform<T, U>(input: Recipe<T>, given: SyncStage<T, U>): Recipe<U> {
  checkStage(METHOD, given);
  // The input must be open before the stage is, as it is on the pull path.
  const text = input.shape.source.startsLate ? PULLED : TRANSFORM_LOOP;
  const how: Transforming = { fn: given, makeRun: () => new StageRun(METHOD, given), spreadNext, spreadEnd };
  return stage(METHOD, input, open<T, U>, how, text, given);
}
