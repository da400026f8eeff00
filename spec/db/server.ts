import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { outputOf } from '../support/child';

/** Debian keeps the server's programs off the PATH. */
const DEBIAN = '/usr/lib/postgresql';

function findPrograms() {
  const versions = existsSync(DEBIAN)
    ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin'))
    : [];
  const folder = [...process.env.PATH.split(delimiter), ...versions].find((path) =>
    existsSync(join(path, 'initdb')),
  );
  if (!folder) throw new Error('Install PostgreSQL, or put the folder that has its initdb on the PATH.');
  return folder;
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  server.close();
  await once(server, 'close');
  return port;
}

/** Starts a PostgreSQL server of its own, in a temporary folder. */
export async function startPostgres() {
  const programs = findPrograms();
  const folder = mkdtempSync(join(tmpdir(), 'seqwise-db-'));
  // PostgreSQL refuses to run as root.
  const idOf = (flag) => Number(outputOf('id', [flag, 'postgres']));
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const run = (program, ...args) =>
    outputOf(join(programs, program), ['-D', join(folder, 'data'), ...args], {
      ...user,
      cwd: folder,
      stdio: 'pipe',
    });

  const port = await freePort();
  const stop = () => {
    if (existsSync(join(folder, 'data/postmaster.pid'))) run('pg_ctl', 'stop', '--mode=immediate');
    rmSync(folder, { recursive: true });
  };
  try {
    run('initdb', '--auth=trust', '--username=tester', '--no-sync');
    run('pg_ctl', 'start', '--log=log', `--options=-h 127.0.0.1 -p ${port} -k ${folder} -F`);
  } catch (error) {
    stop();
    throw error;
  }
  return { config: { host: '127.0.0.1', port, user: 'tester', database: 'postgres' }, stop };
}
