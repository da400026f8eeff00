/* eslint-disable seqwise/no-identity-key -- What the compiler makes of that mistake is tested here. */
import { expectTypeOf } from 'expect-type';
import { AsyncSeq, Option, Seq, type Group } from 'seqwise';

Option.some([1]).unwrapOr([]).push(2);
expectTypeOf(Option.some(new Set([1])).unwrapOr(new Set())).toEqualTypeOf<Set<number>>();
expectTypeOf(Option.some([1]).unwrapOrElse(() => [])).toEqualTypeOf<number[]>();
expectTypeOf(Option.some(1).unwrapOr(null)).toEqualTypeOf<number | null>();
expectTypeOf(Option.none().unwrapOrElse(() => [1])).toEqualTypeOf<number[]>();

const mixed = Seq.of<string | 0 | false | null | undefined>('a');
const later = AsyncSeq.from(mixed);
expectTypeOf(mixed.filter(Boolean)).toEqualTypeOf<Seq<string>>();
expectTypeOf(later.filter(Boolean, { concurrency: 2 })).toEqualTypeOf<AsyncSeq<string>>();
expectTypeOf(Seq.of(1).filter((n) => n.toFixed())).toEqualTypeOf<Seq<number>>();
export const truthy = <T>(seq: Seq<T>): Seq<T> => seq.filter(Boolean);

expectTypeOf(Seq.of(1).windows(2)).toEqualTypeOf<Seq<[number, number]>>();
expectTypeOf(AsyncSeq.of(1).windows(3)).toEqualTypeOf<AsyncSeq<[number, number, number]>>();
expectTypeOf(Seq.of(1).windows(4)).toEqualTypeOf<Seq<number[]>>();

const isText = (value: unknown): value is string => typeof value === 'string';
expectTypeOf([mixed.first(isText), mixed.last(isText), mixed.single(isText)]).toEqualTypeOf<
  Option<string>[]
>();
expectTypeOf(later.last(isText)).toEqualTypeOf<Promise<Option<string>>>();
expectTypeOf(later.count(async (value) => value)).toEqualTypeOf<Promise<number>>();
expectTypeOf(Seq.of(1).maxBy(String, (a, b) => a.localeCompare(b))).toEqualTypeOf<Option<number>>();
expectTypeOf(
  AsyncSeq.of(1).minBy(
    async (n) => `${n}`,
    (a, b) => a.localeCompare(b),
  ),
).toEqualTypeOf<Promise<Option<number>>>();
expectTypeOf(Seq.of(1).forEach).parameter(0).returns.toBeVoid();
expectTypeOf(Seq.of(1).inspect).parameter(0).returns.toBeVoid();

expectTypeOf(Seq.of(1).groupBy((n) => [n], { byValue: true })).toEqualTypeOf<Seq<Group<number[], number>>>();
expectTypeOf(Seq.of(1).groupBy((n) => [n])).toEqualTypeOf<Seq<Group<number[], number>>>();
expectTypeOf(Seq.of(1).countBy((n) => (n > 0 ? 'up' : 'down'))).toEqualTypeOf<Map<'up' | 'down', number>>();
expectTypeOf(AsyncSeq.of(1).toGroups(async (n) => new Date(n))).toEqualTypeOf<Promise<Map<Date, number[]>>>();
expectTypeOf(
  Seq.of([1])
    .unique({ byValue: true })
    .union([[2]], { byValue: true }),
).toEqualTypeOf<Seq<number[]>>();
// @ts-expect-error The option is misspelt.
Seq.of(1).dedup({ byvalue: true });
