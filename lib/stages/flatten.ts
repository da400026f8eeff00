import { isIterable } from '../core/brand';
import { checkFunction, wrongType } from '../core/checks';
import { closeAll } from '../core/closing';
import { fragment, type Fragment } from '../core/fragment';
import { DIRECT, END, Stage, type End, type Pull } from '../core/pull';
import { stage, type Recipe } from '../core/recipe';
import type { Callback } from '../core/step';
import { planInner } from '../sources/from';
import { twoEnded } from './buffered';
import { mapped } from './map';

/** What `flatMap` and `concat` make of a value: the elements of an iterable object, or the value itself. */
export type Spread<T> = T extends string ? T : T extends Iterable<infer E> ? E : T;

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

export function isSpreadable(value: unknown): value is Iterable<unknown> {
  return typeof value !== 'string' && isIterable(value);
}

function spreadEach(value: unknown): Pull<unknown> {
  if (!isIterable(value)) throw wrongType('flatten', 'every element to be iterable', value);
  return planInner('flatten', value);
}

function spreadObjects(value: unknown): Pull<unknown> | undefined {
  return isSpreadable(value) ? planInner('flatMap', value) : undefined;
}

export function flatten<U>(input: Recipe<unknown>): Recipe<U> {
  return stage('flatten', input, (pull) => new Flatten<U>(pull, spreadEach));
}

export function flatMap<T, U>(input: Recipe<T>, fn: Callback<T>): Recipe<U> {
  checkFunction('flatMap', fn);
  return stage('flatMap', input, (pull) => new Flatten<U>(mapped(pull, fn), spreadObjects));
}
