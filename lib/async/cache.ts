import { END, ENDLESS, ONCE, type End } from '../core/pull';
import { closedCacheError } from '../stages/cache';
import { Pass } from './pass';
import type { Awaitable } from './promises';
import { AsyncPull } from './pull';
import { stage, type AsyncRecipe } from './recipe';

/** The one pass that all of a cached sequence's passes share, and what it has given so far. */
export class AsyncMemory<T> {
  readonly items: T[] = [];
  private pass: Pass<T> | undefined = undefined;
  /** The read in flight; or the last one, once that has ended or failed. It tells whether it added an item. */
  private reading: Promise<boolean> | undefined = undefined;
  private closed: boolean = false;

  constructor(private readonly input: AsyncRecipe<T>) {}

  readMore(): Promise<boolean> {
    return (this.reading ??= this.read());
  }

  private async read(): Promise<boolean> {
    // Going on later lets a chain of caches unwind the stack.
    await undefined;
    const value = this.closed ? END : await (this.pass ??= new Pass(this.input.plan)).next();
    if (value === END && this.closed) throw closedCacheError();
    if (value === END) return false;
    this.items.push(value);
    this.reading = undefined;
    return true;
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.pass?.close();
  }
}

class Replay<T> extends AsyncPull<T> {
  private index: number = 0;

  constructor(
    private readonly memory: AsyncMemory<T>,
    traits: number,
  ) {
    super((traits & ENDLESS) | ONCE, []);
  }

  next(): Awaitable<T | End> {
    const { memory } = this;
    if (this.closed) return END;
    if (this.index < memory.items.length) return memory.items[this.index++];
    return memory.readMore().then((added) => (added ? this.next() : END));
  }
}

export function cache<T>(input: AsyncRecipe<T>): [AsyncRecipe<T>, AsyncMemory<T>] {
  const memory = new AsyncMemory(input);
  // Each pass plans the input without starting it, to learn its traits and to watch its signals.
  return [stage('cache', input, ({ traits }) => new Replay(memory, traits)), memory];
}
