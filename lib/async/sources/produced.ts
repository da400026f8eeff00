// The sources whose elements a callback makes, one call at a time.
import type { Callback } from '../../core/callbacks';
import { checkFunction } from '../../core/checks';
import { END, type End } from '../../core/markers';
import { ENDLESS } from '../../engine/traits';
import type { Option } from '../../option';
import { unfolded } from '../../sources/unfold';
import { andThen, handled, type Awaitable } from '../engine/promises';
import { AsyncPull } from '../engine/pull';
import type { AsyncRecipe } from '../engine/recipe';

/** Calls `produce` for each element, until it gives `END`. */
export class Produced<T> extends AsyncPull<T> {
  private hasEnded: boolean = false;

  constructor(
    traits: number,
    private readonly produce: () => Awaitable<T | End>,
  ) {
    super(traits, []);
  }

  next(): Awaitable<T | End> {
    if (this.hasEnded || this.closed) return END;
    return andThen(this.call(this.produce), (value: T | End) => {
      this.hasEnded = value === END;
      return value;
    });
  }
}

export function iterate<T>(seed: Awaitable<T>, next: Callback<T>): AsyncRecipe<T> {
  checkFunction('AsyncSeq.iterate', next);
  handled(seed);
  const plan = (): AsyncPull<T> => {
    let value: T;
    let given = 0;
    return new Produced(ENDLESS, () =>
      andThen(given === 0 ? seed : next(value, given - 1), (made: T) => {
        value = made;
        given++;
        return value;
      }),
    );
  };
  return { name: 'iterate', depth: 0, plan };
}

export function unfold<T, S>(
  seed: S,
  step: Callback<S, Awaitable<Option<readonly [T, S]>>>,
): AsyncRecipe<Awaited<T>> {
  const method = 'AsyncSeq.unfold';
  checkFunction(method, step);
  const plan = (): AsyncPull<Awaited<T>> => {
    let state = seed;
    let index = 0;
    return new Produced(0, () =>
      andThen(step(state, index++), (option: Option<readonly [Awaited<T>, S]>): Awaited<T> | End => {
        const pair = unfolded(method, option);
        if (pair === END) return END;
        state = pair[1];
        return pair[0];
      }),
    );
  };
  return { name: 'unfold', depth: 0, plan };
}
