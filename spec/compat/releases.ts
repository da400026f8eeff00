import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../support/script';

/**
 * The commits to compare with, oldest first. Add each release here. The one before the last stays, because
 * what the last one broke can be seen only from there.
 */
const LATEST = ['6096b18', '4feb10e'];

export const RELEASES = process.env.COMPAT_WITH?.split(',') ?? LATEST;

const run = (cwd, command, args, input?) =>
  execFileSync(command, args, { cwd, input, stdio: 'pipe', maxBuffer: Infinity, timeout: 600_000 });

function hashOf(release) {
  try {
    return String(run(ROOT, 'git', ['rev-parse', '--verify', `${release}^{commit}`])).trim();
  } catch (cause) {
    throw new Error(`Cannot find the commit ${release}. In a shallow clone, run git fetch --unshallow.`, {
      cause,
    });
  }
}

/** A checkout of the release, with its `dist`. */
export const folderOf = (release) => join(ROOT, 'node_modules/.cache/seqwise-releases', hashOf(release));

function build(release) {
  const folder = folderOf(release);
  const scratch = mkdtempSync(join(tmpdir(), 'seqwise-release-'));
  try {
    run(scratch, 'tar', ['-x'], run(ROOT, 'git', ['archive', release]));
    // It is built with the tools that it was released with.
    run(scratch, 'npm', ['ci']);
    rmSync(join(scratch, 'node_modules'), { recursive: true });
    cpSync(scratch, `${folder}.part`, { recursive: true });
    renameSync(`${folder}.part`, folder);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** Jest calls it once, before the tests. */
export default function buildReleases() {
  for (const release of RELEASES) if (!existsSync(folderOf(release))) build(release);
}
