// node main.js [section…] [--node path]… [--write]
// Runs each section in a process of its own, on this Node and on any others named, and prints its tables.
// With --write, it also puts the tables and the chart into docs/performance.md.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { drawChart } from './chart.js';

const ON_EVERY_NODE = [
  'everyday',
  'reports',
  'aggregates',
  'stages',
  'pipelines',
  'overheads',
  'async',
  'lines',
  'jobs',
  'collections',
];
const SECTIONS = [...ON_EVERY_NODE, 'large', 'scaling', 'size'];

/** The page's tables, each by the name in its marker, with the sections whose ratios it has. */
const IN_THE_PAGE = {
  table: ['everyday', 'reports'],
  aggregates: ['aggregates'],
  stages: ['stages'],
  jobs: ['jobs'],
};
const PAGE = new URL('../../docs/performance.md', import.meta.url);

const { values: options, positionals } = parseArgs({
  options: { node: { type: 'string', multiple: true, default: [] }, write: { type: 'boolean' } },
  allowPositionals: true,
});
const nodes = [process.execPath, ...options.node].map((path) => ({
  path,
  name: `Node ${/\d+/.exec(execFileSync(path, ['--version']))}`,
}));

function format(cell) {
  if (typeof cell !== 'number') return cell ?? '–';
  return cell.toLocaleString(
    'en',
    cell < 100
      ? { minimumSignificantDigits: cell < 1 ? 2 : 3, maximumSignificantDigits: cell < 1 ? 2 : 3 }
      : { maximumFractionDigits: 0 },
  );
}

function markdown([heading, ...rows]) {
  return [heading, heading.map(() => '---'), ...rows]
    .map((row) => `| ${row.map(format).join(' | ')} |`)
    .join('\n');
}

/** Tables of one layout side by side: a cell has each Node's figure. */
function sideBySide(tables) {
  return tables[0].map((row, r) =>
    row.map((cell, c) =>
      typeof cell === 'number' ? tables.map((table) => format(table[r][c])).join(' / ') : cell,
    ),
  );
}

const results = {};
for (const section of positionals.length ? positionals : SECTIONS) {
  const script = fileURLToPath(new URL(`${section}.js`, import.meta.url));
  const runs = (ON_EVERY_NODE.includes(section) ? nodes : nodes.slice(0, 1)).map(({ path, name }) => ({
    name,
    tables: JSON.parse(execFileSync(path, [script])),
  }));
  results[section] = runs;
  for (const key of Object.keys(runs[0].tables)) {
    for (const { name, tables } of runs)
      console.log(`## ${section}: ${key}, ${name}\n\n${markdown(tables[key])}\n`);
  }
}

for (const [marker, sections] of Object.entries(IN_THE_PAGE)) {
  if (!options.write || !sections.every((section) => section in results)) continue;
  const [first, ...others] = sections.map((section) =>
    sideBySide(results[section].map(({ tables }) => tables.ratios)),
  );
  const table = markdown([...first, ...others.flatMap((rows) => rows.slice(1))]);
  const text = `\n\n${nodes.map(({ name }) => name).join(' / ')}:\n\n${table}\n\n`;
  const place = new RegExp(`(?<=<!-- ${marker} -->)[^]*?(?=<!-- end -->)`);
  writeFileSync(PAGE, readFileSync(PAGE, 'utf8').replace(place, text));
}
if (options.write && results.pipelines) {
  writeFileSync(
    new URL('performance.svg', PAGE),
    drawChart(results.pipelines.map(({ name, tables }) => [name, tables.summary])),
  );
}
