import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FACTS } from '../../docs/site/reference/catalogue';
import { readDeclarations } from '../../docs/site/reference/declarations';
import { firstSentence, methodsPage } from '../../docs/site/reference/methods-page';
import { NAMED_ELSEWHERE } from '../../docs/site/reference/other-names';
import { sectionsOf } from '../../docs/site/reference/sections';
import { STAGES } from '../laws/table';
import { ROOT } from '../support/script';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const declared = read('dist/seqwise.d.cts');
const sections = sectionsOf(readDeclarations(declared));
const entries = sections.flatMap((section) => section.entries);

test('docs/methods.md is up to date: run "npm run docs" if not', () => {
  expect(read('docs/methods.md')).toBe(methodsPage(sections, false));
});

test('a method that the catalogue lacks is an error', () => {
  const grown = declared.replace(/^declare class Seq<.*/m, '$&\n shuffle(): Seq<T>;');
  expect(() => sectionsOf(readDeclarations(grown))).toThrow('Add shuffle');
});

test('every entry has a description and a page of its own, also where file names ignore case', () => {
  expect(entries.filter(({ members }) => !members[0].text).map(({ title }) => title)).toEqual([]);
  expect(new Set(entries.map(({ path }) => path.toLowerCase())).size).toBe(entries.length);
});

test('every name from elsewhere leads to a method', () => {
  expect(entries.map(({ title }) => title)).toEqual(expect.arrayContaining([...NAMED_ELSEWHERE]));
});

test('the catalogue says that a stage reads all only if the laws do', () => {
  const streaming = STAGES.filter((row) => !STAGES.some(({ name, buffers }) => name === row.name && buffers));
  expect(streaming.filter(({ name }) => FACTS.get(name)?.[0] === 'Reads all')).toEqual([]);
});

test('a stage that the laws let buffer says what it holds', () => {
  const holdingNothing = STAGES.filter(({ name, buffers }) => buffers && FACTS.get(name)?.length === 1);
  expect(holdingNothing.map(({ name }) => name)).toEqual([]);
});

test('a first sentence does not end inside code', () => {
  expect(firstSentence('As `a. b` and {@link Seq.map} do. More.')).toBe('As `a. b` and {@link Seq.map} do.');
});
