// Stands for `stage.ts` in the bundled declarations, whose bundler cannot give a module and a type one name.
import type { StageHandlers } from '../core/stage';
import type * as members from './members';

/**
 * A step of your own for {@link Seq.transform} and {@link AsyncSeq.transform}, from elements `T` to elements `U`. The
 * function is called once for each pass, and returns the handlers for that pass.
 */
export type Stage<T, U> = () => StageHandlers<T, U>;

/**
 * Makes stages for {@link Seq.transform} and {@link AsyncSeq.transform}. Their callbacks get no index, and must answer at
 * once. Every array that they emit is fresh, and none is empty.
 */
export declare const Stage: typeof members;
