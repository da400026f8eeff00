import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './script';

const script = new Function(`${readFileSync(join(ROOT, 'dist/seqwise.min.js'), 'utf8')}; return seqwise;`);

/** A fresh copy of the library, from the minified script. */
export const loadScript = () => script();
