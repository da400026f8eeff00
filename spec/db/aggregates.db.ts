// Aggregates and the full join against PostgreSQL, on generated tables with nulls and ties.
import fc from 'fast-check';
import { Client } from 'pg';
import { Aggregate, AsyncSeq, Seq } from '../../lib';
import { startPostgres } from './server';

let server, client;

beforeAll(async () => {
  server = await startPostgres();
  client = new Client(server.config);
  await client.connect();
});
afterAll(async () => {
  await client?.end();
  server?.stop();
});

const orNull = (arbitrary) => fc.option(arbitrary, { freq: 4 });
const tables = fc
  .array(fc.record({ k: orNull(fc.nat(4)), n: orNull(fc.integer({ min: -9, max: 9 }).map((n) => n / 4)) }), {
    maxLength: 40,
    size: 'max',
  })
  .map((rows) => rows.map((row, id) => ({ id, ...row })));

const k = (row) => row.k;
const n = (row) => row.n;
const idOf = (side) => side.toUndefined()?.id ?? null;
const bothIds = (row) => row.map(idOf);
const QUANTILES = [0, 0.1, 0.5, 0.95, 1];

const FIGURES = {
  'count(*)': Aggregate.count(),
  'coalesce(sum(n), 0)': Aggregate.sum(n),
  'avg(n)': Aggregate.average(n),
  'min(n)': Aggregate.min(n),
  'max(n)': Aggregate.max(n),
  'count(DISTINCT n)': Aggregate.countDistinct(n),
  'count(*) FILTER (WHERE n > 0)': Aggregate.where((row) => row.n > 0, Aggregate.count()),
  'avg(n) FILTER (WHERE id % 2 = 0)': Aggregate.where((row) => row.id % 2 === 0, Aggregate.average(n)),
  'coalesce((array_agg(t ORDER BY n DESC, id) FILTER (WHERE n IS NOT NULL))[1:3], ARRAY[]::record[])':
    Aggregate.top(3, n),
  ...Object.fromEntries(
    QUANTILES.map((q) => [`percentile_cont(${q}) WITHIN GROUP (ORDER BY n)`, Aggregate.quantile(n, q)]),
  ),
};
const COLUMNS = Object.keys(FIGURES).join(', ');

const QUERIES = [
  [
    'aggregate',
    `SELECT json_build_array(${COLUMNS}) FROM a t`,
    async (a) => [Object.values(await a.aggregate(FIGURES))],
  ],
  [
    'aggregateBy',
    `SELECT json_build_array(k, ${COLUMNS}) FROM a t GROUP BY k ORDER BY min(id)`,
    (a) =>
      a
        .aggregateBy(k, FIGURES)
        .map(([key, results]) => [key, ...Object.values(results)])
        .toArray(),
  ],
  [
    'fullJoin',
    'SELECT json_build_array(a.id, b.id) FROM a FULL JOIN b ON a.k = b.k ORDER BY a.id, b.id',
    (a, b) => a.fullJoin(b, k, k).map(bothIds).toArray(),
  ],
  [
    'a sorted fullJoin',
    'SELECT json_build_array(a.id, b.id) FROM a FULL JOIN b ON a.k = b.k ORDER BY coalesce(a.k, b.k), a.id, b.id',
    (a, b) => a.sortBy(k).fullJoin(Seq.from(b).sortBy(k), k, k, { sorted: true }).map(bothIds).toArray(),
  ],
];

const TABLES = ['a', 'b'].map(
  (name, i) => `${name} AS (SELECT * FROM json_to_recordset($${i + 1}) AS r(id int, k int, n float8))`,
);

test.each(QUERIES)(
  '%s',
  (_, sql, chain) =>
    fc.assert(
      fc.asyncProperty(tables, tables, async (a, b) => {
        const values = [a, b].map((rows) => JSON.stringify(rows));
        const { rows } = await client.query({ text: `WITH ${TABLES} ${sql}`, values, rowMode: 'array' });
        for (const type of [Seq, AsyncSeq])
          expect(JSON.stringify(await chain(type.from(a), b))).toBe(JSON.stringify(rows.map(([row]) => row)));
      }),
      { numRuns: 300, seed: 20261220 },
    ),
  60_000,
);

test('variance and standardDeviation, also of large values that are close together', () =>
  fc.assert(
    fc.asyncProperty(tables, fc.constantFrom(0, 1e9, 2 ** 50), async (table, base) => {
      const values = table.map((row) => (row.n === null ? null : base + row.n));
      // With a numeric, PostgreSQL's answer is exact to many digits.
      const text = `SELECT var_samp(n), stddev_samp(n), var_pop(n), stddev_pop(n) FROM unnest($1::numeric(60, 30)[]) n`;
      const texts = values.map((value) => value?.toFixed(2) ?? null);
      const { rows } = await client.query({ text, values: [texts], rowMode: 'array' });
      const figures = [false, true].flatMap((population) =>
        [Aggregate.variance, Aggregate.standardDeviation].map((figure) =>
          figure((value) => value, { population }),
        ),
      );
      const results = Object.values(Seq.from(values).aggregate({ ...figures }));
      expect(results.map((result) => result.toNullable())).toEqual(
        rows[0].map((value) => value && expect.closeTo(Number(value), 11)),
      );
    }),
    { numRuns: 300, seed: 20261220 },
  ));
