// Pipelines as services write them, each beside the fastest of what a user would write instead.
import { report } from './measure.js';
import { compare } from './rows.js';

/** Each has a spelling for every contender that has one. `rows`, `byId` and `size` are in scope. */
const PIPELINES = {
  '`find`, halfway': {
    seqwise: 'Seq.from(rows).find((r) => r.id === size >> 1).unwrap()',
    Array: 'rows.find((r) => r.id === size >> 1)',
    lodash: '_.find(rows, (r) => r.id === size >> 1)',
    remeda: 'R.find(rows, (r) => r.id === size >> 1)',
    'lazy.js': 'Lazy(rows).find((r) => r.id === size >> 1)',
  },
  '`map`, `some`': {
    seqwise: 'Seq.from(rows).map((r) => r.amount * 2).some((n) => n < 0)',
    Array: 'rows.map((r) => r.amount * 2).some((n) => n < 0)',
    lodash: '_.some(_.map(rows, (r) => r.amount * 2), (n) => n < 0)',
    'lazy.js': 'Lazy(rows).map((r) => r.amount * 2).some((n) => n < 0)',
  },
  '`filter`, `slice`, `map`, `toArray`': {
    seqwise: 'Seq.from(rows).filter((r) => r.amount > 300).slice(2, size >> 1).map((r) => r.name).toArray()',
    Array: 'rows.filter((r) => r.amount > 300).slice(2, size >> 1).map((r) => r.name)',
    lodash: '_.map(_.slice(_.filter(rows, (r) => r.amount > 300), 2, size >> 1), (r) => r.name)',
    remeda:
      'R.pipe(rows, R.filter((r) => r.amount > 300), R.take(size >> 1), R.drop(2), R.map((r) => r.name))',
    'lazy.js':
      'Lazy(rows).filter((r) => r.amount > 300).take(size >> 1).drop(2).map((r) => r.name).toArray()',
  },
  '`flatMap`, `filter`, `count`': {
    seqwise: "Seq.from(rows).flatMap((r) => r.tags).filter((tag) => tag !== 'new').count()",
    Array: "rows.flatMap((r) => r.tags).filter((tag) => tag !== 'new').length",
    lodash: "_.filter(_.flatMap(rows, (r) => r.tags), (tag) => tag !== 'new').length",
    'es-toolkit': "E.flatMap(rows, (r) => r.tags).filter((tag) => tag !== 'new').length",
    remeda: "R.pipe(rows, R.flatMap((r) => r.tags), R.filter((tag) => tag !== 'new')).length",
    'lazy.js': "Lazy(rows).map((r) => r.tags).flatten().filter((tag) => tag !== 'new').size()",
  },
  "A Map's `values()`, `filter`, `map`, `sum`": {
    seqwise: 'Seq.from(byId.values()).filter((r) => r.amount > 300).map((r) => r.amount).sum()',
    Array: '[...byId.values()].filter((r) => r.amount > 300).map((r) => r.amount).reduce((a, n) => a + n, 0)',
    lodash: '_.sumBy(_.filter([...byId.values()], (r) => r.amount > 300), (r) => r.amount)',
    'es-toolkit': 'E.sumBy([...byId.values()].filter((r) => r.amount > 300), (r) => r.amount)',
    'lazy.js': 'Lazy([...byId.values()]).filter((r) => r.amount > 300).map((r) => r.amount).sum()',
  },
  '`zip`, `map`, `sum`': {
    seqwise: 'Seq.from(rows).zip(numbers).map((pair) => pair[0].amount * pair[1]).sum()',
    Array:
      'rows.map((r, i) => [r, numbers[i]]).map((pair) => pair[0].amount * pair[1]).reduce((a, n) => a + n, 0)',
    lodash: '_.sumBy(_.zip(rows, numbers), (pair) => pair[0].amount * pair[1])',
    'es-toolkit': 'E.sumBy(E.zip(rows, numbers), (pair) => pair[0].amount * pair[1])',
    remeda: 'R.sumBy(R.zip(rows, numbers), (pair) => pair[0].amount * pair[1])',
    'lazy.js': 'Lazy(rows).zip(numbers).map((pair) => pair[0].amount * pair[1]).sum()',
  },
  'A range, `rev`, `filter`, `map`, `toArray`': {
    seqwise: 'Seq.range(0, size).rev().filter((n) => n % 3 === 0).map((n) => n * 2).toArray()',
    Array: 'Array.from({ length: size }, (_, i) => i).reverse().filter((n) => n % 3 === 0).map((n) => n * 2)',
    lodash: '_.map(_.filter(_.rangeRight(size), (n) => n % 3 === 0), (n) => n * 2)',
    'es-toolkit': 'E.rangeRight(size).filter((n) => n % 3 === 0).map((n) => n * 2)',
    'lazy.js': 'Lazy.range(0, size).reverse().filter((n) => n % 3 === 0).map((n) => n * 2).toArray()',
  },
  '`maxBy`': {
    seqwise: 'Seq.from(rows).maxBy((r) => r.amount).unwrap()',
    Array: 'rows.reduce((best, r) => (r.amount > best.amount ? r : best))',
    lodash: '_.maxBy(rows, (r) => r.amount)',
    'es-toolkit': 'E.maxBy(rows, (r) => r.amount)',
    remeda: "R.firstBy(rows, [(r) => r.amount, 'desc'])",
    'lazy.js': 'Lazy(rows).max((r) => r.amount)',
  },
  '`toGroups`': {
    seqwise: 'Seq.from(rows).toGroups((r) => r.city).get(rows[0].city)',
    ...(Map.groupBy && { Array: 'Map.groupBy(rows, (r) => r.city).get(rows[0].city)' }),
    lodash: '_.groupBy(rows, (r) => r.city)[rows[0].city]',
    'es-toolkit': 'E.groupBy(rows, (r) => r.city)[rows[0].city]',
    remeda: 'R.groupBy(rows, (r) => r.city)[rows[0].city]',
    'lazy.js': 'Lazy(rows).groupBy((r) => r.city).get(rows[0].city)',
  },
  '`countBy`': {
    seqwise: 'Seq.from(rows).countBy((r) => r.city).get(rows[0].city)',
    lodash: '_.countBy(rows, (r) => r.city)[rows[0].city]',
    'es-toolkit': 'E.countBy(rows, (r) => r.city)[rows[0].city]',
    remeda: 'R.countBy(rows, (r) => r.city)[rows[0].city]',
    'lazy.js': 'Lazy(rows).countBy((r) => r.city).get(rows[0].city)',
  },
  '`unique`': {
    seqwise: 'Seq.from(rows).unique((r) => r.city).toArray()',
    lodash: '_.uniqBy(rows, (r) => r.city)',
    'es-toolkit': 'E.uniqBy(rows, (r) => r.city)',
    remeda: 'R.uniqueBy(rows, (r) => r.city)',
    'lazy.js': 'Lazy(rows).uniq((r) => r.city).toArray()',
  },
  '`map`, `toMap`': {
    seqwise: 'Seq.from(rows).map((r) => [r.id, r.name]).toMap()',
    Array: 'new Map(rows.map((r) => [r.id, r.name]))',
    lodash: 'new Map(_.map(rows, (r) => [r.id, r.name]))',
  },
  '`map`, `join`': {
    // Reading a character makes the engine put the text together, if it has not yet.
    seqwise: "flat(Seq.from(rows).map((r) => r.name).join(', '))",
    Array: "flat(rows.map((r) => r.name).join(', '))",
    lodash: "flat(_.join(_.map(rows, (r) => r.name), ', '))",
    'lazy.js': "flat(Lazy(rows).map((r) => r.name).join(', '))",
  },
};

report(compare(PIPELINES, 'Mean of those without a sort'));
