// The rows that the everyday pipelines and the sorts read, and how a pipeline's spellings become contenders.
import * as E from 'es-toolkit';
import { scope } from './contenders.js';
import { geometricMean, ownCopy, race } from './measure.js';

const scrambled = (i) => Math.imul(i + 1, 0x9e3779b1) >>> 8;
const TAGS = ['new', 'sale', 'gift', 'bulk'];

/** Rows as they come from a database or a request, so they go through JSON. */
export function rowsOf(size) {
  const made = Array.from({ length: size }, (_, id) => ({
    id,
    amount: (scrambled(id) % 100_000) / 100,
    name: `name-${scrambled(id * 3).toString(36)}`,
    city: `city-${scrambled(id * 7) % 200}`,
    tags: TAGS.slice(id % 3, 2 + (id % 3)),
  }));
  const rows = JSON.parse(JSON.stringify(made));
  return {
    rows,
    sorted: rows.toSorted((a, b) => a.amount - b.amount),
    size,
    numbers: rows.map((row) => row.amount),
    byId: new Map(rows.map((row) => [row.id, row])),
  };
}

const flat = (text) => (text.charCodeAt(text.length >> 1) > 0 ? text : '');

/** Gives a function from the data to the entrants of a race. Each spelling has one call site of its own. */
function entrantsFor(spellings) {
  const copies = Object.entries(spellings).map(([name, code]) => [
    name,
    ownCopy({ ...scope, E, flat }, '{ rows, sorted, size, numbers, byId }', `return ${code};`),
  ]);
  return (data) => Object.fromEntries(copies.map(([name, run]) => [name, { run, data }]));
}

/** Runs every contender through other callbacks over other data first, as the rest of a real program would. */
function warmUp(pipelines) {
  for (let variant = 0; variant < 4; variant++) {
    const data = rowsOf(300);
    data.rows = data.rows.map((row) => ({
      [`field${variant}`]: 0,
      ...row,
      amount: variant % 2 ? row.id : row.amount,
    }));
    for (const spellings of pipelines) {
      // A parameter of another name makes another callback, for a library that goes by its text.
      const renamed = Object.entries(spellings).map(([name, code]) => [
        name,
        code.replace(/\b[rn]\b/g, `$&${variant}`),
      ]);
      for (const { run } of Object.values(entrantsFor(Object.fromEntries(renamed))(data))) {
        for (let i = 0; i < 40; i++) run(data);
      }
    }
  }
}

/** Our time over the fastest other's, for each pipeline and size. ONLY and SIZES narrow the run while tuning. */
export function compare(pipelines, meanName) {
  const sizes = (process.env.SIZES ?? '16,1000,100000').split(',').map(Number);
  const chosen = Object.keys(pipelines).filter((name) => new RegExp(process.env.ONLY ?? '').test(name));
  warmUp(Object.values(pipelines));

  const cells = chosen.map((name) => {
    const entrants = entrantsFor(pipelines[name]);
    return sizes.map((size) => {
      const { seqwise, ...others } = race(entrants(rowsOf(size)));
      const [[rival, best]] = Object.entries(others).sort((a, b) => a[1] - b[1]);
      return { ratio: seqwise / best, rival, nanoseconds: seqwise * 1e6 };
    });
  });
  const heading = sizes.map((size) => size.toLocaleString('en'));

  return {
    ratios: [
      ["Our time over the fastest other's", ...heading],
      ...chosen.map((name, i) => [name, ...cells[i].map(({ ratio }) => ratio)]),
      [meanName, ...sizes.map((_, s) => geometricMean(cells.map((row) => row[s].ratio)))],
    ],
    rivals: [
      ['Our nanoseconds, and the fastest other', ...heading],
      ...chosen.map((name, i) => [
        name,
        ...cells[i].map(({ nanoseconds, rival }) => `${Math.round(nanoseconds)}; ${rival}`),
      ]),
    ],
  };
}
