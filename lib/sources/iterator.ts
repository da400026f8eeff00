import { hasMethod, isObject, kindOf, type Branded } from '../core/brand';
import { wrongType } from '../core/checks';
import { fragment, type Fragment } from '../core/fragment';
import { reuseError } from '../core/limits';
import { DOUBTED, END, FORWARD, ONCE, Pull, SPENT, type End } from '../core/pull';
import { source, type Recipe } from '../core/recipe';
import { UNKNOWN } from '../core/size';

const CODE = fragment({
  isSource: true,
  setup: 'const t$=p$.iterator,m$=p$.step;',
  body:
    'try{const r=m$.call(t$);if(typeof r!="object"||r===null)p$.reject(r);' +
    'if(r.done){p$.iterator=undefined;break pass}v=r.value}' +
    'catch(e){p$.iterator=undefined;throw e}',
});

export function badResult(method: string, result: unknown): TypeError {
  const advice =
    kindOf(result) === 'Option'
      ? 'use Seq.fromPull()'
      : hasMethod(result, 'then')
        ? 'use AsyncSeq.from()'
        : '';
  return wrongType(method, 'next() to return { value, done }', result, advice);
}

/** Any object with a `next` method is taken for an iterator, so its results are checked more closely. */
export function checkResult<T>(method: string, result: IteratorResult<T>): IteratorResult<T> {
  if (!isObject(result) || kindOf(result) || !('done' in result || 'value' in result))
    throw badResult(method, result);
  return result;
}

/** An iterator, and its `next`. As in the language, that is read only once. */
export interface Opened<I extends { next: unknown }> {
  readonly iterator: I;
  readonly next: I['next'];
}

/** The `next` of a source that is itself an iterator. */
export function ownNextOf<N>(source: object): N | undefined {
  const { next } = source as { next?: N };
  return typeof next === 'function' && !kindOf(source) ? next : undefined;
}

export function opened<I extends { next: unknown }>(
  method: string,
  iterator: I,
  next: I['next'] = iterator?.next,
): Opened<I> {
  if (typeof next !== 'function') throw wrongType(method, 'the iterable to return an iterator', iterator);
  return { iterator, next };
}

class IteratorPull<T> extends Pull<T> {
  /** Set only while the iterator is open: not once it has run out or thrown. */
  private iterator: Iterator<T> | undefined = undefined;
  private step: Iterator<T>['next'] | undefined = undefined;
  private taken: number = 0;
  /** The collection's size when the pass was planned. */
  private readonly total: number;

  constructor(
    private readonly method: string,
    private readonly open: () => Opened<Iterator<T>>,
    traits: number,
    private readonly collection: { readonly size: number } | undefined,
  ) {
    super();
    this.traits = traits | FORWARD;
    this.total = collection ? collection.size : UNKNOWN;
  }

  override start(): void {
    const { iterator, next } = this.open();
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
    throw badResult(this.method, result);
  }

  override size(): number {
    return this.collection?.size === this.total ? Math.max(0, this.total - this.taken) : UNKNOWN;
  }

  override close(): void {
    const { iterator } = this;
    this.iterator = undefined;
    iterator?.return?.();
  }

  override code(): Fragment {
    return CODE;
  }
}

function isCollection(items: Iterable<unknown>): items is Set<unknown> {
  const tag = (items as Branded)[Symbol.toStringTag];
  return tag === 'Set' || tag === 'Map' || kindOf(items) === 'Collection';
}

/** An iterable is one-shot if it hands out the same iterator again, as a generator object does. */
export function iterable<T>(method: string, items: Iterable<T>): Recipe<T> {
  const collection = isCollection(items) ? items : undefined;
  let previous: object | undefined;
  const ownNext = ownNextOf<Iterator<T>['next']>(items);
  const open = (): Opened<Iterator<T>> => {
    const iterator = items[Symbol.iterator]();
    if (previous && iterator === previous) throw reuseError();
    // A collection's iterators are always new, and holding one would keep removed values alive.
    if (!collection) previous = iterator;
    return opened(method, iterator, iterator === (items as object) ? ownNext : undefined);
  };
  const traits = (): number => {
    // A callback may change the collection during the pass.
    if (collection) return DOUBTED;
    return (ownNext ? ONCE : 0) | (previous === items ? SPENT : 0);
  };
  return source('iterable', () => new IteratorPull(method, open, traits(), collection));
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
