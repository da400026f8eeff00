// node main.js [section…] [--node path]… [--write]
// Runs each section in a process of its own, on this Node and on any others named, and prints its tables.
// With --write, it also puts them and the chart into docs/performance.md.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { drawChart } from './chart.js';

const SECTIONS = ['pipelines', 'overheads', 'scaling', 'async', 'lines', 'collections', 'size'];
const ON_EVERY_NODE = ['pipelines', 'overheads', 'async', 'lines', 'collections'];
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

for (const section of positionals.length ? positionals : SECTIONS) {
  const script = fileURLToPath(new URL(`${section}.js`, import.meta.url));
  const runs = (ON_EVERY_NODE.includes(section) ? nodes : nodes.slice(0, 1)).map(({ path, name }) => ({
    name,
    tables: JSON.parse(execFileSync(path, [script])),
  }));
  for (const key of Object.keys(runs[0].tables)) {
    const text = runs
      .map(({ name, tables }) => `${runs.length > 1 ? `${name}:\n\n` : ''}${markdown(tables[key])}`)
      .join('\n\n');
    console.log(`## ${section}: ${key}\n\n${text}\n`);
    if (!options.write) continue;
    const block = new RegExp(`(?<=<!-- ${section}: ${key} -->)[^]*?(?=<!-- end -->)`);
    writeFileSync(PAGE, readFileSync(PAGE, 'utf8').replace(block, `\n\n${text}\n\n`));
  }
  if (options.write && section === 'pipelines') {
    writeFileSync(
      new URL('performance.svg', PAGE),
      drawChart(runs.map(({ name, tables }) => [name, tables.summary])),
    );
  }
}
