import { END, SKIP, type End, type Skip } from '../../core/markers';
import { FLUSHES, innerEnds, NESTS } from '../../engine/traits';
import { onShallowStack, Pace } from './giving-way';
import { IteratorSource } from './iterator-source';
import { Bell, isThenable, type Awaitable, type Call } from './promises';
import { AsyncPull } from './pull';

/** How many elements may be started and not yet handed on, for each slot. */
const READ_AHEAD = 4;

/** What a task does. */
export interface Job<T> {
  readonly call: (value: T, index: number) => unknown;
  /** What to emit, or `SKIP`, given the callback's result. */
  readonly accept: (value: T, result: never, index: number) => unknown;
  /** Plans a result that is itself to be read in the task's slot. Its elements are emitted each in an array. */
  readonly expand?: (result: unknown) => AsyncPull<unknown> | undefined;
  /** Gets the index of each element as its result leaves the pool. */
  readonly onHandOn?: (index: number) => void;
}

/** An element or an error that waits to be handed on. */
interface Entry {
  readonly value: unknown;
  readonly failed: boolean;
  /** Its element's position in the input, if it is a result of `accept`. */
  readonly index: number | undefined;
  /** Wakes the task that has more to give. The task's last entry has none. */
  readonly taken: (() => void) | undefined;
}

/** Runs a task for each element, several at a time. */
export class Pool<T, U> extends AsyncPull<U> {
  /** A queue for each task, oldest first; or, if order does not matter, one for all. */
  private readonly queues: Entry[][];
  private started: number = 0;
  private running: number = 0;
  /** How many callbacks have not settled. A task goes on after its callback if it reads a sequence. */
  private calls: number = 0;
  /** How many promises its tasks are waiting for. */
  private waits: number = 0;
  private readonly afterCalls: Bell = new Bell();
  private handedOn: number = 0;
  private isReading: boolean = false;
  private readonly pace: Pace = new Pace(this);
  /** No task is started past this count: the input has ended, something has failed, or no more is needed. */
  private limit: number = Infinity;
  /** An error of the input that comes after every task's result, whatever their order. */
  private lastFailure: [error: unknown] | undefined = undefined;
  private readonly source: IteratorSource<T> | undefined;
  private waiting: Call<U | End> | undefined = undefined;

  /** Stands in for a promise of the next element, which would cost a fifth of a short task. */
  private readonly later = {
    then: (resolve: Call<U | End>['resolve'], reject: Call<U | End>['reject']): void => {
      this.waiting = { resolve, reject };
      this.notify();
    },
  } as PromiseLike<U | End>;

  constructor(
    private readonly input: AsyncPull<T>,
    private readonly job: Job<T>,
    private readonly slots: number,
    private readonly ordered: boolean,
  ) {
    super(job.expand ? input.traits | NESTS : input.traits, [input]);
    this.queues = ordered ? [] : [[]];
    this.source = input instanceof IteratorSource ? input : undefined;
  }

  next(): Awaitable<U | End> {
    const value = this.poll();
    return value === SKIP ? this.later : value;
  }

  /** The next element or the end, or `SKIP` if neither is there yet. */
  private poll(): U | End | Skip {
    while (!this.closed) {
      this.refill();
      const entry = this.queues[0]?.shift();
      if (!entry) return this.handedOn >= Math.max(this.limit, this.started) ? this.end() : SKIP;
      if (entry.taken) entry.taken();
      else {
        this.handedOn++;
        if (this.ordered) this.queues.shift();
      }
      if (entry.failed) throw entry.value;
      if (entry.index !== undefined) this.job.onHandOn?.(entry.index);
      if (entry.value !== SKIP) return entry.value as U;
    }
    return END;
  }

  private end(): End {
    if (this.lastFailure) throw this.lastFailure[0];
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

  private mayRead(): boolean {
    return (
      !this.closed &&
      this.running < this.slots &&
      this.started < Math.min(this.limit, this.handedOn + READ_AHEAD * this.slots)
    );
  }

  /** Starts tasks for as long as there is room and the input is ready. */
  private refill(): void {
    const { input, source } = this;
    while (!this.isReading && this.mayRead()) {
      this.isReading = true;
      if (this.pace.isPauseDue()) return this.pause();
      try {
        const answer = source ? source.request() : input.next();
        if (isThenable(answer)) Promise.resolve(answer).then(this.onAnswer, this.onReadFailure);
        else this.hear(answer);
      } catch (error) {
        this.failInput(error);
      }
    }
  }

  private pause(): void {
    void Promise.resolve().then(() => {
      this.isReading = false;
      this.goOn();
    });
  }

  private readonly onAnswer = (answer: unknown): void => {
    try {
      this.hear(answer);
    } catch (error) {
      this.failInput(error);
    }
    this.goOn();
  };

  private readonly onReadFailure = (error: unknown): void => {
    this.source?.noteFailure();
    this.failInput(error);
  };

  private hear(answer: unknown): void {
    const value = this.source ? this.source.unpack(answer as IteratorResult<T>) : answer;
    if (!this.source || !isThenable(value)) return this.admit(value);
    const admitLater = (element: unknown): void => {
      this.admit(element);
      this.goOn();
    };
    Promise.resolve(value).then(admitLater, (error: unknown) => this.failInput(error));
  }

  private admit(value: unknown): void {
    if (value === END) this.limit = this.started;
    else if (!this.closed && this.started < this.limit) this.begin(value as T, this.started, this.enter());
    this.notify();
    this.isReading = false;
  }

  private failInput(error: unknown): void {
    if (this.input.traits & FLUSHES) {
      this.lastFailure = [error];
      this.admit(END);
    } else this.fail(undefined, error);
    this.isReading = false;
  }

  private goOn(): void {
    this.refill();
    this.notify();
  }

  private begin(value: T, index: number, queue: Entry[]): void {
    const onError = (error: unknown): void => {
      this.endCall();
      this.fail(queue, error);
    };
    const onResult = (result: unknown): void => {
      this.endCall();
      if (!this.closed) this.finish(value, result, index, queue);
    };
    // Taken off the job first, so that the user's callback gets no `this`.
    const { call } = this.job;
    let result: unknown;
    this.calls++;
    try {
      result = this.cleanup!.calling(() => call(value, index));
    } catch (error) {
      return onError(error);
    }
    this.inTurn(result, onResult, onError);
  }

  /** While any task waits, what is ready queues up too. Otherwise a run of it would keep that task from being heard. */
  private inTurn(
    result: unknown,
    onResult: (result: unknown) => void,
    onError: (error: unknown) => void,
  ): void {
    if (isThenable(result)) {
      this.waits++;
      const thenCall = (callback: (outcome: unknown) => void) => (outcome: unknown) => {
        this.waits--;
        callback(outcome);
      };
      Promise.resolve(result).then(thenCall(onResult), thenCall(onError));
    } else if (this.waits > 0) void Promise.resolve(result).then(onResult);
    else onResult(result);
  }

  private endCall(): void {
    if (--this.calls === 0) this.afterCalls.ring();
  }

  private finish(value: T, result: unknown, index: number, queue: Entry[]): void {
    let output: unknown;
    try {
      const inner = this.job.expand?.(result);
      if (inner) {
        this.own(inner);
        inner.start(this.cleanup!);
        return this.readInner(inner, queue);
      }
      output = this.job.accept(value, result as never, index);
    } catch (error) {
      return this.fail(queue, error);
    }
    this.leave(queue, output, false, index);
  }

  /** A failure of the input takes its place in the order, as a task's does. */
  private fail(queue: Entry[] = this.enter(), error: unknown): void {
    this.limit = this.started;
    this.leave(queue, error, true);
  }

  private leave(queue: Entry[], value: unknown, failed: boolean, index?: number): void {
    this.running--;
    queue.push({ value, failed, index, taken: undefined });
    this.goOn();
  }

  /** Takes a slot, and gives the queue for the task's entries. */
  private enter(): Entry[] {
    this.started++;
    this.running++;
    if (this.ordered) this.queues.push([]);
    return this.queues[this.queues.length - 1];
  }

  /** Reads a result that is a sequence, one element ahead of the consumer. */
  private readInner(inner: AsyncPull<unknown>, queue: Entry[]): void {
    const fail = (error: unknown): void => this.fail(queue, error);
    const leave = (): void => {
      this.inputs.splice(this.inputs.indexOf(inner), 1);
      this.leave(queue, SKIP, false);
    };
    const enqueue = (value: unknown): void => {
      if (value === END) return this.inTurn(inner.close(), leave, fail);
      queue.push({ value: [value], failed: false, index: undefined, taken: readOne });
      this.notify();
    };
    const readNow = (): void => {
      try {
        this.inTurn(inner.next(), enqueue, fail);
      } catch (error) {
        fail(error);
      }
    };
    const readOne = (): unknown => onShallowStack(readNow);
    readOne();
  }

  /** For a job that emits one element for each, in order. */
  limitTo(count: number): void {
    this.limit = Math.min(this.limit, count);
    this.input.needOnly?.(count);
  }

  override isKnownToEnd(): boolean {
    return this.input.isKnownToEnd() && this.inputs.slice(1).every(innerEnds);
  }

  protected override callbacks(): Promise<void> | undefined {
    return this.calls > 0 ? this.afterCalls.wait() : undefined;
  }

  protected override release(): void {
    this.notify();
  }
}
