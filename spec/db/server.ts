import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { sleep } from '../support/async';
import { outputOf, startChild } from '../support/child';

/** Debian keeps the server's programs off the PATH. */
const DEBIAN = '/usr/lib/postgresql';

/** @param more Folders to look in after those on the PATH. */
function folderWith(program, product, more = []) {
  const folder = [...process.env.PATH.split(delimiter), ...more].find((path) =>
    existsSync(join(path, program)),
  );
  if (!folder) throw new Error(`Install ${product}, or put the folder that has its ${program} on the PATH.`);
  return folder;
}

function findPrograms() {
  const versions = existsSync(DEBIAN)
    ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin'))
    : [];
  return folderWith('initdb', 'PostgreSQL', versions);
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

function isListening(port) {
  return new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => resolve(socket.destroy() !== undefined));
    socket.on('error', () => resolve(false));
  });
}

/** Runs a server that stays in the foreground, with its data in a temporary folder. */
async function startServer(commandFor) {
  const folder = mkdtempSync(join(tmpdir(), 'seqwise-db-'));
  const port = await freePort();
  const [program, ...args] = commandFor(folder, port);
  const child = startChild(program, args, { stdio: 'ignore', timeout: 600_000 });
  const exit = once(child, 'exit');
  const stop = async () => {
    child.kill('SIGKILL');
    await exit;
    rmSync(folder, { recursive: true });
  };
  while (!(await isListening(port))) {
    if (child.exitCode !== null) throw new Error(`${program} has exited with the status ${child.exitCode}.`);
    await sleep(50);
  }
  return { config: { host: '127.0.0.1', port }, stop };
}

export function startMariadb() {
  return startServer((folder, port) => {
    const program = (name) => join(folderWith(name, 'MariaDB', ['/usr/sbin']), name);
    const options = [
      '--no-defaults',
      `--datadir=${folder}/data`,
      ...(process.getuid?.() === 0 ? ['--user=root'] : []),
    ];
    outputOf(program('mariadb-install-db'), options, { stdio: 'pipe' });
    const address = ['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${folder}/socket`];
    return [program('mariadbd'), ...options, ...address, '--skip-grant-tables'];
  });
}

export function startRedis() {
  return startServer((folder, port) => [
    join(folderWith('redis-server', 'Redis'), 'redis-server'),
    ...['--bind', '127.0.0.1', '--port', String(port), '--dir', folder, '--save', ''],
  ]);
}
