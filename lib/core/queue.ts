/** First in, first out. `Array.prototype.shift` would take linear time on a long array. */
export class Queue<T> {
  private incoming: T[] = [];
  /** Last first. */
  private outgoing: T[] = [];

  get size(): number {
    return this.incoming.length + this.outgoing.length;
  }

  add(item: T): void {
    this.incoming.push(item);
  }

  /** The oldest item. It must not be empty. */
  peek(): T {
    if (this.outgoing.length === 0) {
      this.outgoing = this.incoming.reverse();
      this.incoming = [];
    }
    return this.outgoing[this.outgoing.length - 1];
  }

  take(): T {
    const oldest = this.peek();
    this.outgoing.pop();
    return oldest;
  }
}
