import { resolve } from 'node:path';
import { outputOf } from './child';

export const ROOT = resolve(__dirname, '../..');

/** Runs an ES module against the build in a fresh process, and parses the JSON that it prints. */
export function runScript(code, flags = []) {
  const output = outputOf(process.execPath, [...flags, '--input-type=module', '--eval', code], { cwd: ROOT });
  return JSON.parse(output);
}
