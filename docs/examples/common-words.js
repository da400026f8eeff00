// Prints the ten commonest words of the given text files, or of this project's docs.
import { readdirSync, readFileSync } from 'node:fs';
import { Seq } from 'seqwise';

function read(file) {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    console.error(`Cannot read ${file}: ${error.message}`);
    process.exit(1);
  }
}

const docs = new URL('..', import.meta.url);
const pages = Seq.from(readdirSync(docs))
  .filter((name) => name.endsWith('.md'))
  .map((name) => new URL(name, docs));
const files = process.argv.length > 2 ? Seq.from(process.argv).skip(2) : pages;

const counts = files
  .flatMap((file) => read(file).matchAll(/\p{L}[\p{L}\p{M}]*(?:['’]\p{L}+)*/gu))
  .countBy(([word]) => word.toLowerCase());

Seq.from(counts)
  .sortBy(([, count]) => -count)
  .take(10)
  .forEach(([word, count]) => console.log(String(count).padStart(6), word));
