// Reads the lines of a text file, for common-words.js.
import { createReadStream } from 'node:fs';
import { AsyncSeq } from 'seqwise';

/** @param encoding For a file without a byte-order mark; UTF-8 if it is not given. */
export function linesOf(file, encoding) {
  return AsyncSeq.lines(createReadStream(file), { encoding }).inspect((line, index) => {
    // UTF-16 without a byte-order mark can pass for UTF-8, with a NUL beside each letter.
    if (line.includes('\0')) {
      throw new Error(
        `line ${index + 1} has a NUL, so the file is UTF-16 or not text; pass --encoding utf-16le or utf-16be`,
      );
    }
  });
}

/** The error's message, with the library's option put as the flag that sets it. */
export function explain(error) {
  return error.message.replace(/^AsyncSeq.lines.*?: /, '').replace(/\{ encoding: '(.*)' \}/, '--encoding $1');
}
