// Every spec of AsyncSeq runs twice: by itself on the pull path, and from `generated.spec.ts` in generated functions.
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

const SPEC = resolve(__dirname, '..');
const LAWS = ['async', 'concurrent', 'promises', 'timeouts', 'sorted-join'].map(
  (name) => `laws/${name}.spec.ts`,
);

const inAsync = readdirSync(join(SPEC, 'async'), { recursive: true })
  .filter((path) => path.endsWith('.spec.ts') && !path.startsWith('generated'))
  .map((path) => join('async', path));

export const ASYNC_SPECS = [...inAsync, ...LAWS].map((path) => join(SPEC, path));
