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

const words = files
  .flatMap((file) => read(file).matchAll(/\p{L}[\p{L}\p{M}]*(?:['’]\p{L}+)*/gu))
  .map(([word]) => word.toLowerCase())
  .groupBy((word) => word)
  .toArray()
  .sort((a, b) => b.items.length - a.items.length);

Seq.from(words)
  .take(10)
  .forEach(({ key, items }) => console.log(String(items.length).padStart(6), key));
