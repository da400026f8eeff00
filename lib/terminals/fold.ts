import { checkFunction, wrongType } from '../core/checks';
import { fragment, type Fragment } from '../core/fragment';
import { END, type End } from '../core/pull';
import { SKIP, type Callback, type Need, type Reducer, type Sink, type Skip } from '../core/step';
import { NONE, some, type Option } from '../option';
import { STEP_SETUP } from '../stages/stepped';

// While the accumulator is a number it lives in a field of its own, which the engine updates in place. A local
// would be boxed at every element whenever the engine optimises the loop in the middle of a pass.
export const FOLD_CODE = fragment({
  setup: `${STEP_SETUP}let a$=s$.total,q$=typeof a$=="number",n$={v:q$?a$:0};`,
  body:
    'if(q$){const r=f$(n$.v,v,i$++);if(typeof r=="number")n$.v=r;else{q$=false;a$=r}}' +
    'else if(a$===END){i$++;if(typeof v=="number"){q$=true;n$.v=v}else a$=v}else a$=f$(a$,v,i$++);',
  finish: 's$.total=q$?n$.v:a$;',
});

export class Fold<T, A> implements Sink<T, A> {
  readonly needs: Need = 'end';
  readonly code: Fragment = FOLD_CODE;

  /** @param total `END` to start from the first element. */
  constructor(
    readonly name: string,
    readonly fn: Reducer<T, A, unknown>,
    private total: A | End,
  ) {}

  call(value: T, index: number): unknown {
    const { fn, total } = this;
    return total === END ? value : fn(total, value, index);
  }

  accept(_: T, total: A): Skip {
    this.total = total;
    return SKIP;
  }

  result(): A {
    if (this.total === END)
      throw new TypeError(`${this.name}: expected an initial value, as the sequence is empty`);
    return this.total;
  }
}

export function fold<T, A>(initial: A, reducer: Reducer<T, A, unknown>): Sink<T, A> {
  return new Fold('fold', checkFunction('fold', reducer), initial);
}

/** @param initial The optional argument as a list, because an explicit `undefined` counts. */
export function reduce<T, A>(
  name: string,
  reducer: Reducer<T, A, unknown>,
  initial: readonly A[],
): Sink<T, A> {
  return new Fold<T, A>(name, checkFunction(name, reducer), initial.length > 0 ? initial[0] : END);
}

export function forEach<T>(fn: Callback<T>): Sink<T, void> {
  return {
    name: 'forEach',
    needs: 'nothing',
    fn: checkFunction('forEach', fn),
    accept: () => SKIP,
    result() {},
  };
}

const SUM = fragment({
  setup: `${STEP_SETUP}let q$=typeof s$.total=="number",n$={v:q$?s$.total:0};`,
  body: 'if(q$&&typeof v=="number")n$.v+=v;else{if(q$)s$.total=n$.v;q$=false;s$.accept(v,v,i$)}i$++;',
  finish: 'if(q$)s$.total=n$.v;',
});

class Sum<N extends number | bigint> implements Sink<unknown, N> {
  readonly needs: Need = 'end';
  readonly code: Fragment = SUM;

  constructor(
    readonly name: string,
    private total: N,
  ) {}

  accept(value: unknown, _: unknown, index: number): Skip {
    const { total } = this;
    if (
      typeof value === 'number'
        ? typeof total === 'number'
        : typeof value === 'bigint' && typeof total === 'bigint'
    ) {
      this.total = ((total as number) + (value as number)) as N;
    } else if (index === 0 && total === 0 && typeof value === 'bigint') {
      this.total = value as N;
    } else {
      throw wrongType(this.name, `only numbers or only bigints`, value);
    }
    return SKIP;
  }

  result(): N {
    return this.total;
  }
}

export function sum<N extends number | bigint>(start: N): Sink<unknown, N> {
  if (typeof start !== 'number' && typeof start !== 'bigint')
    throw wrongType('sum', 'a number or a bigint to start from', start);
  return new Sum('sum', start);
}

export function average(): Sink<unknown, Option<number>> {
  const total = new Sum<number | bigint>('average', 0);
  let count = 0;
  return {
    name: 'average',
    needs: 'end',
    accept: (value) => total.accept(value, value, count++),
    result: () => (count > 0 ? some(Number(total.result()) / count) : NONE),
  };
}
