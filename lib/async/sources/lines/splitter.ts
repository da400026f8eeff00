/** Cuts pieces of text into lines. It looks at each piece once, so a long line takes linear time. */
export interface Splitter {
  /** The line that has begun and not yet ended. */
  readonly partial: string;
  /** The text after that, which may yet turn out to begin a separator. */
  readonly undecided: string;
  /** The lines that this piece ends. */
  split(piece: string): string[];
}

export class SeparatorSplitter implements Splitter {
  partial: string = '';
  undecided: string = '';

  constructor(private readonly separator: string) {}

  split(piece: string): string[] {
    const lines = (this.undecided + piece).split(this.separator);
    const last = lines.pop()!;
    const decided = Math.max(0, last.length - this.separator.length + 1);
    if (lines.length > 0) lines[0] = this.partial + lines[0];
    this.partial = (lines.length > 0 ? '' : this.partial) + last.slice(0, decided);
    this.undecided = last.slice(decided);
    return lines;
  }
}

/** LF, CRLF and CR each end a line. */
export class LineSplitter implements Splitter {
  partial: string = '';
  readonly undecided: string = '';
  private endedInCr: boolean = false;

  split(piece: string): string[] {
    if (piece === '') return [];
    const text = this.endedInCr && piece.startsWith('\n') ? piece.slice(1) : piece;
    this.endedInCr = piece.endsWith('\r');
    const lines = text.includes('\r') ? splitAtAnyEnding(text) : text.split('\n');
    lines[0] = this.partial + lines[0];
    this.partial = lines.pop()!;
    return lines;
  }
}

/** As `text.split(/\r\n?|\n/)`, which takes several times as long. */
function splitAtAnyEnding(text: string): string[] {
  const lines: string[] = [];
  const find = (ending: string, from: number): number => {
    const position = text.indexOf(ending, from);
    return position < 0 ? text.length : position;
  };
  let cr = -1;
  let lf = -1;
  for (let start = 0; start <= text.length;) {
    if (cr < start) cr = find('\r', start);
    if (lf < start) lf = find('\n', start);
    const end = Math.min(cr, lf);
    lines.push(text.slice(start, end));
    start = lf === cr + 1 && lf < text.length ? lf + 1 : end + 1;
  }
  return lines;
}
