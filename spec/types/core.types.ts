import { expectTypeOf } from 'expect-type';
import { Option, Seq, type Group } from 'seqwise';

const isNumber = (value: unknown): value is number => typeof value === 'number';
const mixed = Seq.of<number | string>(2, 'z');
const numbers = Seq.of(1, 2);

// Narrowing
expectTypeOf(mixed.filter(isNumber)).toEqualTypeOf<Seq<number>>();
expectTypeOf(mixed.takeWhile(isNumber)).toEqualTypeOf<Seq<number>>();
expectTypeOf(mixed.find(isNumber)).toEqualTypeOf<Option<number>>();
expectTypeOf(mixed.first().filter(isNumber)).toEqualTypeOf<Option<number>>();
if (mixed.all(isNumber)) expectTypeOf(mixed.toArray()).toEqualTypeOf<number[]>();

const found = numbers.first();
if (found.isSome()) expectTypeOf(found.value).toEqualTypeOf<number>();
else expectTypeOf(found).not.toHaveProperty('value');
if (!found.isNone()) expectTypeOf(found.value).toEqualTypeOf<number>();
expectTypeOf(found).not.toHaveProperty('value');
expectTypeOf(found.unwrapOr(null)).toEqualTypeOf<number | null>();
expectTypeOf(Option.from('' as string | undefined)).toEqualTypeOf<Option<string>>();
expectTypeOf(numbers.filterMap((n) => (n ? Option.some(`${n}`) : Option.none()))).toEqualTypeOf<
  Seq<string>
>();

// Sources
expectTypeOf(Seq.from('ab')).toEqualTypeOf<Seq<string>>();
expectTypeOf(Seq.from(new Map([[1, 'a']]))).toEqualTypeOf<Seq<[number, string]>>();
expectTypeOf(Seq.from(numbers.iter())).toEqualTypeOf<Seq<number>>();
expectTypeOf(Seq.from({ length: 1, 0: true as boolean })).toEqualTypeOf<Seq<boolean>>();
expectTypeOf(Seq.from(() => Option.some(1))).toEqualTypeOf<Seq<number>>();
expectTypeOf(Seq.entries({ a: 1 })).toEqualTypeOf<Seq<[string, number]>>();
expectTypeOf(Seq.range(0n, 5n).upper).toEqualTypeOf<bigint>();
expectTypeOf(Seq.range(0n, Infinity).first()).toEqualTypeOf<Option<bigint>>();
// @ts-expect-error The bounds have different types.
Seq.range(0, 5n);
// @ts-expect-error The constructor is not public.
new Seq([1]);

// Tuples and spreading
expectTypeOf(Seq.zip([1], 'a', new Set([true]))).toEqualTypeOf<Seq<[number, string, boolean]>>();
expectTypeOf(numbers.zip(['a'], [1n])).toEqualTypeOf<Seq<[number, string, bigint]>>();
expectTypeOf(mixed.enumerate()).toEqualTypeOf<Seq<[number, number | string]>>();
expectTypeOf(numbers.chain(['a'])).toEqualTypeOf<Seq<number | string>>();
expectTypeOf(Seq.concat([1], ['a'])).toEqualTypeOf<Seq<number | string>>();
expectTypeOf(Seq.of([1]).flatten()).toEqualTypeOf<Seq<number>>();
expectTypeOf(numbers.flatMap((n) => (n ? [n] : `${n}`))).toEqualTypeOf<Seq<number | string>>();
expectTypeOf(numbers.groupBy(String)).toEqualTypeOf<Seq<Group<string, number>>>();
// @ts-expect-error Numbers are not iterable.
numbers.flatten();

// Terminals
expectTypeOf(numbers.sum()).toEqualTypeOf<number>();
expectTypeOf(Seq.of(1n).sum(0n)).toEqualTypeOf<bigint>();
expectTypeOf(numbers.reduce((text, n) => text + n, '')).toEqualTypeOf<string>();
numbers.fillSlice(new Float64Array(1));
// @ts-expect-error Strings do not add up.
mixed.sum();
// @ts-expect-error Strings do not fit a typed array.
mixed.fillSlice(new Float64Array(1));

// A sequence of a narrower type is one of a wider type.
expectTypeOf(numbers).toExtend<Seq<number | string>>();
