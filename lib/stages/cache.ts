import { abandon, type Closable } from '../core/closing';
import { END, type End } from '../core/markers';
import { Pull } from '../engine/pull';
import { stage, type Recipe } from '../engine/recipe';
import { started } from '../engine/run';
import { DOUBTED, ENDLESS, FORWARD, ONCE, SIZED_LATE, watchEach, type SizeReport } from '../engine/traits';

export function closedCacheError(): Error {
  return new Error('cache: it was closed before its source ended, so the later elements are gone');
}

/** The one pass that all of a cached sequence's passes share, and what it has given so far. */
class Memory<T> implements Closable {
  readonly items: T[] = [];
  /** Whether the pass has shown that it never ends. */
  isEndless: boolean = false;
  private pull: Pull<T> | undefined = undefined;
  private reading: boolean = false;
  /** What a read past `items` does, once the pass is over: end, or fail as it did. */
  private ending: (() => End) | undefined = undefined;
  private complete: boolean = false;

  constructor(private readonly input: Recipe<T>) {}

  /** @param unstarted Answers for the pass before its first read. */
  total(unstarted: Pull<T>): number {
    return this.items.length + (this.complete ? 0 : (this.pull ?? unstarted).size());
  }

  isKnownToEnd(unstarted: Pull<T>): boolean {
    return this.complete || (this.pull ?? unstarted).isKnownToEnd();
  }

  private open(): Pull<T> {
    const pull = this.input.plan();
    watchEach([pull], (size) => {
      this.isEndless ||= size === Infinity;
    });
    return started(pull);
  }

  readMore(): T | End {
    if (this.ending) return this.ending();
    if (this.reading) throw new Error('cache: an element cannot depend on itself or a later one');
    this.reading = true;
    try {
      this.pull ??= this.open();
      const value = this.pull.next();
      if (value !== END) this.items.push(value);
      else if (!this.ending) {
        this.complete = true;
        this.ending = () => END;
        this.close();
      } else return this.readMore();
      return value;
    } catch (error) {
      this.ending = () => {
        throw error;
      };
      abandon(this, error);
    } finally {
      this.reading = false;
    }
  }

  close(): void {
    this.ending ??= () => {
      throw closedCacheError();
    };
    this.pull?.close();
  }
}

class Replay<T> extends Pull<T> {
  private index: number = 0;
  private report: SizeReport | undefined = undefined;

  /** @param unstarted A plan of the input, only to be looked at. */
  constructor(
    private readonly memory: Memory<T>,
    private readonly unstarted: Pull<T>,
  ) {
    super();
    // Its size is only as certain as that of the pass beneath, which may be over or may have failed.
    this.traits = (unstarted.traits & (ENDLESS | SIZED_LATE | DOUBTED)) | ONCE | FORWARD;
  }

  next(): T | End {
    const { memory } = this;
    if (this.index === memory.items.length && memory.readMore() === END) return END;
    if (memory.isEndless) this.report?.(Infinity);
    return memory.items[this.index++];
  }

  override watchSize(report: SizeReport): void {
    this.report = report;
  }

  override isKnownToEnd(): boolean {
    return this.memory.isKnownToEnd(this.unstarted);
  }

  override size(): number {
    return this.memory.total(this.unstarted) - this.index;
  }
}

export function cache<T>(input: Recipe<T>): [Recipe<T>, Closable] {
  const memory = new Memory(input);
  return [stage('cache', input, (unstarted) => new Replay(memory, unstarted)), memory];
}
