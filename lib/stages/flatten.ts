import { isIterable, isSpreadable, kindOf } from '../core/brand';
import type { Callback } from '../core/callbacks';
import { checkFunction, toInteger, wrongType } from '../core/checks';
import { closeAll } from '../core/closing';
import { checkDepth } from '../core/limits';
import { END, type End } from '../core/markers';
import { loop, PULLED, type Loop } from '../engine/loop';
import { StagePull, type Pull } from '../engine/pull';
import { stage, type Recipe } from '../engine/recipe';
import type { Step } from '../engine/step';
import { DIRECT, innerEnds, NESTS } from '../engine/traits';
import { ArrayPull, holdsElements } from '../sources/array';
import { planInner } from '../sources/from';
import { twoEnded } from './buffered';
import { mapped } from './map';
import { stepped } from './stepped';

/** Plans the elements that a value spreads into, or returns nothing to keep the value whole. */
export type Spreader = (value: unknown) => Pull<unknown> | undefined;

/**
 * The text that spreads `value`. Arrays are read in place, and a value that is kept whole as if it were in one.
 * `spread$` plans anything else, and `inner$` holds that pull.
 */
export function spreadingText(rest: string): string {
  return `
    const isArray$ = Array.isArray(value);
    const outer$ = value;
    const length$ = isArray$ ? outer$.length : 1;
    if (!isArray$) {
      inner$ = spread$(outer$);
      inner$?.start();
    }
    for (let position$ = 0; ; position$++) {
      if (inner$ === undefined) {
        if (position$ === length$) break;
        value = await ready(isArray$ ? outer$[position$] : outer$);
      } else {
        value = await ready(inner$.next());
        if (value === END) break;
      }
      ${rest}
    }
    if (inner$ !== undefined) {
      const ended$ = inner$;
      inner$ = undefined;
      await ready(ended$.close());
    }`;
}

/** @param transform The text that makes `value` the thing to spread. */
/*#__NO_SIDE_EFFECTS__*/
function flatteningLoop(setup: string, transform: string): Loop {
  return loop({
    suitsAsync: true,
    uses: { END },
    opens: 'inner$',
    setup: `
      ${setup}
      let inner$;`,
    body: (rest) => `
      ${transform}
      ${spreadingText(rest)}`,
  });
}

const FLATTEN_LOOP: Loop = flatteningLoop('const spread$ = recipe$.arg.spread;', '');

export const FLAT_MAP_LOOP: Loop = flatteningLoop(
  `const { fn: transform$, spread: spread$ } = recipe$.arg;
  let index$ = 0;`,
  'value = await transform$(value, index$++);',
);

export class Flatten<U> extends StagePull<unknown, U> {
  private front: Pull<unknown> | undefined = undefined;
  private rear: Pull<unknown> | undefined = undefined;
  /** The inner pull that has been made ready for `back`. */
  private readied: Pull<unknown> | undefined = undefined;

  constructor(
    input: Pull<unknown>,
    private readonly spread: Spreader,
  ) {
    super(input, DIRECT);
    if (spread !== spreadArray) this.traits |= NESTS;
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
      this.front = this.spread(outer);
      if (!this.front) return outer as U;
      this.front.start();
    }
  }

  override readyBack(): boolean {
    this.input = twoEnded(this.input);
    return true;
  }

  private backOf(end: 'front' | 'rear'): unknown {
    const inner = this[end];
    if (!inner) return END;
    if (inner !== this.readied) this.readied = twoEnded(inner);
    this[end] = this.readied;
    return this.readied.back!();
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

  override isKnownToEnd(): boolean {
    return this.input.isKnownToEnd() && [this.front, this.rear].every((inner) => !inner || innerEnds(inner));
  }

  override close(): void {
    closeAll([this.front, this.rear, this.input]);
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

interface Flattening {
  readonly fn: Callback<never> | undefined;
  readonly spread: Spreader;
}

function open<U>(input: Pull<never>, { fn, spread }: Flattening): Pull<U> {
  return new Flatten(fn ? mapped(input, fn) : input, spread);
}

function flattening<U>(name: string, input: Recipe<unknown>, how: Flattening, text: Loop): Recipe<U> {
  return stage(name, input as Recipe<never>, open<U>, how, text, how.fn);
}

export function flatten<U>(input: Recipe<unknown>): Recipe<U> {
  const spread: Spreader = (value) => spreadEach(value, holdsElements(input));
  return flattening('flatten', input, { fn: undefined, spread }, FLATTEN_LOOP);
}

export function flatMap<T, U>(input: Recipe<T>, fn: Callback<T>): Recipe<U> {
  return flattening(
    'flatMap',
    input,
    { fn: checkFunction('flatMap', fn), spread: spreadObjects },
    FLAT_MAP_LOOP,
  );
}

export function isNested(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || kindOf(value) === 'Seq';
}

/** Spreads `depth` levels of a value that is itself `level` deep. */
function spreadLevels(depth: number, level: number, isHeld: boolean): Spreader {
  return (value) => {
    if (!isNested(value)) return undefined;
    checkDepth('flat', level + 1);
    const inner = planInner('flat', value, isHeld);
    return depth > 1
      ? new Flatten(inner, spreadLevels(depth - 1, level + 1, isHeld && Array.isArray(value)))
      : inner;
  };
}

export function flat<U>(input: Recipe<unknown>, depth: number | undefined): Recipe<U> {
  const levels = toInteger('flat', depth, 1);
  if (levels <= 0) return stage('flat', input, (pull) => pull as Pull<U>);
  const spread = spreadLevels(levels, 0, holdsElements(input));
  return flattening('flat', input, { fn: undefined, spread }, levels === 1 ? FLATTEN_LOOP : PULLED);
}

/** Runs a step that emits several elements at a time, in an array. */
export function spreading<T, U>(input: Pull<T>, step: Step<T, readonly U[]>): Pull<U> {
  return new Flatten(stepped(input, step), spreadArray);
}
