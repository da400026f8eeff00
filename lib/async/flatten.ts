import { END, type End } from '../core/pull';
import { isThenable, type Awaitable } from './promises';
import { AsyncPull } from './pull';
import type { Scope } from './scope';

/** An inner sequence, and the scope of its signals if it has one of its own. */
export type Inner = [pull: AsyncPull<unknown>, scope?: Scope];

/** Reads the inner sequence of each element in turn. */
export class Flatten<U> extends AsyncPull<U> {
  private inner: Inner | undefined = undefined;

  /** @param spread Plans the inner sequence, or returns nothing to keep the value whole. */
  constructor(
    private readonly input: AsyncPull<unknown>,
    private readonly spread: (value: unknown) => Inner | undefined,
  ) {
    super(input.traits, [input]);
  }

  next(): Awaitable<U | End> {
    const value = this.inner ? this.inner[0].next() : END;
    return value === END || isThenable(value) ? this.resume(value) : (value as U);
  }

  private async resume(value: unknown): Promise<U | End> {
    for (;;) {
      if (isThenable(value)) value = await value;
      if (value !== END) return value as U;
      if (this.inner) {
        const [pull, scope] = this.inner;
        const closing = pull.close();
        if (closing) await closing;
        scope?.release();
        this.inputs.length = 1;
        this.inner = undefined;
      }
      let outer = this.closed ? END : this.input.next();
      if (isThenable(outer)) outer = await outer;
      if (outer === END || this.closed) return END;
      this.inner = this.spread(outer);
      if (!this.inner) return outer as U;
      const [pull] = this.inner;
      this.inputs.push(pull);
      pull.start();
      value = pull.next();
    }
  }
}
