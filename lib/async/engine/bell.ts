import { ignore } from './promises';

/** Wakes whoever waits for something to happen. It makes a promise only while someone does. */
export class Bell {
  private ringing: Promise<void> | undefined = undefined;
  private wake: () => void = ignore;

  wait(): Promise<void> {
    this.ringing ??= new Promise((resolve) => {
      this.wake = resolve;
    });
    return this.ringing;
  }

  ring(): void {
    if (!this.ringing) return;
    this.ringing = undefined;
    this.wake();
  }
}
