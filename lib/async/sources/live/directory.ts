import { hasMethod } from '../../../core/brand';
import { DONE } from '../../engine/iterator-source';
import { fieldOf, type Live } from './live';

/** What `fs.opendir` gives. */
interface Directory {
  read(): Promise<unknown>;
  close(): Promise<void>;
}

export function isDirectory(value: object): value is Directory {
  return hasMethod(value, 'readSync') && hasMethod(value, 'closeSync');
}

/** The handle's own iterator would not close it before the first read. */
export function liveDirectory(directory: Directory): Live<unknown> {
  return {
    isKnownToEnd: () => true,
    dropsClosingError: false,
    async next() {
      const entry = await directory.read();
      return entry === null ? DONE : { value: entry, done: false };
    },
    async close() {
      try {
        await directory.close();
      } catch (error) {
        if (fieldOf(error, 'code') !== 'ERR_DIR_CLOSED') throw error;
      }
    },
  };
}
