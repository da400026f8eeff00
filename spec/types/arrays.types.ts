import { expectTypeOf } from 'expect-type';
import { Seq, type Option } from 'seqwise';

const isNumber = (value: unknown): value is number => typeof value === 'number';
const mixed = Seq.of<number | string>(2, 'z');
const numbers = Seq.of(1, 2);

expectTypeOf(Seq.of(1, null, undefined).compact()).toEqualTypeOf<Seq<number>>();
expectTypeOf(mixed.partition(isNumber)).toEqualTypeOf<[number[], string[]]>();
expectTypeOf(numbers.partition((n) => n > 1)).toEqualTypeOf<[number[], number[]]>();
expectTypeOf(mixed.findLast(isNumber)).toEqualTypeOf<Option<number>>();
if (mixed.every(isNumber)) expectTypeOf(mixed.toArray()).toEqualTypeOf<number[]>();
else expectTypeOf(mixed.toArray()).toEqualTypeOf<(number | string)[]>();

const nested = Seq.of([[1]]);
expectTypeOf(nested.flat()).toEqualTypeOf<Seq<number[]>>();
expectTypeOf(nested.flat(0)).toEqualTypeOf<Seq<number[][]>>();
expectTypeOf(nested.flat(2)).toEqualTypeOf<Seq<number>>();
expectTypeOf(nested.flat(5)).toEqualTypeOf<Seq<number>>();
expectTypeOf(nested.flat(Infinity)).toEqualTypeOf<Seq<number | number[] | number[][]>>();
expectTypeOf(Seq.of<Seq<number> | Set<number> | string>(numbers).flat()).toEqualTypeOf<
  Seq<number | Set<number> | string>
>();
expectTypeOf(numbers.concat(['a'], 1n, new Set([true]))).toEqualTypeOf<
  Seq<number | string | bigint | boolean>
>();

const pairs = Seq.from('ab').zip(numbers);
expectTypeOf(pairs.unzip()).toEqualTypeOf<[string[], number[]]>();
expectTypeOf(pairs.toMap()).toEqualTypeOf<Map<string, number>>();
expectTypeOf(pairs.toObject()).toEqualTypeOf<Record<string, number>>();
expectTypeOf(Seq.of(['a', 1] as const).toObject()).toEqualTypeOf<Partial<Record<'a', 1>>>();
expectTypeOf(numbers.zipStrict(['a'])).toEqualTypeOf<Seq<[number, string]>>();
expectTypeOf(numbers.zipLongest(['a'])).toEqualTypeOf<Seq<[number | undefined, string | undefined]>>();
expectTypeOf(numbers.countBy(String)).toEqualTypeOf<Map<string, number>>();
expectTypeOf(numbers.indexOf(1)).toEqualTypeOf<Option<number>>();
expectTypeOf(numbers.cache().sum()).toEqualTypeOf<number>();
expectTypeOf(numbers.pipe((seq) => new Set(seq))).toEqualTypeOf<Set<number>>();

// @ts-expect-error Strings do not add up.
Seq.of('a').sum();
// @ts-expect-error Strings have no average.
Seq.of('a').average();
// @ts-expect-error Numbers are not pairs.
numbers.toMap();
// @ts-expect-error An array is no property key.
Seq.zip([[1]], [1]).toObject();
// @ts-expect-error An index must be unwrapped first.
export const isFound = numbers.indexOf(1) >= 0;
