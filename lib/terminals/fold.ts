import type { Reducer } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { END, SKIP, type End, type Skip } from '../core/markers';
import { loop, type Loop } from '../engine/loop';
import type { Pull } from '../engine/pull';
import { NO_QUESTIONS, Terminal, type Request, type Sink } from '../engine/terminal';

function checkTotal<A>(name: string, total: A | End): A {
  if (total === END) throw new TypeError(`${name}: expected an initial value, as the sequence is empty`);
  return total;
}

class FoldSink<T, A> implements Sink<T, A> {
  /** @param total `END` to start from the first element. */
  constructor(
    private readonly name: string,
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

  drain(pull: Pull<T>): void {
    const { fn } = this;
    let { total } = this;
    let index = 0;
    for (let value = pull.next(); value !== END; value = pull.next()) {
      total = (total === END ? value : fn(total, value, index)) as A;
      index++;
    }
    this.total = total;
  }

  result(): A {
    return checkTotal(this.name, this.total);
  }
}

/**
 * While the total is a number it lives in a field, which the engine updates in place. In a variable, a fraction
 * would be allocated anew for each element. It is a text of its own, because a flag that the engine does not know
 * at the start makes the loop twice as slow.
 */
const FROM_NUMBER_LOOP: Loop = loop({
  suitsAsync: true,
  setup: `
    const reducer = terminal.fn;
    const cell = { number: terminal.arg };
    let isNumber = true;
    let total;
    let index = 0;`,
  body: () => `
    if (isNumber) {
      const result = await reducer(cell.number, value, index++);
      if (typeof result === 'number') {
        cell.number = result;
      } else {
        isNumber = false;
        total = result;
      }
    } else {
      total = await reducer(total, value, index++);
    }`,
  result: 'isNumber ? cell.number : total',
});

const FOLD_LOOP: Loop = loop({
  suitsAsync: true,
  setup: `
    const reducer = terminal.fn;
    let total = terminal.arg;
    let index = 0;`,
  body: () => 'total = await reducer(total, value, index++);',
  result: 'total',
});

const FROM_FIRST_LOOP: Loop = loop({
  uses: { checkTotal },
  setup: `
    const reducer = terminal.fn;
    let total = terminal.arg;
    let index = 0;`,
  body: () => `
    total = index === 0 ? value : reducer(total, value, index);
    index++;`,
  result: 'checkTotal(terminal.name, total)',
});

function open<T, A>({ name, fn, arg }: Request<Reducer<T, A, unknown>, A | End>): Sink<T, A> {
  return new FoldSink(name, fn, arg);
}

export function fold<T, A>(
  initial: A,
  reducer: Reducer<T, A, unknown>,
  name: string = 'fold',
): Terminal<T, A> {
  const text = typeof initial === 'number' ? FROM_NUMBER_LOOP : FOLD_LOOP;
  return new Terminal(name, 'end', text, open<T, A>, checkFunction(name, reducer), initial, NO_QUESTIONS);
}

/** @param initial The optional argument as a list, because an explicit `undefined` counts. */
export function reduce<T, A>(
  name: string,
  reducer: Reducer<T, A, unknown>,
  initial: readonly A[],
): Terminal<T, A> {
  if (initial.length > 0) return fold(initial[0], reducer, name);
  return new Terminal(
    name,
    'end',
    FROM_FIRST_LOOP,
    open<T, A>,
    checkFunction(name, reducer),
    END,
    NO_QUESTIONS,
  );
}
