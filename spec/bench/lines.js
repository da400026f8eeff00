import { deepStrictEqual } from 'node:assert';
import { appendFileSync, createReadStream, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { AsyncSeq, Seq } from '../../dist/seqwise.js';
import { inFreshProcess, raceAsync, report } from './measure.js';

const folder = mkdtempSync(join(tmpdir(), 'seqwise-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

function writeLog(name, path, ending, megabytes) {
  const file = join(folder, name);
  const block = Seq.range(0, 10_000)
    .map(
      (id) => `${JSON.stringify({ id, user: id % 97, status: 200, path: `${path}/${id * 7919}` })}${ending}`,
    )
    .join('');
  do appendFileSync(file, block);
  while (statSync(file).size < megabytes * 1e6);
  return file;
}

async function totalLength(lines) {
  let total = 0;
  for await (const line of lines) total += line.length;
  return total;
}

async function speedUps(file) {
  const { readline, fold, loop } = await raceAsync({
    readline: () => totalLength(createInterface({ input: createReadStream(file), crlfDelay: Infinity })),
    fold: () => AsyncSeq.lines(createReadStream(file)).fold(0, (total, line) => total + line.length),
    loop: () => totalLength(AsyncSeq.lines(createReadStream(file))),
  });
  return [readline / fold, readline / loop];
}

/** How many times as long a line ten times the length takes. */
async function growth() {
  const count = (chunks) => () => AsyncSeq.lines(Seq.repeat(Buffer.alloc(1024, 'x'), chunks)).count();
  const { short, long } = await raceAsync({ short: count(5000), long: count(50_000) });
  return long / short;
}

function gigabyte() {
  const file = writeLog('huge', '/orders', '\n', 1000);
  const { bytes, peak } = inFreshProcess(
    `import { createReadStream } from 'node:fs';
    const bytes = await AsyncSeq.lines(createReadStream(${JSON.stringify(file)})).fold(0, (sum, line) => sum + line.length + 1);
    console.log(JSON.stringify({ bytes, peak: process.resourceUsage().maxRSS / 1000 }));`,
    ['--max-old-space-size=64'],
  );
  deepStrictEqual(bytes, statSync(file).size);
  return peak;
}

report({
  speed: [
    ['Times as fast as `for await` over `readline`', 'Read by `fold`', 'Read by `for await`'],
    ['A 20 MB log in ASCII', ...(await speedUps(writeLog('plain', '/orders', '\n', 20)))],
    ['With accents and CRLF', ...(await speedUps(writeLog('accented', '/café', '\r\n', 20)))],
  ],
  scale: [
    ['`AsyncSeq.lines`', 'Result'],
    ['Time for a 50 MB line, over that for a 5 MB line', await growth()],
    ['Peak MB of the process, for a 1 GB file with a 64 MB heap', gigabyte()],
  ],
});
