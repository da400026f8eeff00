// node docs/examples/common-words.js [--encoding windows-1252] [file…]
// Prints the ten commonest words of the given text files, or of this project's docs.
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { Seq } from 'seqwise';
import { explain, linesOf } from './text-files.js';

const WORD = /\p{L}[\p{L}\p{M}]*(?:['’]\p{L}[\p{L}\p{M}]*)*/gu;

/** One spelling for a word, however its capitals, accents and apostrophes were typed. */
const spelling = (word) => word.toLowerCase().normalize().replaceAll('’', "'");

function docsPages() {
  const docs = new URL('..', import.meta.url);
  return Seq.from(readdirSync(docs))
    .filter((name) => name.endsWith('.md'))
    .map((name) => new URL(name, docs));
}

async function countWords(file, encoding, counts) {
  try {
    await linesOf(file, encoding)
      .flatMap((line) => line.match(WORD) ?? [])
      .map(spelling)
      .forEach((word) => counts.set(word, (counts.get(word) ?? 0) + 1));
  } catch (cause) {
    throw new Error(`Cannot read ${file}: ${explain(cause)}`, { cause });
  }
}

try {
  const { values, positionals } = parseArgs({
    options: { encoding: { type: 'string' } },
    allowPositionals: true,
  });
  const counts = new Map();
  for (const file of positionals.length > 0 ? positionals : docsPages())
    await countWords(file, values.encoding, counts);

  Seq.from(counts)
    .sortBy(([, count]) => -count)
    .take(10)
    .forEach(([word, count]) => console.log(String(count).padStart(6), word));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
