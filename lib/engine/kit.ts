import type { Step } from './step';
import type { Terminal } from './terminal';
import type { Plan } from './traits';

/**
 * The basic stages, over pulls of type `P`. An operator that only combines them is written once against
 * this, for sync and async passes alike.
 */
export interface Kit<P> {
  items(items: readonly unknown[]): P;
  chain(parts: P[]): P;
  stride(input: P, gap: number, step: number, count: number): P;
  stepped(input: P, step: Step<unknown, unknown>): P;
  /** Like `stepped`, for a step that emits arrays of elements. */
  spreading(input: P, step: Step<unknown, readonly unknown[]>): P;
  /** Runs the terminal at the first pull, and emits the elements of its result. */
  gathered(input: P, terminal: Terminal<unknown, unknown[]>): P;
}

/** A lazy method made of a kit's stages, whose arguments have been checked. */
export interface KitOperator {
  readonly name: string;
  /** Whether it can give nothing before its input has ended. */
  readonly needsEnd?: boolean;
  readonly build: <P extends Plan>(kit: Kit<P>, input: P) => P;
}
