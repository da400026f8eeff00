// Every kind of live input. Each gives three lines, unless its `fault` makes it fail 'before' or 'during' its turn.
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';

const folder = fs.mkdtempSync(join(tmpdir(), 'seqwise-'));
process.on('exit', () => fs.rmSync(folder, { recursive: true }));

export const linesOf = (name) => [1, 2, 3].map((n) => `${name}${n}`);

for (const name of ['a', 'b']) {
  fs.writeFileSync(join(folder, `${name}.txt`), `${linesOf(name).join('\n')}\n`);
  fs.mkdirSync(join(folder, name));
  for (const line of linesOf(name)) fs.writeFileSync(join(folder, name, line), '');
}

export const INJECTED = new Error('injected');

export const isInjected = (error) => error === INJECTED || ['ENOENT', 'ERR_DIR_CLOSED'].includes(error.code);

const listenersOf = (emitter) => emitter.eventNames().flatMap((event) => emitter.listeners(event));

function fileStream(name, fault) {
  let reads = 0;
  const read = (...args) => (fault === 'during' && reads++ > 0 ? args.at(-1)(INJECTED) : fs.read(...args));
  const stream = fs.createReadStream(join(folder, fault === 'before' ? 'absent' : `${name}.txt`), {
    encoding: 'utf8',
    highWaterMark: 3,
    fs: { ...fs, read },
  });
  const own = listenersOf(stream);
  return {
    value: stream,
    isClosed: () => stream.closed,
    // One listener stays, to drop a late error.
    listeners: () =>
      listenersOf(stream).filter(
        (listener) => !own.includes(listener) && listener !== stream.listeners('error').at(-1),
      ),
  };
}

function readline(name, fault) {
  const file = fileStream(name, fault);
  const value = createInterface({ input: file.value });
  const own = [...listenersOf(value), ...listenersOf(file.value)];
  return {
    value,
    isClosed: () => value.closed && file.isClosed(),
    listeners: () =>
      [...listenersOf(value), ...file.listeners()].filter((listener) => !own.includes(listener)),
  };
}

function directory(name, fault) {
  const value = fs.opendirSync(join(folder, name));
  const [read, close] = [value.read.bind(value), value.close.bind(value)];
  const lines = linesOf(name);
  let isClosed = fault === 'before';
  if (isClosed) value.closeSync();
  // The order of a folder's entries is the file system's choice, so they are named as they come.
  value.read = async () => {
    if (fault === 'during' && lines.length < 3) throw INJECTED;
    return (await read()) && lines.shift();
  };
  // Node calls it again, with a callback, after a read that was in flight.
  value.close = (callback) => (callback ? close(callback) : close().then(() => (isClosed = true)));
  return { value, isClosed: () => isClosed };
}

function webStream(name, fault) {
  const lines = linesOf(name);
  let isClosed = fault === 'before';
  const source = {
    start: (controller) => fault === 'before' && controller.error(INJECTED),
    pull(controller) {
      isClosed = lines.length === 0 || (fault === 'during' && lines.length < 3);
      if (!isClosed) controller.enqueue(`${lines.shift()}\n`);
      else if (fault) controller.error(INJECTED);
      else controller.close();
    },
    cancel: () => sleep(1).then(() => (isClosed = true)),
  };
  const value = new ReadableStream(source, { highWaterMark: 0 });
  return { value, isClosed: () => isClosed && !value.locked };
}

const promiseOf = (kind) => (name, fault) => {
  if (fault === 'before') return { value: Promise.reject(INJECTED), isClosed: () => true };
  let made;
  return {
    value: sleep(1).then(() => (made = kind(name, fault)).value),
    isLate: true,
    isClosed: () => made?.isClosed(),
    listeners: () => made.listeners(),
  };
};

export const KINDS = {
  'file stream': fileStream,
  readline,
  'directory handle': directory,
  'web stream': webStream,
  'promise of a stream': promiseOf(fileStream),
  'promise of a readline': promiseOf(readline),
};

/** The kinds whose elements keep their line endings. */
export const RAW_KINDS = ['file stream', 'web stream', 'promise of a stream'];
