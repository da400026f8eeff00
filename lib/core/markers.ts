// Values that stand in for an element. They never leave the library.

/** There are no more elements. */
export const END: unique symbol = Symbol('end');
export type End = typeof END;

/** There is nothing to emit for this element. */
export const SKIP: unique symbol = Symbol('skip');
export type Skip = typeof SKIP;
