// A report of four figures over 100,000 rows and 200 keys, beside other ways to write it.
import * as aq from 'arquero';
import * as d3 from 'd3-array';
import * as E from 'es-toolkit';
import { Aggregate, Seq } from '../../dist/seqwise.js';
import { ownCopy, race, report } from './measure.js';
import { rowsOf } from './rows.js';

const IN_ARQUERO = `.groupby('city').rollup({
    rows: aq.op.count(), total: aq.op.sum('amount'), most: aq.op.max('amount'), large: (r) => aq.op.sum(r.amount > 900 ? 1 : 0),
  }).objects().map((r) => [r.city, r.rows, r.total, r.most, r.large])`;

const SPELLINGS = {
  seqwise: `Seq.from(rows).aggregateBy((r) => r.city, {
      rows: Aggregate.count(),
      total: Aggregate.sum((r) => r.amount),
      most: Aggregate.max((r) => r.amount),
      large: Aggregate.where((r) => r.amount > 900, Aggregate.count()),
    }).map(([city, f]) => [city, f.rows, f.total, f.most.unwrap(), f.large]).toArray()`,
  "es-toolkit's `groupBy`, then array methods": `Object.entries(E.groupBy(rows, (r) => r.city)).map(([city, group]) => [
      city,
      group.length,
      group.reduce((total, r) => total + r.amount, 0),
      group.reduce((most, r) => Math.max(most, r.amount), -Infinity),
      group.filter((r) => r.amount > 900).length,
    ])`,
  "d3-array's `rollup`": `[...d3.rollup(rows, (group) => [
      group.length, d3.sum(group, (r) => r.amount), d3.max(group, (r) => r.amount), d3.sum(group, (r) => r.amount > 900),
    ], (r) => r.city)].map((pair) => pair.flat())`,
  'arquero, from the rows': `aq.from(rows, ['city', 'amount'])${IN_ARQUERO}`,
  'arquero, from a table made beforehand': `table${IN_ARQUERO}`,
  'A hand-written loop with a Map': `(() => {
      const byCity = new Map();
      for (const r of rows) {
        let f = byCity.get(r.city);
        if (!f) byCity.set(r.city, (f = { rows: 0, total: 0, most: -Infinity, large: 0 }));
        f.rows++;
        f.total += r.amount;
        if (r.amount > f.most) f.most = r.amount;
        if (r.amount > 900) f.large++;
      }
      return [...byCity].map(([city, f]) => [city, f.rows, f.total, f.most, f.large]);
    })()`,
};

/** @param name The callbacks' parameter. Another name makes other callbacks. */
function entrants(rows, name) {
  const data = { rows, table: aq.from(rows) };
  const entries = Object.entries(SPELLINGS).map(([contender, code]) => {
    const text = `return ${code.replace(/\br\b/g, name)};`;
    return [contender, { run: ownCopy({ Aggregate, Seq, E, aq, d3 }, '{ rows, table }', text), data }];
  });
  return Object.fromEntries(entries);
}

// Other reports over other rows come first, as in a real program.
for (let variant = 0; variant < 5; variant++) {
  const rows = rowsOf(2000).rows.map((row) => ({ [`field${variant}`]: 0, ...row }));
  for (const { run, data } of Object.values(entrants(rows, `r${variant}`)))
    for (let i = 0; i < 20; i++) run(data);
}

const { seqwise, ...others } = race(entrants(rowsOf(100_000).rows, 'r'));

report({
  ratios: [
    ["`aggregateBy`'s time over that of", 'Ratio'],
    ...Object.entries(others).map(([name, time]) => [name, seqwise / time]),
  ],
});
