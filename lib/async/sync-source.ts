import { DIRECT, END, type End, type Pull } from '../core/pull';
import { ArrayPull } from '../sources/array';
import type { Cleanup } from './cleanup';
import { markHandled } from './promises';
import { AsyncPull } from './pull';

export class SyncSource<T> extends AsyncPull<T> {
  /** @param elements The collection that it reads, which may have got more promises since it was given. */
  constructor(
    private readonly pull: Pull<T>,
    private readonly elements?: Iterable<unknown>,
  ) {
    super(pull.traits & ~DIRECT, []);
  }

  override start(cleanup: Cleanup): void {
    const { pull } = this;
    super.start(cleanup);
    pull.start();
    if (this.elements) markHandled(this.elements);
    else if (pull instanceof ArrayPull && Array.isArray(pull.items)) markHandled(pull.items);
  }

  next(): T | End {
    return this.closed ? END : this.pull.next();
  }

  override size(): number {
    return this.pull.size();
  }

  override expectEnd(method: string): void {
    this.pull.expectEnd?.(method);
  }

  protected override release(): void {
    this.pull.close();
  }
}

export function items<T>(array: readonly T[]): AsyncPull<T> {
  return new SyncSource(new ArrayPull(array));
}
