import { END, SKIP, type End } from '../../core/markers';
import { Output, type Script } from '../../engine/script';
import { Driver } from './driver';
import type { Awaitable } from './promises';
import { AsyncPull } from './pull';

/**
 * A pull whose logic is a generator: slower than asking and hearing by hand, and plainer where there is much to keep
 * track of. It is not resumed once the pull has closed.
 */
export abstract class Scripted<T> extends AsyncPull<T> {
  private running: Script<void> | undefined = undefined;
  private answer: unknown = undefined;
  private readonly driver = new Driver<T>(
    this,
    () => this.ask(),
    (answer) => this.hear(answer),
  );

  protected abstract script(): Script<void>;

  next(): Awaitable<T | End> {
    return this.driver.next();
  }

  private ask(): unknown {
    this.running ??= this.script();
    const step = this.closed ? undefined : this.running.next(this.answer);
    return !step || step.done ? new Output(END) : step.value;
  }

  private hear(answer: unknown): unknown {
    if (answer instanceof Output) return answer.value;
    this.answer = answer;
    return SKIP;
  }
}
