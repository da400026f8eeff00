import { END, type End } from '../core/pull';
import { SKIP, type Skip } from '../core/step';
import type { Inner } from './flatten';
import { IteratorSource } from './iterator-source';
import { isThenable, type Awaitable, type Call } from './promises';
import { AsyncPull } from './pull';

/** How many elements may be started and not yet handed on, for each slot. */
const READ_AHEAD = 4;

/** What a task does. */
export interface Job<T> {
  readonly call: (value: T, index: number) => unknown;
  /** What to emit, or `SKIP`, given the callback's result. */
  readonly accept: (value: T, result: never, index: number) => unknown;
  /** Plans a result that is itself to be read in the task's slot. Its elements are emitted each in an array. */
  readonly expand?: (result: unknown) => Inner | undefined;
  /** Gets a result that comes after the pass was closed. */
  readonly discard?: (result: unknown) => void;
}

/** An element or an error that waits to be handed on. */
interface Entry {
  readonly value: unknown;
  readonly failed: boolean;
  /** Wakes the task that has more to give. The task's last entry has none. */
  readonly taken: (() => void) | undefined;
}

/** Runs a task for each element, several at a time. */
export class Pool<T, U> extends AsyncPull<U> {
  /** A queue for each task, oldest first; or, if order does not matter, one for all. */
  private readonly queues: Entry[][];
  private started: number = 0;
  private running: number = 0;
  private handedOn: number = 0;
  private isReading: boolean = false;
  /** No task is started past this count: the input has ended, something has failed, or no more is needed. */
  private limit: number = Infinity;
  private waiting: Call<U | End> | undefined = undefined;

  constructor(
    private readonly input: AsyncPull<T>,
    private readonly job: Job<T>,
    private readonly slots: number,
    private readonly ordered: boolean,
  ) {
    super(input.traits, [input]);
    this.queues = ordered ? [] : [[]];
  }

  next(): Awaitable<U | End> {
    const value = this.poll();
    return value === SKIP ? new Promise((resolve, reject) => (this.waiting = { resolve, reject })) : value;
  }

  /** The next element or the end, or `SKIP` if neither is there yet. */
  private poll(): U | End | Skip {
    while (!this.closed) {
      this.refill();
      const entry = this.queues[0]?.shift();
      if (!entry) return this.handedOn >= Math.max(this.limit, this.started) ? END : SKIP;
      if (entry.taken) entry.taken();
      else {
        this.handedOn++;
        if (this.ordered) this.queues.shift();
      }
      if (entry.failed) throw entry.value;
      if (entry.value !== SKIP) return entry.value as U;
    }
    return END;
  }

  /** Answers the waiting call of `next`, if there is one and it can be answered. */
  private notify(): void {
    const { waiting } = this;
    if (!waiting) return;
    this.waiting = undefined;
    try {
      const value = this.poll();
      if (value === SKIP) this.waiting = waiting;
      else waiting.resolve(value);
    } catch (error) {
      waiting.reject(error);
    }
  }

  private refill(): void {
    while (
      !this.isReading &&
      !this.closed &&
      this.running < this.slots &&
      this.started < Math.min(this.limit, this.handedOn + READ_AHEAD * this.slots)
    ) {
      void this.read();
    }
  }

  /** Reads one element and runs its task. Until it has to wait, it runs inside `refill`. */
  private async read(): Promise<void> {
    let queue: Entry[] | undefined;
    let output: unknown = SKIP;
    let failed = false;
    let waited = false;
    try {
      this.isReading = true;
      const { input } = this;
      let value: T | End;
      if (input instanceof IteratorSource) {
        waited = true;
        try {
          value = input.unpack(await input.request());
        } catch (error) {
          return input.fail(error);
        }
      } else value = input.next() as T | End;
      if (isThenable(value)) {
        waited = true;
        value = await value;
      }
      this.isReading = false;
      if (value === END || this.closed || this.started >= this.limit) {
        this.limit = this.started;
        return this.notify();
      }
      const index = this.started;
      queue = this.enter();
      let result = this.job.call(value, index);
      if (isThenable(result)) {
        if (waited) this.refill();
        waited = true;
        result = await result;
      }
      if (this.closed) return this.job.discard?.(result);
      const inner = this.job.expand?.(result);
      if (!inner) output = this.job.accept(value, result as never, index);
      else {
        const draining = this.drain(inner, queue);
        if (waited) this.refill();
        waited = true;
        await draining;
      }
    } catch (error) {
      // A failure of the input takes its place in the order, as a task's does.
      queue ??= this.enter();
      this.limit = this.started;
      [output, failed] = [error, true];
    }
    this.running--;
    queue.push({ value: output, failed, taken: undefined });
    if (waited) this.refill();
    if (queue === this.queues[0]) this.notify();
  }

  /** Takes a slot, and gives the queue for the task's entries. */
  private enter(): Entry[] {
    this.started++;
    this.running++;
    if (this.ordered) this.queues.push([]);
    return this.queues[this.queues.length - 1];
  }

  /** Stays one element ahead of the consumer. */
  private async drain([pull, scope]: Inner, queue: Entry[]): Promise<void> {
    this.inputs.push(pull);
    pull.start();
    // Going on later lets a deep nest of pools unwind the stack.
    await undefined;
    for (let value = await pull.next(); value !== END; value = await pull.next()) {
      await new Promise<void>((taken) => {
        queue.push({ value: [value], failed: false, taken });
        this.notify();
      });
    }
    await pull.close();
    scope?.release();
    this.inputs.splice(this.inputs.indexOf(pull), 1);
  }

  /** For a job that emits one element for each, in order. */
  limitTo(count: number): void {
    this.limit = Math.min(this.limit, count);
    this.input.needOnly?.(count);
  }

  protected override release(): void {
    this.notify();
  }
}
