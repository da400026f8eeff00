import { atOnce, notAsync, type Sequencer } from '../core/callbacks';
import { END } from '../core/markers';
import { loop, type Loop } from './loop';
import type { Pull } from './pull';
import type { Need } from './refusals';
import type { Step } from './step';

/** A terminal's logic on the pull path: a step that emits nothing and gives a result. It serves one pass. */
export interface Sink<T, R> extends Step<T, never> {
  /** Takes all of a sync pull in a loop of its own, which saves the commonest sinks two calls an element. */
  drain?(pull: Pull<T>): void;
  result(): R;
}

/** The `questions` of a terminal whose callback may give a promise. */
export const NO_QUESTIONS: readonly unknown[] = [];

/** A call of a terminal, with its arguments checked. Seq and AsyncSeq both take it. */
export class Terminal<T, R, F = unknown, A = unknown> {
  /**
   * @param loop Its text finds this object in `terminal`.
   * @param open Makes the sink. A generated function needs none.
   * @param fn The user's callback, if it has one.
   * @param arg Its other argument, if it has one.
   * @param questions The callbacks whose answers a sync pass needs at once, if that is not just `fn`.
   */
  constructor(
    readonly name: string,
    readonly needs: Need,
    readonly loop: Loop,
    private readonly open: (terminal: never, inTurn: Sequencer) => Sink<T, R>,
    readonly fn?: F,
    readonly arg?: A,
    readonly questions?: readonly unknown[],
  ) {}

  refuseAsync(): void {
    if (!this.questions) notAsync(this.name, this.fn);
    else for (const question of this.questions) notAsync(this.name, question);
  }

  /** @param inTurn How a sink that calls two callbacks for an element goes from one to the next. */
  sink(inTurn: Sequencer = atOnce): Sink<T, R> {
    return this.open(this as never, inTurn);
  }
}

/** What a terminal's `open` gets. */
export interface Request<F, A = undefined> {
  readonly name: string;
  readonly fn: F;
  readonly arg: A;
}

/** Text for a terminal that is too rare to have its own: it calls the sink. */
/*#__NO_SIDE_EFFECTS__*/
export function sinkLoop(): Loop {
  return loop({
    uses: { END },
    setup: `
      const sink = terminal.sink();
      const callback = sink.fn;
      let index = 0;`,
    body: () => `
      const result = await (sink.call ? sink.call(value, index) : callback ? callback(value, index) : value);
      if (sink.accept(value, result, index++) === END) break pass;`,
    result: 'sink.result()',
  });
}
