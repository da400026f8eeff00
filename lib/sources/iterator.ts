import { isObject, kindOf, type Branded } from '../core/brand';
import { hidden } from '../core/hidden';
import { badResult, checkResult, opened, ownNextOf, type Opened } from '../core/iterators';
import { reuseError } from '../core/limits';
import { END, type End } from '../core/markers';
import { UNKNOWN } from '../core/size';
import { loop, type Loop } from '../engine/loop';
import { Pull } from '../engine/pull';
import { source, type Recipe } from '../engine/recipe';
import { refuseSpent } from '../engine/refusals';
import { DOUBTED, FORWARD, ONCE, SPENT } from '../engine/traits';
import { withdrawClaim } from './claims';

// It reads the iterator itself, and leaves opening and closing to the pull.
const ITERATOR_LOOP: Loop = loop({
  sourceKind: 'bounded',
  uses: { refuseSpent },
  opens: 'pull$',
  setup: 'const pull$ = recipe$.plan();',
  start: () => `
    refuseSpent(pull$);
    pull$.start();`,
  body: (rest) => `
    const { iterator: iterator$, step: next$ } = pull$;
    for (;;) {
      let value;
      try {
        const result$ = next$.call(iterator$);
        if (typeof result$ !== 'object' || result$ === null) pull$.reject(result$);
        if (result$.done) {
          pull$.iterator = undefined;
          break;
        }
        value = result$.value;
      } catch (error) {
        pull$.iterator = undefined;
        throw error;
      }
      ${rest}
    }`,
});

class IteratorPull<T> extends Pull<T> {
  /** Set only while the iterator is open: not once it has run out or thrown. */
  private iterator: Iterator<T> | undefined = undefined;
  private step: Iterator<T>['next'] | undefined = undefined;
  private taken: number = 0;
  /** The collection's size when the pass was planned. */
  private readonly total: number;

  constructor(private readonly from: IterableSource<T>) {
    super();
    this.traits = from.traits() | FORWARD;
    this.total = from.collection ? from.collection.size : UNKNOWN;
  }

  override start(): void {
    const { iterator, next } = this.from.open();
    this.step = next;
    this.iterator = iterator;
  }

  next(): T | End {
    const { iterator } = this;
    if (iterator === undefined) return END;
    try {
      const result = this.step!.call(iterator);
      if (!isObject(result)) this.reject(result);
      if (!result.done) {
        this.taken++;
        return result.value;
      }
    } catch (error) {
      this.iterator = undefined;
      throw error;
    }
    this.iterator = undefined;
    return END;
  }

  reject(result: unknown): never {
    throw badResult(this.from.method, result);
  }

  override size(): number {
    return this.from.collection?.size === this.total ? Math.max(0, this.total - this.taken) : UNKNOWN;
  }

  override isKnownToEnd(): boolean {
    return this.from.collection !== undefined || [SET_NEXT, MAP_NEXT, ARRAY_NEXT].includes(this.from.ownNext);
  }

  override close(): void {
    const { iterator } = this;
    this.iterator = undefined;
    iterator?.return?.();
  }
}

function isCollection(items: Iterable<unknown>): items is Set<unknown> {
  const tag = (items as Branded)[Symbol.toStringTag];
  return tag === 'Set' || tag === 'Map' || kindOf(items) === 'Collection';
}

/** An iterable is one-shot if it hands out the same iterator again, as a generator object does. */
class IterableSource<T> {
  readonly collection: { readonly size: number } | undefined;
  readonly ownNext: Iterator<T>['next'] | undefined;
  private previous: object | undefined = undefined;

  constructor(
    readonly method: string,
    private readonly items: Iterable<T>,
  ) {
    this.ownNext = ownNextOf(items);
    this.collection = !this.ownNext && isCollection(items) ? items : undefined;
  }

  open(): Opened<Iterator<T>> {
    const iterator = this.items[Symbol.iterator]();
    if (this.previous && iterator === this.previous) throw reuseError();
    if (this.ownNext && iterator !== (this.items as object)) withdrawClaim(this.items);
    // A collection's iterators are always new, and holding one would keep removed values alive.
    if (!this.collection) this.previous = iterator;
    return opened(this.method, iterator, iterator === (this.items as object) ? this.ownNext : undefined);
  }

  traits(): number {
    // A callback may change the collection during the pass.
    if (this.collection) return DOUBTED;
    return (this.ownNext ? ONCE : 0) | (this.previous === this.items ? SPENT : 0);
  }
}

// The iterators of Sets and Maps never throw and have nothing to close, and the engine reads them fastest like this.
const BUILT_IN_LOOP: Loop = loop({
  sourceKind: 'bounded',
  start: () => 'const { iterator: iterator$ } = recipe$.arg().open();',
  body: (rest) => `
    for (let value of iterator$) {
      ${rest}
    }`,
});

const SET_NEXT: unknown = /*#__PURE__*/ (() => new Set().values().next)();
const MAP_NEXT: unknown = /*#__PURE__*/ (() => new Map().values().next)();
const ARRAY_NEXT: unknown = /*#__PURE__*/ (() => [].values().next)();

function isBuiltIn(items: Iterable<unknown>, ownNext: unknown): boolean {
  if (ownNext) return ownNext === SET_NEXT || ownNext === MAP_NEXT;
  const open = items[Symbol.iterator];
  return open === Set.prototype.values || open === Map.prototype.entries;
}

function openPull<T>(_: unknown, from: () => IterableSource<T>): Pull<T> {
  return new IteratorPull(from());
}

export function iterable<T>(method: string, items: Iterable<T>): Recipe<T> {
  const from = new IterableSource(method, items);
  const text = isBuiltIn(items, from.ownNext) ? BUILT_IN_LOOP : ITERATOR_LOOP;
  return source('iterable', openPull<T>, hidden(from), from.collection?.size, text);
}

/** @param next The iterator's method, which has been read already. */
export function bareIterator<T>(method: string, iterator: Iterator<T>, next: Iterator<T>['next']): Recipe<T> {
  const checked: IterableIterator<T> = {
    next: () => checkResult(method, next.call(iterator)),
    return: () => iterator.return?.() as IteratorResult<T>,
    [Symbol.iterator]: () => checked,
  };
  return iterable(method, checked);
}
