import { fragment, type Fragment } from '../core/fragment';
import { END, type End, type Pull } from '../core/pull';
import { source, type Recipe } from '../core/recipe';
import { Indexed } from './indexed';

const CODE = fragment({
  isSource: true,
  setup: 'const a$=p$.items,s$=int(p$.stride);let i$=int(p$.position),n$=int(p$.left);',
  body: 'if(n$<=0)break pass;n$--;v=a$[i$];i$+=s$;',
});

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

  override code(): Fragment {
    return CODE;
  }
}

function open<T>(_: unknown, items: ArrayLike<T>): Pull<T> {
  return new ArrayPull(items);
}

export function array<T>(items: ArrayLike<T>): Recipe<T> {
  return source('array', open<T>, items);
}

/** Whether every pass gives the very same elements. */
export function holdsElements(recipe: Recipe<unknown>): boolean {
  return recipe.open === open;
}
