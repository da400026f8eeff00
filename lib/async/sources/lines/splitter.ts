/** Cuts pieces of text into lines. It looks at each piece once, so a long line takes linear time. */
export class LineSplitter {
  /** The line that has begun and not yet ended. */
  partial: string = '';
  private endedInCr: boolean = false;

  /** The lines that this piece ends. */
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
