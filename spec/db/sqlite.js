// Ordering, aggregates and joins against SQLite, on generated tables. It needs `node:sqlite`, so CI runs it on Node 24.
import assert from 'node:assert/strict';
import { DatabaseSync } from 'node:sqlite';
import { test } from 'node:test';
import fc from 'fast-check';
import { Aggregate, AsyncSeq, configure, Seq, Stage } from 'seqwise';

const orNull = (arbitrary) => fc.option(arbitrary, { freq: 4 });
const table = fc
  .array(
    fc.record({
      k: orNull(fc.nat(4)),
      s: orNull(fc.constantFrom('', 'a', 'ab', 'B', 'é')),
      n: fc.integer({ min: -9, max: 9 }),
    }),
    { maxLength: 40, size: 'max' },
  )
  .map((rows) => rows.map((row, id) => ({ id, ...row })));
const tables = fc.oneof({ weight: 6, arbitrary: table }, fc.constant([]));

const k = (row) => row.k;
const s = (row) => row.s;
const withId = ([row, value]) => [row.id, value];
const id = (row) => [row.id];

/** Each query, and the chain that must give its rows. `a` is a sequence and `b` an array. */
const QUERIES = {
  'SELECT id FROM a ORDER BY k DESC NULLS LAST, s NULLS LAST, id': (a) => a.orderBy([k, 'desc'], s).map(id),
  'SELECT id FROM a ORDER BY s DESC NULLS LAST, n, id LIMIT 5 OFFSET 2': (a) =>
    a
      .orderBy([s, 'desc'], [(row) => row.n, 'asc'])
      .slice(2, 7)
      .map(id),
  'SELECT k, sum(n) FROM a GROUP BY k ORDER BY min(id)': (a) =>
    a.foldBy(
      k,
      () => 0,
      (total, row) => total + row.n,
    ),
  'SELECT k, s, count(*) FROM a GROUP BY k, s ORDER BY min(id)': (a) =>
    a
      .foldBy(
        (row) => [row.k, row.s],
        () => 0,
        (count) => count + 1,
        { byValue: true },
      )
      .map((pair) => pair.flat()),
  'SELECT s, avg(n), sum(n) FROM a GROUP BY s ORDER BY s NULLS LAST': (a) =>
    a
      .groupBy(s)
      .orderBy((group) => group.key)
      .map((group) => [
        group.key,
        group
          .values()
          .averageBy((row) => row.n)
          .unwrap(),
        group.values().sumBy((row) => row.n),
      ]),
  'SELECT a.id, b.id AS other FROM a JOIN b ON a.k = b.k ORDER BY 1, 2': (a, b) =>
    a.innerJoin(b, k, k).map((pair) => pair.flatMap(id)),
  'SELECT a.id, b.id AS other FROM a LEFT JOIN b ON a.s = b.s ORDER BY 1, 2': (a, b) =>
    a.leftJoin(b, s, s).map(([row, other]) => [row.id, other.toUndefined()?.id ?? null]),
  'SELECT a.id, b.id AS other FROM a FULL JOIN b ON a.s = b.s ORDER BY 1 NULLS LAST, 2': (a, b) =>
    a.fullJoin(b, s, s).map((pair) => pair.map((side) => side.toUndefined()?.id ?? null)),
  'SELECT id, rank() OVER (ORDER BY k NULLS LAST) AS r FROM a ORDER BY r, id': (a) =>
    a.sortBy(k).transform(Stage.ranked(k)).map(withId),
  'SELECT id, dense_rank() OVER (PARTITION BY s ORDER BY k NULLS LAST) AS r FROM a ORDER BY id': (a) =>
    a
      .sortBy(k)
      .transform(Stage.perKey(s, Stage.ranked(k, { dense: true })))
      .map(withId)
      .sort(),
  'SELECT id, lag(n) OVER (PARTITION BY k ORDER BY id) AS before FROM a ORDER BY id': (a) =>
    a
      .transform(Stage.perKey(k, Stage.withPrevious()))
      .map(([row, before]) => [row.id, before.toUndefined()?.n ?? null]),
  'SELECT id, sum(n) OVER (PARTITION BY k, s ORDER BY id ROWS 2 PRECEDING) AS total FROM a ORDER BY id': (
    a,
  ) =>
    a
      .transform(Stage.perKey((row) => [row.k, row.s], Stage.trailing(3), { byValue: true }))
      .map(([row, rows]) => [row.id, Seq.from(rows).sumBy(({ n }) => n)]),
  // SQLite puts nulls first.
  'SELECT a.id, b.id AS other FROM a LEFT JOIN b ON a.k = b.k ORDER BY a.k, 1, 2': (a, b) => {
    const nullsFirst = (row) => row.k ?? -1;
    return a
      .sortBy(nullsFirst)
      .leftJoin(Seq.from(b).sortBy(nullsFirst), k, k, { sorted: true })
      .map(([row, other]) => [row.id, other.toUndefined()?.id ?? null]);
  },
  'SELECT k, count(DISTINCT s), total(n) FILTER (WHERE n > 0) FROM a GROUP BY k ORDER BY min(id)': (a) =>
    a
      .aggregateBy(k, {
        texts: Aggregate.countDistinct(s),
        gains: Aggregate.where(
          (row) => row.n > 0,
          Aggregate.sum((row) => row.n),
        ),
      })
      .map(([key, { texts, gains }]) => [key, texts, gains]),
  'SELECT a.id, count(b.id) FROM a LEFT JOIN b ON a.k IS b.k AND a.s IS b.s GROUP BY 1 ORDER BY 1': (
    a,
    b,
  ) => {
    const both = (row) => [row.k, row.s];
    return a.groupJoin(b, both, both, { byValue: true }).map(([row, matches]) => [row.id, matches.length]);
  },
};

function query(sql, rowsByName) {
  const database = new DatabaseSync(':memory:');
  for (const [name, rows] of Object.entries(rowsByName)) {
    database.exec(`CREATE TABLE ${name} (id INTEGER, k INTEGER, s TEXT, n INTEGER)`);
    const insert = database.prepare(`INSERT INTO ${name} VALUES (:id, :k, :s, :n)`);
    for (const row of rows) insert.run(row);
  }
  const result = database.prepare(sql).all().map(Object.values);
  database.close();
  return result;
}

for (const [sql, chain] of Object.entries(QUERIES)) {
  test(sql, () =>
    fc.assert(
      fc.asyncProperty(tables, tables, fc.constantFrom('never', 'always'), async (a, b, compile) => {
        configure({ compile });
        const expected = query(sql, { a, b });
        assert.deepEqual(chain(Seq.from(a), b).toArray(), expected);
        assert.deepEqual(await chain(AsyncSeq.from(a), b).toArray(), expected);
      }),
      { numRuns: 300, seed: 20261220 },
    ),
  );
}
