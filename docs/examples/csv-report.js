// Totals a spreadsheet's export by region, and prints the report as CSV.
// node csv-report.js orders.csv [encoding] [delimiter], where the file has the columns region and total.
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { parse } from 'csv-parse';
import { stringify } from 'csv-stringify/sync';
import { Aggregate, AsyncSeq } from 'seqwise';

const [path, encoding = 'utf-8', delimiter = ','] = process.argv.slice(2);

/** @param {string[]} header */
function columns(header) {
  const names = header.map((name) => name.toLowerCase());
  if (names.includes('region') && names.includes('total')) return names;
  throw new Error(
    `expected the columns region and total, got ${JSON.stringify(header)}; is "${delimiter}" the delimiter?`,
  );
}

/**
 * `Number` would take an empty cell for 0. A comma may be a decimal point or a thousands separator, so it is not guessed at.
 * @param {string} cell
 */
function amountOf(cell) {
  if (/^-?\d+(\.\d+)?(e[-+]?\d+)?$/i.test(cell)) return Number(cell);
  throw new Error(`expected a total such as 1234.5, got ${JSON.stringify(cell)}`);
}

try {
  const options = {
    columns,
    delimiter,
    trim: true,
    skip_empty_lines: true,
    skip_records_with_empty_values: true,
  };
  const report = await AsyncSeq.lines(createReadStream(path), { encoding })
    .map((line) => `${line}\n`)
    .compose((text) => pipeline(text, parse(options), () => {}))
    .aggregateBy((row) => String(row.region).normalize(), {
      orders: Aggregate.count(),
      total: Aggregate.sum((row) => amountOf(row.total)),
    })
    .map(([region, figures]) => ({ region, ...figures }))
    .toArray();
  process.stdout.write(
    stringify(report, { header: true, columns: ['region', 'orders', 'total'], escape_formulas: true }),
  );
} catch (error) {
  console.error(`Cannot read ${path}: ${/** @type {Error} */ (error).message}`);
  process.exitCode = 1;
}
