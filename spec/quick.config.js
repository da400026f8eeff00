// The tests for use while editing: those that need no build, no compiler, no linter and no child process.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import config from '../jest.config.js';

const SPEC = fileURLToPath(new URL('.', import.meta.url));
const SLOW_IMPORT = /support\/(async-specs|build|child|examples|lint|script|type-check)'/;

const quickFiles = readdirSync(SPEC, { recursive: true })
  .filter((path) => path.endsWith('.spec.ts') && !path.includes('node_modules'))
  .filter((path) => !SLOW_IMPORT.test(readFileSync(join(SPEC, path), 'utf8')));

// A quarter of the cases that `npm test` runs.
process.env.LAW_RUNS ??= '0.03';

export default { ...config, rootDir: '..', testMatch: quickFiles.map((path) => `<rootDir>/spec/${path}`) };
