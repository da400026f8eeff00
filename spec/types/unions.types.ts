// What `calls.spec.ts` cannot see: the types that come out.
import { expectTypeOf } from 'expect-type';
import { AsyncSeq, Seq, type Group, type Option, type OrderRule } from 'seqwise';

declare const either: Seq<number> | Seq<string>;
declare const later: AsyncSeq<number> | AsyncSeq<string>;

expectTypeOf(either.first()).toEqualTypeOf<Option<number> | Option<string>>();
expectTypeOf(later.last()).toEqualTypeOf<Promise<Option<number>> | Promise<Option<string>>>();
expectTypeOf(either.unique()).toEqualTypeOf<Seq<number> | Seq<string>>();
expectTypeOf(either.countBy((value) => value)).toEqualTypeOf<Map<string | number, number>>();
expectTypeOf(either.groupBy(String)).toEqualTypeOf<Seq<Group<string, number>> | Seq<Group<string, string>>>();
expectTypeOf(either.filter((value) => value !== 1)).toEqualTypeOf<Seq<string | number>>();
expectTypeOf(either.reduce((text, value) => text + value, '')).toEqualTypeOf<string>();
expectTypeOf(either.orderBy([(value) => value.toString(), 'desc'])).toEqualTypeOf<Seq<string | number>>();
expectTypeOf(later.toMap(async (value) => `${value}`)).toEqualTypeOf<Promise<Map<string, string | number>>>();
// @ts-expect-error Only a number has this method.
either.find((value) => value.toFixed());

interface Row {
  id: string | number;
  name: string;
  nickname: string | null;
}
declare const rows: Seq<Row>;
const idOf = (row: Row) => row.id;

expectTypeOf(rows.innerJoin(rows, idOf, (row) => row.id)).toEqualTypeOf<Seq<[Row, Row]>>();
expectTypeOf(AsyncSeq.from(rows).groupJoin(rows, async (row) => row.id, idOf)).toEqualTypeOf<
  AsyncSeq<[Row, Row[]]>
>();

export const tally = <T, K extends string>(seq: Seq<T>, key: (value: T) => K): Seq<[K, number]> =>
  seq.foldBy(
    key,
    () => 0,
    (count) => count + 1,
  );

declare const mixed: Seq<Row> | AsyncSeq<Row>;
expectTypeOf(mixed.orderBy((row) => row.name, [idOf, 'desc'])).toEqualTypeOf<Seq<Row> | AsyncSeq<Row>>();

const collator = new Intl.Collator();
const rules: OrderRule<Row>[] = [
  [(row) => row.name, collator.compare],
  [(row) => row.nickname, 'desc', collator.compare],
];
rows.orderBy(...rules);
rows.orderBy();
rows.orderBy([(row) => row.nickname, 'desc', (a, b) => a.localeCompare(b)]);
AsyncSeq.from(rows).orderBy([async (row) => row.nickname, 'desc', async (a, b) => a.localeCompare(b)]);
// @ts-expect-error The comparator is for numbers.
rows.orderBy([(row: Row) => row.name, (a: number, b: number) => a - b]);

// @ts-expect-error This one cannot take null.
rows.orderBy([(row) => row.nickname, collator.compare]);
expectTypeOf(rows.orderBy.bind(rows)((row: Row) => row.name)).toEqualTypeOf<Seq<Row>>();

rows.groupBy<[string, number]>((row) => [row.name, 1], { byValue: true });
export const counts: Map<[string, number], number> = rows.countBy((row) => [row.name, 1], { byValue: true });

export const orNone = <T>(seq: Seq<T> | Seq<string>): Option<T | string> => seq.first();
// @ts-expect-error The first element is the first total.
either.reduce((total: number, value) => total + Number(value));

export const byRule = <T, K>(seq: Seq<T>, rule: OrderRule<T, K>, ...more: OrderRule<T, K>[]): Seq<T> =>
  seq.orderBy(rule).orderBy(...more);
