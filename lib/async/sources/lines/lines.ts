import { tagOf } from '../../../core/brand';
import { checkBoolean, checkCount, checkOptions, wrongArgument, wrongType } from '../../../core/checks';
import { END, SKIP, type End } from '../../../core/markers';
import { UNBOUNDED } from '../../../engine/traits';
import { Driver } from '../../engine/driver';
import type { Awaitable } from '../../engine/promises';
import { AsyncPull } from '../../engine/pull';
import { stage, type AsyncRecipe } from '../../engine/recipe';
import { toAsyncRecipe } from '../from';
import { liveRecipe } from '../live/owner';
import { isReadline } from '../live/readline';
import { checkEncoding, ChunkDecoder } from './decoder';
import { LineSplitter, SeparatorSplitter, type Splitter } from './splitter';

/** What {@link AsyncSeq.lines} accepts. */
export interface LinesOptions {
  /** The encoding of bytes that have no byte-order mark: any label of `TextDecoder`, `'utf-8'` by default. */
  encoding?: string;
  /** The longest line allowed, in UTF-16 code units: 2^26 by default. */
  maxLength?: number;
  /** Whether invalid bytes are a `TypeError`, as they are by default. With `false` they become U+FFFD. */
  fatal?: boolean;
  /** The only string that ends a line, such as `'\0'`, or `'\n'` to keep a bare CR. By default LF, CRLF and CR all do. */
  separator?: string;
}

/** Bytes or text. */
export type Chunk = string | ArrayBufferView | ArrayBufferLike;

const METHOD = 'AsyncSeq.lines';

/** A longer chunk is read a part at a time, so that its lines are not all held at once. */
const PART_LENGTH = 65_536;

function isChunk(value: unknown): value is Chunk {
  return typeof value === 'string' || ArrayBuffer.isView(value) || tagOf(value).endsWith('ArrayBuffer');
}

function textOrBytes(chunk: unknown): string | Uint8Array {
  if (!isChunk(chunk)) throw wrongType(METHOD, 'every chunk to be bytes or a string', chunk);
  if (typeof chunk === 'string') return chunk;
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  return new Uint8Array(chunk);
}

/**
 * Copies a line. A slice of a chunk keeps the whole chunk in memory. To slice a joined string, the JavaScript engine first
 * copies both parts into a new one, and the result then refers only to that copy.
 */
function detached(line: string): string {
  return ` ${line}`.slice(1);
}

class Lines extends AsyncPull<string> {
  /** What is left of the last chunk. */
  private chunk: string | Uint8Array = '';
  private ready: string[] = [];
  private position: number = 0;
  /** How many lines came before those that are ready. */
  private count: number = 0;
  private isAtStart: boolean = true;
  private hasEnded: boolean = false;
  private readonly driver = new Driver<string>(
    this,
    () => this.ask(),
    (answer) => this.hear(answer),
  );

  constructor(
    private readonly input: AsyncPull<unknown>,
    private readonly decoder: ChunkDecoder,
    private readonly splitter: Splitter,
    private readonly maxLength: number,
  ) {
    super(input.traits & ~UNBOUNDED, [input]);
  }

  next(): Awaitable<string | End> {
    return this.position < this.ready.length ? this.nextLine() : this.driver.next();
  }

  private nextLine(): string {
    return detached(this.checked(this.ready[this.position++]));
  }

  private checked(line: string, ahead: number = 0): string {
    if (line.length <= this.maxLength) return line;
    const number = this.count + this.position + ahead;
    throw new RangeError(
      `${METHOD}: line ${number} is longer than ${this.maxLength} characters; raise maxLength`,
    );
  }

  private ask(): unknown {
    this.checked(this.splitter.partial, 1);
    if (this.decoder.hasFailed) throw this.encodingError();
    if (this.hasEnded || this.closed) return END;
    return this.chunk.length > 0 ? this.chunk : this.input.next();
  }

  private hear(chunk: unknown): unknown {
    if (this.hasEnded || this.closed) return END;
    if (chunk === END) this.hasEnded = true;
    else this.chunk = textOrBytes(chunk);
    this.count += this.ready.length;
    this.position = 0;
    this.ready = this.hasEnded ? this.lastLines() : this.splitter.split(this.nextText());
    return this.ready.length > 0 ? this.nextLine() : SKIP;
  }

  private nextText(): string {
    const { chunk, decoder } = this;
    if (typeof chunk !== 'string') {
      this.chunk = chunk.subarray(PART_LENGTH);
      this.isAtStart &&= chunk.length === 0;
      return decoder.decode(chunk.subarray(0, PART_LENGTH));
    }
    if (chunk === '') return '';
    const text = chunk.slice(this.isAtStart && chunk.startsWith('\ufeff') ? 1 : 0, PART_LENGTH);
    this.chunk = chunk.slice(PART_LENGTH);
    this.isAtStart = false;
    // Bytes before the text must not have ended in the middle of a character.
    const heldBack = decoder.finish();
    return decoder.hasFailed ? '' : heldBack + text;
  }

  private lastLines(): string[] {
    const lines = this.splitter.split(this.decoder.finish());
    const last = this.splitter.partial + this.splitter.undecided;
    if (last !== '' && !this.decoder.hasFailed) lines.push(last);
    return lines;
  }

  private encodingError(): TypeError {
    const { encoding, isMarked } = this.decoder;
    const advice = isMarked
      ? 'its byte-order mark says that it is, and outranks the encoding option'
      : `pass the source's encoding, such as { encoding: '${encoding === 'utf-8' ? 'windows-1252' : 'utf-8'}' }`;
    return new TypeError(
      `${METHOD}: line ${this.count + this.position + 1} is not valid ${encoding}; ${advice}`,
    );
  }
}

export function lines(source: unknown, options: LinesOptions = {}): AsyncRecipe<string> {
  const {
    encoding = 'utf-8',
    maxLength = 2 ** 26,
    fatal = true,
    separator,
  } = checkOptions(METHOD, options, ['encoding', 'maxLength', 'fatal', 'separator']);
  if (separator !== undefined && (typeof separator !== 'string' || separator === ''))
    throw wrongArgument('string', `${METHOD} (separator)`, 'a string that is not empty', separator);
  checkBoolean(`${METHOD} (fatal)`, fatal);
  const name = checkEncoding(`${METHOD} (encoding)`, encoding);
  checkCount(`${METHOD} (maxLength)`, maxLength, 1, true);
  // Its lines have lost their endings, and would be joined into one.
  if (isReadline(source))
    throw wrongType(METHOD, 'bytes or text', source, "pass the readline's input instead");
  const chunks = liveRecipe(source, true) ?? toAsyncRecipe(METHOD, isChunk(source) ? [source] : source);
  return stage('lines', chunks, (pull) => {
    const splitter = separator === undefined ? new LineSplitter() : new SeparatorSplitter(separator);
    return new Lines(pull, new ChunkDecoder(METHOD, name, fatal), splitter, maxLength);
  });
}
