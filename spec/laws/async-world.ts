import { World } from './world';

/** A world whose sources, callbacks and closing answer with promises: all of them, or every other one. */
export class AsyncWorld extends World {
  turn = 0;

  constructor(faults, always) {
    super(faults);
    this.always = always;
  }

  later(fn) {
    return (...args) => (this.always || this.turn++ % 2 ? (async () => fn(...args))() : fn(...args));
  }

  toolsFor(stage, unary) {
    const tools = super.toolsFor(stage, unary);
    return {
      ...tools,
      callback: (fn) => this.later(tools.callback(fn)),
      predicate: (fn) => this.later(tools.predicate(fn)),
      neverTied: (n) => this.later(tools.neverTied(n)),
      reducer: (fn) => this.later(tools.reducer(fn)),
      comparing: (fn) => this.later(tools.comparing(fn)),
      comparator: this.later(tools.comparator),
      iterable: unary ? tools.iterable : (values) => this.asyncIterable(values),
    };
  }

  asyncIterable(values) {
    return {
      [Symbol.asyncIterator]: () => {
        const iterator = this.iterator(values);
        return { next: async () => iterator.next(), return: async () => iterator.return() };
      },
    };
  }

  async expectAllClosedLater() {
    this.failClosing = false;
    await Promise.all(this.caches.splice(0).map((cached) => cached.close()));
    this.expectAllClosed();
  }
}
