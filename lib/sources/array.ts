import { END, type End } from '../core/markers';
import { loop, type Loop } from '../engine/loop';
import type { Pull } from '../engine/pull';
import { source, type Recipe } from '../engine/recipe';
import { Indexed, indexedLoop } from './indexed';

/** Reads an array, a typed array or an array-like in place, up to the length it has now. */
export class ArrayPull<T> extends Indexed<T> {
  constructor(readonly items: ArrayLike<T>) {
    super(items.length);
  }

  at(position: number): T {
    return this.items[position];
  }

  // The inherited method again, so that the commonest source has type feedback of its own.
  override next(): T | End {
    if (this.left <= 0) return END;
    const { position } = this;
    this.left--;
    this.position = position + this.stride;
    return this.items[position];
  }

  /** Up to `count` more elements, in a fresh array. */
  read(count: number): T[] {
    const { items, position, stride } = this;
    const chunk = new Array<T>(Math.min(count, this.left));
    for (let i = 0; i < chunk.length; i++) chunk[i] = items[position + i * stride];
    this.drop(chunk.length, false);
    return chunk;
  }
}

/*#__NO_SIDE_EFFECTS__*/
function pullLoop(kind: 'bounded' | 'planned'): Loop {
  return indexedLoop(kind, 'const items$ = pull$.items;', 'items$[position$]');
}

const ARRAY_PULL_LOOP: Loop = pullLoop('bounded');
const ARRAY_LIKE_LOOP: Loop = pullLoop('planned');

const ARRAY_LOOP: Loop = loop({
  sourceKind: 'bounded',
  reindexed: () => ARRAY_PULL_LOOP,
  setup: `
    const items$ = recipe$.arg;
    const length$ = items$.length;`,
  body: (rest) => `
    for (let position$ = 0; position$ < length$; position$++) {
      let value = items$[position$];
      ${rest}
    }`,
});

function open<T>(_: unknown, items: ArrayLike<T>): Pull<T> {
  return new ArrayPull(items);
}

export function array<T>(items: readonly T[]): Recipe<T> {
  return source('array', open<T>, items, items.length, ARRAY_LOOP);
}

/** Unlike an array, it may be too long to collect. */
export function arrayLike<T>(items: ArrayLike<T>): Recipe<T> {
  return source('array', open<T>, items, items.length, ARRAY_LIKE_LOOP);
}

/** Whether it reads an array or an array-like, so that every pass gives the very same elements. */
export function holdsElements(recipe: Recipe<unknown>): boolean {
  return recipe.open === open;
}
