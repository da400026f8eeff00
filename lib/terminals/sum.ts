import { wrongType } from '../core/checks';
import { SKIP, type Skip } from '../core/markers';
import { loop, type Loop } from '../engine/loop';
import { sinkLoop, Terminal, type Request, type Sink } from '../engine/terminal';
import { NONE, some, type Option } from '../option';

type Total = number | bigint;

/** A total of 0 that nothing has been added to may still become a bigint. */
function add(name: string, total: Total, value: unknown, isFirst: boolean): Total {
  if (typeof value === 'number' && typeof total === 'number') return total + value;
  if (typeof value === 'bigint' && typeof total === 'bigint') return total + value;
  if (typeof value === 'bigint' && isFirst && total === 0) return value;
  throw wrongType(name, 'only numbers or only bigints', value);
}

export function meanOf(total: Total, count: number): Option<number> {
  return count > 0 ? some(Number(total) / count) : NONE;
}

/**
 * For a start that is a number. The total lives in a field while it stays one, as in `fold`.
 * @param finish Makes the result, given an expression for the total. It may use `count`.
 */
/*#__NO_SIDE_EFFECTS__*/
function addingLoop(finish: (total: string) => string): Loop {
  return loop({
    suitsAsync: true,
    uses: { add, meanOf },
    setup: `
      const cell = { number: terminal.arg };
      let bigTotal;
      let count = 0;`,
    body: () => `
      if (typeof value === 'number' && bigTotal === undefined) cell.number += value;
      else bigTotal = add(terminal.name, bigTotal ?? cell.number, value, count === 0);
      count++;`,
    result: finish('bigTotal ?? cell.number'),
  });
}

const SUM_LOOP: Loop = addingLoop((total) => total);
const AVERAGE_LOOP: Loop = addingLoop((total) => `meanOf(${total}, count)`);

const FROM_BIGINT_LOOP: Loop = sinkLoop();

export class SumSink<R> implements Sink<unknown, R> {
  private count: number = 0;

  constructor(
    private readonly name: string,
    private total: Total,
    private readonly finish: (total: Total, count: number) => R,
  ) {}

  accept(value: unknown): Skip {
    this.total = add(this.name, this.total, value, this.count === 0);
    this.count++;
    return SKIP;
  }

  result(): R {
    return this.finish(this.total, this.count);
  }
}

function openSum<N extends Total>({ name, arg }: Request<undefined, N>): Sink<unknown, N> {
  return new SumSink(name, arg, (total) => total as N);
}

function openAverage({ name }: Request<undefined, number>): Sink<unknown, Option<number>> {
  return new SumSink(name, 0, meanOf);
}

export function sum<N extends Total>(start: N, name: string = 'sum'): Terminal<unknown, N> {
  if (typeof start !== 'number' && typeof start !== 'bigint')
    throw wrongType(name, 'a number or a bigint to start from', start);
  const text = typeof start === 'number' ? SUM_LOOP : FROM_BIGINT_LOOP;
  return new Terminal(name, 'end', text, openSum<N>, undefined, start);
}

export function average(name: string = 'average'): Terminal<unknown, Option<number>> {
  return new Terminal(name, 'end', AVERAGE_LOOP, openAverage, undefined, 0);
}
