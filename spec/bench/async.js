import { pMapIterable } from 'p-map';
import { AsyncSeq } from '../../dist/seqwise.js';
import { ownCopy, raceAsync, report } from './measure.js';
import { warmUps } from './workloads.js';

const SIZE = 100_000;
const ROUNDS = 30;

async function* numbers(size) {
  for (let i = 0; i < size; i++) yield i & 1023;
}

const copy = (body) =>
  ownCopy({ AsyncSeq, pMapIterable, numbers }, 'size, data', `return (async () => { ${body} })();`);

/** The best time of ours over the best time of theirs. */
async function ratio(ours, theirs, size) {
  const [runOurs, runTheirs] = [ours, theirs].map(copy);
  const best = await raceAsync({ ours: () => runOurs(size), theirs: () => runTheirs(size) }, ROUNDS);
  return best.ours / best.theirs;
}

for (const { data, steps } of warmUps()) {
  const calls = steps
    .slice(1)
    .map(([name, ...args]) => `.${name === 'iterate' ? 'count' : name}(${args.join()})`);
  await copy(`return AsyncSeq.from((async function* () { yield* data; })())${calls.join('')};`)(0, data(300));
  await copy(`for await (const x of AsyncSeq.from(data).map(async (x) => x, { concurrency: 4 }));`)(
    0,
    data(300),
  );
  await copy(`for await (const x of pMapIterable(data, async (x) => x, { concurrency: 4 }));`)(0, data(300));
}

const summing = (iterable) => `let a = 0; for await (const x of ${iterable}) a += x; return a;`;
const concurrent = (mapper, size) =>
  ratio(
    summing(`AsyncSeq.from(numbers(size)).map(${mapper}, { concurrency: 8 })`),
    summing(`pMapIterable(numbers(size), ${mapper}, { concurrency: 8 })`),
    size,
  );

report({
  ratios: [
    ['Over an async generator', 'Beside', "AsyncSeq's time over that"],
    [
      'map, filter, reduce with sync callbacks',
      'A `for await` loop',
      await ratio(
        'return AsyncSeq.from(numbers(size)).map((x) => x * 3).filter((x) => x % 2 === 0).reduce((a, x) => a + x, 0);',
        'let a = 0; for await (const x of numbers(size)) { const y = x * 3; if (y % 2 === 0) a += y; } return a;',
        SIZE,
      ),
    ],
    [
      '`map`, eight at a time, resolving at once',
      '`pMapIterable`',
      await concurrent('async (x) => x + 1', SIZE),
    ],
    [
      'The same, resolving after `setImmediate`',
      '`pMapIterable`',
      await concurrent('(x) => new Promise((resolve) => setImmediate(resolve, x))', SIZE / 5),
    ],
  ],
});
