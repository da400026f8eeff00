import { isSpreadable } from '../core/brand';
import { closeAll } from '../core/closing';
import { depthOver } from '../core/limits';
import { END, type End } from '../core/markers';
import { loop, type Loop } from '../engine/loop';
import { Pull } from '../engine/pull';
import { joint, type Recipe } from '../engine/recipe';
import { refuseSpent } from '../engine/refusals';
import { allEnd, DIRECT, jointTraits, watchEach, type SizeReport } from '../engine/traits';
import { ArrayPull } from '../sources/array';
import { toRecipes } from '../sources/from';
import { twoEnded } from './buffered';

// Once the pull has reached a plain array, the loop takes over the rest of that and reads it in place.
const CHAIN_LOOP: Loop = loop({
  sourceKind: 'planned',
  uses: { END, refuseSpent },
  opens: 'pull$',
  setup: `
    let items$;
    let position$ = 0;
    let end$ = 0;`,
  start: () => 'refuseSpent(pull$);',
  body: (rest) => `
    for (;;) {
      let value;
      if (position$ < end$) {
        value = items$[position$++];
      } else {
        value = pull$.next();
        if (value === END) break;
        const part$ = pull$.currentArray();
        if (part$ !== undefined) {
          items$ = part$.items;
          position$ = part$.position | 0;
          end$ = (part$.position + part$.left) | 0;
          part$.left = 0;
        }
      }
      ${rest}
    }`,
});

const UNOPENED = 0;
const OPEN = 1;
const TWO_ENDED = 2;

/** Reads its parts one after another, opening each only when it is reached. */
export class Chain<T> extends Pull<T> {
  private first: number = 0;
  private last: number;
  private readonly states: number[];
  /** The first part once it is open, to keep the forward pull short. */
  private current: Pull<T> | undefined = undefined;
  private backWanted: boolean = false;

  constructor(private readonly parts: Pull<T>[]) {
    super();
    this.traits = jointTraits(parts, DIRECT);
    this.last = parts.length - 1;
    this.states = parts.map(() => UNOPENED);
  }

  /** The part at one end, brought to at least `state`. */
  private part(fromBack: boolean, state: number): Pull<T> {
    const { parts, states } = this;
    const index = fromBack ? this.last : this.first;
    if (states[index] === UNOPENED) {
      states[index] = OPEN;
      parts[index].start();
    }
    if (states[index] < state) {
      states[index] = state;
      parts[index] = twoEnded(parts[index]);
      this.current = undefined;
    }
    return parts[index];
  }

  private retire(fromBack: boolean): void {
    this.current = undefined;
    this.parts[fromBack ? this.last-- : this.first++].close();
  }

  next(): T | End {
    for (; this.first <= this.last; this.retire(false)) {
      this.current ??= this.part(false, OPEN);
      const value = this.current.next();
      if (value !== END) return value;
    }
    return END;
  }

  override readyBack(): boolean {
    this.backWanted = true;
    return true;
  }

  override back(): T | End {
    for (; this.first <= this.last; this.retire(true)) {
      const value = this.part(true, TWO_ENDED).back!();
      if (value !== END) return value;
    }
    return END;
  }

  override size(): number {
    let size = 0;
    for (let i = this.first; i <= this.last; i++) size += this.parts[i].size();
    return size;
  }

  override drop(count: number, fromBack: boolean): void {
    for (; count > 0 && this.first <= this.last; this.retire(fromBack)) {
      const part = this.part(fromBack, this.backWanted ? TWO_ENDED : OPEN);
      const size = part.size();
      // A part too long to have an exact size tells none, so it has to be walked.
      if (Number.isNaN(size)) return super.drop(count, fromBack);
      if (size > count) return part.drop(count, fromBack);
      count -= size;
    }
  }

  override watchSize(report: SizeReport): void {
    watchEach(this.parts, report);
  }

  override isKnownToEnd(): boolean {
    return allEnd(this.parts.slice(this.first));
  }

  override close(): void {
    closeAll(this.parts.slice(this.first, this.last + 1));
  }

  /** The part that is being read, if it is an array that is read in order and indexed by small integers. */
  currentArray(): ArrayPull<T> | undefined {
    const { current } = this;
    const isPlain =
      current instanceof ArrayPull && current.stride === 1 && current.position + current.left < 2 ** 30;
    return isPlain ? current : undefined;
  }
}

/** Gives the parts of a recipe that is a chain. */
type PartsOf<R> = (recipe: R) => readonly R[] | undefined;

/** Unpacks chains of chains with a stack of its own, so that they nest to any depth. */
export function unnest<R>(inputs: readonly R[], partsOf: PartsOf<R>): R[] {
  const leaves: R[] = [];
  const pending = [...inputs];
  for (let recipe = pending.pop(); recipe; recipe = pending.pop()) {
    const parts = partsOf(recipe);
    if (!parts) leaves.push(recipe);
    else for (const part of parts) pending.push(part);
  }
  return leaves.reverse();
}

function partsOf<T>(recipe: Recipe<T>): Recipe<T>[] | undefined {
  return recipe.open === open ? (recipe.arg as Recipe<T>[]) : undefined;
}

function open<T>(_: unknown, inputs: readonly Recipe<T>[]): Pull<T> {
  return new Chain(unnest(inputs, partsOf<T>).map((part) => part.plan()));
}

export function chain<T>(name: string, inputs: readonly Recipe<T>[]): Recipe<T> {
  return joint(name, inputs, open<T>, CHAIN_LOOP, depthOver(name, inputs, partsOf<T>));
}

export function concat<T>(items: readonly unknown[]): Recipe<T> {
  return chain(
    'concat',
    toRecipes(
      'concat',
      items.map((item) => (isSpreadable(item) ? item : [item]) as Iterable<T>),
    ),
  );
}
