// node docs/examples/sales-report.js
// Totals and averages by region and month, with each one's three best customers. The orders are made up.
import { Aggregate, Seq } from 'seqwise';

const REGIONS = ['north', 'south'];

const customers = Seq.range(0, 12).map((id) => ({ id, name: `Shop ${id}`, region: REGIONS[id % 2] }));
const orders = Seq.range(0, 500).map((id) => ({
  customerId: (id * 7) % 13,
  month: 1 + (id % 3),
  cents: 500 + ((id * 7919) % 9500),
}));

const cents = (sale) => sale.cents;

const bestThree = (totals) =>
  Seq.from(totals)
    .orderBy([([, { total }]) => total, 'desc'], ([name]) => name)
    .take(3)
    .map(([name]) => name);

// An order whose customer is unknown stays in the report, so that the totals add up.
const report = orders
  .leftJoin(
    customers,
    (order) => order.customerId,
    (customer) => customer.id,
  )
  .map(([order, customer]) => ({ ...order, ...customer.unwrapOr({ name: 'Unknown', region: null }) }))
  .aggregateBy(
    ({ region, month }) => ({ region, month }),
    {
      total: Aggregate.sum(cents),
      average: Aggregate.average(cents),
      byCustomer: Aggregate.by((sale) => sale.name, { total: Aggregate.sum(cents) }),
    },
    { byValue: true },
  )
  .map(([key, { total, average, byCustomer }]) => ({
    ...key,
    total: total / 100,
    average: Math.round(average.unwrap()) / 100,
    best: bestThree(byCustomer).join(', '),
  }))
  .orderBy(({ region }) => region, [({ total }) => total, 'desc']);

console.table(report.toArray());
