import { hasMethod } from '../../../core/brand';
import { fieldOf } from './live';
import type { NodeStream } from './stream-state';

interface FileSystem {
  statSync(path: unknown): { isFile(): boolean };
  fstatSync(fd: unknown): { isFile(): boolean };
}

/** It is asked for at run time, because an import would keep the library out of browsers. */
function fileSystem(): FileSystem | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  return process?.getBuiltinModule?.('node:fs') as FileSystem | undefined;
}

/** Whether the stream reads a regular file. `createReadStream` also opens pipes and devices, which may never end. */
export function isFile(stream: NodeStream): boolean {
  if (!('bytesRead' in stream && 'fd' in stream) || hasMethod(stream, 'setKeepAlive')) return false;
  const path = fieldOf(stream, 'path');
  try {
    const fs = fileSystem()!;
    return (path === undefined ? fs.fstatSync(stream.fd) : fs.statSync(path)).isFile();
  } catch {
    // The file has been removed since it was opened, or the runtime is too old to be asked.
    return !String(path).startsWith('/dev/');
  }
}
