// Writes the pages that only the site has into docs/api.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { apiPage } from './api-page';
import { readDeclarations } from './declarations';
import { sectionsOf, type Section } from './sections';

/** The page that shows a file of docs/examples. */
export function examplePath(file: string): string {
  return `/api/example-${file.replaceAll('.', '-')}`;
}

export async function writePages(docs: string): Promise<Section[]> {
  const write = (path: string, text: string): void => writeFileSync(join(docs, `${path}.md`), text);
  const declarations = readDeclarations(readFileSync(join(docs, '../dist/seqwise.d.cts'), 'utf8'));
  const sections = sectionsOf(declarations);

  rmSync(join(docs, 'api'), { recursive: true, force: true });
  mkdirSync(join(docs, 'api'));
  for (const entry of sections.flatMap((section) => section.entries))
    write(entry.path, await apiPage(entry, sections, declarations));
  for (const file of readdirSync(join(docs, 'examples')))
    if (['.js', '.html'].includes(extname(file)))
      write(examplePath(file), `---\nsearch: false\n---\n\n# ${file}\n\n<<< @/examples/${file}\n`);
  return sections;
}
