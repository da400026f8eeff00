import { pMapIterable } from 'p-map';
import pRetry from 'p-retry';
import pThrottle from 'p-throttle';
import pTimeout from 'p-timeout';
import { AsyncSeq } from '../../dist/seqwise.js';
import { ownCopy, raceAsync, report } from './measure.js';
import { warmUps } from './workloads.js';

const SIZE = 100_000;
const ROUNDS = 15;

async function* numbers(size) {
  for (let i = 0; i < size; i++) yield i & 1023;
}

const copy = (body) =>
  ownCopy(
    { AsyncSeq, pMapIterable, pRetry, pThrottle, pTimeout, numbers },
    'size, data',
    `return (async () => { ${body} })();`,
  );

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

/** Tasks that succeed at once, with a timeout and retries. The rate limit is never reached. */
function tasks(hasRate) {
  const rate = hasRate ? ', rate: { limit: 1e6, perMs: 1000 }' : '';
  const attempt = hasRate ? 'pThrottle({ limit: 1e6, interval: 1000 })(timed)' : 'timed';
  return ratio(
    summing(
      `AsyncSeq.from(numbers(size)).mapTasks(async (x) => x + 1, { concurrency: 8, timeoutMs: 5000, retry: { attempts: 3 }${rate} })`,
    ),
    `const task = async (x) => x + 1;
     const timed = (x) => pTimeout(task(x), { milliseconds: 5000 });
     const attempt = ${attempt};
     ${summing('pMapIterable(numbers(size), (x) => pRetry(() => attempt(x), { retries: 2 }), { concurrency: 8 })')}`,
    SIZE / 10,
  );
}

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
      'map, filter, read by `for await`',
      'A `for await` loop',
      await ratio(
        summing('AsyncSeq.from(numbers(size)).map((x) => x * 3).filter((x) => x % 2 === 0)'),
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
    ['`mapTasks` with a timeout and retries', 'p-map, p-retry and p-timeout', await tasks(false)],
    ['The same with a rate limit', 'Those and p-throttle', await tasks(true)],
  ],
});
