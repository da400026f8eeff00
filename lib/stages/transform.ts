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

/** Reads the output in `value`, if there is one. */
function outputText(handler: string, rest: string): string {
  return `
    if (value !== undefined) {
      if (!Array.isArray(value)) checkOutput('${handler}', value);
      ${spreadingText(rest)}
    }`;
}

const TRANSFORM_LOOP: Loop = loop({
  uses: { END, checkOutput, spreadOutput, StageRun },
  opens: 'inner$, run$',
  setup: `
    const run$ = new StageRun('${METHOD}', recipe$.arg);
    const spread$ = spreadOutput;
    let inner$;
    let index$ = 0;`,
  opening: 'const handlers$ = run$.open();',
  body: (rest) => `
    value = handlers$.next(value, index$++);
    ${outputText(NEXT, rest)}
    if (handlers$.isDone !== undefined && run$.isDone()) break pass;`,
  end: (rest) => `
    let value = handlers$.end?.();
    ${outputText(FINISH, rest)}`,
});

function open<T, U>(input: Pull<T>, given: SyncStage<T, U>): Pull<U> {
  return new Transformed(new Outputs(input, new StageRun(METHOD, given)), spreadOutput);
}

export function transform<T, U>(input: Recipe<T>, given: SyncStage<T, U>): Recipe<U> {
  checkStage(METHOD, given);
  // The input must be open before the stage is, as it is on the pull path.
  const text = input.shape.source.startsLate ? PULLED : TRANSFORM_LOOP;
  return stage(METHOD, input, open<T, U>, given, text, given);
}
