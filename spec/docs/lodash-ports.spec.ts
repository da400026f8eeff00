// Whole lodash chains, ported by the lines of docs/coming-from.md, on data with nulls, numeric ids and ties.
import fc from 'fast-check';
import _ from 'lodash';
import { Seq } from '../../lib';
import { check } from '../laws/cases';

const orders = fc.array(
  fc.record({
    customerId: fc.constantFrom(10, 9, 2, 100),
    city: fc.constantFrom('Oslo', 'Lima', null),
    total: fc.constantFrom(0, 5, 5, 12, null, undefined),
    quarter: fc.constantFrom(1, 9, 10),
    tags: fc.option(fc.subarray(['gift', 'sale', '']), { nil: undefined }),
  }),
  { maxLength: 25 },
);

const totalOf = (order) => order.total ?? 0;

/** Each is the lodash chain, and then its port. */
const PORTS = {
  'totals by customer, as a list': [
    (a) =>
      _(a)
        .groupBy('customerId')
        .map((rows, id) => ({ id, total: _.sumBy(rows, 'total') ?? 0 }))
        .value(),
    (a) =>
      Seq.from(a)
        .groupBy((order) => order.customerId)
        .sortBy((group) => group.key)
        .map((group) => ({ id: String(group.key), total: group.values().sumBy(totalOf) }))
        .toArray(),
  ],
  'the busiest customers': [
    (a) => _(a).countBy('customerId').toPairs().orderBy(1, 'desc').take(2).value(),
    (a) =>
      Seq.entries(Object.fromEntries(Seq.from(a).countBy((order) => order.customerId)))
        .orderBy([([, count]) => count, 'desc'])
        .take(2)
        .toArray(),
  ],
  'the largest order of each city': [
    (a) =>
      _(a)
        .groupBy('city')
        .mapValues((rows) => _.maxBy(rows, 'total'))
        .value(),
    (a) =>
      Seq.from(a)
        .groupBy((order) => String(order.city))
        .toObject(
          (group) => group.key,
          (group) =>
            group
              .values()
              .filter((order) => order.total != null)
              .maxBy((order) => order.total)
              .toUndefined(),
        ),
  ],
  'a table sorted by two columns': [
    (a) => _.orderBy(a, ['city', 'quarter'], ['desc', 'asc']),
    (a) =>
      Seq.from(a)
        .orderBy(
          (order) => order.city != null,
          [(order) => order.city, 'desc'],
          (order) => order.quarter,
        )
        .toArray(),
  ],
  'a sort by an array': [
    (a) => _.sortBy(a, (order) => [order.quarter, order.customerId]),
    (a) =>
      Seq.from(a)
        .sortBy((order) => String([order.quarter, order.customerId]))
        .toArray(),
  ],
  'counts by two fields': [
    (a) => _.countBy(a, (order) => [order.city, order.quarter]),
    (a) => Object.fromEntries(Seq.from(a).countBy((order) => String([order.city, order.quarter]))),
  ],
  'the tags in use': [
    (a) => _(a).flatMap('tags').compact().uniq().sort().value(),
    (a) =>
      Seq.from(a)
        .flatMap((order) => order.tags)
        .filter(Boolean)
        .unique()
        .sort()
        .toArray(),
  ],
  'the latest order of each customer': [
    (a) => _(a).sortBy('quarter').keyBy('customerId').value(),
    (a) =>
      Seq.from(a)
        .sortBy((order) => order.quarter)
        .toObject((order) => order.customerId),
  ],
  'the second page of the unpaid': [
    (a) => _(a).reject('total').uniqBy('customerId').drop(1).take(2).value(),
    (a) =>
      Seq.from(a)
        .filter((order) => !order.total)
        .unique((order) => order.customerId)
        .drop(1)
        .take(2)
        .toArray(),
  ],
  'the mean total': [
    (a) => _.meanBy([{ total: 1 }, ...a], 'total'),
    (a) =>
      Seq.of({ total: 1 }, ...a)
        .averageBy(totalOf)
        .unwrapOr(NaN),
  ],
  'customers who are not known, in batches': [
    (a) => _(a).map('customerId').difference([9]).chunk(3).value(),
    (a) =>
      Seq.from(a)
        .map((order) => order.customerId)
        .filter((id) => ![9].includes(id))
        .chunks(3)
        .toArray(),
  ],
  'the tags of the first order, which may be missing': [
    (a) => _.map(_.head(a)?.tags, _.toUpper),
    (a) =>
      Seq.from(Seq.from(a).first().toUndefined()?.tags ?? [])
        .map((tag) => tag.toUpperCase())
        .toArray(),
  ],
  'the names of the fields that are set': [
    (a) => _(a[0]).pickBy().keys().value(),
    (a) =>
      Seq.entries(a[0] ?? {})
        .filter(([, value]) => value)
        .map(([name]) => name)
        .toArray(),
  ],
};

test.each(Object.entries(PORTS))('%s', (_name, [lodash, port]) => {
  check(800, orders, (a) => {
    expect(port(a)).toEqual(lodash(a));
  });
});
