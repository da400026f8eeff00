import { KIND, type Kind } from '../core/brand';
import { hidden, STATE } from '../core/hidden';

/** Not a symbol, because Jest compares those even when they are not enumerable. */
const HOLDER = 'seqwise.state';

/** A method that copies the contents. */
export const SNAPSHOT: unique symbol = Symbol('snapshot');

/**
 * Deep equality looks at own enumerable properties, and this is the only one. With a getter for each collection,
 * the engine would store all of their properties the slow way.
 */
const CONTENTS: PropertyDescriptor = {
  get(this: Collection) {
    return this[SNAPSHOT]();
  },
  enumerable: true,
  configurable: true,
};

/** What lets a collection live in tests and in reactive state. */
export abstract class Collection {
  protected constructor(state: object) {
    Object.defineProperty(this, HOLDER, { value: hidden(state), configurable: true });
    Object.defineProperty(this, 'contents', CONTENTS);
  }

  /** @internal */
  abstract [SNAPSHOT](): unknown;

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
