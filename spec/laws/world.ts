import { Option, Seq } from '../../lib';

/** A small number for any element, so that any callback can follow any stage. */
export function weight(value) {
  if (typeof value === 'object' && value !== null)
    return [...value].reduce((sum, item) => sum + weight(item), 1);
  if (typeof value === 'string') return value.codePointAt(0) ?? 0;
  return typeof value === 'symbol' ? 5 : Math.abs(Number(value)) || 0;
}

/** Everything outside the library that one run can touch: it records each contact, and can fail at one. */
export class World {
  events = [];
  calls = [];
  resources = [];
  errors = [];
  caches = [];

  constructor({ failAt = -1, failClosing = false } = {}) {
    Object.assign(this, { failAt, failClosing });
  }

  fail(event) {
    this.errors.push(new Error(`failed at ${event}`));
    throw this.errors.at(-1);
  }

  record(event) {
    this.onEvent?.();
    if (this.events.push(event) - 1 === this.failAt) this.fail(event);
  }

  /** The tools that a table row builds its arguments with. `unary` callbacks ignore the index. */
  toolsFor(stage, unary) {
    const log = (this.calls[stage] = []);
    const spy = (fn, args) => {
      log.push(args);
      this.record(`call ${stage}`);
      return fn(...args);
    };
    const comparing = (fn) => (a, b) => {
      this.record(`compare ${stage}`);
      return fn(a, b);
    };
    const callback = (fn) =>
      unary
        ? (value) => spy((element) => fn(weight(element), element), [value])
        : (...args) => spy((element, index) => fn(weight(element) + index, element), args);
    // Every other answer is an Option, and a Some holds what would be no.
    const asOption = (passed) => (passed ? Option.some(false) : Option.none());
    return {
      callback,
      predicate: (fn) => callback((size) => (size % 2 ? asOption(fn(size)) : fn(size))),
      reducer:
        (fn) =>
        (...args) =>
          spy(fn, args),
      comparing,
      comparator: comparing((a, b) => (weight(a) % 4) - (weight(b) % 4)),
      neverTied: (n) => comparing((a, b) => Math.sign((weight(a) % 4) - (weight(b) % 4)) || (n % 2 ? 1 : -1)),
      resource: () => this.open([]),
      keep: (cached) => {
        this.caches.push(cached);
        return cached;
      },
      iterable: (values) => (unary ? this.cutShort(values) : this.iterable(values)),
    };
  }

  /** One opening of a source over `values`. */
  open(values) {
    this.record('open');
    const left = [...values];
    const state = { values, given: 0, ended: false, closed: 0, misused: false };
    const id = this.resources.push(state);
    const read = (fromBack) => {
      state.misused ||= state.ended || state.closed > 0;
      state.ended = true;
      this.record(`pull ${id}`);
      if (left.length === 0) return Option.none();
      state.ended = false;
      state.given++;
      return Option.some(fromBack ? left.pop() : left.shift());
    };
    const close = () => {
      state.closed++;
      this.events.push(`close ${id}`);
      if (this.failClosing) this.fail('close');
    };
    return {
      next: () => read(false),
      nextBack: () => read(true),
      sizeHint: () => Option.some(left.length),
      close,
    };
  }

  iterator(values) {
    const { next, close } = this.open(values);
    return {
      next: () => next().match({ some: (value) => ({ value, done: false }), none: () => ({ done: true }) }),
      return: () => {
        close();
        return { done: true };
      },
    };
  }

  iterable(values) {
    return { [Symbol.iterator]: () => this.iterator(values) };
  }

  /** A sequence that can be read lazily from the back, and ends before its source does. */
  cutShort(values) {
    return Seq.defer(() => {
      let source;
      const opened = (name) => () => (source ??= this.open([...values, 'beyond']))[name]();
      const sizeHint = () => source?.sizeHint() ?? Option.some(values.length + 1);
      return Seq.fromPull({
        next: opened('next'),
        nextBack: opened('nextBack'),
        sizeHint,
        close: () => source?.close(),
      }).take(values.length);
    });
  }

  expectAllClosed() {
    // A cache rightly stays open until it is closed.
    this.failClosing = false;
    for (const cached of this.caches) cached.close();
    for (const { ended, closed, misused } of this.resources) {
      expect({ closed, misused }).toEqual({ closed: ended ? 0 : 1, misused: false });
    }
  }
}
