import { readFileSync, writeFileSync } from 'node:fs';
import { readDeclarations } from './declarations';
import { methodsPage } from './methods-page';
import { sectionsOf } from './sections';

const declarations = readDeclarations(readFileSync('dist/seqwise.d.cts', 'utf8'));
writeFileSync('docs/methods.md', methodsPage(sectionsOf(declarations), false));
