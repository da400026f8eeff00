// The operators that read several sequences at once, from left to right.
import { END, SKIP, type End } from '../../core/markers';
import { loop, type Loop } from '../../engine/loop';
import { anyEnds, jointTraits, shortestOf, UNBOUNDED, watchShortest } from '../../engine/traits';
import { completeRow, zipAllTraits, zipAllWatcher, type ZipAllName } from '../../stages/zip-all';
import { Driver } from '../engine/driver';
import { andThen, type Awaitable } from '../engine/promises';
import { AsyncPull } from '../engine/pull';
import { junction, type AsyncRecipe } from '../engine/recipe';
import { recipeAfter } from '../engine/texts';
import { toAsyncRecipes } from '../sources/from';

/** Gives a row to emit, or `END`, for one element or `END` from each input. */
type Complete<R> = (row: unknown[], index: number) => R | End;

/** Rows of one element from each input, as `complete` makes them. Without that, the first `END` ends all. */
export class Rows<R> extends AsyncPull<R> {
  private row: unknown[];
  private filled: number = 0;
  private index: number = 0;
  private done: boolean = false;
  private readonly driver = new Driver<R>(
    this,
    () => this.ask(),
    (answer) => this.hear(answer),
  );

  constructor(
    traits: number,
    inputs: AsyncPull<unknown>[],
    private readonly complete?: Complete<R>,
  ) {
    super(traits, inputs);
    this.row = new Array<unknown>(inputs.length);
  }

  next(): Awaitable<R | End> {
    return this.driver.next();
  }

  private ask(): unknown {
    const input = this.inputs[this.filled];
    return this.done || input.closed ? END : input.next();
  }

  private hear(value: unknown): unknown {
    const input = this.inputs[this.filled];
    if (value !== END || input.closed) return this.add(value);
    // An input is closed at its end, as others may go on.
    return andThen(input.close(), () => this.add(END));
  }

  private add(value: unknown): unknown {
    const { row, complete } = this;
    this.done ||= value === END && !complete;
    if (this.done) return END;
    row[this.filled++] = value;
    if (this.filled < row.length) return SKIP;
    this.row = new Array<unknown>(row.length);
    this.filled = 0;
    return complete ? complete(row, this.index++) : row;
  }
}

/** For one partner, which is read as a pull. */
const ZIP_LOOP: Loop = loop({
  suitsAsync: true,
  uses: { END },
  setup: 'const { partner: partner$ } = recipe$.arg;',
  body: (rest) => `
    const other$ = await ready(partner$.next());
    if (other$ === END) {
      await ready(partner$.close());
      break pass;
    }
    value = [value, other$];
    ${rest}`,
  // It emits nothing more, but its input is to be closed first.
  end: () => '',
});

export function zip<R>(sources: readonly unknown[]): AsyncRecipe<R> {
  return junction('zip', toAsyncRecipes('zip', sources), (inputs) => {
    const pull = new Rows<R>((jointTraits(inputs, 0) & ~UNBOUNDED) | shortestOf(inputs), inputs);
    if (inputs.length === 2)
      pull.recipe = recipeAfter(inputs[0], {
        name: 'zip',
        loop: ZIP_LOOP,
        arg: { partner: inputs[1], closeInput: () => inputs[0].close() },
      });
    pull.isKnownToEnd = () => anyEnds(inputs);
    pull.watchSize = (report) => watchShortest(inputs, report);
    return pull;
  });
}

export function zipAll<R>(name: ZipAllName, sources: readonly unknown[]): AsyncRecipe<R> {
  return junction(name, toAsyncRecipes(name, sources), (inputs) => {
    const complete = (row: unknown[], index: number): R | End => completeRow(name, row, index) as R | End;
    const pull = new Rows(zipAllTraits(name, inputs), inputs, complete);
    pull.watchSize = (report) => zipAllWatcher(name)(inputs, report);
    return pull;
  });
}
