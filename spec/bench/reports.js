// Sorts, grouping by a pair and joins, and the memory that aggregates need.
import { inFreshProcess, report } from './measure.js';
import { compare } from './rows.js';

const byText = (field) => `(a.${field} < b.${field} ? -1 : +(a.${field} > b.${field}))`;

const sortingBy = (rows, field, comparator) => ({
  seqwise: `Seq.from(${rows}).sortBy((r) => r.${field}).toArray()`,
  Array: `${rows}.toSorted((a, b) => ${comparator})`,
  lodash: `_.sortBy(${rows}, (r) => r.${field})`,
  'es-toolkit': `E.sortBy(${rows}, [(r) => r.${field}])`,
});

const SORTS = {
  '`sort()` of numbers': {
    seqwise: 'Seq.from(numbers).sort().toArray()',
    Array: 'numbers.toSorted((a, b) => a - b)',
    lodash: '_.sortBy(numbers)',
  },
  '`sortBy` a number': sortingBy('rows', 'amount', 'a.amount - b.amount'),
  '`sortBy` a string': sortingBy('rows', 'name', byText('name')),
  '`sortBy` a tuple': {
    seqwise: 'Seq.from(rows).sortBy((r) => [r.city, r.amount]).toArray()',
    Array: `rows.toSorted((a, b) => ${byText('city')} || a.amount - b.amount)`,
    lodash: '_.sortBy(rows, [(r) => r.city, (r) => r.amount])',
    'es-toolkit': 'E.sortBy(rows, [(r) => r.city, (r) => r.amount])',
  },
  '`sort` with a comparator': {
    seqwise: 'Seq.from(rows).sort((a, b) => b.amount - a.amount).toArray()',
    Array: 'rows.toSorted((a, b) => b.amount - a.amount)',
  },
};

const OTHERS = {
  '`sortBy`, already sorted': sortingBy('sorted', 'amount', 'a.amount - b.amount'),
  'Grouping by a pair, beside joined strings': {
    seqwise: 'Seq.from(rows).toGroups((r) => [r.city, r.id % 12], { byValue: true }).size',
    lodash: 'Object.keys(_.groupBy(rows, (r) => `${r.city}|${r.id % 12}`)).length',
  },
  'A join, beside a loop with a Map': {
    seqwise:
      'Seq.from(rows).innerJoin(rows.slice(0, 200), (r) => r.id % 250, (r) => r.id).sumBy((pair) => pair[0].amount * pair[1].id)',
    loop: `(() => {
      const index = new Map();
      for (const r of rows.slice(0, 200)) index.set(r.id, r);
      let total = 0;
      for (const r of rows) {
        const match = index.get(r.id % 250);
        if (match) total += r.amount * match.id;
      }
      return total;
    })()`,
  },
};

const STREAMED = {
  '`foldBy` into 1,000 groups':
    'foldBy((row) => row.group, () => 0, (total, row) => total + row.amount).count()',
  'A join to 1,000 rows': 'innerJoin(Seq.range(0, 1000), (row) => row.group, (group) => group).count()',
};

function streamed(chain, count) {
  return inFreshProcess(
    `function* rows() { for (let id = 0; id < ${count}; id++) yield { group: id % 1000, amount: id % 97 }; }
     const start = performance.now();
     if (Seq.from(rows()).${chain} < 1000) throw new Error('wrong result');
     console.log(JSON.stringify([(performance.now() - start) / 1000, process.resourceUsage().maxRSS / 1024]));`,
    ['--max-old-space-size=64'],
  );
}

const sorts = compare(SORTS, 'Mean of the five sorts');
const others = compare(OTHERS);

report({
  ratios: [...sorts.ratios, ...others.ratios.slice(1, -1)],
  rivals: [...sorts.rivals, ...others.rivals.slice(1)],
  memory: [
    [
      '50 million rows, with a 64 MB heap',
      'Seconds',
      'Peak process size, MB',
      'Time over that for 5 million',
    ],
    ...Object.entries(process.env.ONLY ? {} : STREAMED).map(([name, chain]) => {
      const [seconds, peak] = streamed(chain, 5e7);
      return [name, seconds, peak, seconds / streamed(chain, 5e6)[0]];
    }),
  ],
});
