import { END, type End } from '../../core/markers';
import { ENDLESS, NESTS, SIZED_LATE, watchEach, type SizeReport } from '../../engine/traits';
import { isThenable, type Awaitable } from './promises';
import { AsyncPull } from './pull';

/** Reads the inner sequence of each element in turn. */
export class Flatten<U> extends AsyncPull<U> {
  private inner: AsyncPull<unknown> | undefined = undefined;

  /** @param spread Plans the inner sequence, or returns nothing to keep the value whole. */
  constructor(
    private readonly input: AsyncPull<unknown>,
    private readonly spread: (value: unknown) => AsyncPull<unknown> | undefined,
  ) {
    super(input.traits | NESTS, [input]);
  }

  next(): Awaitable<U | End> {
    const value = this.inner ? this.inner.next() : END;
    return value === END || isThenable(value) ? this.resume(value) : (value as U);
  }

  private async resume(value: unknown): Promise<U | End> {
    for (;;) {
      if (isThenable(value)) value = await value;
      if (value !== END) return value as U;
      if (this.inner) {
        const closing = this.inner.close();
        if (closing) await closing;
        this.inputs.length = 1;
        this.inner = undefined;
      }
      let outer = this.closed ? END : this.input.next();
      if (isThenable(outer)) outer = await outer;
      if (outer === END || this.closed) return END;
      this.inner = this.spread(outer);
      if (!this.inner) return outer as U;
      this.own(this.inner);
      this.inner.start(this.cleanup!);
      value = this.inner.next();
    }
  }
}

/** The elements of the one source that `made` gives, of whose length nothing is known before that. */
export function deferred<U>(
  made: AsyncPull<unknown>,
  plan: (source: unknown) => AsyncPull<unknown>,
): AsyncPull<U> {
  let report: SizeReport | undefined;
  const pull = new Flatten<U>(made, (source) => {
    const inner = plan(source);
    // It is the pull's own from here on, so that a refusal closes it.
    pull.own(inner);
    if (inner.traits & ENDLESS) report?.(Infinity);
    else if (report) watchEach([inner], report);
    return inner;
  });
  pull.traits |= SIZED_LATE;
  pull.watchSize = (given) => {
    report = given;
  };
  return pull;
}
