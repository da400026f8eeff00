import { hasMethod, isObject, kindOf, type Branded } from '../core/brand';
import { wrongType } from '../core/checks';
import { fragment, type Fragment } from '../core/fragment';
import { reuseError } from '../core/limits';
import { END, FORWARD, ONCE, Pull, SPENT, type End } from '../core/pull';
import { source, type Recipe } from '../core/recipe';
import { UNKNOWN } from '../core/size';

const CODE = fragment({
  isSource: true,
  setup: 'const t$=p$.iterator;',
  body:
    'try{const r=t$.next();if(typeof r!="object")p$.reject(r);' +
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

export function checkIterator<I>(method: string, iterator: I): I {
  if (!hasMethod(iterator, 'next')) throw wrongType(method, 'the iterable to return an iterator', iterator);
  return iterator;
}

class IteratorPull<T> extends Pull<T> {
  /** Set only while the iterator is open: not once it has run out or thrown. */
  private iterator: Iterator<T> | undefined = undefined;
  private taken: number = 0;

  constructor(
    private readonly open: () => Iterator<T>,
    traits: number,
    private readonly total: number = UNKNOWN,
  ) {
    super();
    this.traits = traits | FORWARD;
  }

  override start(): void {
    this.iterator = checkIterator('Seq.from', this.open());
  }

  next(): T | End {
    const { iterator } = this;
    if (iterator === undefined) return END;
    try {
      const result = iterator.next();
      if (typeof result !== 'object') this.reject(result);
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
    throw badResult('Seq.from', result);
  }

  override size(): number {
    return Math.max(0, this.total - this.taken);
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
export function iterable<T>(items: Iterable<T>): Recipe<T> {
  const collection = isCollection(items) ? items : undefined;
  let previous: Iterator<T> | undefined;
  const open = (): Iterator<T> => {
    const iterator = items[Symbol.iterator]();
    if (previous && iterator === previous) throw reuseError();
    // A collection's iterators are always new, and holding one would keep removed values alive.
    if (!collection) previous = iterator;
    return iterator;
  };
  const traits = (): number =>
    (hasMethod(items, 'next') ? ONCE : 0) | (previous === (items as object) ? SPENT : 0);
  return source('iterable', () => new IteratorPull(open, traits(), collection?.size));
}

export function bareIterator<T>(iterator: Iterator<T>): Recipe<T> {
  const checked: IterableIterator<T> = {
    next: () => checkResult('Seq.from', iterator.next()),
    return: () => iterator.return?.() as IteratorResult<T>,
    [Symbol.iterator]: () => checked,
  };
  return iterable(checked);
}
