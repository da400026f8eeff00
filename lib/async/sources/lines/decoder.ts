// Turns chunks of bytes into text, and tells how far the text is good when the bytes are not.
import { wrongType, wrongValue } from '../../../core/checks';

interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

// Both Node and browsers have it, but the language's own types do not.
declare const TextDecoder: new (encoding: string, options: { fatal: boolean; ignoreBOM: boolean }) => Decoder;

const MARKS: Record<string, number[]> = {
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

const LF = 0x0a;
const CR = 0x0d;

/** Always set: without it, some releases of Node read Windows-1252 as Latin-1. */
const STREAM = { stream: true };

function createDecoder(encoding: string, fatal: boolean): Decoder {
  return new TextDecoder(encoding, { fatal, ignoreBOM: true });
}

/** A runtime may lack `TextDecoder`, or, as Node does without ICU, refuse its option `fatal`. */
function canDecode(fatal: boolean): boolean {
  try {
    createDecoder('utf-8', fatal);
    return true;
  } catch {
    return false;
  }
}

export function checkEncoding(method: string, encoding: string): string {
  const wanted = "an encoding that TextDecoder knows, such as 'utf-8', 'utf-16le' or 'windows-1252'";
  if (typeof encoding !== 'string') throw wrongType(method, wanted, encoding);
  try {
    return createDecoder(encoding, false).encoding;
  } catch {
    if (canDecode(false)) throw wrongValue(method, wanted, encoding);
    // Strings need no decoder, so only bytes fail.
    return encoding;
  }
}

export class ChunkDecoder {
  /** Set once the bytes have stopped being valid. The text that was returned last ends where they did. */
  hasFailed: boolean = false;
  /** Whether a byte-order mark chose the encoding. */
  isMarked: boolean = false;
  private mayHaveMark: boolean = true;
  private decoder: Decoder | undefined = undefined;
  private wholeDecoder: Decoder | undefined = undefined;
  /** The first bytes, while they could still become a byte-order mark. */
  private opening: Uint8Array = new Uint8Array(0);
  /** The last byte of the chunk before, if that ended in the middle of a UTF-16 code unit. */
  private oddByte: number | undefined = undefined;

  constructor(
    private readonly method: string,
    public encoding: string,
    private readonly fatal: boolean,
  ) {}

  decode(chunk: Uint8Array): string {
    if (!this.decoder && !canDecode(this.fatal)) {
      const advice = 'add a polyfill, or pass strings';
      throw new TypeError(`${this.method}: this runtime has no TextDecoder with the option fatal; ${advice}`);
    }
    const bytes = this.mayHaveMark ? this.afterMark(chunk) : chunk;
    if (bytes.length === 0) return '';
    // A decoder holds nothing back at the start of a line, so a fresh one can go over the rest again.
    const lineStart = this.firstLineStart(bytes);
    const head = this.attempt(bytes.subarray(0, lineStart));
    if (this.hasFailed) return '';
    const rest = bytes.subarray(lineStart);
    const middleEnd = this.encoding === 'utf-8' ? rest.lastIndexOf(LF) + 1 : 0;
    const tail = this.attemptWhole(rest.subarray(0, middleEnd)) + this.attempt(rest.subarray(middleEnd));
    return head + (this.hasFailed ? this.validPart(rest) : tail);
  }

  /** The text of whatever was held back. A character that is cut short is a failure. */
  finish(): string {
    this.mayHaveMark = false;
    if (!this.decoder && this.opening.length === 0) return '';
    const text = this.decoder ? '' : this.attempt(this.opening);
    try {
      return this.hasFailed ? '' : text + this.decoder!.decode();
    } catch {
      this.hasFailed = true;
      return '';
    }
  }

  private attempt(bytes: Uint8Array): string {
    try {
      this.decoder ??= createDecoder(this.encoding, this.fatal);
      return this.decoder.decode(bytes, STREAM);
    } catch {
      this.hasFailed = true;
      return '';
    }
  }

  /** For whole lines of UTF-8. Node 20 is six times as fast with a decoder that has never been told to stream. */
  private attemptWhole(bytes: Uint8Array): string {
    try {
      this.wholeDecoder ??= createDecoder('utf-8', this.fatal);
      return this.wholeDecoder.decode(bytes);
    } catch {
      this.hasFailed = true;
      return '';
    }
  }

  private validPart(bytes: Uint8Array): string {
    this.decoder = undefined;
    this.hasFailed = false;
    let text = '';
    for (let i = 0; i < bytes.length && !this.hasFailed; i++) text += this.attempt(bytes.subarray(i, i + 1));
    this.hasFailed = true;
    return text;
  }

  /** Drops a byte-order mark. Gives no bytes until it is clear whether there is one. */
  private afterMark(chunk: Uint8Array): Uint8Array {
    const bytes = new Uint8Array(this.opening.length + chunk.length);
    bytes.set(this.opening);
    bytes.set(chunk, this.opening.length);
    const [encoding, mark = []] =
      Object.entries(MARKS).find(([, mark]) =>
        mark.every((byte, i) => i >= bytes.length || byte === bytes[i]),
      ) ?? [];
    if (bytes.length < mark.length) {
      this.opening = bytes;
      return new Uint8Array(0);
    }
    this.mayHaveMark = false;
    this.isMarked = encoding !== undefined;
    this.encoding = encoding ?? this.encoding;
    this.decoder = createDecoder(this.encoding, this.fatal);
    return bytes.subarray(mark.length);
  }

  /** The position after the first CR or LF, or the length if there is none. */
  private firstLineStart(bytes: Uint8Array): number {
    if (this.encoding.startsWith('utf-16')) return this.firstWideLineStart(bytes);
    // In every other encoding, these two bytes are never part of another character.
    let position = 0;
    while (position < bytes.length && bytes[position] !== LF && bytes[position] !== CR) position++;
    return Math.min(position + 1, bytes.length);
  }

  private firstWideLineStart(bytes: Uint8Array): number {
    const { oddByte } = this;
    const offset = oddByte === undefined ? 0 : 1;
    this.oddByte = (bytes.length + offset) % 2 ? bytes[bytes.length - 1] : undefined;
    for (let second = 1 - offset; second < bytes.length; second += 2) {
      const first = bytes[second - 1] ?? oddByte;
      const unit = this.encoding === 'utf-16le' ? first + 256 * bytes[second] : 256 * first + bytes[second];
      if (unit === LF || unit === CR) return second + 1;
    }
    return bytes.length;
  }
}
