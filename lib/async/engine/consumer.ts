import { END, type End } from '../../core/markers';
import { loop, type Loop } from '../../engine/loop';
import { passFunctionFor } from '../../engine/pass-function';
import { UNKNOWN_WEIGHT } from '../../engine/recipe';
import { refuseFor } from '../../engine/refusals';
import { settings } from '../../engine/settings';
import { sinkLoop, Terminal, type Sink } from '../../engine/terminal';
import { certainSize } from '../../engine/traits';
import { mustPause, onShallowStack } from './giving-way';
import type { Awaitable } from './promises';
import { AsyncPull } from './pull';
import { runEndingIn, type Stepped } from './stepped';
import { recipeOf } from './texts';

/** Over fewer elements, finding a function takes longer than it saves. */
const SHORT = 32;

/** For a terminal whose own text does not suit an async pass. Its sink gives the result later, as a sort's may wait. */
const SINK_LOOP: Loop = loop({ ...sinkLoop(), result: 'undefined' });

/** A pull whose one `next` feeds a terminal all that it wants: through the pulls, or in a generated function. */
export class Consumer<T, R> extends AsyncPull<never> {
  // A generated function sets these three.
  value: R | undefined = undefined;
  failure: [error: unknown] | undefined = undefined;
  isOver: boolean = false;
  private sink: Sink<T, R> | undefined = undefined;
  private readonly steps: Stepped<never>;

  constructor(
    private readonly input: AsyncPull<T>,
    private readonly terminal: Terminal<T, R>,
  ) {
    super(input.traits, []);
    refuseFor(terminal, input);
    this.steps = runEndingIn(input);
    this.own(this.steps);
  }

  /** It is made at the first read, when later stages have said how much of its result they need. */
  private getSink(): Sink<T, R> {
    this.sink ??= this.terminal.sink(this.input.sequencer());
    return this.sink;
  }

  next(): Awaitable<End> {
    // Each sort or grouping in a chain nests one more of these.
    return onShallowStack(() => this.consume());
  }

  private consume(): Awaitable<End> {
    if (this.closed) return END;
    const running = this.runGenerated();
    if (running) return this.isOver ? this.end() : running.then(() => this.end());
    this.steps.add(this.getSink());
    return this.steps.next();
  }

  private runGenerated(): Promise<void> | undefined {
    const { input } = this;
    const weight = input.recipe?.weight ?? certainSize(input);
    if (weight < SHORT && weight !== UNKNOWN_WEIGHT && settings.mode !== 'always') return undefined;
    const recipe = recipeOf(input);
    // A stage's `end` and `close` must then wait for the callbacks before it, of which only the pulls keep track.
    if (recipe.shape.ends > 0 && this.cleanup!.isAwaited) return undefined;
    const { name, needs, fn, loop: text } = this.terminal;
    const terminal = text.suitsAsync
      ? this.terminal
      : new Terminal(name, needs, SINK_LOOP, () => this.getSink(), fn);
    return passFunctionFor(recipe, terminal)?.(recipe, terminal, this) as Promise<void> | undefined;
  }

  private end(): End {
    if (this.failure) throw this.failure[0];
    return END;
  }

  /** For a generated function. */
  mustPause(): boolean {
    return mustPause(this.input);
  }

  /** Once it has given `END`. */
  result(): R {
    return this.sink ? this.sink.result() : this.value!;
  }
}
