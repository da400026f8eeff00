/* eslint-disable seqwise/no-identity-key -- What the compiler makes of that mistake is tested here. */
import { expectTypeOf } from 'expect-type';
import { AsyncSeq, Seq, type Option, type OrderRule } from 'seqwise';

interface Order {
  customerId: number | null;
  month: number;
  amount: number;
  placed: Date;
}
interface Customer {
  id: number;
  region: string;
}
declare const orders: Order[];
declare const customers: Customer[];

const report = Seq.from(orders)
  .innerJoin(
    customers,
    (o) => o.customerId,
    (c) => c.id,
  )
  .foldBy(
    ([o, c]) => [c.region, o.month],
    () => 0,
    (total, [o]) => total + o.amount,
    { byValue: true },
  )
  .orderBy(([[region]]) => region, [([, total]) => total, 'desc'])
  .take(10);
expectTypeOf(report).toEqualTypeOf<Seq<[[string, number], number]>>();

const asyncReport = AsyncSeq.from(orders)
  .innerJoin(
    AsyncSeq.from(customers),
    async (o) => o.customerId,
    (c) => c.id,
  )
  .foldBy(
    async ([o, c]) => [c.region, o.month],
    () => 0,
    async (total, [o]) => total + o.amount,
    { byValue: true },
  )
  .orderBy([async ([[region]]) => region, (a, b) => a.localeCompare(b)], [([, total]) => total, 'desc']);
expectTypeOf(asyncReport).toEqualTypeOf<AsyncSeq<[[string, number], number]>>();

const seq = Seq.from(orders);
const later = AsyncSeq.from(orders);
declare const rules: OrderRule<Order>[];
expectTypeOf(seq.orderBy(...rules)).toEqualTypeOf<Seq<Order>>();
seq.orderBy((o) => o.month, [(o) => o.placed, (a, b) => a.getDay() - b.getDay()]);
// prettier-ignore
// @ts-expect-error There is no such direction.
seq.orderBy([(o: Order) => o.month, 'down']);

expectTypeOf(
  seq.foldBy(
    (o) => o.month,
    (month) => `${month}:`,
    (text, o) => text + o.amount,
  ),
).toEqualTypeOf<Seq<[number, string]>>();
expectTypeOf(
  later.foldBy(
    async (o) => o.month,
    () => 0,
    (n) => n + 1,
  ),
).toEqualTypeOf<AsyncSeq<[number, number]>>();
expectTypeOf(
  seq.leftJoin(
    customers,
    (o) => o.customerId,
    (c) => c.id,
  ),
).toEqualTypeOf<Seq<[Order, Option<Customer>]>>();
expectTypeOf(
  later.groupJoin(
    customers,
    (o) => [o.month],
    (c) => [c.id],
    { byValue: true },
  ),
).toEqualTypeOf<AsyncSeq<[Order, Customer[]]>>();

const count = (n: number) => n + 1;
// prettier-ignore
// @ts-expect-error An array key needs byValue.
seq.foldBy((o) => [o.month], () => 0, count);
// prettier-ignore
// @ts-expect-error So does a Date.
seq.innerJoin(orders, (o) => o.placed, (o) => o.placed);
// prettier-ignore
// @ts-expect-error And one that is awaited.
later.foldBy(async (o) => o.placed, () => 0, count);
// prettier-ignore
// @ts-expect-error A number never equals a string.
seq.innerJoin(customers, (o) => o.month, (c) => c.region);

expectTypeOf(seq.groupBy((o) => o.month).map((group) => group.values())).toEqualTypeOf<Seq<Seq<Order>>>();
expectTypeOf(seq.sumBy((o) => o.amount)).toEqualTypeOf<number>();
expectTypeOf(later.sumBy(async (o) => BigInt(o.month))).toEqualTypeOf<Promise<bigint | 0>>();
expectTypeOf(seq.averageBy((o) => o.amount)).toEqualTypeOf<Option<number>>();
expectTypeOf(seq.toMap((o) => o.month)).toEqualTypeOf<Map<number, Order>>();
expectTypeOf(
  later.toMap(
    (o) => o.month,
    async (o) => o.placed,
  ),
).toEqualTypeOf<Promise<Map<number, Date>>>();
expectTypeOf(
  Seq.from(customers).toObject(
    (c) => c.region,
    (c) => c.id,
  ),
).toEqualTypeOf<Record<string, number>>();
expectTypeOf(Seq.product([1], 'a')).toEqualTypeOf<Seq<[number, string]>>();
expectTypeOf(Seq.of(1).combinations(2).permutations()).toEqualTypeOf<Seq<number[][]>>();

interface Tree {
  children?: Tree[];
}
declare const tree: Tree;
expectTypeOf(Seq.walk(tree, (node) => node.children, { order: 'breadth' })).toEqualTypeOf<Seq<Tree>>();
expectTypeOf(AsyncSeq.walk(tree, async (node) => node.children)).toEqualTypeOf<AsyncSeq<Tree>>();
