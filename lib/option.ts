import { hasMethod, INSPECT, KIND, kindOf, type Kind } from './core/brand';
import { notAsync, passes } from './core/callbacks';
import { checkFunction, checkOptionalFunction, describe, wrongType } from './core/checks';
import { sameValueZero } from './core/equality';
import { inspected, type Inspect } from './core/inspect';

/** The methods of every {@link Option}. */
export interface OptionMethods<T> {
  /**
   * Tells whether there is a value, and narrows the Option so that `.value` can be read.
   * @example
   * const found = Seq.of(4, 5).first();
   * found.isSome() ? found.value : 0; // => 4
   */
  isSome(): this is Some<T>;
  /**
   * Tells whether there is no value.
   * @example
   * Option.some(undefined).isNone(); // => false
   */
  isNone(): this is None<T>;
  /**
   * Gives the value, or throws an `Error` on None.
   * @example
   * Option.some(3).unwrap(); // => 3
   */
  unwrap(): T;
  /**
   * Gives the value, or throws an `Error` with this message on None.
   * @example
   * Option.none().expect('no such user'); // throws Error
   */
  expect(message: string): T;
  /**
   * Gives the value, or the fallback on None. A Some that holds `null` or `undefined` gives that.
   * @example
   * Option.none().unwrapOr(0); // => 0
   */
  unwrapOr(fallback: T): T;
  unwrapOr<U = T>(fallback: U): T | U;
  /**
   * Gives the value, or calls `fallback` on None.
   * @example
   * Option.none().unwrapOrElse(() => 'made'); // => 'made'
   */
  unwrapOrElse(fallback: () => T): T;
  unwrapOrElse<U = T>(fallback: () => U): T | U;
  /**
   * Gives the value, or `undefined` on None.
   * @example
   * Option.some('ab').toUndefined()?.length; // => 2
   */
  toUndefined(): T | undefined;
  /**
   * Gives the value, or `null` on None.
   * @example
   * Option.none().toNullable(); // => null
   */
  toNullable(): T | null;
  /**
   * Transforms the value. Whatever `fn` returns is a Some, even `undefined`.
   * @example
   * Option.some(2).map((n) => n * 10); // => Some(20)
   */
  map<U>(fn: (value: T) => U): Option<U>;
  /**
   * Goes on with a function that returns an Option itself.
   * @example
   * Option.some([7, 8]).andThen((list) => Seq.from(list).last()); // => Some(8)
   */
  andThen<U>(fn: (value: T) => Option<U>): Option<U>;
  /**
   * Keeps the value only if it passes. A type guard narrows it.
   * @example
   * Option.some(3).filter((n) => n > 5); // => None
   */
  filter<S extends T>(predicate: (value: T) => value is S): Option<S>;
  filter(predicate: (value: T) => unknown): Option<T>;
  /**
   * Gives this Option if it has a value, and otherwise `other`.
   * @example
   * Option.none().or(Option.some(1)); // => Some(1)
   */
  or<U = T>(other: Option<U>): Option<T | U>;
  /**
   * Gives this Option if it has a value, and otherwise the one that `fn` returns.
   * @example
   * Option.none().orElse(() => Option.some(1)); // => Some(1)
   */
  orElse<U = T>(fn: () => Option<U>): Option<T | U>;
  /**
   * Pairs two values, if both are there.
   * @example
   * Option.some(1).zip(Option.some('a')); // => Some([1, 'a'])
   */
  zip<U>(other: Option<U>): Option<[T, U]>;
  /**
   * Calls the branch that fits, and gives its result.
   * @example
   * Option.some(2).match({ some: (n) => `${n} left`, none: () => 'sold out' }); // => '2 left'
   */
  match<A, B = A>(branches: { some: (value: T) => A; none: () => B }): A | B;
  /**
   * Tells whether both are None, or both hold the same value: by SameValueZero, unless `same` is given.
   * @example
   * Option.some(NaN).equals(Option.some(NaN)); // => true
   */
  equals<U>(other: Option<U>, same?: (a: T, b: U) => unknown): boolean;
  /**
   * Prints the Option as `Some(…)` or `None`, for a log. To put its value in text, unwrap it first. `+` throws, as any
   * use as a number does.
   * @example
   * [Option.some(3).toString(), Option.none().toString()]; // => ['Some(3)', 'None']
   */
  toString(): string;
  /**
   * Makes JSON hold the value, or `null` for None.
   * @example
   * JSON.stringify([Option.some(3), Option.none()]); // => '[3,null]'
   */
  toJSON(key?: string): unknown;
}

/** An {@link Option} that holds a value. */
export interface Some<T> extends OptionMethods<T> {
  readonly present: true;
  readonly value: T;
}

/** An {@link Option} that holds nothing. */
export interface None<T = never> extends OptionMethods<T> {
  readonly present: false;
}

/** A value that may be missing. Any value can be held, `undefined` and `null` too. */
export type Option<T> = Some<T> | None<T>;

const OptionClass = class Option<T> {
  constructor(
    readonly present: boolean,
    readonly value: T,
  ) {}

  isSome(): boolean {
    return this.present;
  }

  isNone(): boolean {
    return !this.present;
  }

  unwrap(): T {
    return this.expect('unwrap: expected a value, got None; check isSome() or use unwrapOr()');
  }

  expect(message: string): T {
    if (typeof message !== 'string') throw wrongType('expect', 'a message', message);
    if (!this.present) throw new Error(message);
    return this.value;
  }

  unwrapOr(fallback: unknown): unknown {
    return this.present ? this.value : fallback;
  }

  unwrapOrElse(fallback: () => unknown): unknown {
    checkFunction('unwrapOrElse', fallback);
    return this.present ? this.value : fallback();
  }

  toUndefined(): unknown {
    return this.value;
  }

  toNullable(): unknown {
    return this.unwrapOr(null);
  }

  map(fn: (value: T) => unknown): unknown {
    checkFunction('map', fn);
    return this.present ? some(fn(this.value)) : this;
  }

  andThen(fn: (value: T) => Some<T>): unknown {
    checkFunction('andThen', fn);
    return this.present ? checkOption('andThen', fn(this.value)) : this;
  }

  filter(predicate: (value: T) => unknown): unknown {
    checkFunction('filter', notAsync('filter', predicate));
    return this.present && passes(predicate(this.value)) ? this : NONE;
  }

  or(other: Some<T>): unknown {
    checkOption('or', other);
    return this.present ? this : other;
  }

  orElse(fn: () => Some<T>): unknown {
    checkFunction('orElse', fn);
    return this.present ? this : checkOption('orElse', fn());
  }

  zip(other: Some<T>): unknown {
    return checkOption('zip', other).present && this.present ? some([this.value, other.value]) : NONE;
  }

  match(branches: { some: (value: T) => unknown; none: () => unknown }): unknown {
    if (!hasMethod(branches, 'some') || !hasMethod(branches, 'none')) {
      throw wrongType('match', 'the functions { some, none }', branches);
    }
    return this.present ? branches.some(this.value) : branches.none();
  }

  equals(other: Some<T>, same?: (a: T, b: T) => unknown): boolean {
    same = checkOptionalFunction('equals', notAsync('equals', same)) ?? sameValueZero;
    return (
      checkOption('equals', other).present === this.present &&
      (!this.present || passes(same(this.value, other.value)))
    );
  }

  toString(): string {
    const { value } = this;
    return this.present ? `Some(${hasMethod(value, 'toString') ? String(value) : describe(value)})` : 'None';
  }

  toJSON(key?: string): unknown {
    // JSON.stringify calls only one toJSON for a value, so a Date inside would come out as {}.
    return hasMethod(this.value, 'toJSON') ? (this.value as Some<T>).toJSON(key) : (this.value ?? null);
  }

  [Symbol.toPrimitive](hint: string): string {
    if (hint === 'string') return this.toString();
    throw new TypeError(
      'An Option is not a number: check isSome() and read .value, or use unwrapOr(fallback)',
    );
  }

  [INSPECT](depth: number | null, options?: object, inspect?: Inspect): string {
    if (!this.present) return 'None';
    return `Some(${depth! < 0 ? '…' : inspected(this.value, depth === null ? null : depth - 1, options, inspect)})`;
  }

  get [KIND](): Kind {
    return 'Option';
  }
};

export const NONE = Object.freeze(new OptionClass(false, undefined)) as unknown as Option<never>;

export function some<T>(value: T): Option<T> {
  return new OptionClass(true, value) as unknown as Option<T>;
}

export function checkOption<T>(method: string, option: Option<T>): Option<T> {
  if (kindOf(option) !== 'Option') {
    throw wrongType(method, 'an Option', option, 'make one with seqwise.Option.some(), none() or from()');
  }
  return option;
}

/** Makes and recognises Options. */
export const Option = {
  /**
   * Wraps a value, whatever it is.
   * @example
   * Option.some(null).isSome(); // => true
   */
  some<T>(this: void, value: T): Option<T> {
    return some(value);
  },
  /**
   * Gives the Option with no value.
   * @example
   * Option.none().isNone(); // => true
   */
  none<T = never>(this: void): Option<T> {
    return NONE;
  },
  /**
   * Gives None for `null` and `undefined`, and Some for anything else.
   * @example
   * Option.from(new Map([['a', 0]]).get('a')); // => Some(0)
   */
  from<T>(this: void, value: T): Option<NonNullable<T>> {
    return value === null || value === undefined ? NONE : some(value);
  },
  /**
   * Tells whether a value is an Option, from this or another copy of the library.
   * @example
   * Option.isOption({ value: 1 }); // => false
   */
  isOption(this: void, value: unknown): value is Option<unknown> {
    return kindOf(value) === 'Option';
  },
};
