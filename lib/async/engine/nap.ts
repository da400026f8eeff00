import { ignore } from './promises';
import { startTimer } from './time';

/** A wait before another attempt, which can be cut short. */
export class Nap {
  /** Ends the wait at once, and leaves no timer. */
  wake: () => void = ignore;
  readonly over: Promise<void>;

  constructor(ms: number) {
    this.over = new Promise((resolve) => {
      const clearTimer = startTimer(ms, resolve);
      this.wake = () => {
        clearTimer();
        resolve();
      };
    });
  }
}
