import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../support/script';

const folder = mkdtempSync(join(tmpdir(), 'seqwise-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (program, ...args) =>
  spawnSync(process.execPath, [join(ROOT, 'docs/examples', program), ...args], { encoding: 'utf8' });

describe('common-words', () => {
  test('counts the words of a file', () => {
    writeFileSync(join(folder, 'text.txt'), "\ufeffÉté, été!\r\nIt's one ÉTÉ; it's 42.");
    expect(run('common-words.js', join(folder, 'text.txt')).stdout).toBe(
      "     3 été\n     2 it's\n     1 one\n",
    );
  });

  test('reads the docs by default', () => {
    expect(run('common-words.js').stdout).toMatch(/^( +\d+ \S+\n){10}$/);
  });

  test('names a file that it cannot read', () => {
    expect(run('common-words.js', 'absent.txt')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^Cannot read absent.txt/),
    });
  });
});
