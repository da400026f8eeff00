// Where a pool's results wait to be handed on.
import { Queue } from '../../core/queue';

/** An element or an error that waits to be handed on. */
export interface Entry {
  readonly value: unknown;
  readonly failed: boolean;
  /** Its element's position in the input, if it is a result of `accept`. */
  readonly index: number | undefined;
  /** Wakes the call that has more to give. The call's last entry has none. */
  readonly onTaken: (() => void) | undefined;
}

/** Where one call puts its entries. */
export interface Tray {
  push(entry: Entry): unknown;
}

export interface Outbox {
  /** Gives the tray for the next element of the input. */
  reserve(): Tray;
  /** The next entry to hand on, if it is there. */
  take(): Entry | undefined;
}

export class OrderedOutbox implements Outbox {
  private readonly trays: Queue<Entry[]> = new Queue();

  reserve(): Tray {
    const tray: Entry[] = [];
    this.trays.add(tray);
    return tray;
  }

  take(): Entry | undefined {
    const entry = this.trays.size > 0 ? this.trays.peek().shift() : undefined;
    if (entry && !entry.onTaken) this.trays.take();
    return entry;
  }
}

/** All calls share one tray, so entries leave in the order in which they came. */
export class UnorderedOutbox implements Outbox, Tray {
  private readonly entries: Queue<Entry> = new Queue();

  reserve(): Tray {
    return this;
  }

  push(entry: Entry): void {
    this.entries.add(entry);
  }

  take(): Entry | undefined {
    return this.entries.size > 0 ? this.entries.take() : undefined;
  }
}
