import { isSpreadable } from '../core/brand';
import { closeAll } from '../core/closing';
import { fragment, type Fragment } from '../core/fragment';
import { depthOver } from '../core/limits';
import { DIRECT, END, jointTraits, Pull, type End } from '../core/pull';
import { Recipe } from '../core/recipe';
import { toRecipes } from '../sources/from';
import { twoEnded } from './buffered';

// Once it has reached a plain array, the loop takes over the rest of that and reads it in place.
const CODE = fragment({
  isSource: true,
  setup: 'let a$,i$=0,e$=0;',
  body:
    'if(i$<e$)v=a$[i$++];else{if((v=p$.next())===END)break pass;const c=p$.current;' +
    'if(c.items&&c.stride===1){a$=c.items;i$=int(c.position);e$=i$+int(c.left);c.left=0}}',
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
      const value = (this.current ??= this.part(false, OPEN)).next();
      if (value !== END) return value;
    }
    return END;
  }

  override readyBack(): boolean {
    return (this.backWanted = true);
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

  override close(): void {
    closeAll(this.parts.slice(this.first, this.last + 1));
  }

  override code(): Fragment {
    return CODE;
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
  return new Recipe(name, undefined, open<T>, inputs, depthOver(name, inputs, partsOf<T>));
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
