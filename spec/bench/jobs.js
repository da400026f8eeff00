// Jobs over a file of JSON lines, each beside the same job as a loop over `readline` and as a loop over chunks.
import { createReadStream, createWriteStream, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { Aggregate, AsyncSeq, Seq } from '../../dist/seqwise.js';
import { geometricMean, inFreshProcess, ownCopy, raceAsync, report } from './measure.js';

const LINES = 150_000;

const folder = mkdtempSync(join(tmpdir(), 'seqwise-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

function writeLog(name, count) {
  const lineOf = (id) => {
    const hash = Math.imul(id + 1, 0x9e3779b1) >>> 8;
    const row = {
      id,
      user: hash % 400,
      status: hash % 11 ? 200 : 500,
      ms: hash % 900,
      route: `/api/${hash % 50}`,
    };
    return `${JSON.stringify({ ...row, note: `served from cache ${hash % 7} in time` })}\n`;
  };
  writeFileSync(join(folder, name), Seq.range(0, count).map(lineOf).join(''));
  return join(folder, name);
}

const PRELUDE = `
  const users = Array.from({ length: 400 }, (_, id) => ({ id, weight: id % 5 }));
  const save = async (batch) => batch.length;`;

/** `chain` follows the lines. The loops run `before`, then `each` for every `line`, and then `after`. */
const JOBS = {
  '`filter`, `count`': {
    chain: `return lines.filter((line) => line.includes('"status":500')).count();`,
    before: 'let count = 0;',
    each: `if (line.includes('"status":500')) count++;`,
    after: 'return count;',
  },
  'Parse, `filter`, `foldBy`': {
    chain: `return lines.map((line) => JSON.parse(line)).filter((row) => row.status === 200)
      .foldBy((row) => row.route, () => 0, (total, row) => total + row.ms).toArray();`,
    before: 'const totals = new Map();',
    each: `const row = JSON.parse(line);
      if (row.status === 200) totals.set(row.route, (totals.get(row.route) ?? 0) + row.ms);`,
    after: 'return [...totals];',
  },
  '`flatMap` to words, `filter`, `count`': {
    chain: `return lines.flatMap((line) => line.split(' ')).filter((word) => word.length > 4).count();`,
    before: 'let count = 0;',
    each: `for (const word of line.split(' ')) if (word.length > 4) count++;`,
    after: 'return count;',
  },
  'Parse, `innerJoin` to 400 rows, `sumBy`': {
    chain: `return lines.map((line) => JSON.parse(line)).innerJoin(users, (row) => row.user, (user) => user.id)
      .sumBy(([row, user]) => row.ms * user.weight);`,
    before: 'const byId = new Map(users.map((user) => [user.id, user])); let total = 0;',
    each: 'const row = JSON.parse(line); const user = byId.get(row.user); if (user) total += row.ms * user.weight;',
    after: 'return total;',
  },
  '`map`, timed `chunks`, an async `forEach`': {
    chain: `let saved = 0;
      await lines.map((line) => line.slice(6)).chunks(500, { maxWaitMs: 1000 })
        .forEach(async (batch) => { saved += await save(batch); });
      return saved;`,
    before: 'let saved = 0; let batch = [];',
    each: 'if (batch.push(line.slice(6)) === 500) { saved += await save(batch); batch = []; }',
    after: 'return saved + (await save(batch));',
  },
  '`filter`, `zip`, `chain`, `sumBy`': {
    chain: `return lines.filter((line) => line.length > 0).zip(Seq.range(1, Infinity)).chain([['end', 0]])
      .sumBy(([line, number]) => line.length + number);`,
    before: 'let number = 0; let total = 0;',
    each: 'if (line.length > 0) total += line.length + ++number;',
    after: "return total + 'end'.length;",
  },
  '`map`, `filter`, read by `for await`': {
    chain: `let total = 0;
      for await (const at of lines.map((line) => line.indexOf('"status":500')).filter((at) => at >= 0)) total += at;
      return total;`,
    before: 'let total = 0;',
    each: `const at = line.indexOf('"status":500'); if (at >= 0) total += at;`,
    after: 'return total;',
  },
  "The README's report": {
    chain: `return lines.filter((line) => line !== '').map((line) => JSON.parse(line))
      .aggregateBy((row) => row.route, {
        requests: Aggregate.count(),
        errors: Aggregate.where((row) => row.status === 500, Aggregate.count()),
        medianMs: Aggregate.quantile((row) => row.ms, 0.5, { relativeError: 0.01 }),
      })
      .orderBy([([, figures]) => figures.requests, 'desc'])
      .map(([route, { requests, errors, medianMs }]) => [route, requests, errors, medianMs.unwrap()]).toArray();`,
    before: 'const byRoute = new Map();',
    each: `if (line === '') continue;
      const row = JSON.parse(line);
      let figures = byRoute.get(row.route);
      if (!figures) byRoute.set(row.route, (figures = { requests: 0, errors: 0, times: new Map() }));
      figures.requests++;
      if (row.status === 500) figures.errors++;
      const scaled = row.ms * (2 ** 46 + 1);
      const rounded = scaled - (scaled - row.ms);
      figures.times.set(rounded, (figures.times.get(rounded) ?? 0) + 1);`,
    after: `return [...byRoute].sort((a, b) => b[1].requests - a[1].requests).map(([route, { requests, errors, times }]) => {
      const sorted = [...times].sort((a, b) => a[0] - b[0]);
      const at = (rank) => sorted.find(([, count]) => (rank -= count) < 0)[0];
      return [route, requests, errors, (at((requests - 1) >> 1) + at(requests >> 1)) / 2];
    });`,
  },
};

const chainText = ({ chain }) => `${PRELUDE} const lines = AsyncSeq.lines(createReadStream(file)); ${chain}`;

const readlineText = ({ before, each, after }) => `${PRELUDE} ${before}
  for await (const line of createInterface({ input: createReadStream(file), crlfDelay: Infinity })) { ${each} }
  ${after}`;

const chunksText = ({ before, each, after }) => `${PRELUDE} ${before}
  let partial = '';
  for await (const chunk of createReadStream(file, 'utf8')) {
    const lines = (partial + chunk).split('\\n');
    partial = lines.pop();
    for (const line of lines) { ${each} }
  }
  ${after}`;

function contender(text, file) {
  const scope = { Aggregate, AsyncSeq, Seq, createInterface, createReadStream };
  const run = ownCopy(scope, 'file', `return (async () => { ${text} })();`);
  return () => run(file);
}

const log = writeLog('log', LINES);
const chosen = Object.entries(JOBS).filter(([name]) => new RegExp(process.env.ONLY ?? '').test(name));

// Every job has run before any is timed, as in a program that has them all.
for (const job of Object.values(JOBS)) await contender(chainText(job), log)();

const rows = [];
for (const [name, job] of chosen) {
  const best = await raceAsync({
    ours: contender(chainText(job), log),
    readline: contender(readlineText(job), log),
    chunks: contender(chunksText(job), log),
  });
  rows.push([name, best.ours / best.readline, best.ours / best.chunks]);
}

async function writing() {
  const write = (text) => async () => {
    const file = join(folder, 'out');
    await pipeline(
      text(AsyncSeq.lines(createReadStream(log)).map((line) => `${line}\n`)),
      createWriteStream(file),
    );
    return statSync(file).size;
  };
  const best = await raceAsync(
    {
      lines: write((lines) => lines),
      batches: write((lines) => lines.chunks(1000).map((batch) => batch.join(''))),
    },
    5,
  );
  return best.lines / best.batches;
}

/** The most that the heap holds after a collection, in MB, sampled as the job runs. */
function heapHeld(job, file) {
  return inFreshProcess(
    `import { createReadStream } from 'node:fs';
    const file = ${JSON.stringify(file)};
    let most = 0;
    const timer = setInterval(() => { gc(); most = Math.max(most, process.memoryUsage().heapUsed); }, 20);
    await (async () => { ${chainText(job)} })();
    clearInterval(timer);
    console.log(most / 1e6);`,
    ['--expose-gc'],
  );
}

function memory() {
  const longLog = writeLog('long', 10 * LINES);
  return Object.entries(JOBS).map(([name, job]) => [name, heapHeld(job, log), heapHeld(job, longLog)]);
}

report({
  ratios: [
    ['Our time over that of', 'A `readline` loop', 'A loop over chunks'],
    ...rows,
    ['Mean', ...[1, 2].map((column) => geometricMean(rows.map((row) => row[column])))],
  ],
  ...(!('ONLY' in process.env) && {
    writing: [
      ['Writing a file', 'Ratio'],
      ['A line at a time, over batches of 1,000', await writing()],
    ],
    memory: [['MB of heap held', '150,000 lines', 'Ten times as many'], ...memory()],
  }),
});
