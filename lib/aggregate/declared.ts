// Stands for `aggregate.ts` in the bundled declarations, whose bundler cannot give a module and a type one name.
import type { Aggregator } from '../core/figures';
import type * as members from './members';

/**
 * One figure for {@link Seq.aggregate} or {@link Seq.aggregateBy}: how to work out an `R` from elements `T`. Any
 * number of passes and groups may share one. Its callbacks get the element alone, and must answer at once.
 */
export type Aggregate<T, R> = Aggregator<T, R>;

/**
 * An overload that no call fits, for each member that takes a callback. The compiler checks a call of a function that may
 * return a function after the arguments before it. So that callback sees what the predicate of `where` has narrowed.
 */
type CheckedLate = Record<
  Exclude<keyof typeof members, 'count' | 'first' | 'last'>,
  <T>(...notForYourUse: [never, never, never, never]) => () => T
>;

/** Makes the figures for {@link Seq.aggregate} and {@link Seq.aggregateBy}. */
export declare const Aggregate: CheckedLate & typeof members;
