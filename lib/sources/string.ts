import { END, type End } from '../core/markers';
import { Pull } from '../engine/pull';
import { source, type Recipe } from '../engine/recipe';

class CodePoints extends Pull<string> {
  private front: number = 0;
  private end: number;

  constructor(private readonly text: string) {
    super();
    this.traits = 0;
    this.end = text.length;
  }

  /** How many code units the code point that starts at `index` takes. */
  private width(index: number): number {
    return this.text.codePointAt(index)! > 0xffff ? 2 : 1;
  }

  next(): string | End {
    const { front } = this;
    if (front >= this.end) return END;
    this.front += this.width(front);
    return this.text.slice(front, this.front);
  }

  override isKnownToEnd(): boolean {
    return true;
  }

  override readyBack(): boolean {
    return true;
  }

  override back(): string | End {
    const { end } = this;
    if (this.front >= end) return END;
    this.end -= this.width(end - 2);
    return this.text.slice(this.end, end);
  }
}

export function string(text: string): Recipe<string> {
  return source('string', () => new CodePoints(text), undefined, text.length);
}
