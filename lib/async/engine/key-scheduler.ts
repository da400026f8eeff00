// Runs the calls for one key one at a time, in the order of the source.
import { checkAnswer } from '../../core/answers';
import type { Callback } from '../../core/callbacks';
import { checkStrictKey, keyMap, type KeyMap } from '../../core/keys';
import { Queue } from '../../core/queue';

/** The option `key`, checked. */
export interface Keying<T> {
  readonly method: string;
  readonly key: Callback<T>;
  readonly byValue: boolean | undefined;
}

/** Starts an element's call. `release` is to be called when that call is over, to let its key's next one start. */
export type Start = (release: () => void) => void;

/**
 * It needs no queue across keys. The pool reads an element only when a slot is free, and a call that ends frees one slot
 * for at most one waiting element. So an element that may start never waits for a slot, and each step takes constant time.
 */
export class KeyScheduler<T> {
  /** For each key that has a call running, the elements that wait behind it. */
  private readonly lanes: KeyMap<unknown, Queue<Start>>;
  /** Starts whose turn has come during another start. They wait for that to return, to keep the stack shallow. */
  private readonly due: Queue<() => void> = new Queue();
  private isStarting: boolean = false;

  constructor(private readonly keying: Keying<T>) {
    this.lanes = keyMap(keying.method, keying.byValue);
  }

  /** How many slots are spoken for by calls that are about to start. */
  get dueCount(): number {
    return this.due.size;
  }

  /** Finds the element's key, which may throw, and gives the function that schedules its call. */
  prepare(value: T, index: number): (start: Start) => void {
    const { method, key: keyOf, byValue } = this.keying;
    const key = checkAnswer(method, keyOf(value, index));
    checkStrictKey(method, key, byValue);
    const lane = this.lanes.get(key);
    return (start) => (lane ? lane.add(start) : this.openLane(key, start));
  }

  private openLane(key: unknown, first: Start): void {
    const lane = new Queue<Start>();
    const release = (): void => {
      if (lane.size === 0) {
        this.lanes.delete(key);
        return;
      }
      const start = lane.take();
      this.run(() => start(release));
    };
    this.lanes.set(key, lane);
    this.run(() => first(release));
  }

  private run(start: () => void): void {
    this.due.add(start);
    if (this.isStarting) return;
    this.isStarting = true;
    while (this.due.size > 0) this.due.take()();
    this.isStarting = false;
  }
}
