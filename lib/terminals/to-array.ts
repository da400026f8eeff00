import { END, SKIP, type Skip } from '../core/markers';
import { joinPages, PAGE_LENGTH, Pages } from '../core/pages';
import { loop, type Loop } from '../engine/loop';
import type { Pull } from '../engine/pull';
import { UNKNOWN_WEIGHT, type Recipe } from '../engine/recipe';
import { run } from '../engine/run';
import { Terminal, type Sink } from '../engine/terminal';

const TO_ARRAY_LOOP: Loop = loop({
  suitsAsync: true,
  uses: { joinPages, PAGE_LENGTH },
  setup: `
    let page = [];
    let fullPages;`,
  body: () => `
    if (page.push(value) === PAGE_LENGTH) {
      fullPages ??= [];
      fullPages.push(page);
      page = [];
    }`,
  result: 'fullPages === undefined ? page : joinPages(fullPages, page)',
});

/** Right for any length, and a sixth faster where there is no page to turn. */
const ONE_PAGE_LOOP: Loop = loop({
  suitsAsync: true,
  setup: 'const items = [];',
  body: () => 'items.push(value);',
  result: 'items',
});

export class ArraySink<T> extends Pages<T> implements Sink<T, T[]> {
  accept(value: T): Skip {
    this.add(value);
    return SKIP;
  }

  drain(pull: Pull<T>): void {
    for (let value = pull.next(); value !== END; value = pull.next()) this.add(value);
  }

  result(): T[] {
    return this.toArray();
  }
}

function open<T>(): Sink<T, T[]> {
  return new ArraySink();
}

export function toArray<T>(name: string): Terminal<T, T[]> {
  return new Terminal(name, 'room', TO_ARRAY_LOOP, open<T>);
}

export function collect<T>(name: string, recipe: Recipe<T>): T[] {
  const isShort = recipe.weight !== UNKNOWN_WEIGHT && recipe.weight < PAGE_LENGTH;
  return run(recipe, new Terminal(name, 'room', isShort ? ONE_PAGE_LOOP : TO_ARRAY_LOOP, open<T>));
}
