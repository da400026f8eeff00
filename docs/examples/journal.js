// Output files and a checkpoint that always agree, however the program is stopped. One process may use a folder at a time.
import { existsSync } from 'node:fs';
import { mkdir, open, readFile, rename, writeFile } from 'node:fs/promises';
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

  if (!existsSync(checkpointPath)) {
    const foreign = paths.find((path) => existsSync(path));
    if (foreign)
      throw new Error(`${foreign} is there without a checkpoint; move it away, or name another folder`);
    await mkdir(folder, { recursive: true });
    await save({ state: firstState, sizes: names.map(() => 0) });
  }

  const { state, sizes } = await readCheckpoint(checkpointPath);
  const files = [];
  for (const [i, path] of paths.entries()) {
    const file = await open(path, 'a');
    if ((await file.stat()).size < sizes[i]) throw new Error(`${path} is shorter than its checkpoint says`);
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

async function readCheckpoint(path) {
  try {
    const { state, sizes } = JSON.parse(await readFile(path, 'utf8'));
    if (!state || !sizes?.every(Number.isInteger)) throw new Error('it has no state or no sizes');
    return { state, sizes };
  } catch (cause) {
    throw new Error(`Cannot read ${path}: ${cause.message}`, { cause });
  }
}
