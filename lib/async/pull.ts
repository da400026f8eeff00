import type { End, Plan } from '../core/pull';
import { UNKNOWN } from '../core/size';
import type { Awaitable } from './promises';

/**
 * One source or stage in one async pass. It follows the rules of a sync pull, and two more: `next` is not
 * called again before it has settled, and `close` may come at any time, so check `closed` after each await.
 */
export abstract class AsyncPull<T> implements Plan {
  closed: boolean = false;
  private closing: Promise<void> | undefined = undefined;

  /** @param inputs What is open beneath it. */
  constructor(
    public traits: number,
    protected readonly inputs: AsyncPull<unknown>[],
  ) {}

  start(): void {
    for (const input of this.inputs) input.start();
  }

  /** A promise only if it has to wait. An element that is a promise is thereby awaited too. */
  abstract next(): Awaitable<T | End>;

  size(): number {
    return UNKNOWN;
  }

  needOnly?(count: number): void;

  expectEnd(method: string): void {
    this.inputs[0]?.expectEnd(method);
  }

  /** Reaches every source before it returns, so that one which is stuck holds up no other. */
  close(): Promise<void> | undefined {
    if (this.closed) return this.closing;
    const closings: Promise<void>[] = [];
    const tree: AsyncPull<unknown>[] = [this];
    for (const pull of tree) {
      if (!pull.closed) {
        pull.closed = true;
        for (const input of pull.inputs) tree.push(input);
        try {
          pull.closing = pull.release?.() ?? undefined;
        } catch (error) {
          pull.closing = Promise.reject(error);
        }
      }
      if (pull.closing) closings.push(pull.closing);
    }
    return (this.closing = closings.length > 0 ? settleAll(closings) : undefined);
  }

  /** Lets go of what it holds itself, apart from its inputs. */
  protected release?(): Promise<void> | void;
}

async function settleAll(closings: readonly Promise<void>[]): Promise<void> {
  for (const outcome of await Promise.allSettled(closings)) {
    if (outcome.status === 'rejected') throw outcome.reason;
  }
}
