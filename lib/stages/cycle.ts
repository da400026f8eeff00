import { endlessError } from '../core/limits';
import { certainSize, CYCLES, DIRECT, END, ENDLESS, ONCE, Stage, type End, type Pull } from '../core/pull';
import { stage, type Recipe } from '../core/recipe';
import { UNKNOWN } from '../core/size';
import { array } from '../sources/array';

class Cycle<T> extends Stage<T, T> {
  /** The first lap so far, if the input cannot run again. */
  private memory: T[] | undefined;
  private lapIsEmpty: boolean = true;
  private refusing: string | undefined = undefined;
  private readonly total: number;

  constructor(
    input: Pull<T>,
    private lap: Recipe<T>,
  ) {
    super(input, DIRECT);
    const size = certainSize(input);
    this.total = size > 0 ? Infinity : size === 0 ? 0 : UNKNOWN;
    this.traits |= size > 0 ? ENDLESS : CYCLES;
    this.memory = input.traits & ONCE ? [] : undefined;
  }

  next(): T | End {
    for (;;) {
      const value = this.input.next();
      if (value !== END) {
        if (this.refusing) throw endlessError(this.refusing);
        this.lapIsEmpty = false;
        this.memory?.push(value);
        return value;
      }
      if (this.lapIsEmpty) return END;
      this.input.close();
      if (this.memory) this.lap = array(this.memory);
      this.memory = undefined;
      this.lapIsEmpty = true;
      this.input = this.lap.plan();
      this.input.start();
    }
  }

  override size(): number {
    return this.total;
  }

  override expectEnd(method: string): void {
    this.refusing = method;
  }
}

export function cycle<T>(input: Recipe<T>): Recipe<T> {
  return stage('cycle', input, (pull) => new Cycle(pull, input));
}
