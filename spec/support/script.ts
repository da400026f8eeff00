import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../..');

/** Runs an ES module against the build in a fresh process, and parses the JSON that it prints. */
export function runScript(code, flags = []) {
  const output = execFileSync(process.execPath, [...flags, '--input-type=module', '--eval', code], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  return JSON.parse(output);
}
