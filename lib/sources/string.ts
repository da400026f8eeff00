import { END, Pull, type End } from '../core/pull';
import { source, type Recipe } from '../core/recipe';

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
    return front < this.end ? this.text.slice(front, (this.front += this.width(front))) : END;
  }

  override readyBack(): boolean {
    return true;
  }

  override back(): string | End {
    const { end } = this;
    return this.front < end ? this.text.slice((this.end -= this.width(end - 2)), end) : END;
  }
}

export function string(text: string): Recipe<string> {
  return source('string', () => new CodePoints(text));
}
