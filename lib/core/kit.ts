import type { Plan } from './pull';
import type { Operator, Sink } from './step';

/**
 * The basic stages, over pulls of type `P`. An operator that only combines them is written once against
 * this, for sync and async passes alike.
 */
export interface Kit<P> {
  items(items: readonly unknown[]): P;
  chain(parts: P[]): P;
  stride(input: P, gap: number, step: number, count: number): P;
  stepped(input: P, operator: Operator<unknown, unknown>): P;
  /** Like `stepped`, for a step that emits arrays of elements. */
  spreading(input: P, operator: Operator<unknown, readonly unknown[]>): P;
  gathered(input: P, createSink: () => Sink<unknown, unknown[]>): P;
}

/** A lazy method made of a kit's stages, whose arguments have been checked. */
export interface Composite {
  readonly name: string;
  /** Whether it can give nothing before its input has ended. */
  readonly needsEnd?: boolean;
  readonly build: <P extends Plan>(kit: Kit<P>, input: P) => P;
}
