import { END, SKIP, type End, type Skip } from '../../core/markers';
import { FLUSHES, innerEnds, NESTS } from '../../engine/traits';
import type { Call } from './answer';
import { Bell } from './bell';
import { onShallowStack, Pace } from './giving-way';
import { IteratorSource } from './iterator-source';
import { KeyScheduler, type Keying, type Start } from './key-scheduler';
import { OrderedOutbox, UnorderedOutbox, type Outbox, type Tray } from './outbox';
import { isThenable, type Awaitable } from './promises';
import { AsyncPull } from './pull';

/** How many calls a pool runs, and in what order. */
export interface Limits<T> {
  readonly slots: number;
  readonly ordered: boolean;
  /** How many elements may have been taken and not yet handed on. */
  readonly readAhead: number;
  readonly keying: Keying<T> | undefined;
}

const READ_AHEAD_FOR_EACH_SLOT = 4;

export function limitsOf<T>(slots: number, ordered: boolean): Limits<T> {
  return { slots, ordered, readAhead: READ_AHEAD_FOR_EACH_SLOT * slots, keying: undefined };
}

/** What a pool does with each element. */
export interface Work<T> {
  readonly call: (value: T, index: number) => unknown;
  /** What to emit, or `SKIP`, given the callback's result. */
  readonly accept: (value: T, result: never, index: number) => unknown;
  /** Plans a result that is itself to be read in the call's slot. Its elements are emitted each in an array. */
  readonly expand?: (result: unknown) => AsyncPull<unknown> | undefined;
  /** Gets the index of each element as its result leaves the pool. */
  readonly onHandOn?: (index: number) => void;
}

/** One element, from the start of its call until its last entry is in its tray. */
interface Ticket {
  readonly index: number;
  readonly tray: Tray;
  /** Lets the next call for its key start. */
  readonly release: (() => void) | undefined;
}

/** Runs a call for each element, several at a time. */
export class Pool<T, U> extends AsyncPull<U> {
  private readonly outbox: Outbox;
  private readonly scheduler: KeyScheduler<T> | undefined;
  private taken: number = 0;
  private running: number = 0;
  /** How many callbacks have not settled. An element keeps its slot after its callback if it gave a sequence. */
  private calls: number = 0;
  /** How many promises its calls are waiting for. */
  private waits: number = 0;
  private readonly afterCalls: Bell = new Bell();
  private handedOn: number = 0;
  private isReading: boolean = false;
  private readonly pace: Pace = new Pace(this);
  /** No element is taken past this count: the input has ended, something has failed, or no more is needed. */
  private limit: number = Infinity;
  /** After a failure, an element that has waited for its key starts only if its index is below this. */
  private startLimit: number = Infinity;
  /** An error of the input that comes after every call's result, whatever their order. */
  private lastFailure: [error: unknown] | undefined = undefined;
  private readonly source: IteratorSource<T> | undefined;
  private waiting: Call<U | End> | undefined = undefined;

  /** Stands in for a promise of the next element. A real promise would make a short call a fifth slower. */
  private readonly later = {
    then: (resolve: Call<U | End>['resolve'], reject: Call<U | End>['reject']): void => {
      this.waiting = { resolve, reject };
      this.notify();
    },
  } as PromiseLike<U | End>;

  constructor(
    private readonly input: AsyncPull<T>,
    private readonly work: Work<T>,
    private readonly limits: Limits<T>,
  ) {
    super(work.expand ? input.traits | NESTS : input.traits, [input]);
    this.outbox = limits.ordered ? new OrderedOutbox() : new UnorderedOutbox();
    this.scheduler = limits.keying && new KeyScheduler(limits.keying);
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
      const entry = this.outbox.take();
      if (!entry) return this.handedOn >= Math.max(this.limit, this.taken) ? this.end() : SKIP;
      if (entry.onTaken) entry.onTaken();
      else this.handedOn++;
      if (entry.failed) throw entry.value;
      if (entry.index !== undefined) this.work.onHandOn?.(entry.index);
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
      this.running + (this.scheduler?.dueCount ?? 0) < this.limits.slots &&
      this.taken < Math.min(this.limit, this.handedOn + this.limits.readAhead)
    );
  }

  /** Starts calls for as long as there is room and the input is ready. */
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
    if (value === END) this.limit = this.taken;
    else if (!this.closed && this.taken < this.limit) this.take(value as T);
    this.notify();
    this.isReading = false;
  }

  private take(value: T): void {
    const { scheduler } = this;
    const index = this.taken;
    if (!scheduler) return this.begin(value, { index, tray: this.reserve(), release: undefined });
    let schedule: (start: Start) => void;
    try {
      schedule = this.cleanup!.calling(() => scheduler.prepare(value, index));
    } catch (error) {
      return this.failLast(error);
    }
    const tray = this.reserve();
    schedule((release) => {
      if (!this.closed && index < this.startLimit) this.begin(value, { index, tray, release });
    });
  }

  private reserve(): Tray {
    this.taken++;
    return this.outbox.reserve();
  }

  /** A failure of the input takes its place in the order, as a call's does. Elements that wait for their key still start. */
  private failInput(error: unknown): void {
    if (this.scheduler || this.input.traits & FLUSHES) {
      this.failLast(error);
      this.notify();
    } else {
      this.running++;
      this.fail({ index: this.taken, tray: this.reserve(), release: undefined }, error);
    }
    this.isReading = false;
  }

  private failLast(error: unknown): void {
    this.lastFailure = [error];
    this.limit = this.taken;
  }

  private goOn(): void {
    this.refill();
    this.notify();
  }

  private begin(value: T, ticket: Ticket): void {
    this.running++;
    const onError = (error: unknown): void => {
      this.endCall();
      this.fail(ticket, error);
    };
    const onResult = (result: unknown): void => {
      this.endCall();
      if (!this.closed) this.finish(value, result, ticket);
    };
    // Taken off the object first, so that the user's callback gets no `this`.
    const { call } = this.work;
    let result: unknown;
    this.calls++;
    try {
      result = this.cleanup!.calling(() => call(value, ticket.index));
    } catch (error) {
      return onError(error);
    }
    this.whenHeard(result, onResult, onError);
  }

  /**
   * While any call waits for a promise, a ready result goes through a microtask too. Otherwise a long run of ready
   * results would keep that call's answer from being heard.
   */
  private whenHeard(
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

  private finish(value: T, result: unknown, ticket: Ticket): void {
    let output: unknown;
    try {
      const inner = this.work.expand?.(result);
      if (inner) {
        this.own(inner);
        inner.start(this.cleanup!);
        return this.readInner(inner, ticket);
      }
      output = this.work.accept(value, result as never, ticket.index);
    } catch (error) {
      return this.fail(ticket, error);
    }
    this.leave(ticket, output, false, ticket.index);
  }

  private fail(ticket: Ticket, error: unknown): void {
    this.limit = this.taken;
    this.startLimit = this.limits.ordered ? Math.min(this.startLimit, ticket.index) : 0;
    this.leave(ticket, error, true);
  }

  private leave({ tray, release }: Ticket, value: unknown, failed: boolean, index?: number): void {
    this.running--;
    tray.push({ value, failed, index, onTaken: undefined });
    release?.();
    this.goOn();
  }

  /** Reads a result that is a sequence, one element ahead of the consumer. */
  private readInner(inner: AsyncPull<unknown>, ticket: Ticket): void {
    const fail = (error: unknown): void => this.fail(ticket, error);
    const leave = (): void => {
      this.inputs.splice(this.inputs.indexOf(inner), 1);
      this.leave(ticket, SKIP, false);
    };
    const enqueue = (value: unknown): void => {
      if (value === END) return this.whenHeard(inner.close(), leave, fail);
      ticket.tray.push({ value: [value], failed: false, index: undefined, onTaken: readOne });
      this.notify();
    };
    const readNow = (): void => {
      try {
        this.whenHeard(inner.next(), enqueue, fail);
      } catch (error) {
        fail(error);
      }
    };
    const readOne = (): unknown => onShallowStack(readNow);
    readOne();
  }

  /** For work that emits one element for each, in order. */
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
