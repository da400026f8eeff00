// Output files and a checkpoint that always agree, however the program is stopped.
import { existsSync, rmSync } from 'node:fs';
import { mkdir, open, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** Opens a JSON Lines file for each name, and cuts off whatever was written after the last checkpoint. */
export async function openJournal(folder, names, firstState) {
  const checkpointPath = join(folder, 'checkpoint.json');
  const paths = names.map((name) => join(folder, name));

  // A rename replaces the old checkpoint in one step.
  async function save(checkpoint) {
    await writeFile(`${checkpointPath}.new`, JSON.stringify(checkpoint), { flush: true });
    await rename(`${checkpointPath}.new`, checkpointPath);
  }

  await mkdir(folder, { recursive: true });
  await lock(folder);
  if (!existsSync(checkpointPath)) {
    const foreign = paths.find((path) => existsSync(path));
    if (foreign)
      throw new Error(`${foreign} is there without a checkpoint; move it away, or name another folder`);
    await save({ state: firstState, sizes: names.map(() => 0) });
  }

  const { state, sizes } = await readCheckpoint(checkpointPath, names.length);
  const files = [];
  for (const [i, path] of paths.entries()) {
    const file = await open(path, 'a+');
    if ((await file.stat()).size < sizes[i]) throw new Error(`${path} is shorter than its checkpoint says`);
    const { buffer } = await file.read(Buffer.alloc(1), 0, 1, Math.max(0, sizes[i] - 1));
    if (sizes[i] > 0 && String(buffer) !== '\n')
      throw new Error(`${path} has been changed since its checkpoint`);
    await file.truncate(sizes[i]);
    files.push(file);
  }

  return {
    state,
    /** Adds rows to each file. They count only once the checkpoint, with the new state, is saved. */
    async commit(rowsOfEach, newState) {
      for (const [i, rows] of rowsOfEach.entries()) {
        const text = rows.map((row) => `${JSON.stringify(row)}\n`).join('');
        await files[i].appendFile(text);
        await files[i].sync();
        sizes[i] += Buffer.byteLength(text);
      }
      await save({ state: newState, sizes });
    },
    close: () => Promise.all(files.map((file) => file.close())),
  };
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code !== 'ESRCH';
  }
}

/** Each process leaves its mark before it looks for others, so two cannot both go on. That of a killed one is cleared. */
async function lock(folder) {
  const own = join(folder, `lock-${process.pid}`);
  await writeFile(own, '');
  process.once('exit', () => rmSync(own, { force: true }));
  for (const name of await readdir(folder)) {
    const pid = Number(/^lock-(\d+)$/.exec(name)?.[1]);
    if (!pid || pid === process.pid) continue;
    if (isRunning(pid)) throw new Error(`${folder} is in use by process ${pid}`);
    await rm(join(folder, name), { force: true });
  }
}

async function readCheckpoint(path, count) {
  try {
    const { state, sizes } = JSON.parse(await readFile(path, 'utf8')) ?? {};
    const hasSizes =
      Array.isArray(sizes) &&
      sizes.length === count &&
      sizes.every((size) => Number.isInteger(size) && size >= 0);
    if (!state || !hasSizes) throw new Error('it must have a state, and a size for each file');
    return { state, sizes };
  } catch (cause) {
    throw new Error(`Cannot read ${path}: ${cause.message}`, { cause });
  }
}
