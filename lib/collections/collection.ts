import { KIND, type Kind } from '../core/brand';
import { hidden, STATE } from '../core/hidden';

/** Not a symbol, because Jest compares those even when they are not enumerable. */
const HOLDER = 'seqwise.state';

/** What lets a collection live in tests and in reactive state. */
export abstract class Collection {
  /** @param snapshot Copies the contents out of the state. */
  protected constructor(state: object, snapshot: (state: never) => unknown) {
    Object.defineProperties(this, {
      [HOLDER]: { value: hidden(state), configurable: true },
      // Deep equality looks at own enumerable properties, and this is the only one.
      contents: { get: () => snapshot(state as never), enumerable: true, configurable: true },
    });
  }

  /**
   * Every method reads this, and `changed` writes it, so a reactive proxy sees both.
   * @internal
   */
  get [STATE](): () => unknown {
    return (this as unknown as { [HOLDER]: () => unknown })[HOLDER];
  }

  /** @internal */
  set [STATE](_: () => unknown) {}

  /** @internal */
  get [KIND](): Kind {
    return 'Collection';
  }
}

/** Tells a reactive proxy, if the collection is behind one, that it has changed. */
export function changed(collection: Collection): void {
  collection[STATE] = changed as never;
}
