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
    if (!this.fatal && this.encoding !== 'utf-8') return this.attempt(bytes);
    // The first bytes go in one by one. Once the decoder holds nothing back, a fresh one can go over the rest again.
    let head = '';
    let position = 0;
    for (let text = ''; position < bytes.length && !this.isAtRestAfter(text); head += text) {
      text = this.attempt(bytes.subarray(position, ++position));
      if (this.hasFailed) return head;
    }
    const rest = bytes.subarray(position);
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

  /** Whether the decoder is as good as new once a byte has made it give this text. */
  private isAtRestAfter(text: string): boolean {
    // This encoding switches between character sets, and is sure to be in its first only at the start of a line.
    if (this.encoding === 'iso-2022-jp') return text === '\n' || text === '\r';
    // The byte that shows the ones before it to be invalid may itself begin a character.
    return text !== '' && !text.endsWith('\ufffd');
  }
}
