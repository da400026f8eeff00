import { isIterable, isSpreadable, kindOf } from '../core/brand';
import { checkFunction, toInteger, wrongType } from '../core/checks';
import { closeAll } from '../core/closing';
import { fragment, type Fragment } from '../core/fragment';
import { checkDepth } from '../core/limits';
import { DIRECT, END, NESTS, Stage, type End, type Pull } from '../core/pull';
import { stage, type Recipe } from '../core/recipe';
import type { Callback, Operator } from '../core/step';
import { ArrayPull, holdsElements } from '../sources/array';
import { planInner } from '../sources/from';
import { twoEnded } from './buffered';
import { mapped } from './map';
import { stepped } from './stepped';

/** Plans the elements that a value spreads into, or returns nothing to keep the value whole. */
export type Spreader = (value: unknown) => Pull<unknown> | undefined;

// Arrays are read in place. Anything else goes through `enter`, so that `close` knows of it.
const CODE = fragment({
  setup: 'const q$=p$.spreadsArrays;',
  body: 'const x$=v,a$=q$&&Array.isArray(v),t$=a$?undefined:p$.enter(v),n$=a$?x$.length:1;let j$=0;',
  inner:
    'if(t$===undefined){if(j$>=n$)break;v=a$?x$[j$]:x$;j$++}else if((v=t$.next())===END){t$.close();break}',
});

export class Flatten<U> extends Stage<unknown, U> {
  private front: Pull<unknown> | undefined = undefined;
  private rear: Pull<unknown> | undefined = undefined;
  /** The inner pull that has been made ready for `back`. */
  private readied: Pull<unknown> | undefined = undefined;

  /** @param spreadsArrays Whether `spread` turns every array into just its elements. */
  constructor(
    input: Pull<unknown>,
    private readonly spread: Spreader,
    readonly spreadsArrays: boolean = true,
  ) {
    super(input, DIRECT);
    if (spread !== spreadArray) this.traits |= NESTS;
  }

  enter(value: unknown): Pull<unknown> | undefined {
    const inner = (this.front = this.spread(value));
    inner?.start();
    return inner;
  }

  next(): U | End {
    for (;;) {
      const { front } = this;
      if (front) {
        const value = front.next();
        if (value !== END) return value as U;
        this.front = undefined;
        front.close();
      }
      const outer = this.input.next();
      if (outer === END) return this.rear ? (this.rear.next() as U | End) : END;
      if (!this.enter(outer)) return outer as U;
    }
  }

  override readyBack(): boolean {
    this.input = twoEnded(this.input);
    return true;
  }

  private backOf(end: 'front' | 'rear'): unknown {
    if (this[end] && this[end] !== this.readied) this[end] = this.readied = twoEnded(this[end]);
    return this[end] ? this[end].back!() : END;
  }

  override back(): U | End {
    for (;;) {
      const value = this.backOf('rear');
      if (value !== END) return value as U;
      this.rear?.close();
      this.rear = undefined;
      const outer = this.input.back!();
      if (outer === END) return this.backOf('front') as U | End;
      this.rear = this.spread(outer);
      if (!this.rear) return outer as U;
      this.rear.start();
    }
  }

  override close(): void {
    closeAll([this.front, this.rear, this.input]);
  }

  override code(): Fragment {
    return CODE;
  }
}

function spreadArray(value: unknown): Pull<unknown> {
  return new ArrayPull(value as unknown[]);
}

function spreadEach(value: unknown, isHeld: boolean): Pull<unknown> {
  if (!isIterable(value)) throw wrongType('flatten', 'every element to be iterable', value);
  return planInner('flatten', value, isHeld);
}

function spreadObjects(value: unknown): Pull<unknown> | undefined {
  return isSpreadable(value) ? planInner('flatMap', value) : undefined;
}

export function flatten<U>(input: Recipe<unknown>): Recipe<U> {
  return stage(
    'flatten',
    input,
    (pull) => new Flatten<U>(pull, (value) => spreadEach(value, holdsElements(input))),
  );
}

export function flatMap<T, U>(input: Recipe<T>, fn: Callback<T>): Recipe<U> {
  checkFunction('flatMap', fn);
  return stage('flatMap', input, (pull) => new Flatten<U>(mapped(pull, fn), spreadObjects));
}

export function isNested(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || kindOf(value) === 'Seq';
}

/** Spreads `depth` levels of a pull that is itself `level` deep. */
function flattened<U>(input: Pull<unknown>, depth: number, level: number, isHeld: boolean): Pull<U> {
  if (depth <= 0) return input as Pull<U>;
  const spread: Spreader = (value) =>
    isNested(value)
      ? flattened(
          planInner('flat', value, isHeld),
          depth - 1,
          checkDepth('flat', level + 1),
          isHeld && Array.isArray(value),
        )
      : undefined;
  return new Flatten(input, spread, depth === 1);
}

export function flat<U>(input: Recipe<unknown>, depth: number | undefined): Recipe<U> {
  const levels = toInteger('flat', depth, 1);
  return stage('flat', input, (pull) => flattened<U>(pull, levels, 0, holdsElements(input)));
}

/** Runs an operator whose step emits several elements at a time, in an array. */
export function spreading<T, U>(input: Pull<T>, operator: Operator<T, readonly U[]>): Pull<U> {
  return new Flatten(stepped(input, operator), spreadArray);
}
