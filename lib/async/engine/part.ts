import type { Cleanup } from './cleanup';
import { handled } from './promises';
import type { AsyncPull } from './pull';

/**
 * The input of a stage that has cleaning up of its own to do. It closes as a whole pass over it would, so with
 * `awaitCleanup` none of its writes lands after that stage's rollback.
 */
export class Part {
  /** What it has left running, if the pass awaits its cleanup. */
  private readonly work = new Set<Promise<void>>();
  private closing: Promise<void> | undefined = undefined;

  /** Starts the input. */
  constructor(
    private readonly input: AsyncPull<unknown>,
    private readonly cleanup: Cleanup,
  ) {
    input.start(cleanup.isAwaited ? cleanup.forPart(this.work) : cleanup);
  }

  /** @param reason What the signals of its tasks abort with. */
  close(reason: unknown = this.cleanup.stopReason): Promise<void> {
    const { cleanup } = this;
    const close = (): Promise<void> | undefined => this.input.close();
    this.closing ??= handled(cleanup.finishPart(cleanup.closePart(reason, close), this.work));
    return this.closing;
  }
}
